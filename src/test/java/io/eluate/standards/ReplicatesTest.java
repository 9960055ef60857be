package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.numbers;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Alert;
import io.eluate.fact.Determination;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From determinations to a result: rounding, the repeatability limit, a new pair and the critical range. */
class ReplicatesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST R 53766 and GOST R 55339, 8: three decimals, then two. Unrounded, the mean would give 20.00.
            glucose, 20.0045 20.0045, 20.005,  20.01 ± 2.40 g/L (P = 0.95)
            nitrate, 20.0045 20.0045, 20.005,  20.01 ± 2.00 mg/L (P = 0.95)
            # A half rounds up, though binary holds 10.0005 as 10.000499…
            glucose, 10.0005 10.0005, 10.001,  10.00 ± 1.20 g/L (P = 0.95)
            # The uncertainty is δ of the rounded value: 10 % of 20.05 is 2.005, and of 20.046 it would be 2.00.
            nitrate, 20.046 20.046,   20.046,  20.05 ± 2.01 mg/L (P = 0.95)
            # GOST 34229, 8.1: only the result is rounded. Rounded first, these would give 20.1.
            E102,    20.0549 20.04,   20.0549, 20.0 ± 2.8 mg/L (P = 0.95)
            # GOST 33277, 8.5.2: both are rounded to one decimal. Unrounded, the same two would give 20.0.
            lutein,  20.0549 20.04,   20.1,    20.1 ± 3.0 mg/L (P = 0.95)
            """)
    void eachStandardRoundsAtItsOwnSteps(String analyte, String values, String firstDetermination, String text) {
        ResultEntry entry = determined(analyte, values).entry("J", analyte);

        assertThat(entry.determinations().get(0).value()).isEqualTo(firstDetermination);
        assertThat(entry.text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST R 53766, 9.1 (8): 1.2 is 6 % of 20. The band is the mean's, though 51.5 is in the upper one.
            glucose,  19.4 20.6,     reported 20.00,       none
            glucose,  19.399 20.601, repeat repeatability, warning 6.01 against 6
            glucose,  51.5 48.5,     reported 50.00,       none
            glucose,  98 102,        reported 100.00,      none
            glucose,  97.99 102.01,  repeat repeatability, warning 4.02 against 4
            # GOST R 55339, 9.1
            chloride, 94.5 105.5,    reported 100.00,      none
            chloride, 94.49 105.51,  repeat repeatability, warning 11.02 against 11
            # GOST 34229, 8.1 (7)
            E102,     47.75 52.25,   reported 50.0,        none
            E102,     47.74 52.26,   repeat repeatability, warning 9.04 against 9
            # GOST 33277, 8.5.3
            lycopene, 9.3 10.7,      reported 10.0,        none
            lycopene, 9.2 10.8,      repeat repeatability, warning 16 against 14
            # Two values under the lower limit agree as they are. One on the limit is held against r.
            E102,     1 4.999,       below-range 5.0,      none
            E102,     3 5,           repeat repeatability, warning 50 against 9
            # One value is no pair.
            glucose,  20,            pending awaiting-replicate, none
            """)
    void aPairAgreesUpToTheRepeatabilityLimit(String analyte, String values, String outcome, String alert) {
        Bench bench = determined(analyte, values);

        assertThat(outcome(bench, "J", analyte)).isEqualTo(outcome);
        assertThat(alerts(bench, Rule.REPEATABILITY)).isEqualTo(alert);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST R 53766 and GOST R 55339, 9.1. The pairs are fixed: the second and third never make one.
            glucose, 18 22 22,          repeat repeatability,   warning 20 against 6
            glucose, 18 22 21 21.5,     reported 21.25,         warning 20 against 6
            glucose, 18 22 22 19,       rejected repeatability, action 20 against 6
            glucose, 18 22 22 19 20 21, reported 20.50,         action 20 against 6
            nitrate, 18 22 21 21.5,     reported 21.25,         warning 20 against 8
            nitrate, 18 22 22 19,       rejected repeatability, action 20 against 8
            """)
    void sugarsAndAnionsTakeANewPair(String analyte, String values, String outcome, String alert) {
        Bench bench = determined(analyte, values);

        assertThat(outcome(bench, "J", analyte)).isEqualTo(outcome);
        assertThat(alerts(bench, Rule.REPEATABILITY)).isEqualTo(alert);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # ISO 5725-6, 5.2.2.1, by GOST 34229, 8.2: 3.6 × 9 / 2.8 of a mean of 70 is 8.1
            E102,     66 74.1 69 70.9,       70.0, mean-of-4,   WARNING
            E102,     66 74.11 68.5 71.39,   69.9, median-of-4, ACTION
            # By GOST 33277, 8.5.4: 3.6 × 2.5 of a mean of 100 is 9, and 3.6 × 5 of a mean of 10 is 1.8
            lycopene, 96 105 99 100,         100.0, mean-of-4,  WARNING
            lycopene, 96 105.1 99 99.9,      99.5, median-of-4, ACTION
            lycopene, 9.2 11 9.8 10,         10.0, mean-of-4,   WARNING
            lycopene, 9.2 11.1 9.7 10,       9.9,  median-of-4, ACTION
            # A fifth changes nothing.
            lycopene, 96 105 99 100 104,     100.0, mean-of-4,  WARNING
            """)
    void dyesAndCarotenoidsHoldFourAgainstTheCriticalRange(
            String analyte, String values, String value, String basis, Severity severity) {
        Bench bench = determined(analyte, values);

        assertThat(outcome(bench, "J", analyte)).isEqualTo("reported " + value);
        assertThat(bench.entry("J", analyte).basis().code()).isEqualTo(basis);
        assertThat(bench.alerts(Rule.REPEATABILITY)).extracting(Alert::severity).containsExactly(severity);
    }

    @Test
    void threeAreTooFewAndAFourthWithNoPeakGivesNoMedian() {
        Bench bench = determined("E102", "40 60 50");
        assertThat(outcome(bench, "J", "E102")).isEqualTo("repeat repeatability");
        assertThat(bench.entry("J", "E102").determinations())
                .extracting(Determination::leftOut)
                .containsOnly(Determination.LeftOut.NO_RESULT_YET);

        bench.inject("J", 10, peak("other", 100, 3));
        assertThat(outcome(bench, "J", "E102")).isEqualTo("rejected repeatability");
        assertThat(alerts(bench, Rule.REPEATABILITY)).isEqualTo("action 40 against 9");
    }

    @Test
    void withFewerThanTwoUsableInjectionsTheLastOneDecides() { // 200 is over the top level
        assertThat(outcome(determined("glucose", "150 200"), "J", "glucose"))
                .isEqualTo("repeat above-calibration-range");
        assertThat(outcome(determined("glucose", "200 150"), "J", "glucose")).isEqualTo("pending awaiting-replicate");
        assertThat(outcome(determined("glucose", "150 200 152"), "J", "glucose"))
                .isEqualTo("reported 151.00");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 2.8 × σR is 16 % for dyes, and 8 is 16 % of the mean of 46 and 54.
            46 46 54,    reported 46.0,   none
            46 46 54.01, reported 46.0,   warning 16.0184 against 16
            # One of the two must reach the lower limit.
            3 3 4.999,   below-range 5.0, none
            3 3 5,       below-range 5.0, warning 50 against 16
            5 5 3,       reported 5.0,    warning 50 against 16
            """)
    void aLaterInjectionFarFromTheResultIsOnlyWarnedOf(String values, String outcome, String alert) {
        Bench bench = determined("E102", values);

        assertThat(outcome(bench, "J", "E102")).isEqualTo(outcome);
        assertThat(alerts(bench, Rule.LATER_INJECTION)).isEqualTo(alert);
    }

    private static Bench determined(String analyte, String values) {
        Bench bench = calibrated(analyte);
        bench.determine("J", analyte, numbers(values));
        return bench;
    }
}
