package io.eluate.method.externalstandard;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.eluate.fact.ResultEntry.Working;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.method.EntryVerdict;
import io.eluate.method.explanation.CommonFormula;
import io.eluate.method.explanation.Worksheet;
import io.eluate.method.externalstandard.RangeLimits.Limit;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.Basis;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Draws an analyte's result from its parallel determinations. The order matters:
 *
 * <ol>
 *   <li>A pair agrees if its spread, (largest − smallest) × 100 / mean, is within r, or if both lie under the range. Four agree
 *       within the critical range (ISO 5725-6, 5.2). Under {@code mean}, all n agree within f(n) × r / 2.8. With no r, they agree
 *       unless one of them lacks the peak.
 *   <li>Their mean or median is held against the limits before it is rounded.
 *   <li>The error bound is δ % of the rounded value, with the δ of that value's band.
 * </ol>
 */
record ResultRule(ExternalStandardDefinition definition, Analyte analyte) {

    /** Of as many as the method needs, or more, in the order of injection. */
    Acceptance acceptance(List<? extends Parallel> parallels) {
        List<Parallel> all = Collections.unmodifiableList(parallels);
        return switch (definition.result().replicates()) {
            case MEAN -> Acceptance.byMean(all, this::allAgree);
            case NEW_PAIR -> Acceptance.byNewPair(all, this::agree);
            case CRITICAL_RANGE ->
                Acceptance.byCriticalRange(all, this::agree, this::withinLimit, ResultRule::allHavePeak);
        };
    }

    static BigDecimal unrounded(List<? extends Parallel> deciding, Basis basis, Worksheet sheet) {
        return Decimals.tidy(sheet.combine(basis, values(deciding)));
    }

    EntryVerdict verdict(BigDecimal unrounded, Basis basis, List<? extends Parallel> deciding, Worksheet sheet) {
        RangeLimits limits = limits(deciding);
        Status status = status(unrounded, limits, deciding);
        if (status == Status.REPORTED) {
            return reported(unrounded, basis, deciding, sheet);
        }
        Limit limit = switch (status) {
            case NOT_DETECTED -> limits.least();
            case BELOW_RANGE -> limits.lower();
            default -> requireNonNull(limits.upper());
        };
        sheet.decimal(ExternalStandardFormula.LIMIT_AT_DILUTION, limit.formula());
        if (status == Status.ABOVE_RANGE) {
            sheet.above(unrounded, limit.value(), CommonFormula.ABOVE_RANGE, null);
        } else {
            sheet.below(
                    unrounded,
                    limit.value(),
                    limit.equals(limits.detection())
                            ? ExternalStandardFormula.BELOW_DETECTION
                            : CommonFormula.BELOW_RANGE,
                    null);
        }
        int decimals =
                Decimals.decimalsToShow(limit.value(), definition.result().decimalsAt(limit.value()));
        return new EntryVerdict.Bounded(
                status,
                sheet.round(ExternalStandardFormula.LIMIT_ROUNDING, limit.value(), decimals),
                deciding.get(0).unit(),
                new Working(unrounded, null, null, null));
    }

    private static Status status(BigDecimal unrounded, RangeLimits limits, List<? extends Parallel> deciding) {
        Limit detection = limits.detection();
        if (detection == null
                ? deciding.stream().noneMatch(Parallel::hasPeak)
                : Decimals.below(unrounded, detection.value())) {
            return Status.NOT_DETECTED;
        }
        if (Decimals.below(unrounded, limits.lower().value())) {
            return Status.BELOW_RANGE;
        }
        Limit upper = limits.upper();
        return upper != null && Decimals.above(unrounded, upper.value()) ? Status.ABOVE_RANGE : Status.REPORTED;
    }

    private EntryVerdict reported(
            BigDecimal unrounded, Basis basis, List<? extends Parallel> deciding, Worksheet sheet) {
        Worksheet repeatability = sheet.under(definition.clauseOf(Rule.REPEATABILITY));
        boolean limited = spreadLimit(deciding, Worksheet.UNRECORDED).isPresent();
        BigDecimal spread =
                deciding.size() < 2 ? null : spread(deciding, limited ? repeatability : Worksheet.UNRECORDED);
        BigDecimal spreadLimit = spreadLimit(deciding, repeatability).orElse(null);
        if (spread != null && spreadLimit != null) {
            repeatability.above(
                    spread,
                    spreadLimit,
                    ExternalStandardFormula.SPREAD_OVER_LIMIT,
                    ExternalStandardFormula.SPREAD_WITHIN_LIMIT);
        }
        int decimals = analyte.decimalsFor(unrounded, definition.result().decimalsAt(unrounded));
        BigDecimal value = sheet.round(CommonFormula.ROUNDING, unrounded, decimals);
        return new EntryVerdict.Reported(
                value,
                analyte.uncertainty(value, decimals, sheet),
                deciding.get(0).unit(),
                basis,
                new Working(
                        unrounded,
                        spread,
                        spreadLimit,
                        analyte.precisionAt(value).delta()));
    }

    private boolean agree(List<Parallel> pair) {
        return underLowerLimit(pair) || withinLimit(pair);
    }

    private boolean allAgree(List<Parallel> all) {
        boolean overLowerLimit =
                Decimals.above(Collections.max(values(all)), limits(all).lower().value());
        return !overLowerLimit || (allHavePeak(all) && withinLimit(all));
    }

    private boolean withinLimit(List<Parallel> some) {
        return spreadLimit(some, Worksheet.UNRECORDED)
                .map(limit -> !Decimals.above(spread(some, Worksheet.UNRECORDED), limit))
                .orElseGet(() -> allHavePeak(some));
    }

    static boolean allHavePeak(List<? extends Parallel> some) {
        return some.stream().allMatch(Parallel::hasPeak);
    }

    static boolean underLowerLimit(List<? extends Parallel> pair) {
        return Decimals.below(
                Collections.max(values(pair)), limits(pair).lower().value());
    }

    /** In % of the mean, and 0 for values that are all zero. */
    static BigDecimal spread(List<? extends Parallel> some, Worksheet sheet) {
        List<BigDecimal> values = values(some);
        return Collections.max(values).signum() == 0
                ? BigDecimal.ZERO
                : Decimals.tidy(sheet.decimal(
                        ExternalStandardFormula.SPREAD, Expression.range(values).inPercentOf(Expression.mean(values))));
    }

    /** r for a pair, and the critical range for more, in the band of their mean. Empty for one alone, or with no r. */
    Optional<BigDecimal> spreadLimit(List<? extends Parallel> some, Worksheet sheet) {
        Precision band = analyte.precisionAt(Decimals.mean(values(some)));
        if (some.size() <= 2) {
            return band.repeatabilityLimit().filter(limit -> some.size() == 2);
        }
        return definition.result().replicates() == ExternalStandardDefinition.Replicates.MEAN
                ? band.rangeLimit(some.size())
                        .map(it -> Decimals.tidy(sheet.decimal(ExternalStandardFormula.RANGE_LIMIT, it)))
                : band.criticalRangeOfFour()
                        .map(it -> Decimals.tidy(sheet.decimal(ExternalStandardFormula.CRITICAL_RANGE, it)));
    }

    /** Those with the highest lower limit, which are the weakest solution's unless calibrations differ. */
    static RangeLimits limits(List<? extends Parallel> some) {
        return Collections.max(
                        some,
                        comparing((Parallel it) -> it.limits().lower().value()).thenComparing(Parallel::dilution))
                .limits();
    }

    static List<BigDecimal> values(List<? extends Parallel> some) {
        return Lists.transform(some, Parallel::value);
    }
}
