package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNullElse;

import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An analyte's limits for solutions of one dilution D. Where the method's range bounds the injected solution, each is the printed
 * one × D. Where it bounds the sample, only the lower ones move: × D / the usual dilution, once that is over 1.5. With no
 * range, the lower limit is the lowest level × D, and there is no upper one.
 */
record RangeLimits(
        @Nullable Limit detection, Limit lower, @Nullable Limit upper) {
    private static final BigDecimal STILL_USUAL = new BigDecimal("1.5");

    /** A limit, and how it follows from the printed one. */
    record Limit(Expression formula, BigDecimal value) {
        private Limit(Expression formula) {
            this(formula, formula.decimal());
        }

        private static Limit of(BigDecimal printed, @Nullable Expression times) {
            Expression formula = times == null
                    ? Expression.of(printed)
                    : Expression.of(printed).times(times);
            return new Limit(formula, times == null ? printed : Decimals.tidy(formula.decimal()));
        }
    }

    static RangeLimits of(
            Analyte analyte,
            ExternalStandardDefinition.ResultPolicy policy,
            boolean byMass,
            BigDecimal dilution,
            double lowestLevel) {
        Analyte.Span range = analyte.rangeOf(byMass);
        ExternalStandardDefinition.UsualDilution usual = policy.usualDilution();
        Expression weaker = Expression.of(dilution);
        if (usual != null) {
            // "< 5" must not be claimed for a solution too weak to show 5.
            weaker = weaker.over(Expression.of(byMass ? usual.byMass() : usual.byVolume()));
            weaker = Decimals.above(weaker.decimal(), STILL_USUAL) ? weaker : null;
        }
        Limit detection = analyte.detectionLimit() == null ? null : Limit.of(analyte.detectionLimit(), weaker);
        if (range == null) {
            return new RangeLimits(detection, Limit.of(Decimals.of(lowestLevel), Expression.of(dilution)), null);
        }
        Expression upper = Expression.of(range.to());
        return new RangeLimits(
                detection,
                Limit.of(range.from(), weaker),
                new Limit(usual == null ? upper.times(Expression.of(dilution)) : upper));
    }

    /** Under this, nothing is stated but a limit. */
    Limit least() {
        return requireNonNullElse(detection, lower);
    }
}
