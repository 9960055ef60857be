package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;

import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A band of an analyte's precision table, all in %.
 *
 * @param repeatability the limit r
 * @param reproducibility the limit R
 * @param delta the error bound δ at P = 0.95
 */
public record Precision(
        @Nullable BigDecimal upTo,
        BigDecimal repeatability,
        @Nullable BigDecimal reproducibility,
        BigDecimal delta,
        @Nullable BigDecimal sigmaRepeatability,
        @Nullable BigDecimal sigmaReproducibility) {

    /** A limit for two results over its standard deviation (ISO 5725-6, 4.1). */
    static final BigDecimal PAIR_FACTOR = new BigDecimal("2.8");

    /** The same for four results (ISO 5725-6, table 1). */
    private static final BigDecimal FOUR_FACTOR = new BigDecimal("3.6");

    /** σr. */
    public BigDecimal withinLaboratory() {
        return sigma().decimal();
    }

    /** σR. */
    public BigDecimal betweenLaboratories() {
        return sigmaReproducibility != null
                ? sigmaReproducibility
                : Decimals.divide(requireNonNull(reproducibility), PAIR_FACTOR);
    }

    /** CR₀.₉₅(4) = 3.6 σr. */
    Expression criticalRangeOfFour() {
        return Expression.of(FOUR_FACTOR).times(sigma());
    }

    /** σr, as stated or r / 2.8. */
    private Expression sigma() {
        return sigmaRepeatability != null
                ? Expression.of(sigmaRepeatability)
                : Expression.of(repeatability).over(Expression.of(PAIR_FACTOR));
    }

    /** R, as stated or from σR. */
    BigDecimal reproducibilityLimit() {
        return reproducibility != null ? reproducibility : PAIR_FACTOR.multiply(betweenLaboratories());
    }
}
