package io.eluate.method.externalstandard;

import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A band of an analyte's precision table, all in %. What needs a figure that the method lacks is not worked out.
 *
 * @param repeatability the limit r
 * @param reproducibility the limit R
 * @param delta the error bound δ at P = 0.95
 */
public record Precision(
        @Nullable BigDecimal upTo,
        @Nullable BigDecimal repeatability,
        @Nullable BigDecimal reproducibility,
        @Nullable BigDecimal delta,
        @Nullable BigDecimal sigmaRepeatability,
        @Nullable BigDecimal sigmaReproducibility) {
    static final Precision UNKNOWN = new Precision(null, null, null, null, null, null);

    /** f(n), the critical range of 2, 3, … results over their standard deviation (ISO 5725-6, table 1). */
    private static final List<BigDecimal> RANGE_FACTORS = Stream.of(
                    "2.8", "3.3", "3.6", "3.9", "4.0", "4.2", "4.3", "4.4", "4.5")
            .map(BigDecimal::new)
            .toList();

    /** A limit for two results over its standard deviation (ISO 5725-6, 4.1). */
    static final BigDecimal PAIR_FACTOR = rangeFactor(2);

    /** r, as stated or from σr. */
    public Optional<BigDecimal> repeatabilityLimit() {
        return Optional.ofNullable(repeatability)
                .or(() -> Optional.ofNullable(sigmaRepeatability).map(PAIR_FACTOR::multiply));
    }

    /** R, as stated or from σR. */
    public Optional<BigDecimal> reproducibilityLimit() {
        return Optional.ofNullable(reproducibility)
                .or(() -> Optional.ofNullable(sigmaReproducibility).map(PAIR_FACTOR::multiply));
    }

    /** σr, as stated or from r. */
    public Optional<BigDecimal> withinLaboratory() {
        return sigma().map(Expression::decimal);
    }

    /** σR, as stated or from R. */
    public Optional<BigDecimal> betweenLaboratories() {
        return Optional.ofNullable(sigmaReproducibility)
                .or(() -> Optional.ofNullable(reproducibility).map(limit -> Decimals.divide(limit, PAIR_FACTOR)));
    }

    /** CR₀.₉₅(4) = 3.6 σr. */
    Optional<Expression> criticalRangeOfFour() {
        return sigma().map(Expression.of(rangeFactor(4))::times);
    }

    /** f(n) × r / 2.8, for the mean of any number from two. */
    Optional<Expression> rangeLimit(int determinations) {
        return repeatabilityLimit()
                .map(Expression::of)
                .map(limit -> determinations == 2
                        ? limit
                        : Expression.of(rangeFactor(determinations))
                                .times(limit)
                                .over(Expression.of(PAIR_FACTOR)));
    }

    private Optional<Expression> sigma() {
        return Optional.ofNullable(sigmaRepeatability)
                .map(Expression::of)
                .or(() -> Optional.ofNullable(repeatability)
                        .map(limit -> Expression.of(limit).over(Expression.of(PAIR_FACTOR))));
    }

    private static BigDecimal rangeFactor(int determinations) {
        return RANGE_FACTORS.get(Math.min(determinations - 2, RANGE_FACTORS.size() - 1));
    }
}
