package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Unit;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An analyte's limits for solutions of one dilution. */
record RangeLimits(@Nullable BigDecimal detection, BigDecimal lower, BigDecimal upper) {
    private static final BigDecimal STILL_USUAL = new BigDecimal("1.5");

    static RangeLimits of(
            Analyte analyte, ExternalStandardDefinition.ResultPolicy policy, Unit unit, BigDecimal dilution) {
        boolean byMass = unit == policy.byMass();
        Analyte.Span range = byMass && analyte.rangeByMass() != null ? analyte.rangeByMass() : analyte.range();
        var printed = new RangeLimits(analyte.detectionLimit(), range.from(), range.to());
        ExternalStandardDefinition.UsualDilution usual = policy.usualDilution();
        if (usual == null) {
            return printed.times(dilution, dilution);
        }
        // "< 5" must not be claimed for a solution too weak to show 5.
        BigDecimal weaker = Decimals.divide(dilution, byMass ? usual.byMass() : usual.byVolume());
        return Decimals.above(weaker, STILL_USUAL) ? printed.times(weaker, BigDecimal.ONE) : printed;
    }

    /** Under this, nothing is stated but a limit. */
    BigDecimal least() {
        return requireNonNullElse(detection, lower);
    }

    private RangeLimits times(BigDecimal low, BigDecimal high) {
        return new RangeLimits(
                detection == null ? null : Decimals.tidy(detection.multiply(low)),
                Decimals.tidy(lower.multiply(low)),
                upper.multiply(high));
    }
}
