package io.eluate.method.externalstandard;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.eluate.fact.Calibration;
import io.eluate.fact.Calibration.Standing;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.AnalyteResponse.Level;
import io.eluate.method.Comparability;
import io.eluate.method.Finding;
import io.eluate.method.LevelCount;
import io.eluate.method.suitability.SuitabilityPolicy;
import io.eluate.metrology.LinearFit;
import io.eluate.run.Code;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Solution;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One analyte's line in one calibration, and whether it can be used. It is fitted only once it has enough levels, and only if its
 * areas are {@linkplain Comparability comparable}. Then it goes through the {@link FitChecks}.
 */
final class CurveFit {
    private final ExternalStandardDefinition definition;
    private final ExternalStandardDefinition.CalibrationPolicy policy;
    private final Analyte analyte;
    private final Code code;
    private final List<Run> runs;
    private final List<StandardInjection> standards;
    private final LevelCount count;

    /** Absent while the calibration is incomplete, or its areas unfit. So are its {@link #tests}. */
    private final @Nullable LinearFit line;

    private final @Nullable FitChecks tests;
    private final List<Finding> failures;

    private CurveFit(
            ExternalStandardDefinition definition,
            Analyte analyte,
            Code code,
            List<Run> runs,
            List<StandardInjection> standards) {
        this.definition = definition;
        this.policy = definition.calibration();
        this.analyte = analyte;
        this.code = code;
        this.runs = runs;
        this.standards = standards;
        this.count = new LevelCount(
                Maps.transformValues(byLevel(standards), List::size), policy.levels(), policy.injections());
        Optional<Finding> unfit = count.isEnough()
                ? Comparability.unfit(
                        Finding.about(Rule.CALIBRATION_FIT, runs.get(0), analyte.id())
                                .in(code),
                        counting(),
                        run -> run.peaksOf(analyte.id()))
                : Optional.empty();
        this.line = count.isEnough() && unfit.isEmpty() ? fit(policy.fit(), standards) : null;
        this.tests = line == null
                ? null
                : new FitChecks(definition, analyte, code, runs.get(0), standards, levels(standards), line);
        this.failures = tests == null ? unfit.stream().toList() : tests.failures();
    }

    /** Empty if the calibration doesn't contain the analyte. */
    static Optional<CurveFit> of(ExternalStandardDefinition definition, Analyte analyte, Code code, List<Run> runs) {
        var standards = new ArrayList<StandardInjection>();
        boolean contained = false;
        for (Run run : runs) {
            Solution solution = ((Purpose.Standard) run.purpose()).solution();
            Optional<Peak> peak = run.peakOf(analyte.id());
            Optional<Double> concentration = analyte.statedIn(
                            solution, definition.calibration().stock())
                    .or(() -> analyte.nominalAt(solution.level()));
            contained |= peak.isPresent() || solution.names(analyte.id());
            if (peak.isPresent() && concentration.isPresent()) {
                standards.add(new StandardInjection(run, solution, peak.get(), concentration.get()));
            }
        }
        return contained ? Optional.of(new CurveFit(definition, analyte, code, runs, standards)) : Optional.empty();
    }

    Calibration.AnalyteFit entry() {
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
        String clause = definition.cite(definition.calibrationClause(analyte.id()));
        return line == null
                ? new Calibration.AnalyteFit(
                        analyte.id(), standing(), null, null, null, null, null, null, clause, points, diagnosis())
                : new Calibration.AnalyteFit(
                        analyte.id(),
                        standing(),
                        line.slope(),
                        line.intercept(),
                        line.r2(),
                        null,
                        null,
                        retentionMin(),
                        clause,
                        points,
                        diagnosis());
    }

    AnalyteResponse response(@Nullable Instant end) {
        boolean nominal = (policy.stock() != null || definition.cautions().levelsAssumePurity())
                && standards.stream().noneMatch(it -> it.solution().names(analyte.id()));
        AnalyteResponse.Curve curve = line != null && tests != null && failures.isEmpty()
                ? new AnalyteResponse.Curve(
                        line,
                        retentionMin(),
                        levels(standards),
                        nominal,
                        fewestPeaks(),
                        peakTimes(),
                        tests.looseUpTo().orElse(null),
                        tableAreaPerUnit(),
                        wavelengthNm())
                : null;
        return AnalyteResponse.of(
                code,
                runs.get(0),
                end,
                counting(),
                new AnalyteResponse.Outcome(standing(), diagnosis(), curve, null, plates()));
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
        return tests != null && failures.isEmpty() ? tests.residual().stream().toList() : failures;
    }

    private Standing standing() {
        return !failures.isEmpty() ? Standing.REJECTED : line == null ? Standing.INCOMPLETE : Standing.ACCEPTED;
    }

    private @Nullable Diagnosis diagnosis() {
        if (count.isEnough()) {
            return failures.isEmpty() ? null : failures.get(0).diagnosis();
        }
        List<Run> without =
                runs.stream().filter(run -> run.peaksOf(analyte.id()).isEmpty()).toList();
        return count.shortfall(
                        without.isEmpty() ? Fault.LEVELS_SHORT.diagnosis() : Fault.STANDARD_WITHOUT_PEAK.in(without))
                .of(code.name());
    }

    private List<Run> counting() {
        return Lists.transform(standards, StandardInjection::run);
    }

    private @Nullable Double wavelengthNm() {
        return analyte.wavelengthNm() != null
                ? null
                : counting().stream()
                        .flatMap(run -> run.wavelengthNm().stream())
                        .findFirst()
                        .orElse(null);
    }

    /** That of the strongest injection that has one, where the two integrators differ least. */
    private @Nullable Double tableAreaPerUnit() {
        return standards.stream()
                .filter(it -> it.run().acquisition().tableAreaPerUnit() != null)
                .max(comparingDouble(StandardInjection::concentration))
                .map(it -> it.run().acquisition().tableAreaPerUnit())
                .orElse(null);
    }

    private int fewestPeaks() {
        return standards.stream()
                .mapToInt(it -> it.run().peaksOf(analyte.id()).size())
                .min()
                .orElse(0);
    }

    /** The mean time of each peak, for an analyte that elutes as several. */
    private @Nullable List<Double> peakTimes() {
        int peaks = fewestPeaks();
        List<List<Double>> injections = standards.stream()
                .map(it -> it.run().peaksOf(analyte.id()).stream()
                        .map(Peak::retentionMin)
                        .filter(Objects::nonNull)
                        .sorted()
                        .toList())
                .filter(times -> times.size() == peaks)
                .toList();
        return peaks < 2 || injections.isEmpty()
                ? null
                : IntStream.range(0, peaks)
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

    private static Map<Integer, List<StandardInjection>> byLevel(List<StandardInjection> standards) {
        return standards.stream().collect(groupingBy(StandardInjection::level, TreeMap::new, Collectors.toList()));
    }

    private static List<Level> levels(List<StandardInjection> standards) {
        return byLevel(standards).entrySet().stream()
                .map(level -> mean(level.getKey(), level.getValue()))
                .toList();
    }

    private static Level mean(int level, List<StandardInjection> injections) {
        return new Level(
                level,
                injections.stream().collect(averagingDouble(StandardInjection::concentration)),
                injections.stream().collect(averagingDouble(it -> it.peak().area())));
    }

    static LinearFit fit(ExternalStandardDefinition.Fit fit, List<StandardInjection> standards) {
        List<LinearFit.Point> injections = Lists.transform(
                standards,
                it -> new LinearFit.Point(it.concentration(), it.peak().area()));
        return switch (fit) {
            case AREA_ON_CONCENTRATION -> LinearFit.throughOrigin(injections);
            case CONCENTRATION_ON_AREA -> LinearFit.inverseThroughOrigin(injections);
            case LINE_ON_LEVEL_MEANS ->
                LinearFit.withIntercept(
                        Lists.transform(levels(standards), it -> new LinearFit.Point(it.concentration(), it.area())));
        };
    }
}
