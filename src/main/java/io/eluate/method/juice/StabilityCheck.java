package io.eluate.method.juice;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.eluate.fact.Rule;
import io.eluate.method.Conditions;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.Procedure;
import io.eluate.method.Response;
import io.eluate.method.Stability;
import io.eluate.metrology.Decimals;
import io.eluate.run.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a calibration solution as an unknown, to see whether the calibration still holds. */
final class StabilityCheck {
    private final JuiceDefinition definition;
    private final JuiceDefinition.StabilityPolicy policy;
    private final Injection injection;
    private final Solution solution;

    StabilityCheck(JuiceDefinition definition, Injection injection, Solution solution) {
        this.definition = definition;
        this.policy = definition.stability();
        this.injection = injection;
        this.solution = solution;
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
        Conditions after = injection.conditions();
        Set<String> concerned =
                policy.oneForAll() && !readings.isEmpty() ? after.governing().keySet() : readings.keySet();
        Set<String> failed = Maps.filterValues(readings, Finding::failed).keySet();
        Set<String> doubted = policy.oneForAll() && !failed.isEmpty() ? concerned : failed;
        for (String analyte : concerned) {
            Stability was = after.stability(analyte);
            after = after.with(
                    analyte,
                    doubted.contains(analyte)
                            ? was.fail(solution.level(), policy.firstFailureVoids())
                            : was.pass(solution.level(), injection.run().position()));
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
                .filter(analyte -> Sighting.of(definition, analyte, injection).peak() != null)
                .toList();
        return policy.partialMixtures() && !seen.isEmpty() ? seen : all;
    }

    /** Such a check does not pass, and yet shows nothing against the calibration. */
    private Optional<Finding> unreadable(Analyte analyte) {
        return injection
                .conditions()
                .curve(analyte.id())
                .flatMap(curve -> Sighting.of(definition, analyte, injection).unreadable(analyte, injection))
                .map(cause -> Finding.about(Rule.CALIBRATION_STABILITY, injection.run(), analyte.id())
                        .because(cause)
                        .warning());
    }

    private Optional<Finding> read(Analyte analyte) {
        return injection
                .conditions()
                .curve(analyte.id())
                .flatMap(curve -> truth(analyte, curve).map(truth -> {
                    BigDecimal deviation = Decimals.deviation(
                            Sighting.of(definition, analyte, injection).reading(curve), truth);
                    BigDecimal limit = limit(analyte, truth);
                    Finding finding = Finding.about(Rule.CALIBRATION_STABILITY, injection.run(), analyte.id())
                            .measuring(deviation, limit);
                    return Decimals.above(deviation, limit) ? finding.warning() : finding;
                }));
    }

    private Optional<Double> truth(Analyte analyte, Response.Curve curve) {
        return analyte.statedIn(solution, definition.calibration().stock())
                .or(() -> curve.levels().stream()
                        .filter(level -> level.level() == solution.level())
                        .map(Response.Level::concentration)
                        .findFirst())
                .or(() -> analyte.nominalAt(solution.level()));
    }

    private BigDecimal limit(Analyte analyte, double truth) {
        BigDecimal fixed = analyte.stabilityLimit() != null ? analyte.stabilityLimit() : policy.limit();
        if (fixed != null) {
            return fixed;
        }
        Precision band = policy.upperBand()
                ? analyte.precision().get(analyte.precision().size() - 1)
                : analyte.precisionAt(Decimals.of(truth));
        return band.delta().multiply(requireNonNull(policy.deltaTimes()));
    }
}
