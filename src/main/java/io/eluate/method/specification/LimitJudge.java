package io.eluate.method.specification;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Range;
import io.eluate.fact.Conformity;
import io.eluate.fact.Conformity.Outcome;
import io.eluate.fact.DecisionRule;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.JudgedLimit.Undecided;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import io.eluate.fact.Unit;
import io.eluate.method.file.TypedNumbers;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds one result against limits (ILAC-G8, with a non-binary statement where the rule is guarded). */
public final class LimitJudge {
    /** In kg/L. A figure outside is in another unit, such as kg/m³. */
    private static final Range<BigDecimal> DENSITIES = Range.closed(new BigDecimal("0.1"), new BigDecimal("5"));

    private final Result result;
    private final UnaryOperator<String> ids;

    /** @param ids gives the id of an analyte from any of its names */
    public LimitJudge(Result result, UnaryOperator<String> ids) {
        this.result = result;
        this.ids = ids;
    }

    /** Empty unless the specification applies, and has a limit on one of the result's analytes. */
    public Optional<Conformity> conformity(Specification specification) {
        if (!specification.appliesTo(result)) {
            return Optional.empty();
        }
        List<JudgedLimit> limits = specification.limits().stream()
                .filter(this::isConcerned)
                .map(limit -> judge(limit, specification.decisionRule()))
                .toList();
        return limits.isEmpty()
                ? Optional.empty()
                : Optional.of(new Conformity(
                        result.sample(),
                        result.firstRun(),
                        result.acquiredAt(),
                        specification.id(),
                        specification.title().en(),
                        specification.source().en(),
                        specification.decisionRule(),
                        Outcome.of(limits),
                        limits));
    }

    /** Whether the result has any of the limit's analytes. */
    public boolean isConcerned(Limit limit) {
        return !entries(limit).isEmpty();
    }

    private List<ResultEntry> entries(Limit limit) {
        return limit.analytes().stream()
                .flatMap(name -> result.entry(ids.apply(name)).stream())
                .toList();
    }

    public JudgedLimit judge(Limit limit, DecisionRule rule) {
        List<ResultEntry> entries = entries(limit);
        if (entries.size() < limit.analytes().size()) {
            return limit.unjudged(Outcome.UNDECIDED, Undecided.MISSING_ANALYTE);
        }
        if (!entries.stream().allMatch(entry -> entry.status().isFinal())) {
            return limit.unjudged(Outcome.PENDING, null);
        }
        boolean reported = entries.stream().allMatch(entry -> entry.status() == Status.REPORTED);
        boolean ratio = !limit.ratio().isEmpty();
        if (ratio && (!reported || Span.of(entries.get(1)).from().signum() == 0)) {
            return limit.unjudged(Outcome.UNDECIDED, Undecided.NO_RATIO);
        }
        Unit unit = requireNonNull(ratio ? entries.get(0).unit() : limit.unit());
        var spans = new ArrayList<Span>();
        for (ResultEntry entry : entries) {
            Unit own = requireNonNullElse(entry.unit(), unit);
            Undecided obstacle = obstacle(own, unit);
            if (obstacle != null) {
                return limit.unjudged(Outcome.UNDECIDED, obstacle);
            }
            spans.add(Span.of(entry).map(amount -> converted(amount, own, unit)));
        }
        Span span = spans.stream().reduce(ratio ? Span::over : Span::plus).orElseThrow();
        return judge(limit, rule, span, reported);
    }

    private static JudgedLimit judge(Limit limit, DecisionRule rule, Span span, boolean reported) {
        BigDecimal band = rule == DecisionRule.GUARDED ? span.uncertainty() : BigDecimal.ZERO;
        Outcome outcome = band == null ? Outcome.UNDECIDED : outcome(limit, span, span.widened(band));
        // A result's own digits say how it was rounded, and stay.
        Span shown = span.map(figure -> figure.precision() > 12 || figure.scale() < 0 ? Decimals.tidy(figure) : figure);
        BigDecimal uncertainty = shown.uncertainty();
        return new JudgedLimit(
                limit.label(),
                outcome,
                outcome != Outcome.UNDECIDED ? null : band == null ? Undecided.NO_UNCERTAINTY : Undecided.SPANS_LIMIT,
                reported ? shown.from() : null,
                reported ? null : shown.from(),
                reported ? null : shown.to(),
                uncertainty == null || uncertainty.signum() == 0 ? null : uncertainty,
                limit.unit(),
                limit.min(),
                limit.max());
    }

    private static Outcome outcome(Limit limit, Span span, Span widened) {
        if (widened.isWithin(limit)) {
            return Outcome.PASS;
        }
        if (widened.isOutside(limit)) {
            return Outcome.FAIL;
        }
        if (span.isWithin(limit)) {
            return Outcome.CONDITIONAL_PASS;
        }
        return span.isOutside(limit) ? Outcome.CONDITIONAL_FAIL : Outcome.UNDECIDED;
    }

    /** What keeps one unit from being converted to the other, if anything does. */
    private @Nullable Undecided obstacle(Unit from, Unit to) {
        if (from.equals(to)) {
            return null;
        }
        Optional<MassUnit> source = MassUnit.of(from);
        Optional<MassUnit> target = MassUnit.of(to);
        if (source.isEmpty() || target.isEmpty()) {
            return Undecided.OTHER_UNIT;
        }
        if (source.get().perVolume() == target.get().perVolume() || density().isPresent()) {
            return null;
        }
        return SampleLabel.DENSITY.in(result).findAny().isEmpty() ? Undecided.NO_DENSITY : Undecided.UNREADABLE_DENSITY;
    }

    private BigDecimal converted(BigDecimal amount, Unit from, Unit to) {
        if (from.equals(to)) {
            return amount;
        }
        MassUnit source = MassUnit.of(from).orElseThrow();
        MassUnit target = MassUnit.of(to).orElseThrow();
        BigDecimal scaled = amount.scaleByPowerOfTen(source.power() - target.power());
        if (source.perVolume() == target.perVolume()) {
            return scaled;
        }
        BigDecimal density = density().orElseThrow();
        return source.perVolume() ? scaled.divide(density, MathContext.DECIMAL128) : scaled.multiply(density);
    }

    private Optional<BigDecimal> density() {
        List<Optional<BigDecimal>> stated = SampleLabel.DENSITY
                .in(result)
                .map(TypedNumbers::parse)
                .distinct()
                .toList();
        return stated.size() == 1 ? stated.get(0).filter(DENSITIES) : Optional.empty();
    }
}
