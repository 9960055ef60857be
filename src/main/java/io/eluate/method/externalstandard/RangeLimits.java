package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Unit;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An analyte's limits for solutions of one dilution D. Where the method's range bounds the injected solution, each is the printed
 * one × D. Where it bounds the sample, only the lower ones move: × D / the usual dilution, once that is over 1.5.
 */
record RangeLimits(@Nullable Limit detection, Limit lower, Limit upper) {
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
            Analyte analyte, ExternalStandardDefinition.ResultPolicy policy, Unit unit, BigDecimal dilution) {
        boolean byMass = unit == policy.byMass();
        Analyte.Span range = byMass && analyte.rangeByMass() != null ? analyte.rangeByMass() : analyte.range();
        ExternalStandardDefinition.UsualDilution usual = policy.usualDilution();
        Expression weaker = Expression.of(dilution);
        Expression upper = Expression.of(range.to());
        if (usual == null) {
            upper = upper.times(weaker);
        } else {
            // "< 5" must not be claimed for a solution too weak to show 5.
            weaker = weaker.over(Expression.of(byMass ? usual.byMass() : usual.byVolume()));
            weaker = Decimals.above(weaker.decimal(), STILL_USUAL) ? weaker : null;
        }
        BigDecimal detection = analyte.detectionLimit();
        return new RangeLimits(
                detection == null ? null : Limit.of(detection, weaker),
                Limit.of(range.from(), weaker),
                new Limit(upper));
    }

    /** Under this, nothing is stated but a limit. */
    Limit least() {
        return requireNonNullElse(detection, lower);
    }
}
