package io.eluate.method.cocoa;

import static io.eluate.method.cocoa.CocoaDefinition.CHOLESTANE;
import static io.eluate.method.cocoa.CocoaDefinition.PSB;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.eluate.fact.Alert.Cause;
import io.eluate.fact.Calibration;
import io.eluate.fact.Calibration.Point;
import io.eluate.fact.Calibration.Standing;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.AnalyteResponse.Factors;
import io.eluate.method.Comparability;
import io.eluate.method.Finding;
import io.eluate.method.LevelCount;
import io.eluate.method.Procedure;
import io.eluate.metrology.Decimals;
import io.eluate.run.Code;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cocoa calibration (GOST ISO 11053): PSB from its {@code calibration} runs, and the five TAGs from its {@code reference} runs.
 *
 * <p>F(PSB) = ρ(PSB) / ρ(cholestane) × A(cholestane) / A(PSB), averaged by level and then over the levels (9.1.1). A TAG's factor is its
 * certified share over its share of the areas: of all TAGs for detection (9.2.1), and of the five for quantification (9.3.1).
 */
final class ResponseFactors {
    private final CocoaDefinition definition;
    private final Code code;
    private final List<Run> runs;
    private final List<Calibration.AnalyteFit> entries = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, AnalyteResponse> responses = new HashMap<>();

    ResponseFactors(CocoaDefinition definition, Code code, List<Run> runs) {
        this.definition = definition;
        this.code = code;
        this.runs = runs;
    }

    Procedure.Fitted fitted() {
        List<Run> solutions = withRole(Role.CALIBRATION);
        List<Run> references = withRole(Role.REFERENCE);
        if (!solutions.isEmpty()) {
            psb(solutions.stream().map(this::psbPoint).toList());
        }
        if (!references.isEmpty()) {
            definition
                    .tags()
                    .each()
                    .forEach(tag -> tag(
                            tag,
                            references.stream().map(run -> tagPoint(tag, run)).toList()));
        }
        return new Procedure.Fitted(Calibration.of(code, runs, null, entries), findings, responses);
    }

    private List<Run> withRole(Role role) {
        return runs.stream().filter(run -> run.role() == role).toList();
    }

    /** ρ(PSB) / ρ(cholestane) of a solution. */
    static Optional<Double> ratio(CocoaDefinition definition, Solution solution) {
        Double psb = solution.concentrations().get(PSB);
        Double cholestane = solution.concentrations().get(CHOLESTANE);
        if (psb != null && cholestane != null) {
            return Optional.of(psb / cholestane);
        }
        List<Double> ratios = definition.psb().ratios();
        return solution.level() >= 1 && solution.level() <= ratios.size()
                ? Optional.of(ratios.get(solution.level() - 1))
                : Optional.empty();
    }

    /** 9.1.1 (2). */
    private Point psbPoint(Run run) {
        Solution solution = ((Purpose.Standard) run.purpose()).solution();
        double ratio = ratio(definition, solution).orElseThrow();
        double area = FatAreas.of(run, PSB);
        return Point.ofFactors(run, solution.level(), ratio, area, ratio * FatAreas.of(run, CHOLESTANE) / area, null);
    }

    /** 9.2.1 (7) and 9.3.1 (16). */
    private Point tagPoint(CocoaDefinition.Tag tag, Run run) {
        double area = FatAreas.of(run, tag.id());
        double five = definition.tagIds().stream()
                .mapToDouble(id -> FatAreas.of(run, id))
                .sum();
        double all = FatAreas.ofAllTags(run, ((Purpose.Reference) run.purpose()).totalTagArea());
        Double detection = tag.detection() == null ? null : tag.detection().ofAll() / (100 * area / all);
        return Point.ofFactors(run, null, null, area, tag.ofFive() / (100 * area / five), detection);
    }

    private void psb(List<Point> points) {
        CocoaDefinition.PsbCalibration policy = definition.psb();
        Map<Integer, List<Point>> levels = points.stream()
                .collect(groupingBy(point -> requireNonNull(point.level()), TreeMap::new, Collectors.toList()));
        LevelCount count = new LevelCount(
                Maps.transformValues(levels, List::size), policy.ratios().size(), policy.injections());
        if (!count.isEnough()) {
            incomplete(PSB, points, count.shortfall(Fault.LEVELS_SHORT.diagnosis()));
            return;
        }
        List<List<Point>> groups = List.copyOf(levels.values());
        List<Double> means = groups.stream().map(level -> mean(factors(level))).toList();
        judge(PSB, points, new Factors(mean(means), null), scattered(PSB, groups, means, policy.maxDeviation()));
    }

    private void tag(CocoaDefinition.Tag tag, List<Point> points) {
        CocoaDefinition.TagCalibration policy = definition.tags();
        if (points.size() < policy.injections()) {
            incomplete(
                    tag.id(),
                    points,
                    Fault.REFERENCES_SHORT
                            .diagnosis()
                            .measuring(BigDecimal.valueOf(points.size()), BigDecimal.valueOf(policy.injections())));
            return;
        }
        List<Double> factors = factors(points);
        List<Double> detection = points.stream()
                .map(Point::detectionFactor)
                .filter(Objects::nonNull)
                .toList();
        Optional<Finding> fault = Stream.of(factors, detection)
                .filter(some -> !some.isEmpty())
                .flatMap(some -> outOfBounds(tag.id(), mean(some))
                        .or(() -> scattered(tag.id(), Lists.partition(points, 1), some, policy.maxDeviation()))
                        .stream())
                .findFirst();
        judge(tag.id(), points, new Factors(mean(factors), detection.isEmpty() ? null : mean(detection)), fault);
    }

    private Optional<Finding> outOfBounds(String tag, double mean) {
        BigDecimal factor = Decimals.of(mean);
        BigDecimal nearest =
                factor.max(definition.tags().minFactor()).min(definition.tags().maxFactor());
        return factor.compareTo(nearest) == 0
                ? Optional.empty()
                : Optional.of(finding(tag)
                        .measuring(factor, nearest)
                        .because(Cause.FACTOR_BOUNDS)
                        .diagnosed(Fault.FACTOR_OUT_OF_BOUNDS
                                .in(withRole(Role.REFERENCE))
                                .of(code.name())
                                .measuring(factor, nearest)));
    }

    /** Each factor is that of the points at its index. */
    private Optional<Finding> scattered(
            String analyte, List<List<Point>> points, List<Double> factors, BigDecimal allowed) {
        double mean = mean(factors);
        List<BigDecimal> deviations = Lists.transform(factors, factor -> Decimals.deviation(factor, mean));
        BigDecimal worst = Collections.max(deviations);
        Diagnosis diagnosis = Fault.FACTOR_SCATTERED
                .diagnosis()
                .inRuns(points.get(deviations.indexOf(worst)).stream()
                        .map(Point::runId)
                        .toList())
                .of(code.name())
                .measuring(worst, allowed);
        return Decimals.above(worst, allowed)
                ? Optional.of(finding(analyte).measuring(worst, allowed).diagnosed(diagnosis))
                : Optional.empty();
    }

    private Finding finding(String analyte) {
        return Finding.about(Rule.RESPONSE_FACTOR, runs.get(0), analyte)
                .in(code)
                .action();
    }

    private void incomplete(String analyte, List<Point> points, Diagnosis diagnosis) {
        add(analyte, points, null, Standing.INCOMPLETE, diagnosis.of(code.name()));
    }

    private void judge(String analyte, List<Point> points, Factors found, Optional<Finding> misfit) {
        Optional<Finding> unfit = Comparability.unfit(finding(analyte), partOf(analyte), FatAreas::counting);
        Optional<Finding> fault = unfit.or(() -> misfit);
        fault.ifPresent(findings::add);
        add(
                analyte,
                points,
                unfit.isPresent() ? null : found,
                fault.isPresent() ? Standing.REJECTED : Standing.ACCEPTED,
                fault.map(Finding::diagnosis).orElse(null));
    }

    private void add(
            String analyte,
            List<Point> points,
            @Nullable Factors factors,
            Standing standing,
            @Nullable Diagnosis diagnosis) {
        entries.add(new Calibration.AnalyteFit(
                analyte,
                standing,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                factors == null ? null : factors.factor(),
                factors == null ? null : factors.detectionFactor(),
                null,
                definition.cite(definition.calibrationClause(analyte)),
                points,
                List.of(),
                diagnosis));
        var outcome = new AnalyteResponse.Outcome(
                standing, diagnosis, null, standing == Standing.ACCEPTED ? factors : null, null);
        responses.put(analyte, AnalyteResponse.of(code, runs.get(0), null, partOf(analyte), outcome));
    }

    private List<Run> partOf(String analyte) {
        return withRole(analyte.equals(PSB) ? Role.CALIBRATION : Role.REFERENCE);
    }

    private static List<Double> factors(List<Point> points) {
        return Lists.transform(points, point -> requireNonNull(point.factor()));
    }

    private static double mean(List<Double> values) {
        return values.stream().collect(averagingDouble(Double::doubleValue));
    }
}
