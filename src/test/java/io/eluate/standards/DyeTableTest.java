package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.checks;
import static io.eluate.standards.Examples.figure;
import static io.eluate.standards.Examples.fit;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Calibration;
import io.eluate.fact.Flag;
import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GOST 34229, tables 1 and 3, and the assay of a stock (6.3.4, 6.3.5). */
class DyeTableTest {
    private final Bench bench = new Bench(Bench.DYES);

    @ParameterizedTest
    @CsvSource(textBlock = """
            # (1), (2): strength = 1000 × absorbance × M / (ε × 0.5 cm) × 25
            # M 534.36, ε 24300
            E102, 0.09,  98.95556
            # M 477.0, ε 22500
            E104, 0.09,  95.4
            # M 452.37, ε 22200
            E110, 0.1,   101.88514
            # M 502.43, ε 14500
            E122, 0.06,  103.95103
            # M 604.47, ε 120200
            E124, 0.4,   100.57737
            # M 496.42, ε 241000
            E129, 1,     102.99170
            # M 579.71, ε 229000
            E131, 0.8,   101.25939
            # M 466.35, ε 8100
            E132, 0.034, 97.87593
            # M 792.85, ε 112000
            E133, 0.28,  99.10625
            """)
    void aStocksAssayScalesTheNominalLevels(String dye, double absorbance, double strength) {
        bench.calibrate("cal", dye).forEach(run -> assay(run, dye, absorbance, 0.5, 25));

        Calibration.AnalyteFit entry = fit(bench, dye);
        assertThat(entry.status()).isEqualTo(Calibration.Standing.ACCEPTED);
        // Level 4 is 5 mg/L if the stock is 100.
        assertThat(entry.points().get(6).concentration()).isCloseTo(5 * strength / 100, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 1000 × absorbance × 477 / (22500 × 0.53 cm) × 10 = 400 × absorbance
            0.1999, rejected, action 79.96 against 80
            0.2,    accepted, none
            0.275,  accepted, none
            0.2751, rejected, action 110.04 against 110
            """)
    void aStockMustAssayAt80To110(double absorbance, String status, String alert) {
        bench.calibrate("cal", "E104").forEach(run -> assay(run, "E104", absorbance, 0.53, 10));

        assertThat(fit(bench, "E104").status().code()).isEqualTo(status);
        assertThat(alerts(bench, Rule.STOCK_CONCENTRATION)).isEqualTo(alert);
    }

    @Test
    void ofTwoWrongStocksTheAlertGivesTheOneFurtherFrom100() { // 400 × absorbance: 111 and 79
        List<ObjectNode> runs = bench.calibrate("cal", "E104");
        assay(runs.get(0), "E104", 0.2775, 0.53, 10);
        assay(runs.get(2), "E104", 0.1975, 0.53, 10);

        assertThat(alerts(bench, Rule.STOCK_CONCENTRATION)).isEqualTo("action 79 against 80");
    }

    @Test
    void aWeakStockLowersTheResultUnlessTheConcentrationsAreStated() { // a stock of 400 × 0.225 = 90 mg/L
        List<ObjectNode> runs = bench.calibrate("cal", "E104");
        bench.determine("J", "E104", 50, 50);
        assertThat(bench.entry("J", "E104").flags()).contains(Flag.NOMINAL_CONCENTRATIONS);

        runs.forEach(run -> assay(run, "E104", 0.225, 0.53, 10));
        assertThat(outcome(bench, "J", "E104")).isEqualTo("reported 45.0");
        assertThat(bench.entry("J", "E104").flags()).doesNotContain(Flag.NOMINAL_CONCENTRATIONS);

        runs.forEach(run -> run.putObject("concentrations")
                .put("E104", run.at("/peaks/0/area").asDouble() / 125));
        assertThat(outcome(bench, "J", "E104")).isEqualTo("reported 40.0");
    }

    @Test
    void aChecksOwnStockGivesItsTrueConcentration() { // level 4 of a 90 mg/L stock is 4.5, and reads 4.59
        bench.calibrate("cal", "E104");
        assay(bench.run("check", peak("E104", 459)).put("level", 4), "E104", 0.225, 0.53, 10);

        assertThat(checks(bench, Rule.CALIBRATION_STABILITY)).isEqualTo("E104 passed 2 against 10");
    }

    @ParameterizedTest
    @CsvSource({
        "E102, 420",
        "E104, 420",
        "E110, 500",
        "E122, 510",
        "E124, 510",
        "E129, 510",
        "E131, 620",
        "E132, 620",
        "E133, 620"
    })
    void aDyeIsReadWithin10NmOfItsWavelength(String dye, int nm) {
        bench.calibrate("cal", dye);
        for (int side : new int[] {-1, 1}) {
            bench.inject(
                    "J",
                    10,
                    peak(dye, 500, 10).put("wavelengthNm", nm + side * 10),
                    peak(dye, 900, 10).put("wavelengthNm", nm - side * 11));
        }

        assertThat(outcome(bench, "J", dye)).isEqualTo("reported 50.0");
    }

    @Test
    void anUnnamedPeakAtAnotherWavelengthIsNotTheDye() {
        bench.calibrate("cal", "E102");
        bench.inject(
                "J",
                10,
                peak(null, 900, 10).put("wavelengthNm", 620),
                peak(null, 500, 10.1).put("wavelengthNm", 420));

        assertThat(bench.entry("J", "E102").determinations())
                .extracting(it -> Bench.reading(it).area())
                .containsExactly(500.0);
    }

    @Test
    void theTwoPeaksOfE104AddUpUnderTheTimeOfTheLarger() { // table А.1
        bench.calibrate("cal", "E104");
        bench.inject("J", 10, peak("E104", 100, 8.6), peak("E104", 400, 10.1));

        assertThat(bench.entry("J", "E104").determinations())
                .extracting(
                        it -> Bench.reading(it).area(),
                        it -> Bench.reading(it).retentionMin(),
                        it -> figure(it.value()))
                .containsExactly(tuple(500.0, 10.1, "50"));
    }

    private static void assay(ObjectNode run, String dye, double absorbance, double pathCm, double dilution) {
        run.putObject("stock")
                .putObject(dye)
                .put("absorbance", absorbance)
                .put("pathCm", pathCm)
                .put("dilution", dilution);
    }
}
