package io.eluate.method.externalstandard;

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
 * Turns a peak's area into a determination, at one injection's dilution D. A check and a blank count as undiluted.
 *
 * <p>The solution has c = max(0, f⁻¹(S)), where f is the calibration function, and the sample X = c × D. X is then rounded, if the
 * method rounds determinations (GOST R 53766, 8; GOST 33277, 8.5.2).
 */
final class Quantifier {
    private final ExternalStandardDefinition definition;
    private final double factor;
    private final BigDecimal dilution;
    private final Unit unit;

    Quantifier(ExternalStandardDefinition definition, List<Step> preparation, Worksheet sheet) {
        this.definition = definition;
        this.factor = sheet.binary(ExternalStandardFormula.DILUTION, Step.product(preparation));
        this.dilution = Decimals.of(factor);
        this.unit = preparation.stream().anyMatch(Step.ByMass.class::isInstance)
                ? definition.result().byMass()
                : definition.result().byVolume();
    }

    /** The concentration of the injected solution: 0 with no peak, and never negative. */
    static double solution(CalibrationFunction function, @Nullable Double area, Worksheet sheet) {
        if (area == null) {
            sheet.state(ExternalStandardFormula.NO_PEAK, BigDecimal.ZERO);
            return 0;
        }
        return sheet.notNegative(sheet.binary(ExternalStandardFormula.SOLUTION, function.concentration(area)));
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

    BigDecimal determination(Analyte analyte, double solution) {
        return determination(analyte, solution, Worksheet.UNRECORDED);
    }

    /** The content of the sample, from the concentration of the injected solution. */
    BigDecimal determination(Analyte analyte, double solution, Worksheet sheet) {
        BigDecimal exact = Decimals.of(sheet.binary(
                ExternalStandardFormula.CONTENT, Expression.of(solution).times(factor)));
        Integer decimals = definition.determination().decimals();
        if (decimals == null) {
            return exact;
        }
        // Too few decimals must not turn what the method can detect into nothing.
        boolean lost = Decimals.round(exact, decimals).signum() == 0
                && !Decimals.below(exact, limits(analyte).least().value());
        return sheet.round(CommonFormula.ROUNDING, exact, lost ? analyte.decimalsFor(exact, decimals) : decimals);
    }
}
