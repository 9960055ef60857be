package io.eluate.method.externalstandard;

import io.eluate.fact.Unit;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.Injection;
import io.eluate.metrology.Decimals;
import io.eluate.run.Purpose;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.List;

/** Reads areas at one injection's dilution. A check and a blank count as undiluted. */
final class Quantifier {
    private final ExternalStandardDefinition definition;
    private final Injection injection;
    private final double factor;
    private final BigDecimal dilution;
    private final Unit unit;

    Quantifier(ExternalStandardDefinition definition, Injection injection) {
        List<Step> steps = injection.run().preparation();
        this.definition = definition;
        this.injection = injection;
        this.factor = Step.dilution(steps);
        this.dilution = Decimals.of(factor);
        this.unit = steps.stream().anyMatch(Step.ByMass.class::isInstance)
                ? definition.result().byMass()
                : definition.result().byVolume();
    }

    BigDecimal dilution() {
        return dilution;
    }

    Unit unit() {
        return unit;
    }

    RangeLimits limits(Analyte analyte) {
        return RangeLimits.of(analyte, definition.result(), unit, dilution);
    }

    /** The content of the sample, from the concentration of the injected solution. */
    BigDecimal determination(Analyte analyte, double solution) {
        BigDecimal exact = Decimals.of(solution * factor);
        Integer decimals = definition.determination().decimals();
        if (decimals == null) {
            return exact;
        }
        BigDecimal rounded = Decimals.round(exact, decimals);
        // Too few decimals must not turn what the method can detect into nothing.
        return rounded.signum() == 0 && !Decimals.below(exact, limits(analyte).least())
                ? Decimals.round(exact, analyte.decimalsFor(exact, decimals))
                : rounded;
    }

    /**
     * Whether this area, read as an analyte with an accepted calibration, is over its lower limit. In a check or a blank that is
     * half the lowest level.
     */
    boolean isReportable(Analyte analyte, double area) {
        AnalyteResponse.Curve curve = injection.conditions().curve(analyte.id()).orElseThrow();
        double solution = Math.max(0, curve.line().concentrationAt(area));
        return injection.run().purpose() instanceof Purpose.Prepared
                ? Decimals.above(
                        determination(analyte, solution), limits(analyte).lower())
                : Decimals.above(Decimals.of(solution), curve.blankLimit());
    }
}
