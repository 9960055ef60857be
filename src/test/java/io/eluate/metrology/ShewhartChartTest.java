package io.eluate.metrology;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShewhartChartTest {
    @ParameterizedTest
    @CsvSource({
        "DEVIATION, ACTION_LIMIT, 3 -3 -3.01, 3",
        "DEVIATION, TWO_OF_THREE, 2.1 2.1 0 -2.1 0 -2.1, 2 6",
        "DEVIATION, FOUR_OF_FIVE, 1.1 1.1 0 1.1 1.1 1, 5",
        "DEVIATION, NINE_ONE_SIDE, 0 -.1 -.1 -.1 -.1 -.1 -.1 -.1 -.1 -.1 -.1, 10 11",
        "DEVIATION, SIX_TREND, .5 .4 .3 .2 .1 0 0, 6",
        "RANGE, SIX_TREND, .5 .4 .3 .2 .1 0 .1 .2 .3 .4 .5, 11",
        "DEVIATION, EIGHT_OUTSIDE, -1.1 1.1 1.1 1.1 1.1 1.1 1.1 1.1 1.1, 8",
        "DEVIATION, EIGHT_OUTSIDE, 1.1 -1.1 -1.1 -1.1 -1.1 -1.1 -1.1 -1.1 -1.1, 8",
        "DEVIATION, CUSUM, 2.5 2.5 1.29 0.6 2.5 -2.5 -2.5 -2.5, 4 8"
    })
    void aSignalFallsOnThePointThatCompletesItsPattern(
            ChartKind kind, ChartRule signal, String points, String expected) {
        List<BigDecimal> plotted =
                Splitter.on(' ').splitToStream(points).map(BigDecimal::new).toList();

        assertThat(Joiner.on(' ').join(signalled(kind, plotted, signal))).isEqualTo(expected);
    }

    @Test
    void theNewestPointIsTheLastOnePlotted() {
        ShewhartChart chart = ShewhartChart.EMPTY
                .plot(ChartKind.RANGE, BigDecimal.TEN, List.of())
                .plot(ChartKind.RANGE, BigDecimal.ONE, List.of());

        assertThat(chart.newest()).contains(BigDecimal.ONE);
        assertThat(ShewhartChart.EMPTY.newest()).isEmpty();
    }

    /** Counting from 1. */
    static List<Integer> signalled(ChartKind kind, List<BigDecimal> points, ChartRule signal) {
        var found = new ArrayList<Integer>();
        ShewhartChart chart = ShewhartChart.EMPTY;
        for (int i = 0; i < points.size(); i++) {
            chart = chart.plot(kind, points.get(i), List.of());
            if (chart.signals().contains(signal)) {
                found.add(i + 1);
            }
        }
        return found;
    }
}
