package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.measure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every cell of the precision tables, each seen through a figure that depends on it. */
class PrecisionTableTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # analyte, dilution, value, r, δ, σr, 2.8·σR. A σ that isn't printed is r or R over 2.8.
            # GOST R 53766, table 2
            sucrose,       10, 50,  15, 16, 5.3571, 22
            sucrose,       10, 100, 2,  4,  0.7143, 5
            glucose,       10, 50,  6,  12, 2.1429, 16
            glucose,       10, 100, 4,  5,  1.4286, 6
            fructose,      10, 50,  12, 11, 4.2857, 15
            fructose,      10, 100, 5,  6,  1.7857, 9
            sorbitol,      2,  3,   17, 16, 6.0714, 23
            sorbitol,      2,  10,  7,  10, 2.5,    13
            # GOST R 55339, table 2: σR is 6 for chloride, and 5 for the others
            chloride,      10, 100, 11, 12, 4,      16.8
            nitrate,       10, 100, 8,  10, 3,      14
            phosphate,     10, 100, 8,  10, 3,      14
            sulfate,       10, 100, 8,  10, 3,      14
            # GOST 34229, table 5
            E102,          10, 50,  9,  14, 3.2143, 16
            E104,          10, 50,  9,  14, 3.2143, 16
            E110,          10, 50,  9,  14, 3.2143, 16
            E122,          10, 50,  9,  14, 3.2143, 16
            E124,          10, 50,  9,  14, 3.2143, 16
            E129,          10, 50,  9,  14, 3.2143, 16
            E131,          10, 50,  9,  14, 3.2143, 16
            E132,          10, 50,  9,  14, 3.2143, 16
            E133,          10, 50,  9,  14, 3.2143, 16
            # GOST 33277, table 3: σR is 8 and 4, and for lutein 10 and 5
            beta-carotene, 2,  10,  14, 25, 5,      22.4
            beta-carotene, 2,  20,  7,  13, 2.5,    11.2
            lutein,        2,  10,  17, 28, 6,      28
            lutein,        2,  20,  8,  15, 3,      14
            lycopene,      2,  10,  14, 25, 5,      22.4
            lycopene,      2,  20,  7,  13, 2.5,    11.2
            """)
    void eachBandHasItsPrintedFigures(
            String analyte, double dilution, double value, String r, double delta, double sigmaR, String laterLimit) {
        Bench bench = calibrated(analyte);
        measure(bench, "wide", analyte, dilution, 0.8 * value, 1.2 * value); // a spread of 40 %
        measure(bench, "close", analyte, dilution, value, value, 0.6 * value); // the third is 50 % from the result

        assertThat(alerts(bench, Rule.REPEATABILITY)).isEqualTo("warning 40 against " + r);
        assertThat(bench.entry("close", analyte).uncertainty().doubleValue())
                .isCloseTo(value * delta / 100, within(1e-9));
        assertThat(bench.alerts(Rule.CHART_REPEATABILITY).get(0).observed().doubleValue())
                .isCloseTo(40 / sigmaR, withinPercentage(0.01));
        assertThat(alerts(bench, Rule.LATER_INJECTION)).isEqualTo("warning 50 against " + laterLimit);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # The edge itself is in the lower band, above. The gaps 50.0–50.1 and 3.0–3.1 are in the upper one.
            sucrose,       10, 50.01, 2.00
            glucose,       10, 50.01, 2.50
            fructose,      10, 50.01, 3.00
            sorbitol,      2,  3.01,  0.30
            beta-carotene, 2,  10.1,  1.3
            lutein,        2,  10.1,  1.5
            lycopene,      2,  10.1,  1.3
            """)
    void theUpperBandStartsRightAfterTheEdge(String analyte, double dilution, double value, String uncertainty) {
        Bench bench = calibrated(analyte);
        measure(bench, "J", analyte, dilution, value, value);

        assertThat(bench.entry("J", analyte).uncertainty()).isEqualTo(uncertainty);
    }

    @Test
    void theUncertaintyTakesTheBandOfTheRoundedValue() { // 50.004 is judged by r = 4, and 50.00 has δ = 12
        Bench bench = calibrated("glucose");
        bench.determine("J", "glucose", 50.004, 50.004);

        ResultEntry entry = bench.entry("J", "glucose");
        assertThat(entry.working().spreadLimit()).isEqualByComparingTo("4");
        assertThat(entry.text()).isEqualTo("50.00 ± 6.00 g/L (P = 0.95)");
    }
}
