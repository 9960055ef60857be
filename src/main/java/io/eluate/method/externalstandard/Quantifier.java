package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.InternalStandardReading;
import io.eluate.fact.Unit;
import io.eluate.method.explanation.CommonFormula;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a peak's response into a determination, at one injection's dilution D. A check and a blank count as undiluted.
 *
 * <p>The solution has c = max(0, f⁻¹(S)), where f is the calibration function, and the sample X = c × D. S is the area or
 * the height, over that of an internal standard where the analyte has one. X is then rounded, if the method rounds determinations (GOST R 53766, 8; GOST 33277, 8.5.2).
 */
final class Quantifier {
    private final ExternalStandardDefinition definition;
    private final double factor;
    private final BigDecimal dilution;
    private final boolean byMass;

    Quantifier(ExternalStandardDefinition definition, List<Step> preparation, Worksheet sheet) {
        this.definition = definition;
        this.factor = sheet.binary(ExternalStandardFormula.DILUTION, Step.product(preparation));
        this.dilution = Decimals.of(factor);
        this.byMass = preparation.stream().anyMatch(Step.ByMass.class::isInstance);
    }

    /** S, from the peak's area or height. */
    static double response(double size, @Nullable InternalStandardReading standard, Worksheet sheet) {
        if (standard == null) {
            return size;
        }
        double atNominal =
                sheet.ofCompound(standard.id()).binary(ExternalStandardFormula.AT_NOMINAL, standard.atNominal());
        return sheet.binary(
                ExternalStandardFormula.RESPONSE_RATIO, Expression.of(size).over(atNominal));
    }

    /** The concentration of the injected solution: 0 with no peak, and never negative. */
    static double solution(CalibrationFunction function, @Nullable Double response, Worksheet sheet) {
        if (response == null) {
            sheet.state(ExternalStandardFormula.NO_PEAK, BigDecimal.ZERO);
            return 0;
        }
        return sheet.notNegative(sheet.binary(ExternalStandardFormula.SOLUTION, function.concentration(response)));
    }

    BigDecimal dilution() {
        return dilution;
    }

    /** Whether the sample was prepared by mass, and the method has no unit for that. */
    boolean lacksUnit() {
        return byMass && definition.result().byMass() == null;
    }

    boolean byMass() {
        return byMass;
    }

    Unit unit() {
        Unit own = byMass ? definition.result().byMass() : null;
        return requireNonNullElse(own, definition.result().byVolume());
    }

    /** {@code lowestLevel} is the calibration's. */
    RangeLimits limits(Analyte analyte, double lowestLevel) {
        return RangeLimits.of(analyte, definition.result(), byMass, dilution, lowestLevel);
    }

    /** The content of the sample, from the concentration of the injected solution. */
    BigDecimal determination(Analyte analyte, double solution, RangeLimits limits, Worksheet sheet) {
        BigDecimal exact = Decimals.of(sheet.binary(
                ExternalStandardFormula.CONTENT, Expression.of(solution).times(factor)));
        Integer decimals = definition.determination().decimals();
        if (decimals == null) {
            return exact;
        }
        // Too few decimals must not turn what the method can detect into nothing.
        boolean lost = Decimals.round(exact, decimals).signum() == 0
                && !Decimals.below(exact, limits.least().value());
        return sheet.round(CommonFormula.ROUNDING, exact, lost ? analyte.decimalsFor(exact, decimals) : decimals);
    }
}
