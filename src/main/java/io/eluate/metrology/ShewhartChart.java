package io.eluate.metrology;

import static java.util.Comparator.naturalOrder;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * As much of a control chart as its next point needs (ISO 5725-6, 6.2). A signal belongs to the point that completes its
 * pattern and is itself part of it. A point on a line is not beyond it. The CUSUM is S = max(0, S + x − 0.5) on either side, signals
 * over 4.79, and then starts again from 0.
 *
 * @param recent the last points, the newest last
 * @param high the upper tabular CUSUM, and {@code low} the lower
 * @param signals those of the newest point
 */
public record ShewhartChart(List<BigDecimal> recent, BigDecimal high, BigDecimal low, List<ChartRule> signals) {
    public static final ShewhartChart EMPTY = new ShewhartChart(List.of(), BigDecimal.ZERO, BigDecimal.ZERO, List.of());

    static final BigDecimal CUSUM_LIMIT = new BigDecimal("4.79");
    private static final BigDecimal CUSUM_SLACK = new BigDecimal("0.5");
    private static final int LONGEST_PATTERN = 9;

    public ShewhartChart plot(ChartKind kind, BigDecimal point, Collection<ChartRule> off) {
        var points = new ArrayList<>(last(recent, LONGEST_PATTERN - 1));
        points.add(point);
        ChartKind.Lines lines = kind.lines();
        Set<ChartRule> found = onUpperSide(points, lines);
        BigDecimal up = BigDecimal.ZERO;
        BigDecimal down = BigDecimal.ZERO;
        if (lines.twoSided()) {
            found.addAll(onUpperSide(Lists.transform(points, BigDecimal::negate), lines));
            if (outsideOnBothSides(last(points, 8), lines.halfWay())) {
                found.add(ChartRule.EIGHT_OUTSIDE);
            }
            up = cumulate(high, point);
            down = cumulate(low, point.negate());
        }
        if (Decimals.above(up.max(down), CUSUM_LIMIT)) {
            found.add(ChartRule.CUSUM);
            up = BigDecimal.ZERO;
            down = BigDecimal.ZERO;
        }
        found.removeAll(off);
        return new ShewhartChart(points, up, down, List.copyOf(found));
    }

    public Optional<BigDecimal> newest() {
        return last(recent, 1).stream().findFirst();
    }

    private static Set<ChartRule> onUpperSide(List<BigDecimal> points, ChartKind.Lines lines) {
        var found = EnumSet.noneOf(ChartRule.class);
        if (completes(points, 1, 1, lines.action())) {
            found.add(ChartRule.ACTION_LIMIT);
        }
        if (completes(points, 2, 3, lines.warning())) {
            found.add(ChartRule.TWO_OF_THREE);
        }
        if (completes(points, 4, 5, lines.halfWay())) {
            found.add(ChartRule.FOUR_OF_FIVE);
        }
        if (completes(points, 9, 9, lines.centre())) {
            found.add(ChartRule.NINE_ONE_SIDE);
        }
        if (points.size() >= 6 && Comparators.isInStrictOrder(last(points, 6), naturalOrder())) {
            found.add(ChartRule.SIX_TREND);
        }
        return found;
    }

    private static boolean outsideOnBothSides(List<BigDecimal> eight, BigDecimal line) {
        int over = beyond(eight, line);
        int under = beyond(Lists.transform(eight, BigDecimal::negate), line);
        return over > 0 && under > 0 && over + under == 8;
    }

    private static boolean completes(List<BigDecimal> points, int count, int of, BigDecimal line) {
        return Decimals.above(points.get(points.size() - 1), line) && beyond(last(points, of), line) >= count;
    }

    private static int beyond(List<BigDecimal> points, BigDecimal line) {
        int count = 0;
        for (BigDecimal point : points) {
            count += Decimals.above(point, line) ? 1 : 0;
        }
        return count;
    }

    private static BigDecimal cumulate(BigDecimal sum, BigDecimal point) {
        return Decimals.tidy(sum.add(point).subtract(CUSUM_SLACK).max(BigDecimal.ZERO));
    }

    private static List<BigDecimal> last(List<BigDecimal> points, int count) {
        return points.subList(Math.max(0, points.size() - count), points.size());
    }
}
