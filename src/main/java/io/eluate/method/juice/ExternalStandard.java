package io.eluate.method.juice;

import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.Assessment;
import io.eluate.method.Conditions;
import io.eluate.method.ControlSamples;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.Procedure;
import io.eluate.method.Response;
import io.eluate.method.RunRules;
import io.eluate.metrology.Decimals;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads each peak's area off a line fitted to solutions of known concentration. */
final class ExternalStandard implements Procedure {
    private final JuiceDefinition definition;
    private final JuiceRunRules runRules;

    ExternalStandard(JuiceDefinition definition) {
        this.definition = definition;
        this.runRules = new JuiceRunRules(definition);
    }

    @Override
    public RunRules runRules() {
        return runRules;
    }

    @Override
    public boolean calibratesInParts() {
        return definition.calibration().inParts();
    }

    @Override
    public Set<String> alwaysCalibrated() {
        return Set.of();
    }

    @Override
    public Fitted calibrate(String calibration, List<Run> runs) {
        Run first = runs.get(0);
        Integer months = definition.calibration().lastsMonths();
        Instant end = months == null
                ? null
                : first.acquiredAt()
                        .withOffsetSameInstant(ZoneOffset.UTC)
                        .plusMonths(months)
                        .toInstant();
        var entries = new ArrayList<Calibration.Entry>();
        var findings = new ArrayList<Finding>();
        var responses = new HashMap<String, Response>();
        for (Analyte analyte : definition.analytes()) {
            CurveFit.of(definition, analyte, runs).ifPresent(fit -> {
                entries.add(fit.entry());
                findings.addAll(fit.findings());
                responses.put(analyte.id(), fit.response(calibration, end));
            });
        }
        return new Fitted(new Calibration(calibration, first.acquiredAt(), end, entries), findings, responses);
    }

    @Override
    public Assessment assess(List<Injection> runs) {
        var entries = new ArrayList<ResultEntry>();
        var findings = new ArrayList<Finding>();
        var pairs = new ArrayList<Assessment.FirstPair>();
        for (Analyte analyte : definition.analytes()) {
            if (runs.stream().anyMatch(injection -> concerns(injection, analyte))) {
                var parallels = new Parallels(
                        definition,
                        analyte,
                        runs.stream()
                                .map(injection -> Reading.of(definition, analyte, injection))
                                .toList());
                entries.add(parallels.entry());
                findings.addAll(parallels.findings());
                parallels.firstPair().ifPresent(pairs::add);
            }
        }
        return Assessment.of(runs, entries, findings, pairs);
    }

    @Override
    public Judged judge(List<Run> runs, Conditions before) {
        var injection = new Injection(runs.get(0), before, definition.schedule());
        if (injection.run().purpose() instanceof Purpose.StabilityCheck check) {
            return new StabilityCheck(definition, injection, check.solution()).judge();
        }
        if (injection.run().role() == Role.BLANK) {
            return new Judged(
                    definition.analytes().stream()
                            .flatMap(analyte -> blank(analyte, injection).stream())
                            .toList(),
                    before,
                    Set.of());
        }
        return runRules.columnTest()
                .map(test -> test.judge(runs, before))
                .orElseGet(() -> new Judged(List.of(), before, Set.of()));
    }

    @Override
    public Optional<ControlSamples> controlSamples() {
        return Optional.of(new KnownSamples(definition));
    }

    /** A blank may read up to half the lowest level. */
    private Optional<Finding> blank(Analyte analyte, Injection injection) {
        return injection.conditions().curve(analyte.id()).map(curve -> {
            Sighting sighting = Sighting.of(definition, analyte, injection);
            Finding finding = Finding.about(Rule.BLANK, injection.run(), analyte.id());
            // With no peak there is no area to misread.
            Optional<Alert.Cause> unreadable = sighting.unreadable(analyte, injection);
            if (sighting.peak() != null && unreadable.isPresent()) {
                return finding.because(unreadable.get()).warning();
            }
            BigDecimal reading = Decimals.of(sighting.reading(curve));
            BigDecimal limit = Decimals.of(curve.lowest() / 2);
            finding = finding.measuring(reading, limit);
            return Decimals.above(reading, limit) ? finding.warning() : finding;
        });
    }

    private static boolean concerns(Injection injection, Analyte analyte) {
        return injection.conditions().governing().containsKey(analyte.id())
                || injection.run().peakOf(analyte.id()).isPresent();
    }
}
