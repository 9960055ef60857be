package io.eluate.method.juice;

import io.eluate.fact.Calibration;
import io.eluate.fact.ResultEntry;
import io.eluate.method.Assessment;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.Procedure;
import io.eluate.method.Response;
import io.eluate.method.RunRules;
import io.eluate.run.Run;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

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
            }
        }
        return Assessment.of(runs, entries, findings);
    }

    private static boolean concerns(Injection injection, Analyte analyte) {
        return injection.conditions().governing().containsKey(analyte.id())
                || injection.run().peakOf(analyte.id()).isPresent();
    }
}
