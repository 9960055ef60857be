package io.eluate.method.externalstandard;

import com.google.common.collect.Maps;
import io.eluate.fact.Alert;
import io.eluate.fact.Fault;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.CalibrationStability;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.LineConditions;
import io.eluate.method.Procedure;
import io.eluate.metrology.Decimals;
import io.eluate.run.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads a calibration solution as an unknown, to see whether the calibration still holds. It passes if |read − true| × 100 / true is
 * within the method's stability limit. The true concentration is the one that the run states, or else the calibration's at that
 * level, or else the nominal one.
 */
final class StabilityCheck {
    private final ExternalStandardDefinition definition;
    private final ExternalStandardDefinition.StabilityPolicy policy;
    private final Injection injection;
    private final Solution solution;
    private final PeakMatcher matcher;

    StabilityCheck(ExternalStandardDefinition definition, Injection injection, Solution solution) {
        this.definition = definition;
        this.policy = definition.stability();
        this.injection = injection;
        this.solution = solution;
        this.matcher = new PeakMatcher(definition, injection);
    }

    Procedure.Judged judge() {
        var readings = new LinkedHashMap<String, Finding>();
        var findings = new ArrayList<Finding>();
        for (Analyte analyte : inSolution()) {
            unreadable(analyte)
                    .ifPresentOrElse(
                            findings::add, () -> read(analyte).ifPresent(it -> readings.put(analyte.id(), it)));
        }
        if (policy.oneForAll()
                && !findings.isEmpty()
                && readings.values().stream().noneMatch(Finding::failed)) {
            // It cannot pass as a whole.
            return new Procedure.Judged(findings, injection.conditions(), Set.of());
        }
        LineConditions after = injection.conditions();
        Set<String> concerned =
                policy.oneForAll() && !readings.isEmpty() ? after.governing().keySet() : readings.keySet();
        Set<String> failed = Maps.filterValues(readings, Finding::failed).keySet();
        Set<String> doubted = policy.oneForAll() && !failed.isEmpty() ? concerned : failed;
        for (String analyte : concerned) {
            CalibrationStability was = after.stability(analyte);
            after = after.with(
                    analyte,
                    doubted.contains(analyte)
                            ? was.fail(solution.level(), injection.run(), policy.firstFailureVoids())
                            : was.pass(solution.level(), injection.run()));
        }
        for (Map.Entry<String, Finding> reading : readings.entrySet()) {
            Finding finding = reading.getValue();
            findings.add(finding.failed() && after.stability(reading.getKey()).voided() ? finding.action() : finding);
        }
        return new Procedure.Judged(findings, after, Set.copyOf(doubted));
    }

    private List<Analyte> inSolution() {
        List<Analyte> all = definition.analytes();
        List<Analyte> named =
                all.stream().filter(analyte -> solution.names(analyte.id())).toList();
        if (!named.isEmpty()) {
            return named;
        }
        List<Analyte> seen = all.stream()
                .filter(analyte -> matcher.match(analyte).peak() != null)
                .toList();
        return policy.partialMixtures() && !seen.isEmpty() ? seen : all;
    }

    /** Such a check does not pass, and yet shows nothing against the calibration. */
    private Optional<Finding> unreadable(Analyte analyte) {
        return injection
                .conditions()
                .curve(analyte.id())
                .flatMap(curve -> new PeakDamage(definition, matcher)
                        .unreadable(Rule.CALIBRATION_STABILITY, analyte)
                        .or(() -> notLookedFor(analyte)));
    }

    private Optional<Finding> notLookedFor(Analyte analyte) {
        return Optional.ofNullable(matcher.match(analyte).objection())
                .filter(found -> found.fault() == Fault.NOT_LOOKED_FOR)
                .map(found -> Finding.about(Rule.CALIBRATION_STABILITY, injection.run(), analyte.id())
                        .because(Alert.Cause.NOTHING_TO_JUDGE)
                        .diagnosed(found)
                        .warning());
    }

    private Optional<Finding> read(Analyte analyte) {
        return injection
                .conditions()
                .curve(analyte.id())
                .flatMap(curve -> truth(analyte, curve).map(truth -> {
                    BigDecimal deviation =
                            Decimals.deviation(matcher.responses().solution(analyte, curve), truth);
                    BigDecimal limit = definition.stabilityLimit(analyte, truth);
                    Finding finding = Finding.about(Rule.CALIBRATION_STABILITY, injection.run(), analyte.id())
                            .measuring(deviation, limit);
                    return matcher.responses()
                            .beyond(analyte, curve)
                            .map(found -> Finding.about(Rule.CALIBRATION_STABILITY, injection.run(), analyte.id())
                                    .diagnosed(found)
                                    .warning())
                            .orElse(Decimals.above(deviation, limit) ? finding.warning() : finding);
                }));
    }

    private Optional<Double> truth(Analyte analyte, AnalyteResponse.Curve curve) {
        return analyte.statedIn(solution, definition.calibration().stock())
                .or(() -> curve.levels().stream()
                        .filter(level -> level.level() == solution.level())
                        .map(AnalyteResponse.Level::concentration)
                        .findFirst())
                .or(() -> analyte.nominalAt(solution.level()));
    }
}
