package io.eluate.intake;

import static io.eluate.intake.Traces.accepted;
import static io.eluate.intake.Traces.clipped;
import static io.eluate.intake.Traces.problems;
import static io.eluate.intake.Traces.record;
import static io.eluate.intake.Traces.settings;
import static io.eluate.intake.Traces.signal;
import static io.eluate.testing.Bench.ANIONS;
import static io.eluate.testing.Bench.CAROTENOIDS;
import static io.eluate.testing.Bench.COCOA;
import static io.eluate.testing.Bench.DYES;
import static io.eluate.testing.Bench.SUGARS;
import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.Bench.unnamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Problem;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.Rule;
import io.eluate.method.PeakNaming;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Peak;
import io.eluate.testing.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamingTest {
    private static final String COCOA_TIMES = """
            instruments:
              hplc-1:
                gost-iso-11053:
                  analytes:
                    cholestane: {retentionMin: 9}
                    PSB: {retentionMin: 16}
                    POP: {retentionMin: 27}
                    POS: {retentionMin: 29.5}
                    POO: {retentionMin: 30.2}
                    SOS: {retentionMin: 32.3}
                    SOO: {retentionMin: 33}
            """;

    private static ObjectNode standard(String method, ObjectNode... peaks) {
        return new Bench(method)
                .run("calibration", peaks)
                .put("calibration", "cal")
                .put("level", 1);
    }

    private static List<String> names(ObjectNode run) {
        return accepted(run).peaks().stream().map(Peak::analyte).toList();
    }

    @Test
    void typicalTimesNameTheRealPeaksAndNotTheFrontOrTheNoise() {
        assertThat(names(standard(
                        SUGARS,
                        unnamed(2, 9e6),
                        unnamed(7.1, 900),
                        unnamed(8.14, 12),
                        unnamed(8.3, 800),
                        unnamed(14.7, 2))))
                .containsExactly(null, "sucrose", null, "glucose", null);
    }

    @Test
    void aPartlyNamedTableIsCompletedOnlyIfItsNamesAgreeWithTheTimes() {
        assertThat(names(standard(SUGARS, peak("glucose", 900, 8.1), unnamed(8.2, 800), unnamed(9.8, 800))))
                .containsExactly("glucose", null, "fructose");
        assertThat(names(standard(SUGARS, unnamed(9.8, 800), peak("glucose", 900, 11.4))))
                .containsExactly(null, "glucose");
        assertThat(names(standard(
                        DYES, peak("E104", 800, 18.4), unnamed(21.3, 200).put("wavelengthNm", 420))))
                .containsExactly("E104", "E104");
    }

    @Test
    void whatIsAmbiguousIsRejectedWithItsReason() {
        assertThat(problems(standard(SUGARS, unnamed(8.0, 700), unnamed(8.3, 800)))
                        .get(0)
                        .message())
                .contains("8.00 min and the peak at 8.30 min could each be glucose");
        assertThat(problems(standard(CAROTENOIDS, unnamed(13.35, 700))).get(0).message())
                .contains("could be lycopene (13.00 min) or beta-carotene (13.80 min)");
        assertThat(problems(record(standard(ANIONS), signal(13.8, 700))).get(0).message())
                .contains("no retention times are known", "retentionMin");
    }

    @Test
    void aPeakNamedByTimeKeepsItsPlaceInAMessage() {
        ObjectNode test =
                new Bench(SUGARS).run("suitability", unnamed(7, 900).put("widthHalfMin", 0.3), unnamed(8.1, 900));

        assertThat(problems(test)).extracting(Problem::field).containsExactly("peaks[1].widthHalfMin");
    }

    @Test
    void anInstrumentsTimesReplaceTheTypicalOnes(@TempDir Path folder) throws IOException {
        var bench = new Bench(
                settings(
                        folder,
                        "instruments: {hplc-1: {gost-r-53766: {analytes: {glucose: {retentionMin: 11.4}, sorbitol: {retentionMin: []}}}}}"),
                SUGARS);
        bench.run("calibration", unnamed(8.1, 100), unnamed(11.3, 900), unnamed(15, 500))
                .put("calibration", "cal")
                .put("level", 1);

        assertThat(bench.facts(Calibration.class).get(0).analytes())
                .extracting(
                        entry -> entry.analyte() + " " + entry.points().get(0).area())
                .containsExactly("glucose 900.0");
    }

    @Test
    void cocoaIsNamedInEveryRunAndItsSolventFrontIsNoTag(@TempDir Path folder) throws IOException {
        var bench = new Bench(settings(folder, COCOA_TIMES), COCOA);
        List<Double> ratios = List.of(6.4, 4.8, 3.2, 1.6, 0.8);
        for (int i = 0; i < 10; i++) {
            record(
                    bench.run("calibration").put("calibration", "cal").put("level", i / 2 + 1),
                    signal(9, 100, 16, 100 * ratios.get(i / 2)));
        }
        ObjectNode butter =
                signal(1, 90_000, 9, 40, 16, 30, 27, 1600, 28.2, 1180, 29.5, 3940, 30.2, 199, 32.3, 2790, 33, 290);
        for (int i = 0; i < 3; i++) {
            record(bench.run("reference").put("calibration", "cal"), butter);
        }
        record(fat(bench, "own"), butter);
        record(
                fat(bench, "clipped"),
                clipped(signal(9, 40, 16, 30, 27, 1600, 28.2, 1180, 29.5, 3940, 30.2, 199, 32.3, 2000, 33, 290)));
        fat(bench, "stated").withArray("peaks").add(unnamed(27, 1600)).add(unnamed(28.2, 1180));

        assertThat(bench.entry("own", "psb-in-fat").value().doubleValue()).isCloseTo(0.3, within(0.011));
        assertThat(bench.entry("clipped", "psb-in-fat").reason()).isEqualTo(Reason.CLIPPED_PEAK);
        assertThat(bench.entry("stated", "psb-in-fat").reason()).isEqualTo(Reason.MIXED_AREA_SOURCES);

        bench.run("calibration", peak("cholestane", 100), peak("PSB", 640))
                .put("calibration", "cal")
                .put("level", 1);
        assertThat(bench.alerts(Rule.RESPONSE_FACTOR))
                .extracting(Alert::cause)
                .containsExactly(Alert.Cause.MIXED_AREA_SOURCES);

        record(fat(bench, "total"), butter).put("totalTagArea", 1e4);
        assertThat(bench.facts(Rejection.class).get(0).problems())
                .extracting(Problem::field)
                .containsExactly("totalTagArea");
    }

    private static ObjectNode fat(Bench bench, String sample) {
        return bench.run("sample")
                .put("sample", sample)
                .put("sampleMgPerMl", 0.5)
                .put("cholestaneMgPerMl", 0.002);
    }

    @ParameterizedTest
    @ValueSource(doubles = {12.35, 13.65})
    void aPeakExactlyFivePercentFromItsTimeIsInTheWindow(double minutes) {
        PeakNaming naming = MethodCatalog.builtIn()
                .method(Bench.CAROTENOIDS)
                .orElseThrow()
                .runRules()
                .naming();

        assertThat(naming.inWindow(minutes, 13.0)).isTrue();
        assertThat(naming.inWindow(minutes + Math.signum(minutes - 13) / 1000, 13.0))
                .isFalse();
    }
}
