package io.eluate.standards;

import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.figure;
import static io.eluate.standards.Examples.numbers;
import static io.eluate.standards.Examples.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.fact.Alert;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ISO 5725-6, 6.2, as GOST 34229, 9, and GOST 33277, 11, call for it: the points, and the lines that they pass. */
class ControlChartsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # Nitrate has σr = 3 %, so a pair around 100 that is 3·p apart plots at p.
            3.686,                                 none
            3.688,                                 action-limit 3.688 beyond 3.686
            2.834 2.836,                           none
            2.836 0 2.836,                         two-of-three 2.836 beyond 2.834
            1.982 1.982 1.98 1.982,                none
            1.982 1.982 0 1.982 1.982,             four-of-five 1.982 beyond 1.981
            1.128 1.2 1.2 1.2 1.2 1.2 1.2 1.2 1.2, none
            1.13 1.2 1.2 1.2 1.2 1.2 1.2 1.2 1.2,  nine-one-side 1.2 beyond 1.128
            0.1 0.2 0.3 0.4 0.5 0.6,               six-trend 0.6
            # A range chart has no lower side.
            0.9 0.8 0.7 0.6 0.5 0.4 0.3 0.2 0.1,   none
            """)
    void theRepeatabilityChartPlotsEachFirstPair(String points, String signals) {
        Bench bench = calibrated("nitrate");
        int sample = 0;
        for (double point : numbers(points)) {
            bench.determine("J" + sample++, "nitrate", 100 - 1.5 * point, 100 + 1.5 * point);
        }

        assertThat(signals(bench, Rule.CHART_REPEATABILITY)).isEqualTo(signals);
    }

    @Test
    void aPairUnderTheLowerLimitIsNotPlotted() {
        Bench bench = calibrated("nitrate");
        bench.determine("J", "nitrate", 1, 4);

        assertThat(signals(bench, Rule.CHART_REPEATABILITY)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # σI = 0.84 × 5 %, which is 4.2 at the certified 100.
            112.6,                                             none
            112.61,                                            action-limit 3.0024 beyond 3
            87.39,                                             action-limit -3.0024 beyond 3
            108.4 108.41,                                      none
            108.41 100 108.41,                                 two-of-three 2.0024 beyond 2
            108.41 91.59,                                      none
            104.2 104.21 104.21 104.21,                        none
            104.21 104.21 100 104.21 104.21,                   four-of-five 1.0024 beyond 1
            101 101 101 101 100 101 101 101 101,               none
            101 101 101 101 101 101 101 101 101,               nine-one-side 0.2381 beyond 0
            103 102 101 100 99 98,                             six-trend -0.4762
            95.79 104.21 95.79 104.21 95.79 104.21 95.79 104.2,  none
            95.79 104.21 95.79 104.21 95.79 104.21 95.79 104.21, eight-outside 1.0024 beyond 1
            # Points of 2, 2, 2 and 0.7881 or 0.7905, less 0.5 each, sum to just under and just over 4.79.
            108.4 108.4 108.4 103.31,                          none
            108.4 108.4 108.4 103.32,                          cusum 0.7905 beyond 4.79
            """)
    void theTruenessChartPlotsAControlAgainstItsCertifiedValue(String values, String signals) {
        assertThat(signals(controls("nitrate", 100, numbers(values)), Rule.CHART_TRUENESS))
                .isEqualTo(signals);
    }

    @Test
    void truenessTakesTheBandOfTheCertifiedValue() { // 60 is 20 % over 50, and σI = 0.84 × 16 / 2.8 = 4.8 %
        assertThat(signals(controls("glucose", 50, 60), Rule.CHART_TRUENESS)).isEqualTo("action-limit 4.1667 beyond 3");
    }

    @ParameterizedTest
    @CsvSource({
        // A spread of 15.48 or 15.5 % over σI = 4.2 %
        "nitrate, 92.26 107.74, none",
        "nitrate, 92.25 107.75, action-limit 3.6905 beyond 3.686",
        // The mean of 52 is in the upper band: 6 / 52 over 0.84 × 6 / 2.8 = 1.8 %
        "glucose, 55 49, action-limit 6.4103 beyond 3.686"
    })
    void thePrecisionChartPlotsAControlAgainstTheOneBefore(String analyte, String values, String signals) {
        double[] pair = numbers(values);

        assertThat(signals(controls(analyte, pair[0], pair), Rule.CHART_PRECISION))
                .isEqualTo(signals);
    }

    @Test
    void onlyTheActionLineCallsForActionAndNoSignalHoldsAResult() { // 5.95 σ is past the CUSUM's limit too
        Bench bench = controls("nitrate", 100, 125);
        bench.determine("J", "nitrate", 50, 50);

        assertThat(bench.alerts(Rule.CHART_TRUENESS))
                .extracting(alert -> alert.signal().code(), Alert::severity)
                .containsExactly(tuple("action-limit", Severity.ACTION), tuple("cusum", Severity.WARNING));
        assertThat(outcome(bench, "J", "nitrate")).isEqualTo("reported 50.00");
    }

    private static Bench controls(String analyte, double certified, double... values) {
        Bench bench = calibrated(analyte);
        for (int i = 0; i < values.length; i++) {
            bench.determine("K" + i, analyte, values[i], values[i])
                    .forEach(run -> run.put("role", "control")
                            .put("material", "CRM")
                            .putObject("certified")
                            .put(analyte, certified));
        }
        return bench;
    }

    /** The line is given on the upper side. */
    private static String signals(Bench bench, Rule chart) {
        return bench.alerts(chart).stream()
                .map(it -> it.signal().code() + " " + figure(it.observed())
                        + (it.limit() == null ? "" : " beyond " + it.limit()))
                .reduce((some, next) -> some + "; " + next)
                .orElse("none");
    }
}
