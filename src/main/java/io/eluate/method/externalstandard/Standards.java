package io.eluate.method.externalstandard;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Lists;
import io.eluate.fact.Calibration.Omission;
import io.eluate.method.AnalyteResponse.Level;
import io.eluate.method.externalstandard.ExternalStandardDefinition.CalibrationPolicy;
import io.eluate.metrology.CalibrationFit;
import io.eluate.metrology.CalibrationLimits;
import io.eluate.metrology.Weighting;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The injections of a calibration that count for one analyte, and those that are left out. */
record Standards(List<StandardInjection> injections, List<Omission> leftOut) {
    /** Empty if the calibration doesn't contain the analyte. */
    static Optional<Standards> of(ExternalStandardDefinition definition, Analyte analyte, List<Run> runs) {
        var standards = new Standards(new ArrayList<>(), new ArrayList<>());
        boolean contained = false;
        for (Run run : runs) {
            var purpose = (Purpose.Standard) run.purpose();
            Optional<Peak> peak = run.peakOf(analyte.id());
            contained |= peak.isPresent() || purpose.solution().names(analyte.id());
            String reason = purpose.excludedAnalytes().get(analyte.id());
            if (reason != null) {
                standards.leaveOut(run, Omission.Ground.EXCLUDED, reason);
            } else if (peak.isPresent()) {
                standards.add(definition, analyte, run, peak.get());
            }
        }
        return contained ? Optional.of(standards) : Optional.empty();
    }

    private void add(ExternalStandardDefinition definition, Analyte analyte, Run run, Peak peak) {
        CalibrationPolicy policy = definition.calibration();
        Solution solution = ((Purpose.Standard) run.purpose()).solution();
        Optional<Double> concentration =
                analyte.statedIn(solution, policy.stock()).or(() -> analyte.nominalAt(solution.level()));
        Double size = policy.sizeOf(peak);
        Optional<InternalStandard> standard = definition.internalStandardOf(analyte);
        Optional<Peak> itsPeak = standard.flatMap(it -> run.peakOf(it.id()));
        Optional<Double> itsSize = itsPeak.map(policy::sizeOf);
        if (concentration.isEmpty()) {
            leaveOut(run, Omission.Ground.NO_CONCENTRATION, null);
        } else if (standard.isPresent() && itsPeak.isEmpty()) {
            leaveOut(run, Omission.Ground.NO_INTERNAL_STANDARD, null);
        } else if (size == null || (standard.isPresent() && itsSize.isEmpty())) {
            leaveOut(run, Omission.Ground.NO_HEIGHT, null);
        } else {
            Double atNominal = standard.map(
                            it -> it.in(run, itsSize.orElseThrow()).atNominal().binary())
                    .orElse(null);
            injections.add(new StandardInjection(run, solution, peak, concentration.get(), size, atNominal));
        }
    }

    private void leaveOut(Run run, Omission.Ground ground, @Nullable String reason) {
        int level = ((Purpose.Standard) run.purpose()).solution().level();
        leftOut.add(new Omission(run.runId(), run.revision(), level, ground, reason));
    }

    Standards without(StandardInjection one) {
        return new Standards(injections.stream().filter(it -> !it.equals(one)).toList(), leftOut);
    }

    List<Run> runs() {
        return Lists.transform(injections, StandardInjection::run);
    }

    Map<Integer, List<StandardInjection>> byLevel() {
        return injections.stream().collect(groupingBy(StandardInjection::level, TreeMap::new, Collectors.toList()));
    }

    List<Level> levels() {
        return byLevel().entrySet().stream()
                .map(level -> new Level(
                        level.getKey(),
                        level.getValue().stream().collect(averagingDouble(StandardInjection::concentration)),
                        level.getValue().stream().collect(averagingDouble(StandardInjection::response))))
                .toList();
    }

    CalibrationFit fit(CalibrationPolicy policy) {
        return switch (policy.fit()) {
            case AREA_ON_CONCENTRATION -> CalibrationFit.throughOrigin(points());
            case CONCENTRATION_ON_AREA -> CalibrationFit.inverseThroughOrigin(points());
            case LINE_ON_LEVEL_MEANS ->
                CalibrationFit.withIntercept(
                        Lists.transform(levels(), it -> new CalibrationFit.Point(it.concentration(), it.response())));
            case LINE -> CalibrationFit.polynomial(points(), 1, !policy.hasIntercept(), policy.weighting());
            case QUADRATIC -> CalibrationFit.polynomial(points(), 2, !policy.hasIntercept(), policy.weighting());
            case AVERAGE_RESPONSE -> CalibrationFit.averageResponse(points());
        };
    }

    /** DIN 32645 assumes a line with an intercept, and the same scatter all along it. */
    Optional<CalibrationLimits> limits(CalibrationPolicy policy) {
        return policy.fit() == ExternalStandardDefinition.Fit.LINE
                        && policy.hasIntercept()
                        && policy.weighting() == Weighting.NONE
                ? CalibrationLimits.of(points())
                : Optional.empty();
    }

    private List<CalibrationFit.Point> points() {
        return injections.stream()
                .map(it -> new CalibrationFit.Point(it.concentration(), it.response()))
                .toList();
    }
}
