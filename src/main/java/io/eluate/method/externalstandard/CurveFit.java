package io.eluate.method.externalstandard;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.averagingDouble;

import com.google.common.collect.Maps;
import io.eluate.fact.Calibration;
import io.eluate.fact.Calibration.Omission;
import io.eluate.fact.Calibration.Standing;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.Comparability;
import io.eluate.method.Compound;
import io.eluate.method.Finding;
import io.eluate.method.LevelCount;
import io.eluate.method.suitability.SuitabilityPolicy;
import io.eluate.metrology.CalibrationFit;
import io.eluate.metrology.CalibrationLimits;
import io.eluate.metrology.Weighting;
import io.eluate.run.Code;
import io.eluate.run.Peak;
import io.eluate.run.Run;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One analyte's curve in one calibration, and whether it can be used. It is fitted only once it has enough levels, and only if its
 * areas are {@linkplain Comparability comparable}. Then it goes through the {@link FitChecks}.
 */
final class CurveFit {
    private final ExternalStandardDefinition definition;
    private final ExternalStandardDefinition.CalibrationPolicy policy;
    private final Analyte analyte;
    private final Code code;
    private final List<Run> runs;
    private final Standards standards;
    private final LevelCount count;

    /** Absent while the calibration is incomplete, or its areas unfit. So are its {@link #tests}. */
    private final @Nullable CalibrationFit fit;

    private final @Nullable FitChecks tests;
    private final List<Finding> failures;

    private CurveFit(
            ExternalStandardDefinition definition, Analyte analyte, Code code, List<Run> runs, Standards standards) {
        this.definition = definition;
        this.policy = definition.calibration();
        this.analyte = analyte;
        this.code = code;
        this.runs = runs;
        this.standards = standards;
        this.count = new LevelCount(
                Maps.transformValues(standards.byLevel(), List::size), policy.levels(), policy.injections());
        Optional<Finding> unfit = count.isEnough()
                ? Comparability.unfit(
                        Finding.about(Rule.CALIBRATION_FIT, runs.get(0), analyte.id())
                                .in(code),
                        standards.runs(),
                        this::measuredPeaks)
                : Optional.empty();
        this.fit = count.isEnough() && unfit.isEmpty() ? standards.fit(policy) : null;
        this.tests = fit == null ? null : new FitChecks(definition, analyte, code, runs.get(0), standards, fit);
        this.failures = tests == null ? unfit.stream().toList() : tests.failures();
    }

    /** Empty if the calibration doesn't contain the analyte. */
    static Optional<CurveFit> of(ExternalStandardDefinition definition, Analyte analyte, Code code, List<Run> runs) {
        return Standards.of(definition, analyte, runs)
                .map(standards -> new CurveFit(definition, analyte, code, runs, standards));
    }

    Calibration.AnalyteFit entry() {
        CalibrationLimits limits = fit == null ? null : standards.limits(policy).orElse(null);
        return new Calibration.AnalyteFit(
                analyte.id(),
                standing(),
                fit == null ? null : fit.slope(),
                fit == null ? null : fit.intercept(),
                fit == null ? null : fit.curvature(),
                fit == null ? null : fit.r2(),
                limits == null ? null : limits.criticalValue(),
                limits == null ? null : limits.detectionLimit(),
                limits == null ? null : limits.quantificationLimit(),
                null,
                null,
                fit == null ? null : meanTime(analyte),
                definition.cite(definition.calibrationClause(analyte.id())),
                standards.injections().stream().map(this::point).toList(),
                List.copyOf(standards.leftOut()),
                diagnosis());
    }

    private Calibration.Point point(StandardInjection it) {
        return new Calibration.Point(
                it.run().runId(),
                it.run().revision(),
                it.level(),
                it.concentration(),
                it.peak().area(),
                policy.byHeight() ? it.size() : null,
                it.internalStandard(),
                policy.weighting() == Weighting.NONE ? null : policy.weighting().at(it.concentration()),
                null,
                null);
    }

    AnalyteResponse response(@Nullable Instant end) {
        boolean nominal = (policy.stock() != null || definition.cautions().levelsAssumePurity())
                && standards.injections().stream().noneMatch(it -> it.solution().names(analyte.id()));
        AnalyteResponse.Curve curve = fit != null && tests != null && failures.isEmpty()
                ? new AnalyteResponse.Curve(
                        fit,
                        meanTime(analyte),
                        standards.levels(),
                        nominal,
                        fewestPeaks(),
                        peakTimes(),
                        tests.looseUpTo().orElse(null),
                        tableAreaPerUnit(),
                        wavelengthNm(),
                        definition.result().byVolume(),
                        policy.byHeight() ? true : null,
                        definition.internalStandardOf(analyte).map(this::meanOf).orElse(null))
                : null;
        AnalyteResponse response = AnalyteResponse.of(
                code,
                runs.get(0),
                end,
                standards.runs(),
                new AnalyteResponse.Outcome(standing(), diagnosis(), curve, null, plates()));
        // A fit shows one standard that is off, but not an error that they share.
        long doubted = standards.runs().stream()
                .filter(run -> measuredPeaks(run).stream().anyMatch(Peak::isDoubted))
                .count();
        return 2 * doubted > standards.runs().size() ? response.flagged(Flag.UNCERTAIN_INTEGRATION) : response;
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
        OptionalDouble mean = standards.injections().stream()
                .filter(it -> it.solution().level() == level)
                .flatMapToDouble(it -> test.count(it.peak(), 0).stream())
                .average();
        return mean.isPresent() ? mean.getAsDouble() : null;
    }

    List<Finding> findings() {
        return tests != null && failures.isEmpty() ? tests.residual().stream().toList() : failures;
    }

    private Standing standing() {
        return !failures.isEmpty() ? Standing.REJECTED : fit == null ? Standing.INCOMPLETE : Standing.ACCEPTED;
    }

    private @Nullable Diagnosis diagnosis() {
        if (count.isEnough()) {
            return failures.isEmpty() ? null : failures.get(0).diagnosis();
        }
        return count.shortfall(whyShort()).of(code.name());
    }

    private Diagnosis whyShort() {
        if (!standards.leftOut().isEmpty()) {
            Omission.Ground ground = standards.leftOut().get(0).cause();
            Fault fault = switch (ground) {
                case EXCLUDED -> Fault.STANDARD_EXCLUDED;
                case NO_CONCENTRATION -> Fault.STANDARD_WITHOUT_CONCENTRATION;
                case NO_INTERNAL_STANDARD -> Fault.STANDARD_WITHOUT_INTERNAL_STANDARD;
                case NO_HEIGHT -> Fault.STANDARD_WITHOUT_HEIGHT;
            };
            return fault.diagnosis()
                    .inRuns(standards.leftOut().stream()
                            .filter(it -> it.cause() == ground)
                            .map(Omission::runId)
                            .toList());
        }
        List<Run> without =
                runs.stream().filter(run -> run.peaksOf(analyte.id()).isEmpty()).toList();
        return without.isEmpty() ? Fault.LEVELS_SHORT.diagnosis() : Fault.STANDARD_WITHOUT_PEAK.in(without);
    }

    private List<Peak> measuredPeaks(Run run) {
        var peaks = new ArrayList<>(run.peaksOf(analyte.id()));
        definition.internalStandardOf(analyte).ifPresent(standard -> peaks.addAll(run.peaksOf(standard.id())));
        return peaks;
    }

    private AnalyteResponse.InternalStandardMean meanOf(InternalStandard standard) {
        return new AnalyteResponse.InternalStandardMean(
                standard.id(),
                standard.concentration(),
                standards.injections().stream().collect(averagingDouble(it -> requireNonNull(it.internalStandard()))),
                meanTime(standard));
    }

    private @Nullable Double wavelengthNm() {
        return analyte.wavelengthNm() != null
                ? null
                : standards.runs().stream()
                        .flatMap(run -> run.wavelengthNm().stream())
                        .findFirst()
                        .orElse(null);
    }

    /** That of the strongest injection that has one, where the two integrators differ least. */
    private @Nullable Double tableAreaPerUnit() {
        return standards.injections().stream()
                .filter(it -> it.run().acquisition().tableAreaPerUnit() != null)
                .max(comparingDouble(StandardInjection::concentration))
                .map(it -> it.run().acquisition().tableAreaPerUnit())
                .orElse(null);
    }

    private int fewestPeaks() {
        return standards.injections().stream()
                .mapToInt(it -> it.run().peaksOf(analyte.id()).size())
                .min()
                .orElse(0);
    }

    /** The mean time of each peak, for an analyte that elutes as several. */
    private @Nullable List<Double> peakTimes() {
        int peaks = fewestPeaks();
        List<List<Double>> injections = standards.injections().stream()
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

    private @Nullable Double meanTime(Compound compound) {
        OptionalDouble mean = standards.runs().stream()
                .flatMap(run -> run.peakOf(compound.id()).map(Peak::retentionMin).stream())
                .mapToDouble(Double::doubleValue)
                .average();
        return mean.orElse(0) > 0 ? mean.getAsDouble() : null;
    }
}
