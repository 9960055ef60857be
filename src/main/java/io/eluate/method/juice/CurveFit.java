package io.eluate.method.juice;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Lists;
import io.eluate.fact.Alert.Cause;
import io.eluate.fact.Calibration;
import io.eluate.fact.Calibration.Standing;
import io.eluate.fact.Rule;
import io.eluate.method.AreaFaults;
import io.eluate.method.Finding;
import io.eluate.method.Response;
import io.eluate.method.Response.Level;
import io.eluate.method.suitability.SuitabilityPolicy;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.StraightLine;
import io.eluate.run.AreaScale;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Solution;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One analyte's line in one calibration, and whether it can be used. */
final class CurveFit {
    /** An injection that shows the analyte at a known concentration. */
    private record Standard(Run run, Solution solution, Peak peak, double concentration) {}

    private final JuiceDefinition definition;
    private final JuiceDefinition.CalibrationPolicy policy;
    private final Analyte analyte;
    private final Run first;
    private final List<Standard> standards;
    private final List<Level> levels;

    /** Why a complete calibration's areas cannot be fitted. */
    private final @Nullable Cause unfit;

    /** Absent while the calibration is incomplete, or its areas unfit. */
    private final @Nullable StraightLine line;

    private CurveFit(JuiceDefinition definition, Analyte analyte, Run first, List<Standard> standards) {
        this.definition = definition;
        this.policy = definition.calibration();
        this.analyte = analyte;
        this.first = first;
        this.standards = standards;
        Map<Integer, List<Standard>> byLevel =
                standards.stream().collect(groupingBy(it -> it.solution().level(), TreeMap::new, Collectors.toList()));
        this.levels = byLevel.entrySet().stream()
                .map(level -> mean(level.getKey(), level.getValue()))
                .toList();
        long filled = byLevel.values().stream()
                .filter(level -> level.size() >= definition.calibration().injections())
                .count();
        boolean clipped = standards.stream().anyMatch(it -> it.peak().isClipped());
        this.unfit = filled < policy.levels()
                ? null
                : AreaFaults.of(Lists.transform(standards, Standard::run), clipped)
                        .orElse(null);
        this.line = filled < policy.levels() || unfit != null ? null : fit(policy.fit(), standards, levels);
    }

    /** Empty if the calibration doesn't contain the analyte. */
    static Optional<CurveFit> of(JuiceDefinition definition, Analyte analyte, List<Run> runs) {
        var standards = new ArrayList<Standard>();
        boolean contained = false;
        for (Run run : runs) {
            Solution solution = ((Purpose.Standard) run.purpose()).solution();
            Optional<Peak> peak = run.peakOf(analyte.id());
            Optional<Double> concentration = analyte.statedIn(
                            solution, definition.calibration().stock())
                    .or(() -> analyte.nominalAt(solution.level()));
            contained |= peak.isPresent() || solution.names(analyte.id());
            if (peak.isPresent() && concentration.isPresent()) {
                standards.add(new Standard(run, solution, peak.get(), concentration.get()));
            }
        }
        return contained ? Optional.of(new CurveFit(definition, analyte, runs.get(0), standards)) : Optional.empty();
    }

    Calibration.Entry entry() {
        List<Calibration.Point> points = standards.stream()
                .map(it -> new Calibration.Point(
                        it.run().runId(),
                        it.run().revision(),
                        it.solution().level(),
                        it.concentration(),
                        it.peak().area(),
                        null,
                        null))
                .toList();
        String clause = definition.cite(policy.clause());
        return line == null
                ? new Calibration.Entry(analyte.id(), standing(), null, null, null, null, null, null, clause, points)
                : new Calibration.Entry(
                        analyte.id(),
                        standing(),
                        line.slope(),
                        line.intercept(),
                        line.r2(),
                        null,
                        null,
                        retentionMin(),
                        clause,
                        points);
    }

    Response response(String calibration, @Nullable Instant end) {
        Standing standing = standing();
        boolean nominal = policy.stock() != null
                && standards.stream().noneMatch(it -> it.solution().names(analyte.id()));
        Response.Curve curve = line != null && standing == Standing.ACCEPTED
                ? new Response.Curve(line, retentionMin(), levels, nominal, fewestPeaks(), peakTimes())
                : null;
        AreaScale areas =
                AreaScale.sharedBy(Lists.transform(standards, Standard::run)).orElse(null);
        return new Response(calibration, first.position(), end, standing, curve, null, plates(), areas);
    }

    /** The mean count at the level that later suitability tests are held against. */
    private @Nullable Double plates() {
        SuitabilityPolicy.Plates test = definition.suitability() == null
                ? null
                : definition.suitability().plates();
        if (test == null || test.ofCalibration() == null) {
            return null;
        }
        int level = test.ofCalibration().level();
        OptionalDouble mean = standards.stream()
                .filter(it -> it.solution().level() == level)
                .flatMapToDouble(it -> test.count(it.peak(), 0).stream())
                .average();
        return mean.isPresent() ? mean.getAsDouble() : null;
    }

    List<Finding> findings() {
        if (unfit != null) {
            return List.of(Finding.about(Rule.CALIBRATION_FIT, first, analyte.id())
                    .because(unfit)
                    .action());
        }
        return line == null
                ? List.of()
                : Stream.concat(poorFit(line).stream(), wrongStock().stream())
                        .map(Finding::action)
                        .toList();
    }

    private Standing standing() {
        return !findings().isEmpty() ? Standing.REJECTED : line == null ? Standing.INCOMPLETE : Standing.ACCEPTED;
    }

    private Optional<Finding> poorFit(StraightLine fitted) {
        Finding finding = Finding.about(Rule.CALIBRATION_FIT, first, analyte.id());
        BigDecimal minR2 = policy.minR2();
        if (minR2 != null) {
            BigDecimal r2 = Decimals.of(fitted.r2());
            finding = finding.measuring(r2, minR2);
            if (Decimals.below(r2, minR2)) {
                return Optional.of(finding);
            }
        }
        if (fitted.slope() <= 0) {
            return Optional.of(finding.because(Cause.SLOPE));
        }
        BigDecimal allowed = policy.maxLevelDeviation();
        BigDecimal worst = Collections.max(Lists.transform(
                levels, level -> Decimals.deviation(fitted.concentrationAt(level.area()), level.concentration())));
        return allowed != null && Decimals.above(worst, allowed)
                ? Optional.of(finding.measuring(worst, allowed).because(Cause.LEVEL_DEVIATION))
                : Optional.empty();
    }

    private Optional<Finding> wrongStock() {
        JuiceDefinition.StockPolicy stock = policy.stock();
        if (stock == null) {
            return Optional.empty();
        }
        return standards.stream()
                .flatMap(it -> analyte.stockStrength(it.solution()).stream())
                .map(Decimals::of)
                .filter(strength -> Decimals.below(strength, stock.min()) || Decimals.above(strength, stock.max()))
                .max(comparingDouble(strength -> Math.abs(strength.doubleValue() - stock.nominal())))
                .map(strength -> Finding.about(Rule.STOCK_CONCENTRATION, first, analyte.id())
                        .measuring(strength, Decimals.below(strength, stock.min()) ? stock.min() : stock.max()));
    }

    private int fewestPeaks() {
        return standards.stream()
                .mapToInt(it -> it.run().peaksOf(analyte.id()).size())
                .min()
                .orElse(0);
    }

    /** The mean time of each peak, for an analyte that elutes as several. */
    private @Nullable List<Double> peakTimes() {
        int count = fewestPeaks();
        List<List<Double>> injections = standards.stream()
                .map(it -> it.run().peaksOf(analyte.id()).stream()
                        .map(Peak::retentionMin)
                        .filter(Objects::nonNull)
                        .sorted()
                        .toList())
                .filter(times -> times.size() == count)
                .toList();
        return count < 2 || injections.isEmpty()
                ? null
                : IntStream.range(0, count)
                        .mapToObj(i -> injections.stream().collect(averagingDouble(times -> times.get(i))))
                        .toList();
    }

    private @Nullable Double retentionMin() {
        OptionalDouble mean = standards.stream()
                .map(it -> it.peak().retentionMin())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        return mean.orElse(0) > 0 ? mean.getAsDouble() : null;
    }

    private static Level mean(int level, List<Standard> injections) {
        return new Level(
                level,
                injections.stream().collect(averagingDouble(Standard::concentration)),
                injections.stream().collect(averagingDouble(it -> it.peak().area())));
    }

    private static StraightLine fit(JuiceDefinition.Fit fit, List<Standard> standards, List<Level> levels) {
        List<StraightLine.Point> injections = Lists.transform(
                standards,
                it -> new StraightLine.Point(it.concentration(), it.peak().area()));
        return switch (fit) {
            case AREA_ON_CONCENTRATION -> StraightLine.throughOrigin(injections);
            case CONCENTRATION_ON_AREA -> StraightLine.inverseThroughOrigin(injections);
            case LINE_ON_LEVEL_MEANS ->
                StraightLine.withIntercept(
                        Lists.transform(levels, it -> new StraightLine.Point(it.concentration(), it.area())));
        };
    }
}
