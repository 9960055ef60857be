package io.eluate.metrology;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShewhartChartTest {
    @Test
    void reproducesTheNickelRangeChart() throws IOException { // ISO 5725-6, 6.2.2
        var sigma = new BigDecimal("0.0375");
        ChartKind.Lines lines = ChartKind.RANGE.lines();
        assertThat(Stream.of(lines.centre(), lines.warning(), lines.action())
                        .map(line -> Decimals.round(line.multiply(sigma), 4).toString()))
                .containsExactly("0.0423", "0.1063", "0.1382");

        List<BigDecimal> points = Files.readAllLines(Shared.path("reference/nickel_range_chart.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(row -> Decimals.divide(
                        new BigDecimal(row[1]).subtract(new BigDecimal(row[2])).abs(), sigma))
                .toList();
        assertThat(IntStream.rangeClosed(1, 30).filter(day -> Decimals.above(points.get(day - 1), lines.warning())))
                .containsExactly(2, 13, 14, 21);
        assertThat(signalled(ChartKind.RANGE, points, Signal.ACTION_LIMIT)).containsExactly(21);
        assertThat(signalled(ChartKind.RANGE, points, Signal.TWO_OF_THREE)).containsExactly(14);
    }

    @ParameterizedTest
    @CsvSource({
        "DEVIATION, ACTION_LIMIT, 3 -3 -3.01, 3",
        "DEVIATION, TWO_OF_THREE, 2.1 2.1 0 -2.1 0 -2.1, 2 6",
        "DEVIATION, FOUR_OF_FIVE, 1.1 1.1 0 1.1 1.1 1, 5",
        "DEVIATION, NINE_ONE_SIDE, 0 -.1 -.1 -.1 -.1 -.1 -.1 -.1 -.1 -.1 -.1, 10 11",
        "DEVIATION, SIX_TREND, .5 .4 .3 .2 .1 0 0, 6",
        "RANGE, SIX_TREND, .5 .4 .3 .2 .1 0 .1 .2 .3 .4 .5, 11",
        "DEVIATION, EIGHT_OUTSIDE, -1.1 1.1 1.1 1.1 1.1 1.1 1.1 1.1 1.1, 8",
        "DEVIATION, CUSUM, 2.5 2.5 1.29 0.6 2.5 -2.5 -2.5 -2.5, 4 8"
    })
    void aSignalFallsOnThePointThatCompletesItsPattern(ChartKind kind, Signal signal, String points, String expected) {
        List<BigDecimal> plotted =
                Splitter.on(' ').splitToStream(points).map(BigDecimal::new).toList();

        assertThat(Joiner.on(' ').join(signalled(kind, plotted, signal))).isEqualTo(expected);
    }

    /** Counting from 1. */
    private static List<Integer> signalled(ChartKind kind, List<BigDecimal> points, Signal signal) {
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
