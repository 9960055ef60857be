package io.eluate.standards;

import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.measure;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.standards.Examples.standard;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Unit;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ranges of clause 1 in each standard, the sugars' detection limits, and the range of a calibration. */
class RangeTest {
    private static final String DYES = "E102 E104 E110 E122 E124 E129 E131 E132 E133";

    @ParameterizedTest
    @CsvSource({
        // analytes, dilution, the limit, and a determination just under it
        "sucrose glucose fructose, 1, 1.00, 0.999",
        "sorbitol, 1, 0.30, 0.299",
        "chloride nitrate, 1, 0.50, 0.499",
        "phosphate sulfate, 1, 1.00, 0.999",
        DYES + ", 10, 5.0, 4.999",
        "beta-carotene lutein lycopene, 2, 1.0, 0.9"
    })
    void theRangeStartsAtItsLowerLimit(String analytes, double dilution, BigDecimal limit, double under) {
        assertThat(analytes.split(" ", -1)).allSatisfy(analyte -> {
            assertThat(pairAt(analyte, dilution, limit.doubleValue())).isEqualTo("reported " + limit);
            assertThat(pairAt(analyte, dilution, under)).isEqualTo("below-range " + limit);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "sucrose glucose fructose, 50, 650.00, 650.001",
        "sorbitol, 20, 60.00, 60.001",
        DYES + ", 15, 200.0, 200.001",
        "beta-carotene, 20, 250.0, 250.1",
        "lutein lycopene, 20, 200.0, 200.1"
    })
    void theRangeEndsAtItsUpperLimit(String analytes, double dilution, BigDecimal limit, double over) {
        assertThat(analytes.split(" ", -1)).allSatisfy(analyte -> {
            assertThat(pairAt(analyte, dilution, limit.doubleValue())).isEqualTo("reported " + limit);
            assertThat(pairAt(analyte, dilution, over)).isEqualTo("above-range " + limit);
        });
    }

    @ParameterizedTest
    @CsvSource({"chloride, 400", "nitrate, 300", "phosphate, 500", "sulfate, 500"})
    void anAnionsUpperLimitBoundsTheInjectedSolution(String anion, int limit) { // 6.2.1: 40, 30 and 50, times 10
        Bench bench = calibrated(anion);
        // Without a stronger level, the calibration would end where the range does.
        standard(bench, 5, peak(anion, 10_000)).putObject("concentrations").put(anion, 100);
        measure(bench, "on", anion, 10, limit, limit);
        measure(bench, "over", anion, 10, limit + 0.001, limit + 0.001);

        assertThat(outcome(bench, "on", anion)).isEqualTo("reported " + limit + ".00");
        assertThat(bench.entry("over", anion).text()).isEqualTo("> " + limit + ".00 mg/L");
    }

    @ParameterizedTest
    @CsvSource({
        "50, 24.999, < 25.0 mg/kg",
        "50, 25, 25.0 ± 3.5 mg/kg (P = 0.95)",
        "75, 1000, 1000.0 ± 140.0 mg/kg (P = 0.95)",
        "75, 1000.001, > 1000.0 mg/kg"
    })
    void dyesHaveARangeOfTheirOwnByMass(double dilution, double value, String text) { // GOST 34229, 1 and 8.2 (8)
        Bench bench = calibrated("E122");
        measure(bench, "J", "E122", dilution, value, value).forEach(Examples::byMass);

        assertThat(bench.entry("J", "E122").text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"sucrose, 0.30, 1.00", "glucose, 0.30, 1.00", "fructose, 0.30, 1.00", "sorbitol, 0.10, 0.30"})
    void aSugarIsDetectedFromItsDetectionLimit(String sugar, BigDecimal detection, String lower) { // table 2
        assertThat(pairAt(sugar, 20, detection.doubleValue())).isEqualTo("below-range " + lower);
        assertThat(pairAt(sugar, 20, detection.doubleValue() - 0.001)).isEqualTo("not-detected " + detection);
    }

    @Test
    void withNoDetectionLimitOnePeakInEitherInjectionIsADetection() {
        Bench bench = calibrated("nitrate", "sulfate");
        bench.inject("J", 1, peak("chloride", 500), peak("nitrate", 1));
        bench.inject("J", 1, peak("chloride", 500));

        assertThat(outcome(bench, "J", "nitrate")).isEqualTo("below-range 0.50");
        assertThat(outcome(bench, "J", "sulfate")).isEqualTo("not-detected 1.00");
        assertThat(bench.entry("J", "sulfate").text()).isEqualTo("< 1.00 mg/L");
        assertThat(bench.entry("J", "sulfate").unit()).isEqualTo(Unit.MG_PER_L);
    }

    @ParameterizedTest
    @CsvSource({
        "glucose, repeat missing-peak",
        "nitrate, repeat missing-peak",
        "E102, not-detected 5.0",
        "lutein, not-detected 1.0"
    })
    void aRunWithNoPeaksIsAFailedInjectionOfSugarsOrAnions(String analyte, String outcome) {
        Bench bench = calibrated(analyte);
        bench.inject("J", 2);
        bench.inject("J", 2);

        assertThat(outcome(bench, "J", analyte)).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST R 53766 and GOST R 55339, 7.4, and GOST 33277, 8.4: the top level, times the dilution
            glucose, 10, 160,     reported 160.00
            glucose, 10, 160.001, repeat above-calibration-range
            nitrate, 10, 300,     reported 300.00
            nitrate, 10, 300.001, repeat above-calibration-range
            lutein,  2,  40.4,    reported 40.4
            lutein,  2,  40.401,  repeat above-calibration-range
            # Dyes: twice the top level
            E102,    5,  100,     reported 100.0
            E102,    5,  100.001, repeat above-calibration-range
            # GOST R 53766, 7.4: the lowest level, unless the value is under the range anyway
            glucose, 20, 10,      reported 10.00
            glucose, 20, 9.999,   repeat below-calibration-range
            glucose, 20, 1,       repeat below-calibration-range
            glucose, 20, 0.999,   below-range 1.00
            # The other standards have no such rule.
            lutein,  2,  1.5,     reported 1.5
            """)
    void theInjectedSolutionMustLieWithinTheCalibration(String analyte, double dilution, double value, String outcome) {
        assertThat(pairAt(analyte, dilution, value)).isEqualTo(outcome);
    }

    private static String pairAt(String analyte, double dilution, double value) {
        Bench bench = calibrated(analyte);
        measure(bench, "J", analyte, dilution, value, value);
        return outcome(bench, "J", analyte);
    }
}
