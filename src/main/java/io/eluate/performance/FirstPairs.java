package io.eluate.performance;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.method.MethodPrecision;
import io.eluate.method.MethodPrecision.Band;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.PairStatistics;
import io.eluate.run.Line;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A line's first pairs, pooled by analyte, unit and the band of their mean, since each band has a σr of its own. */
final class FirstPairs {
    /** @param band absent where today's definition has none for the analyte in that unit */
    private record Group(
            String analyte, String unit, @Nullable Band band) {
        Band figures() {
            return requireNonNullElse(band, Band.UNKNOWN);
        }
    }

    private record Pair(String sample, BigDecimal spread) {}

    private static final BigDecimal SPREAD_AGAINST_ZERO = BigDecimal.valueOf(200);
    private static final Comparator<Pair> BY_SPREAD = comparing(Pair::spread).thenComparing(Pair::sample);

    private final Line line;
    private final MethodPrecision precision;
    private final Map<Group, PairStatistics> pooled = new HashMap<>();
    private final Map<Group, Pair> widest = new HashMap<>();

    FirstPairs(Line line, MethodPrecision precision) {
        this.line = line;
        this.precision = precision;
    }

    /** An entry counts whatever its status: leaving out the pairs that failed would flatter σr. */
    void add(Result result, MethodPrecision madeWith) {
        for (ResultEntry entry : result.analytes()) {
            List<Determination> determinations = madeWith.firstPair(result, entry);
            if (!determinations.isEmpty()) {
                List<BigDecimal> values = Lists.transform(determinations, it -> requireNonNull(it.value()));
                Unit unit = determinations.get(0).unit();
                var group = new Group(
                        entry.analyte(),
                        unit.code(),
                        precision
                                .bandAt(entry.analyte(), Decimals.mean(values), unit)
                                .orElse(null));
                pooled.computeIfAbsent(group, first -> new PairStatistics()).add(values);
                widest.merge(
                        group, new Pair(result.sample(), Decimals.spread(values)), BinaryOperator.maxBy(BY_SPREAD));
            }
        }
    }

    List<RepeatabilityFigures> figures(List<String> analyteOrder) {
        return pooled.keySet().stream()
                .sorted(comparing((Group it) -> analyteOrder.indexOf(it.analyte()))
                        .thenComparing(Group::analyte)
                        .thenComparing(Group::unit)
                        .thenComparing(it -> it.figures().above(), nullsFirst(naturalOrder())))
                .map(this::figures)
                .toList();
    }

    private RepeatabilityFigures figures(Group group) {
        PairStatistics pairs = requireNonNull(pooled.get(group));
        Pair worst = requireNonNull(widest.get(group));
        Band band = group.figures();
        BigDecimal sigma = pairs.sigma();
        BigDecimal ceiling = band.repeatabilityCeiling();
        var notes = new Notes()
                .when(pairs.count() < Performance.FEWEST, Note.TOO_FEW_PAIRS)
                .when(Decimals.same(worst.spread(), SPREAD_AGAINST_ZERO), Note.PAIR_WITH_ZERO)
                .when(sigma.signum() == 0, Note.NO_SPREAD)
                .when(
                        ceiling != null && Decimals.above(sigma.max(Yaml.rounded(sigma)), ceiling),
                        Note.OVER_REPRODUCIBILITY)
                .when(group.band() == null, Note.NOT_IN_METHOD);
        return new RepeatabilityFigures(
                line.instrument(),
                line.method(),
                group.analyte(),
                group.unit(),
                band.above(),
                band.upTo(),
                pairs.count(),
                pairs.mean(),
                sigma,
                band.sigmaRepeatability(),
                Performance.meets(sigma, band.sigmaRepeatability()),
                worst.spread(),
                worst.sample(),
                notes.list());
    }
}
