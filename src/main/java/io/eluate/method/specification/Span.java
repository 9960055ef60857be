package io.eluate.method.specification;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where an amount lies. A reported value is a span with no width.
 *
 * @param to absent where it has no upper end
 * @param uncertainty absent where a reported part of it has none
 */
record Span(
        BigDecimal from, @Nullable BigDecimal to, @Nullable BigDecimal uncertainty) {
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    /** Of a final entry. One with no figure at all could be anywhere. */
    static Span of(ResultEntry entry) {
        BigDecimal value = entry.value();
        BigDecimal limit = entry.limit();
        if (value != null) {
            return new Span(value, value, entry.uncertainty());
        }
        return entry.status() == Status.ABOVE_RANGE
                ? new Span(requireNonNullElse(limit, BigDecimal.ZERO), null, BigDecimal.ZERO)
                : new Span(BigDecimal.ZERO, limit, BigDecimal.ZERO);
    }

    Span map(UnaryOperator<BigDecimal> conversion) {
        return new Span(
                conversion.apply(from),
                to == null ? null : conversion.apply(to),
                uncertainty == null ? null : conversion.apply(uncertainty));
    }

    Span plus(Span other) {
        return new Span(
                from.add(other.from),
                to == null || other.to == null ? null : to.add(other.to),
                uncertainty == null || other.uncertainty == null ? null : hypot(uncertainty, other.uncertainty));
    }

    /** Of two values, the second not 0. Their relative uncertainties add in quadrature. */
    Span over(Span other) {
        BigDecimal ratio = from.divide(other.from, DIGITS);
        return new Span(
                ratio,
                ratio,
                uncertainty == null || other.uncertainty == null
                        ? null
                        : hypot(uncertainty, ratio.multiply(other.uncertainty)).divide(other.from.abs(), DIGITS));
    }

    Span widened(BigDecimal by) {
        return new Span(from.subtract(by), to == null ? null : to.add(by), uncertainty);
    }

    /** Edges included. */
    boolean isWithin(Limit limit) {
        return (limit.min() == null || !Decimals.below(Decimals.tidy(from), limit.min()))
                && (limit.max() == null || (to != null && !Decimals.above(Decimals.tidy(to), limit.max())));
    }

    boolean isOutside(Limit limit) {
        return (limit.max() != null && Decimals.above(Decimals.tidy(from), limit.max()))
                || (limit.min() != null && to != null && Decimals.below(Decimals.tidy(to), limit.min()));
    }

    private static BigDecimal hypot(BigDecimal one, BigDecimal other) {
        return one.pow(2).add(other.pow(2)).sqrt(DIGITS);
    }
}
