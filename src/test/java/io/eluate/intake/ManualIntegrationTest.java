package io.eluate.intake;

import static io.eluate.intake.Traces.accepted;
import static io.eluate.intake.Traces.edit;
import static io.eluate.intake.Traces.problems;
import static io.eluate.intake.Traces.signal;
import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.Bench.unnamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Doubt;
import io.eluate.run.Peak;
import io.eluate.run.Run;
import io.eluate.testing.Bench;
import io.eluate.testing.Chocolates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected areas are those of the simulated Gaussians, so they hold for any integrator. */
class ManualIntegrationTest {
    private final Bench bench = new Bench(Bench.SUGARS);

    @Test
    void aDrawnPeakHasTheAreaOverItsLineAndReplacesThePeakUnderIt() {
        // A line 1 under the trace adds 1 × 60 s to the Gaussian's 300.
        Run run = accepted(edit(traced(8, 300, 20, 500), drawn(7.5, 8.5, -1, "'name':'Глюкоза'")));

        Peak glucose = run.peakOf("glucose").orElseThrow();
        assertThat(glucose.area()).isCloseTo(360, within(0.05));
        assertThat(glucose.isManual()).isTrue();
        assertThat(glucose.doubts()).isEmpty();
        assertThat(large(run.peaks())).extracting(Peak::isManual).containsExactly(true, false);
        assertThat(large(run.uneditedPeaks())).hasSize(2).noneMatch(Peak::isManual);
        assertThat(Json.read(Json.bytes(run), Run.class)).isEqualTo(run);
    }

    @Test
    void aDrawnAreaDoesNotDependOnTheIntegratorsSettings(@TempDir Path folder) throws IOException {
        ObjectNode run = edit(traced(8, 300, 20, 500), drawn(7.5, 8.5, 0, "'name':'glucose'"));
        MethodCatalog deaf = Traces.settings(folder, "methods: {gost-r-53766: {integration: {minArea: 400}}}");

        var other = (AcceptedInput) new Intake(deaf, InputLimits.DEFAULT, Inputs.CLOCK).read(Json.bytes(run));

        assertThat(other.run().uneditedPeaks()).hasSize(1);
        assertThat(other.run().peakOf("glucose"))
                .isPresent()
                .isEqualTo(accepted(run).peakOf("glucose"));
    }

    @Test
    void peaksAreSplitJoinedAndRemoved() {
        Run split = accepted(edit(traced(8, 300), drawn(7.5, 8, 0, ""), drawn(8, 8.5, 0, "")));
        Run joined = accepted(edit(traced(8, 300, 8.6, 200), drawn(7.5, 9.1, 0, "")));
        Run removed = accepted(edit(traced(8, 300, 20, 500), "{'atMin':20.01,'removed':true}"));

        assertThat(large(split.peaks())).extracting(it -> Math.round(it.area())).containsExactly(150L, 150L);
        assertThat(large(joined.peaks()))
                .extracting(it -> Math.round(it.area()))
                .containsExactly(500L);
        assertThat(large(removed.peaks()))
                .extracting(it -> Math.round(it.retentionMin()))
                .containsExactly(8L);
    }

    @Test
    void anAutomaticPeakThatADrawnOneReachesIntoIsDoubtedEvenOnceItIsNamed() {
        // The drawn peak ends 1σ before the second apex, so 15.9 % of that peak counts twice.
        Run run = accepted(edit(traced(8, 300, 8.6, 200), drawn(7.5, 8.54, 0, ""), "{'atMin':8.6,'name':'fructose'}"));

        Peak fructose = run.peakOf("fructose").orElseThrow();
        assertThat(fructose.doubts()).contains(Doubt.OVERLAP);
        assertThat(fructose.defensibleAreas().least()).isLessThan(fructose.area() - 28);
    }

    @Test
    void drawingDoesNotMendAClippedPeak() {
        ObjectNode run = Traces.record(bench.inject("S", 10), Traces.clipped(signal(8, 300)));

        assertThat(accepted(edit(run, drawn(7.5, 8.5, 0, "'name':'glucose'"))).peakOf("glucose"))
                .hasValueSatisfying(it -> assertThat(it.isClipped()).isTrue());
    }

    @Test
    void ofSeveralChannelsAnEditNamesOneByItsWavelength() {
        ObjectNode run = Traces.record(
                new Bench(Bench.DYES).inject("S", 1),
                signal(8, 300).put("wavelengthNm", wavelengthOf("E102")),
                signal(8, 100).put("wavelengthNm", wavelengthOf("E133")));
        String blue = "'wavelengthNm':" + wavelengthOf("E133");

        assertThat(accepted(edit(run, drawn(7.5, 8.5, 0, blue + ",'name':'E133'")))
                        .peakOf("E133")
                        .orElseThrow()
                        .area())
                .isCloseTo(100, within(0.05));
        assertThat(fields(edit(run, drawn(7.5, 8.5, 0, "")))).containsExactly("edits[0].wavelengthNm");
        assertThat(fields(edit(run, "{'atMin':8,'removed':true}"))).containsExactly("edits[0].atMin");
        assertThat(fields(edit(run, drawn(7.5, 8.5, 0, blue + ",'name':'E102'"))))
                .containsExactly("edits[0].name");
    }

    static Stream<Arguments> badEdits() {
        return Stream.of(
                Arguments.of(
                        drawn(7.5, 8.5, 0, "") + "," + drawn(8.4, 9, -1, ""),
                        "edits[1].baseline",
                        "overlaps the peak drawn in manualIntegration.edits[0]"),
                Arguments.of(drawn(39, 41, -1, ""), "edits[0].baseline", "from 0.00 min to 39.99 min"),
                Arguments.of(drawn(8.5, 7.5, 0, ""), "edits[0].baseline.endMin", "a time after startMin"),
                Arguments.of(drawn(7.5, 8.5, 100, ""), "edits[0].baseline", "has no area"),
                Arguments.of(drawn(7.5, 8.5, 0, "'name':'glukose'"), "edits[0].name", "otherCompound"),
                Arguments.of(drawn(7.5, 8.5, 0, "'removed':true"), "edits[0]", "cannot have removed"),
                Arguments.of(drawn(7.5, 8.5, 0, "'nmae':'glucose'"), "edits[0].nmae", "is no field"),
                Arguments.of(drawn(7.5, 8.5, 0, "") + ",{'atMin':8,'name':'glucose'}", "edits[1]", "already edits"),
                Arguments.of(
                        "{'baseline':{'startMin':7,'endMin':9,'endValue':0}}",
                        "edits[0].baseline.startValue",
                        "is missing"),
                Arguments.of("{'atMin':50,'removed':true}", "edits[0].atMin", "matches no peak"),
                Arguments.of("{'atMin':8}", "edits[0]", "must say one thing"),
                Arguments.of("{'name':'glucose'}", "edits[0]", "either draw"),
                Arguments.of(
                        "{'atMin':8,'name':'glucose'},{'atMin':20,'name':'glucose'}", "edits", "two peaks of glucose"),
                Arguments.of("7", "edits[0]", "an object"),
                Arguments.of("", "edits", "1 to 200"));
    }

    @ParameterizedTest
    @MethodSource("badEdits")
    void aBadEditRejectsTheRunAndNamesItsField(String edits, String field, String words) {
        assertThat(problems(edit(traced(8, 300, 20, 500), edits)))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.field()).isEqualTo("manualIntegration." + field);
                    assertThat(problem.message()).contains(words);
                });
    }

    @Test
    void editsNeedAReasonAndAMisspeltFieldIsNotPassedOver() {
        ObjectNode run = edit(traced(8, 300), "{'atMin':8,'name':'glucose'}");
        ObjectNode misspelt = run.deepCopy();
        misspelt.set("manual_integration", misspelt.remove("manualIntegration"));
        run.withObject("manualIntegration").remove("reason");

        assertThat(fields(run)).containsExactly("reason");
        assertThat(accepted(misspelt).unread()).containsExactly("manual_integration");
    }

    @Test
    void nothingIsDrawnAmongAVendorsAreasEvenWithATraceBesideThem() {
        ObjectNode run = bench.inject("S", 10, peak("glucose", 300, 8));
        run.putArray("signals").add(signal(8, 300));

        assertThat(problems(edit(run, drawn(7.5, 8.5, 0, ""))))
                .singleElement()
                .satisfies(it -> assertThat(it.message()).contains("never mixed"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'atMin':10.1,'name':'glucose'}", "{'atMin':10.25,'otherCompound':true}"})
    void namingEitherRivalSettlesADoubtfulIdentity(String edit) {
        bench.calibrate("cal", "glucose");
        ObjectNode run = bench.inject("S", 10, unnamed(10.1, 300), unnamed(10.25, 200));
        bench.determine("S", "glucose", 30);
        assertThat(glucose().determinations().get(0).reason()).isEqualTo(Reason.DOUBTFUL_IDENTITY);

        edit(run, edit);

        assertThat(glucose().value()).isEqualByComparingTo("30");
        assertThat(glucose().flags()).contains(Flag.MANUAL_INTEGRATION);
    }

    @Test
    void anUnrecognisedPeakIsNamedOrRuledOut() {
        bench.calibrate("cal", "glucose");
        ObjectNode timed = bench.inject("S", 10, peak("Glukose", 300, 10));
        ObjectNode untimed = bench.inject("S", 10, peak("Glukose", 301));
        assertThat(glucose().reason()).isEqualTo(Reason.UNRECOGNISED_PEAK);

        edit(timed, "{'atMin':10,'name':'glucose'}");
        edit(untimed, "{'area':301,'name':'glucose'}");
        assertThat(glucose().value()).isEqualByComparingTo("30.05");

        edit(timed, "{'atMin':10,'otherCompound':true}");
        edit(untimed, "{'area':301,'otherCompound':true}");
        assertThat(glucose().status()).isEqualTo(Status.NOT_DETECTED);
    }

    @Test
    void aRemovalMarksTheResultAndIsNoUnreadField() {
        bench.calibrate("cal", "glucose");
        for (int area : List.of(300, 301)) {
            edit(
                    bench.inject("S", 10, peak("glucose", area, 10), peak("ethanol", 5, 30)),
                    "{'atMin':10,'removed':true}");
        }

        assertThat(glucose().status()).isEqualTo(Status.NOT_DETECTED);
        assertThat(glucose().flags()).containsExactly(Flag.MANUAL_INTEGRATION);
    }

    @Test
    void anEditedStandardMarksTheResultsThatAreReadFromIt() {
        ObjectNode standard = bench.calibrate("cal", "glucose").get(0);
        ((ObjectNode) standard.at("/peaks/0")).put("name", "Glukose");
        edit(standard, "{'atMin':10,'name':'glucose'}");
        bench.determine("S", "glucose", 30, 30.2);

        assertThat(glucose().flags()).containsExactly(Flag.MANUAL_STANDARD);
    }

    @Test
    void aChocolateIsMarkedToo() {
        var cocoa = new Bench(Bench.COCOA);
        Chocolates.calibrate(cocoa);
        ObjectNode run = Chocolates.inject(cocoa, 18.14, 44.68, 31.63);
        run.withArray("peaks").add(unnamed(12, 0.5));
        edit(run, "{'atMin':12,'name':'PSB'}");

        assertThat(cocoa.entry("C", "cbe-in-fat").flags()).contains(Flag.MANUAL_INTEGRATION);
    }

    @Test
    void aRunThatWasSentTwiceStillCountsOnceAfterAnEdit() {
        bench.calibrate("cal", "glucose");
        ObjectNode run = bench.inject("S", 10, peak("glucose", 300, 10), unnamed(30, 5));
        bench.inject("S", 10, peak("glucose", 300, 10), unnamed(30, 5)).set("acquiredAt", run.get("acquiredAt"));
        edit(run, "{'atMin':30,'removed':true}");

        assertThat(glucose().reason()).isEqualTo(Reason.AWAITING_REPLICATE);
    }

    @Test
    void anEditIsNoNewData() {
        ObjectNode run = traced(8, 300, 20, 500);
        Run edited = accepted(edit(run.deepCopy(), drawn(7.5, 8.5, -1, "'name':'glucose'")));

        assertThat(edited.hasDataOf(accepted(run))).isTrue();
        assertThat(edited.hasDataOf(accepted(Traces.record(run, signal(8, 310, 20, 500)))))
                .isFalse();
    }

    private ObjectNode traced(double... timesAndAreas) {
        return Traces.record(bench.inject("S", 10), signal(timesAndAreas));
    }

    private ResultEntry glucose() {
        return bench.entry("S", "glucose");
    }

    private static String drawn(double from, double to, double level, String more) {
        return "{'baseline':{'startMin':%s,'startValue':%s,'endMin':%s,'endValue':%s}%s}"
                .formatted(from, level, to, level, more.isEmpty() ? "" : "," + more);
    }

    /** Without any specks of noise. */
    private static List<Peak> large(List<Peak> peaks) {
        return peaks.stream().filter(it -> it.area() > 10).toList();
    }

    private static List<String> fields(ObjectNode run) {
        return problems(run).stream()
                .map(it -> it.field().replace("manualIntegration.", ""))
                .toList();
    }

    private static Double wavelengthOf(String dye) {
        return Bench.BUILT_IN
                .method(Bench.DYES)
                .orElseThrow()
                .compoundNamed(dye)
                .orElseThrow()
                .wavelengthNm();
    }
}
