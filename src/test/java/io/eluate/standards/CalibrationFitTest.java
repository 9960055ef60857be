package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.fit;
import static io.eluate.standards.Examples.measure;
import static io.eluate.standards.Examples.methodOf;
import static io.eluate.standards.Examples.numbers;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.standards.Examples.refusedFields;
import static io.eluate.standards.Examples.standard;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The juice methods' levels, fits and tests of a fit. Each expected figure follows from the sums beside it. */
class CalibrationFitTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST R 53766, table 1
            sucrose,       1, 16 0.5 1 4
            glucose,       1, 16 0.5 1 4
            fructose,      1, 16 0.5 1 4
            sorbitol,      1, 16 0.5 1 4
            # GOST R 55339, table 1
            chloride,      1, 40 12.5 2.5 0.5
            nitrate,       1, 30 12.5 2.5 0.5
            phosphate,     1, 50 25 5 1
            sulfate,       1, 50 25 5 1
            # GOST 34229, table 2 and 6.6
            E102,          2, 0.5 1 2.5 5 10
            E104,          2, 0.5 1 2.5 5 10
            E110,          2, 0.5 1 2.5 5 10
            E122,          2, 0.5 1 2.5 5 10
            E124,          2, 0.5 1 2.5 5 10
            E129,          2, 0.5 1 2.5 5 10
            E131,          2, 0.5 1 2.5 5 10
            E132,          2, 0.5 1 2.5 5 10
            E133,          2, 0.5 1 2.5 5 10
            # GOST 33277, table 2 and 8.2
            beta-carotene, 2, 20.2 10.1 5 2.5 1
            lutein,        2, 20.2 10.1 5 2.5 1
            lycopene,      2, 20.2 10.1 5 2.5 1
            """)
    void aCalibrationNeedsEveryInjectionOfEveryPrintedLevel(String analyte, int injections, String levels) {
        var bench = new Bench(methodOf(analyte));
        double[] concentrations = numbers(levels);
        List<ObjectNode> runs = injectLevels(bench, analyte, injections, concentrations);

        assertThat(fit(bench, analyte).status()).isEqualTo(Calibration.Standing.ACCEPTED);
        assertThat(fit(bench, analyte).points())
                .hasSize(injections * concentrations.length)
                .allSatisfy(point -> assertThat(point.concentration()).isEqualTo(concentrations[point.level() - 1]));

        runs.get(runs.size() - 1).put("excluded", "spilt");
        assertThat(fit(bench, analyte).status()).isEqualTo(Calibration.Standing.INCOMPLETE);
        assertThat(fit(bench, analyte).slope()).isNull();
    }

    @Test
    void sugarsAreFittedThroughTheOrigin() { // GOST R 53766, 7.3: k = ΣSc / Σc² = 222010 / 273.25
        var bench = new Bench(Bench.SUGARS);
        injectLevels(bench, "glucose", 1, 12990, 410, 805, 3290);
        bench.inject("J", 20, peak("glucose", 1234.5));
        bench.inject("J", 20, peak("glucose", 1250));

        assertLine(fit(bench, "glucose"), 812.479414, 0, 0.99998296);
        assertThat(fit(bench, "glucose").clause()).isEqualTo("GOST R 53766-2009, 7.3");
        // 8 (4): 1234.5 / k × 20 = 30.388 and 1250 / k × 20 = 30.770; (7): 12 % of 30.58
        assertThat(bench.entry("J", "glucose").text()).isEqualTo("30.58 ± 3.67 g/L (P = 0.95)");
    }

    @Test
    void everyInjectionOfAnAnionIsAPoint() { // GOST R 55339, 7.3: k = 95918 / 1919, with level 2 twice
        var bench = new Bench(Bench.ANIONS);
        injectLevels(bench, "chloride", 1, 2000, 630, 122, 26);
        standard(bench, 2, peak("chloride", 618));

        assertLine(fit(bench, "chloride"), 49.983325, 0, 0.99996645);
    }

    @Test
    void aDyesConcentrationIsFittedOnItsArea() { // GOST 34229, 6.6: k = ΣSc / ΣS² = 10585.5 / 422905, slope = 1/k
        var bench = new Bench(Bench.DYES);
        injectLevels(bench, "E110", 1, 21, 41, 98, 205, 396);
        injectLevels(bench, "E110", 1, 22, 43, 102, 199, 400);
        bench.inject("J", 10, peak("E110", 150));
        bench.inject("J", 10, peak("E110", 154));

        assertLine(fit(bench, "E110"), 39.951349, 0, 0.99966154);
        // 8.1 (6): 152 × k × 10 = 38.046; 14 % of 38.0
        assertThat(bench.entry("J", "E110").text()).isEqualTo("38.0 ± 5.3 mg/L (P = 0.95)");
    }

    @Test
    void carotenoidsAreFittedOnLevelMeansWithAnIntercept() {
        // GOST 33277, 8.2: the means are 1030, 545, 270, 150 and 70; k = 12081.1 / 241.212, b = 413 − 7.76·k
        var bench = new Bench(Bench.CAROTENOIDS);
        injectLevels(bench, "lutein", 1, 1020, 540, 268, 149, 69);
        injectLevels(bench, "lutein", 1, 1040, 550, 272, 151, 71);
        standard(bench, 1, peak("lutein", 1030));
        bench.inject("J", 2, peak("lutein", 400));
        bench.inject("J", 2, peak("lutein", 410));
        bench.inject("under-the-intercept", 2, peak("lutein", 20));

        assertLine(fit(bench, "lutein"), 50.084987, 24.340497, 0.99950732);
        // 8.5.2 (3): (400 − b) / k × 2 = 15.0 and (410 − b) / k × 2 = 15.4; 15 % of 15.2
        assertThat(bench.entry("J", "lutein").text()).isEqualTo("15.2 ± 2.3 mg/L (P = 0.95)");
        assertThat(bench.entry("under-the-intercept", "lutein")
                        .determinations()
                        .get(0)
                        .value())
                .isZero();
    }

    /** The long areas solve R² = limit, or a read-back of 110 or 90 %, for that one level. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST R 53766 and GOST R 55339, 7.3: R² ≥ 0.9997
            glucose, 1, 1600 50 100 422.3750784732012,       accepted, none
            glucose, 1, 1600 50 100 422.38,                  rejected, action 0.9997 against 0.9997
            nitrate, 1, 3000 1293.8343921227007 250 50,      accepted, none
            nitrate, 1, 3000 1293.84 250 50,                 rejected, action 0.9997 against 0.9997
            # GOST 33277, 8.2: R² ≥ 0.990
            lutein,  2, 2020 1190.1405842059406 500 250 100, accepted, none
            lutein,  2, 2020 1190.15 500 250 100,            rejected, action 0.99 against 0.99
            # GOST 34229, 6.6: each level reads back within 10 %
            E102,    2, 50 110.0921694736076 250 500 1000,   accepted, none
            E102,    2, 50 110.1 250 500 1000,               rejected, action 10.0077 against 10
            E102,    2, 50 89.9384872130633 250 500 1000,    accepted, none
            E102,    2, 50 89.9 250 500 1000,                rejected, action 10.0383 against 10
            """)
    void aFitExactlyOnItsLimitIsAccepted(String analyte, int injections, String areas, String status, String alert) {
        var bench = new Bench(methodOf(analyte));
        injectLevels(bench, analyte, injections, numbers(areas));

        assertThat(fit(bench, analyte).status().code()).isEqualTo(status);
        assertThat(alerts(bench, Rule.CALIBRATION_FIT)).isEqualTo(alert);
    }

    @Test
    void aFallingLineIsRejectedThoughItFitsPerfectly() { // S = 3000 − 100·c
        var bench = new Bench(Bench.CAROTENOIDS);
        injectLevels(bench, "lutein", 2, 980, 1990, 2500, 2750, 2900);

        assertThat(fit(bench, "lutein").status()).isEqualTo(Calibration.Standing.REJECTED);
        assertThat(bench.alerts(Rule.CALIBRATION_FIT))
                .extracting(Alert::subject, Alert::severity)
                .containsExactly(tuple("cal", Severity.ACTION));
    }

    @Test
    void eachInjectionIsFittedAtItsStatedConcentrationAndALevelStandsAtTheirMean() {
        Bench bench = calibrated("glucose");
        standard(bench, 1, peak("glucose", 1640)).putObject("concentrations").put("glucose", 16.4);
        measure(bench, "top", "glucose", 10, 162, 162); // (16 + 16.4) / 2 × 10
        measure(bench, "over", "glucose", 10, 162.01, 162.01);

        assertLine(fit(bench, "glucose"), 100, 0, 1);
        assertThat(outcome(bench, "top", "glucose")).isEqualTo("reported 162.00");
        assertThat(outcome(bench, "over", "glucose")).isEqualTo("repeat above-calibration-range");
    }

    @ParameterizedTest
    @CsvSource({"calibration, glucose, 5", "check, glucose, 5", "calibration, E102, 6"})
    void aLevelThatTheStandardDoesNotListNeedsItsConcentrations(String role, String analyte, int level) {
        var bench = new Bench(methodOf(analyte));
        ObjectNode run =
                bench.run(role, peak(analyte, 200)).put("calibration", "cal").put("level", level);
        assertThat(refusedFields(bench)).containsExactly("concentrations");

        run.putObject("concentrations").put(analyte, 2);
        assertThat(refusedFields(bench)).isEmpty();
    }

    /** The areas are those of levels 1, 2, …. */
    private static List<ObjectNode> injectLevels(Bench bench, String analyte, int injections, double... areas) {
        return IntStream.range(0, injections * areas.length)
                .mapToObj(i -> standard(bench, i / injections + 1, peak(analyte, areas[i / injections])))
                .toList();
    }

    private static void assertLine(Calibration.AnalyteFit entry, double slope, double intercept, double r2) {
        assertThat(entry.status()).isEqualTo(Calibration.Standing.ACCEPTED);
        assertThat(entry.slope()).isCloseTo(slope, within(1e-6));
        assertThat(entry.intercept()).isCloseTo(intercept, within(1e-6));
        assertThat(entry.r2()).isCloseTo(r2, within(1e-8));
    }
}
