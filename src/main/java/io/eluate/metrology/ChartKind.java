package io.eluate.metrology;

import io.eluate.json.Coded;
import java.math.BigDecimal;
import java.util.Optional;

/** The lines of a Shewhart chart, in units of σ (ISO 5725-6, 6.2). */
public enum ChartKind implements Coded {
    /** Of the range of two values: d₂, then d₂ plus one, two and three d₃. It has an upper side only. */
    RANGE(new Lines(
            new BigDecimal("1.128"), new BigDecimal("1.981"), new BigDecimal("2.834"), new BigDecimal("3.686"), false)),
    DEVIATION(new Lines(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.valueOf(2), BigDecimal.valueOf(3), true));

    /** A two-sided chart has the same lines under zero. */
    public record Lines(
            BigDecimal centre, BigDecimal halfWay, BigDecimal warning, BigDecimal action, boolean twoSided) {}

    @SuppressWarnings("ImmutableEnumChecker") // a record of immutable values
    private final Lines lines;

    ChartKind(Lines lines) {
        this.lines = lines;
    }

    public Lines lines() {
        return lines;
    }

    /** The line that a signal's points pass, on the upper side. A trend has none. */
    public Optional<BigDecimal> limitOf(ChartRule signal) {
        return switch (signal) {
            case ACTION_LIMIT -> Optional.of(lines.action());
            case TWO_OF_THREE -> Optional.of(lines.warning());
            case FOUR_OF_FIVE, EIGHT_OUTSIDE -> Optional.of(lines.halfWay());
            case NINE_ONE_SIDE -> Optional.of(lines.centre());
            case CUSUM -> Optional.of(ShewhartChart.CUSUM_LIMIT);
            case SIX_TREND -> Optional.empty();
        };
    }
}
