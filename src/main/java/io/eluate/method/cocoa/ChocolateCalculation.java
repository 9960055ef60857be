package io.eluate.method.cocoa;

import io.eluate.fact.Determination;
import io.eluate.fact.Determination.FatFigures;
import io.eluate.fact.Fault;
import io.eluate.fact.ResultEntry.Working;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.fact.Unit;
import io.eluate.method.EntryVerdict;
import io.eluate.method.explanation.CommonFormula;
import io.eluate.method.explanation.Formula;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Basis;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * From a fat's figures and the weighings to a chocolate's entries (GOST ISO 11053).
 *
 * <p>Each weighing gives 100 × fat / chocolate (1). That is rounded, and so is the mean of two, before it is used (7.3.3). A content
 * of the chocolate is total fat × the content of the fat / 100, (5) and (19), for each injection, and only their mean is rounded.
 */
record ChocolateCalculation(CocoaDefinition definition) {
    static final Unit UNIT = Unit.G_PER_100_G;
    private static final String SCOPE_CLAUSE = "1";

    BigDecimal fatContent(Determination.Weights weights, Worksheet sheet) {
        double percent = sheet.binary(
                CocoaFormula.TOTAL_FAT, Expression.of(100).times(weights.fatG()).over(weights.chocolateG()));
        return sheet.round(CommonFormula.ROUNDING, Decimals.of(percent), decimals(CocoaEntry.TOTAL_FAT));
    }

    EntryVerdict.Reported totalFat(List<BigDecimal> deciding, Basis basis, Worksheet sheet) {
        BigDecimal mean = sheet.combine(basis, deciding);
        Working working = working(mean, deciding, definition.weighingsAgreeWithin(), sheet);
        return new EntryVerdict.Reported(
                sheet.round(CommonFormula.ROUNDING, mean, decimals(CocoaEntry.TOTAL_FAT)), null, UNIT, basis, working);
    }

    /** One injection's value for an entry, where it has one. */
    @Nullable
    BigDecimal value(CocoaEntry entry, FatFigures figures, @Nullable BigDecimal totalFat, Worksheet sheet) {
        return switch (entry) {
            case PSB_IN_FAT -> figures.psb();
            case MILK_FAT_IN_FAT -> figures.milkFat();
            case CBE_IN_FAT -> figures.cbe();
            case TOTAL_FAT -> null;
            case MILK_FAT -> inChocolate(CocoaFormula.MILK_FAT, totalFat, figures.milkFat(), sheet);
            case CBE -> inChocolate(CocoaFormula.EQUIVALENTS, totalFat, figures.cbe(), sheet);
        };
    }

    /** Of any entry but total fat, from the values of the deciding injections, which agree on whether equivalents were detected. */
    EntryVerdict verdict(CocoaEntry entry, boolean detected, List<BigDecimal> values, Basis basis, Worksheet sheet) {
        CocoaDefinition.Equivalents limits = definition.equivalents();
        boolean cbe = entry == CocoaEntry.CBE;
        if ((cbe || entry == CocoaEntry.CBE_IN_FAT) && !detected) {
            sheet.under(FatCalculation.VERDICT_CLAUSE).state(CocoaFormula.NONE_IN_FAT, null);
            if (cbe) {
                sheet.under(SCOPE_CLAUSE).state(CocoaFormula.LOWER_LIMIT, limits.lowerLimit());
            }
            return new EntryVerdict.Bounded(Status.NOT_DETECTED, cbe ? limits.lowerLimit() : null, UNIT, null);
        }
        if (values.isEmpty()) {
            return new EntryVerdict.NotFinal(Fault.NO_WEIGHING.diagnosis());
        }
        BigDecimal mean = Decimals.tidy(sheet.combine(basis, values));
        Working working =
                cbe ? working(mean, values, limits.repeatability(), sheet) : new Working(mean, null, null, null);
        if (cbe && sheet.below(mean, limits.lowerLimit(), CommonFormula.BELOW_RANGE, null)) {
            return new EntryVerdict.Bounded(Status.BELOW_RANGE, limits.lowerLimit(), UNIT, working);
        }
        BigDecimal value = sheet.round(CommonFormula.ROUNDING, mean, Decimals.decimalsToShow(mean, decimals(entry)));
        if (cbe) {
            sheet.under(SCOPE_CLAUSE).state(CocoaFormula.PREDICTION_ERROR, limits.error());
        }
        return new EntryVerdict.Reported(value, cbe ? limits.error() : null, UNIT, basis, working);
    }

    /** Of a pair, in g/100g (7.3.3, 11.2). */
    static BigDecimal difference(List<BigDecimal> pair, Worksheet sheet) {
        return sheet.decimal(CommonFormula.DIFFERENCE, Expression.range(pair));
    }

    private Working working(BigDecimal mean, List<BigDecimal> deciding, BigDecimal allowed, Worksheet sheet) {
        if (deciding.size() == 1) {
            return new Working(mean, null, null, null);
        }
        Worksheet repeatability = sheet.under(definition.clauseOf(Rule.REPEATABILITY));
        BigDecimal difference = difference(deciding, repeatability);
        repeatability.above(difference, allowed, CommonFormula.OVER_LIMIT, CommonFormula.WITHIN_LIMIT);
        return new Working(mean, difference, allowed, null);
    }

    private static @Nullable BigDecimal inChocolate(
            Formula formula, @Nullable BigDecimal totalFat, @Nullable BigDecimal inFat, Worksheet sheet) {
        return totalFat == null || inFat == null
                ? null
                : Decimals.tidy(sheet.decimal(formula, Expression.of(totalFat).timesPercent(Expression.of(inFat))));
    }

    private int decimals(CocoaEntry entry) {
        return definition.reporting(entry).decimals();
    }
}
