package io.eluate.intake;

import static io.eluate.intake.Traces.accepted;
import static io.eluate.intake.Traces.attach;
import static io.eluate.intake.Traces.clipped;
import static io.eluate.intake.Traces.problems;
import static io.eluate.intake.Traces.record;
import static io.eluate.intake.Traces.settings;
import static io.eluate.intake.Traces.signal;
import static io.eluate.testing.Bench.DYES;
import static io.eluate.testing.Bench.SUGARS;
import static io.eluate.testing.Bench.peak;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Flag;
import io.eluate.fact.Problem;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.Settings;
import io.eluate.signal.IntegrationSettings;
import io.eluate.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalsTest {
    private static final double GLUCOSE = 8.14;

    private final Bench sugars = new Bench(SUGARS);

    /** Glucose at 100 area units for each g/L. */
    private List<ObjectNode> calibrateBySignal() {
        List<ObjectNode> runs = sugars.calibrate("cal", "glucose");
        runs.forEach(run -> record(
                run,
                signal(2, 5000, GLUCOSE, run.at("/peaks/0/area").asDouble()).put("unit", "mV")));
        return runs;
    }

    private void injectTwice(Bench bench, String sample, ObjectNode... signals) {
        record(bench.inject(sample, 10), signals);
        record(bench.inject(sample, 10), signals);
    }

    @Test
    void signalsAloneGiveAResultThatSaysWhereItsAreasCameFrom() {
        calibrateBySignal();
        // A speck sits at the calibrated time, and the real peak a little later.
        injectTwice(sugars, "S", signal(2, 5000, 8.0, 3, 8.45, 300));

        ResultEntry entry = sugars.entry("S", "glucose");
        assertThat(entry.value().doubleValue()).isCloseTo(30, withinPercentage(1));
        assertThat(entry.determinations().get(0).provenance().source()).isEqualTo(Provenance.Source.ELUATE);
    }

    @Test
    void aDecodedRunKeepsBaselineAndWidthsButNoTrace() {
        ObjectNode sent = record(sugars.inject("S", 1), signal(GLUCOSE, 300).put("unit", "mV"));
        Run run = accepted(sent);

        Peak peak = run.peaks().get(0);
        assertThat(peak.baseline().startMin()).isBetween(7.5, 8.0);
        assertThat(peak.widthHalfMin()).isCloseTo(0.1413, withinPercentage(2));
        assertThat(run.provenance().areaUnit()).isEqualTo("mV·s");
        assertThat(Json.bytes(run).length).isLessThan(1000);
        assertThat(Json.read(Json.bytes(run), Run.class)).isEqualTo(run);
        assertThat(Recording.of(Json.bytes(sent), InputLimits.DEFAULT)
                        .channels()
                        .get(0)
                        .trace()
                        .values())
                .hasSize(4000);
    }

    @Test
    void peaksComeBeforeSignalsAndSignalsBeforeAFile() {
        ObjectNode run = record(sugars.inject("S", 1), signal(GLUCOSE, 300));
        attach(run, "x.bin", new byte[] {1});
        assertThat(accepted(run).provenance().file()).isNull();

        run.putArray("peaks").add(peak("glucose", 5));
        assertThat(accepted(run).provenance()).isNull();
        assertThat(accepted(run).peaks()).extracting(Peak::area).containsExactly(5.0);
    }

    @Test
    void everyProblemNamesItsField() {
        String signals = "'peaks':null,'signals':[{'startMin':'x','stepMin':0,'values':[1,'2,5',null,null]},7,"
                + "{'startMin':0,'stepMin':1,'values':[1,1e300]}]";

        assertThat(Inputs.fields(Inputs.rejected(Inputs.sampleWith(signals))))
                .containsExactly(
                        "signals[0].startMin",
                        "signals[0].stepMin",
                        "signals[0].values[2]",
                        "signals[1]",
                        "signals[2].values[1]");
        assertThat(problems(record(sugars.inject("S", 1), signal(), signal())))
                .extracting(Problem::field)
                .containsExactly("signals");
    }

    @Test
    void aSignalOverTheLimitIsRefusedAsItIsParsed() {
        InputLimits limits = new Settings(Map.of("eluate.limits.points", "3999"))
                .get(LimitSettings.class)
                .limits();
        RejectedInput rejected = Inputs.rejected(
                new Intake(Inputs.CATALOG, limits, Inputs.CLOCK), Json.bytes(record(sugars.inject("S", 1), signal())));

        assertThat(Inputs.fields(rejected)).containsExactly("signals[0].values");
        assertThat(Inputs.message(rejected)).contains("eluate.limits.points");
    }

    @Test
    void theSpellingOfAPointIsNoPartOfARunsContent() {
        byte[] one = Inputs.json("{'values':[1,0,2.5]}").getBytes(UTF_8);

        assertThat(ParsedInput.sameContent(
                        one, Inputs.json("{'values':[1.0,-0.0,25e-1]}").getBytes(UTF_8)))
                .isTrue();
        assertThat(ParsedInput.sameContent(
                        one, Inputs.json("{'values':[1,0,2.6]}").getBytes(UTF_8)))
                .isFalse();
    }

    @Test
    void areasOfAnotherSourceOrUnitAreHeld() {
        calibrateBySignal();
        sugars.determine("stated", "glucose", 30, 30);
        injectTwice(sugars, "volts", signal(GLUCOSE, 300).put("unit", "V"));
        injectTwice(sugars, "same", signal(GLUCOSE, 300).put("unit", "[mV]"));

        for (String sample : List.of("stated", "volts")) {
            ResultEntry entry = sugars.entry(sample, "glucose");
            assertThat(entry.text()).isEqualTo("no result: held (mixed-area-sources)");
            assertThat(entry.determinations()).allMatch(it -> it.value() == null);
        }
        assertThat(sugars.alerts(Rule.MIXED_AREA_SOURCES))
                .extracting(Alert::subject)
                .containsExactlyInAnyOrder("stated", "volts");
        assertThat(sugars.entry("same", "glucose").status()).isEqualTo(Status.REPORTED);
    }

    @Test
    void aCalibrationThatMixesSourcesIsRejectedUnfitted() {
        calibrateBySignal().get(0).putArray("peaks").add(peak("glucose", 1600, GLUCOSE));

        Calibration.AnalyteFit entry =
                sugars.facts(Calibration.class).get(0).analytes().get(0);
        assertThat(entry.status()).isEqualTo(Calibration.Standing.REJECTED);
        assertThat(entry.slope()).isNull();
        assertThat(sugars.alerts(Rule.CALIBRATION_FIT))
                .extracting(Alert::cause)
                .containsExactly(Alert.Cause.MIXED_AREA_SOURCES);
    }

    @Test
    void aCheckOrBlankThatCannotBeReadNeitherPassesNorHoldsTheLine() {
        calibrateBySignal();
        sugars.solution("check", 4, 1, "glucose");
        record(sugars.run("check").put("level", 4), clipped(signal(GLUCOSE, 450)));
        sugars.run("blank", peak("glucose", 1));
        injectTwice(sugars, "S", signal(GLUCOSE, 300));

        assertThat(sugars.facts(Check.class)).hasSize(3).noneMatch(Check::passed);
        assertThat(sugars.facts(Alert.class))
                .extracting(Alert::cause)
                .containsExactlyInAnyOrder(
                        Alert.Cause.MIXED_AREA_SOURCES, Alert.Cause.CLIPPED_PEAK, Alert.Cause.MIXED_AREA_SOURCES);
        assertThat(sugars.entry("S", "glucose").status()).isEqualTo(Status.REPORTED);
    }

    @Test
    void aClippedPeakGivesNoResultAndNoCalibration() {
        List<ObjectNode> levels = calibrateBySignal();
        injectTwice(sugars, "S", clipped(signal(GLUCOSE, 300)));
        assertThat(sugars.entry("S", "glucose").text()).isEqualTo("no result: repeat (clipped-peak)");

        record(levels.get(0), clipped(signal(GLUCOSE, 1600)));
        assertThat(sugars.alerts(Rule.CALIBRATION_FIT))
                .extracting(Alert::cause)
                .containsExactly(Alert.Cause.CLIPPED_PEAK);
    }

    @Test
    void whatWasNotRecordedIsNeverNotDetected() {
        calibrateBySignal();
        injectTwice(sugars, "late", signal(3, 300).put("startMin", 9));

        assertThat(sugars.entry("late", "glucose").reason()).isEqualTo(Reason.MISSING_PEAK);
    }

    @Test
    void eachDyeIsReadAtItsOwnWavelengthAndE104IsBothOfItsPeaks() {
        var dyes = new Bench(DYES);
        dyes.calibrate("cal", "E104")
                .forEach(run -> record(run, dyeSignals(run.at("/peaks/0/area").asDouble())));
        injectTwice(dyes, "S", dyeSignals(300));
        injectTwice(dyes, "yellow", dyeSignals(300)[0]);

        for (String dye : List.of("E104", "E110", "E122")) {
            assertThat(dyes.entry("S", dye).value().doubleValue()).isCloseTo(30, withinPercentage(1));
        }
        assertThat(dyes.entry("S", "E104").flags()).doesNotContain(Flag.FEWER_PEAKS_THAN_CALIBRATED);
        assertThat(Bench.reading(dyes.entry("S", "E110").determinations().get(0))
                        .area())
                .isCloseTo(300, withinPercentage(1));
        assertThat(dyes.entry("yellow", "E122").reason()).isEqualTo(Reason.MISSING_PEAK);
    }

    /** E110 and E122 each show in the other's channel too. */
    private static ObjectNode[] dyeSignals(double area) {
        return new ObjectNode[] {
            signal(18.36, 0.8 * area, 21.35, 0.2 * area).put("wavelengthNm", 420),
            signal(19.98, 0.7 * area, 27.55, area).put("wavelengthNm", 510),
            signal(19.98, area, 27.55, 0.7 * area).put("wavelengthNm", 500)
        };
    }

    @Test
    void aMethodFileMayOverrideTheIntegrator(@TempDir Path folder) throws IOException {
        String example = Files.readString(Path.of("docs/examples/methods/example-caffeine.yaml"));

        Files.writeString(folder.resolve("own.yaml"), example + "\nintegration: {minArea: 5}\n");
        assertThat(MethodCatalog.load(folder.toString(), null)
                        .methods()
                        .get(5)
                        .definition()
                        .integration())
                .isEqualTo(new IntegrationSettings(null, null, null, 5.0, null, false, null));

        Files.writeString(folder.resolve("own.yaml"), example + "\nintegration: {minarea: 5, fromMin: 2}\n");
        assertThatThrownBy(() -> MethodCatalog.load(folder.toString(), null))
                .hasMessageContaining("did you mean minArea?");
    }

    @Test
    void anInstrumentsSettingsReachTheIntegrator(@TempDir Path folder) throws IOException {
        MethodCatalog catalog = settings(folder, """
                methods: {gost-r-53766: {integration: {fromMin: 5}}}
                instruments: {hplc-1: {gost-r-53766: {integration: {minArea: 50}}}}
                """);
        byte[] run = Json.bytes(record(sugars.inject("S", 1), signal(2, 500, GLUCOSE, 300, 12, 20)));

        var received = (AcceptedInput) new Intake(catalog, InputLimits.DEFAULT, Inputs.CLOCK).read(run);
        assertThat(received.run().peaks())
                .extracting(peak -> Math.round(peak.retentionMin()))
                .containsExactly(8L);
        assertThat(new String(Inputs.CATALOG.method(SUGARS).orElseThrow().definitionJson(), UTF_8))
                .doesNotContain("integration");
        assertThatThrownBy(() -> settings(folder, "methods: {gost-r-53766: {integration: {fromMin: 5, toMin: 4}}}"))
                .hasMessageContaining("integration must have fromMin under toMin");
    }
}
