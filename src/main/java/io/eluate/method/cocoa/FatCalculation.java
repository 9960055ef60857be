package io.eluate.method.cocoa;

import static io.eluate.method.cocoa.CocoaDefinition.CHOLESTANE;
import static io.eluate.method.cocoa.CocoaDefinition.POP;
import static io.eluate.method.cocoa.CocoaDefinition.PSB;
import static io.eluate.method.cocoa.CocoaDefinition.SOS;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.eluate.fact.Determination.FatFigures;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.explanation.Formula;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import io.eluate.run.Code;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Clause 9 of GOST ISO 11053 for one injection of a fat. Nothing is rounded on the way, and each step needs the one before:
 *
 * <ol>
 *   <li>PSB against cholestane (3), and from it milk fat (4).
 *   <li>POP, POS and SOS less what that milk fat brings, scaled to 100 (8) to (11).
 *   <li>The verdict: pure cocoa butter has POP under a line in SOS (14).
 *   <li>Only where equivalents are detected, the five TAGs' shares (17) and the regression on them (18). By (18) the certified
 *       butter itself would read 1.7.
 * </ol>
 *
 * @param allTags ΣA
 * @param factors each compound's, from its calibration
 */
record FatCalculation(
        CocoaDefinition definition,
        Map<String, Double> areas,
        double allTags,
        double sampleMgPerMl,
        double cholestaneMgPerMl,
        Function<String, AnalyteResponse.Factors> factors) {
    static final String VERDICT_CLAUSE = "9.2.4";
    private static final Expression HUNDRED = Expression.of(100);

    /** {@code sheets} gives the sheet for the steps that lead to each entry. */
    FatFigures figures(Code tagCalibration, Function<CocoaEntry, Worksheet> sheets) {
        double psb = sheets.apply(CocoaEntry.PSB_IN_FAT)
                .binary(
                        CocoaFormula.PSB,
                        HUNDRED.times(area(PSB))
                                .times(cholestaneMgPerMl)
                                .times(factors.apply(PSB).factor())
                                .over(Expression.of(area(CHOLESTANE)).times(sampleMgPerMl)));
        CocoaDefinition.MilkFat regression = definition.milkFat();
        double milkFat = sheets.apply(CocoaEntry.MILK_FAT_IN_FAT)
                .binary(
                        CocoaFormula.MILK_FAT_IN_FAT,
                        Expression.of(regression.intercept()).plusTerm(regression.slope(), psb));

        Worksheet sheet = sheets.apply(CocoaEntry.CBE_IN_FAT);
        Map<String, Double> three = percentages(
                withoutMilkFat(milkFat, sheet.under("9.2.2, 9.2.3")),
                CocoaFormula.SUM_OF_THREE,
                CocoaFormula.SHARE_OF_THREE,
                sheet.under("9.2.3"));
        Worksheet verdict = sheet.under(VERDICT_CLAUSE);
        double sos = requireNonNull(three.get(SOS));
        BigDecimal pop = Decimals.of(requireNonNull(three.get(POP)));
        BigDecimal limit = Decimals.of(
                verdict.binary(CocoaFormula.BUTTER_LINE, definition.decision().popAt(sos)));
        boolean detected = !verdict.below(pop, limit, CocoaFormula.PURE_BUTTER, CocoaFormula.DETECTED);

        Map<String, Double> five = detected
                ? percentages(
                        Maps.toMap(
                                definition.tagIds(),
                                id -> Expression.of(factors.apply(id).factor()).times(area(id))),
                        CocoaFormula.SUM_OF_FIVE,
                        CocoaFormula.SHARE_OF_FIVE,
                        sheet.under("9.3.2"))
                : null;
        return new FatFigures(
                tagCalibration.name(),
                tagCalibration.firstRun(),
                areas,
                allTags,
                sampleMgPerMl,
                cholestaneMgPerMl,
                Decimals.of(psb),
                Decimals.of(milkFat),
                pop,
                Decimals.of(sos),
                limit,
                detected,
                five == null ? null : Map.copyOf(Maps.transformValues(five, Decimals::of)),
                five == null ? null : Decimals.of(equivalents(milkFat, five, sheet.under("9.3.3"))));
    }

    /** Formula (9) prints milk fat in the chocolate, and means in the fat. */
    private Map<String, Expression> withoutMilkFat(double milkFat, Worksheet sheet) {
        var shares = new LinkedHashMap<String, Expression>();
        for (CocoaDefinition.Tag tag : definition.tags().each()) {
            if (tag.detection() != null) {
                Expression share = HUNDRED.times(
                                requireNonNull(factors.apply(tag.id()).detectionFactor()))
                        .times(area(tag.id()))
                        .over(allTags);
                Expression ofMilkFat = Expression.of(milkFat)
                        .timesPercent(Expression.of(tag.detection().inMilkFat()));
                shares.put(
                        tag.id(),
                        Expression.of(sheet.ofCompound(tag.id())
                                .binary(CocoaFormula.WITHOUT_MILK_FAT, share.minus(ofMilkFat))));
            }
        }
        return shares;
    }

    private double equivalents(double milkFat, Map<String, Double> five, Worksheet sheet) {
        Expression sum = Expression.of(definition.equivalents().intercept())
                .plusTerm(definition.equivalents().milkFat(), milkFat);
        for (CocoaDefinition.Tag tag : definition.tags().each()) {
            sum = sum.plusTerm(tag.coefficient(), requireNonNull(five.get(tag.id())));
        }
        return sheet.notNegative(sheet.binary(CocoaFormula.EQUIVALENTS_IN_FAT, sum));
    }

    /** Each amount in % of them all. */
    private static Map<String, Double> percentages(
            Map<String, Expression> amounts, Formula sum, Formula share, Worksheet sheet) {
        double total = sheet.binary(sum, new Expression.Sum(List.copyOf(amounts.values())));
        var shares = new HashMap<String, Double>();
        amounts.forEach((tag, amount) -> shares.put(
                tag, sheet.ofCompound(tag).binary(share, HUNDRED.times(amount).over(total))));
        return shares;
    }

    private double area(String compound) {
        return requireNonNull(areas.get(compound));
    }
}
