package io.eluate.guards;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.method.catalog.Laboratory;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationGuardsTest {

    @ParameterizedTest
    @CsvSource({"0.1, ACCEPTED", "0.101, REJECTED"}) // dyes: a spread of 20 % is twice the stability limit
    void aLevelsInjectionsMustAgreeThoughTheirMeanIsOnTheLine(double off, Calibration.Standing expected) {
        var bench = new Bench(Bench.DYES);
        List<ObjectNode> runs = bench.calibrate("cal", "E102");
        scale(runs.get(2), 1 + off);
        scale(runs.get(3), 1 - off);

        Calibration.AnalyteFit entry = entry(bench);
        assertThat(entry.status()).isEqualTo(expected);
        if (expected == Calibration.Standing.REJECTED) {
            assertThat(entry.diagnosis().message())
                    .isEqualTo("Runs r3, r4, at level 2 of calibration cal, differ by 20.2 %; the limit is 20 %.");
            assertThat(bench.alerts(Rule.CALIBRATION_FIT))
                    .extracting(Alert::cause, Alert::severity)
                    .containsExactly(tuple(Alert.Cause.LEVEL_SPREAD, Severity.ACTION));
        }
    }

    @Test
    void injectionsOfOneLevelAtTheirOwnConcentrationsAreNotScattered() {
        var bench = new Bench(Bench.DYES);
        ObjectNode stronger = bench.calibrate("cal", "E102").get(3);
        scale(stronger, 1.4);
        stronger.putObject("concentrations").put("E102", 1.4);

        assertThat(entry(bench).status()).isEqualTo(Calibration.Standing.ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource({"0.03, 2, REJECTED", "0.03, 2.01, ACCEPTED", "0.0299, 2, ACCEPTED"}) // against an area of 2 at 0.02
    void aLevelHalfAsStrongAgainMustGiveMore(double concentration, double area, Calibration.Standing expected) {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        bench.run("calibration", peak("glucose", 2))
                .put("calibration", "cal")
                .put("level", 5)
                .putObject("concentrations")
                .put("glucose", 0.02);
        bench.run("calibration", peak("glucose", area))
                .put("calibration", "cal")
                .put("level", 6)
                .putObject("concentrations")
                .put("glucose", concentration);

        assertThat(entry(bench).status()).isEqualTo(expected);
        if (expected == Calibration.Standing.REJECTED) {
            assertThat(entry(bench).diagnosis().message())
                    .startsWith("Of levels 5, 6 in calibration cal (runs r5, r6)");
            assertThat(bench.alerts(Rule.CALIBRATION_RESIDUAL)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"1.04, ''", "1.1, under;at-level;at-read-back", "0.9, under;at-level"}) // glucose: 0.84 × 5 = 4.2 %
    void anInjectionThatReadsBackBadlyFlagsWhatLiesUnderIt(double response, String flagged) {
        var day = new Day();
        scale(day.standards.get(2), response); // 1 g/L, which is 20 g/L in a sample
        day.juice("under", 12);
        day.juice("at-level", 19.9);
        day.juice("at-read-back", 22);
        day.juice("over", 22.1);

        assertThat(String.join(";", day.flagged(Flag.CALIBRATION_RESIDUAL))).isEqualTo(flagged);
        assertThat(day.bench.alerts(Rule.CALIBRATION_RESIDUAL))
                .hasSize(flagged.isEmpty() ? 0 : 1)
                .allMatch(alert -> alert.severity() == Severity.WARNING
                        && alert.message().contains("calibration cal, run r3 (level 3) reads back"));
    }

    @ParameterizedTest
    @CsvSource({"0, r1, 1", "3, r4, 4"})
    void aPoorFitNamesTheInjectionThatSpoilsIt(int index, String run, int level) {
        var day = new Day();
        scale(day.standards.get(index), 0.7);
        day.juice("J", 30);

        assertThat(day.glucose("J").diagnosis())
                .extracting(Diagnosis::fault, Diagnosis::subject, Diagnosis::runs, Diagnosis::levels)
                .containsExactly(Fault.POOR_FIT, "cal", List.of(run), List.of(level));
    }

    @Test
    void aFallingLineIsRejectedThoughItIsStraight() {
        var bench = new Bench(Bench.CAROTENOIDS);
        bench.calibrate("cal", "beta-carotene").stream()
                .map(run -> (ObjectNode) run.at("/peaks/0"))
                .forEach(peak -> peak.put("area", 100_000 - peak.get("area").asDouble()));

        assertThat(entry(bench).status()).isEqualTo(Calibration.Standing.REJECTED);
        assertThat(entry(bench).diagnosis().fault()).isEqualTo(Fault.NO_SLOPE);
        assertThat(bench.alerts(Rule.CALIBRATION_FIT))
                .extracting(Alert::cause, alert -> alert.limit().doubleValue())
                .containsExactly(tuple(Alert.Cause.SLOPE, 0.99));
    }

    @Test
    void anIncompleteCalibrationSaysWhatItLacks() {
        var bench = new Bench(Bench.DYES);
        List<ObjectNode> runs = bench.calibrate("cal", "E102");
        List.of(2, 3, 9).forEach(index -> runs.get(index).put("excluded", "bubble"));
        assertThat(entry(bench).diagnosis().message())
                .isEqualTo("Calibration cal needs 5 levels × 2, and is short at levels 2, 5.");

        runs.get(0).putArray("peaks");
        assertThat(entry(bench).diagnosis().message()).endsWith("levels 1, 2, 5. The analyte has no peak in run r1.");
        assertThat(entry(bench).diagnosis().advice()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0.4, 0.40 ± 0.04",
        "'', 1.4, 1.4 ± 0.1",
        "'', 12.4, 12 ± 1",
        "'', 0.15, < 0.2",
        "'', 0.05, < 0.1",
        "'decimals: 0', 0.4, 0.40 ± 0.04",
        "'decimals: 0', 0.1, < 0.2",
        "'decimals: 0', 0.05, < 0.1"
    })
    void tooFewDecimalsNeverMakeAZero(String determination, double value, String text, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("coarse.yaml"), """
                id: coarse
                standard: SOP 1
                title: Too few decimals
                calibration: {clause: 1, levels: 2, injections: 1, fit: area-on-concentration, minR2: 0.99}
                determination: {%s}
                result: {clause: 2, decimals: 0, byVolume: mg/L, byMass: mg/kg, replicates: new-pair}
                analytes:
                  - {id: x, name: x, levels: [1, 16], range: {from: 0.2, to: 16}, detectionLimit: 0.1, precision: [{repeatability: 6, reproducibility: 12, delta: 10}]}
                """.formatted(determination));
        var bench = new Bench(Laboratory.with(MethodCatalog.METHODS, folder), "coarse");
        bench.calibrate("cal", "x");
        bench.inject("J", 1, peak("x", 100 * value));
        bench.inject("J", 1, peak("x", 100 * value));

        assertThat(bench.entry("J", "x").text()).startsWith(text + " mg/L");
    }

    private static Calibration.AnalyteFit entry(Bench bench) {
        return bench.facts(Calibration.class).get(0).analytes().get(0);
    }

    private static void scale(ObjectNode run, double times) {
        var peak = (ObjectNode) run.at("/peaks/0");
        peak.put("area", peak.get("area").asDouble() * times);
    }
}
