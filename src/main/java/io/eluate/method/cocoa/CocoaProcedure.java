package io.eluate.method.cocoa;

import io.eluate.method.ControlSamples;
import io.eluate.method.Injection;
import io.eluate.method.LineConditions;
import io.eluate.method.Procedure;
import io.eluate.method.RunRules;
import io.eluate.method.SampleAssessment;
import io.eluate.run.Code;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Measures PSB against cholestane, and the other TAGs against certified cocoa butter. */
final class CocoaProcedure implements Procedure {
    private final CocoaDefinition definition;
    private final CocoaRunRules runRules;

    CocoaProcedure(CocoaDefinition definition) {
        this.definition = definition;
        this.runRules = new CocoaRunRules(definition);
    }

    @Override
    public RunRules runRules() {
        return runRules;
    }

    /** A laboratory can renew the factor of PSB without those of the TAGs, or the reverse. */
    @Override
    public boolean calibratesInParts() {
        return true;
    }

    @Override
    public Set<String> alwaysCalibrated() {
        return Set.copyOf(definition.calibrated());
    }

    @Override
    public Fitted calibrate(Code code, List<Run> runs) {
        return new ResponseFactors(definition, code, runs).fitted();
    }

    @Override
    public SampleAssessment assess(Code code, List<Injection> runs) {
        var chocolate = new ChocolateResult(definition, runs);
        return SampleAssessment.of(code, runs, chocolate.entries(), chocolate.findings(), List.of(), Set.of());
    }

    /** A blank is only stored. */
    @Override
    public Judged judge(List<Run> runs, LineConditions before) {
        return runs.get(0).role() == Role.SUITABILITY
                ? runRules.columnTest().judge(runs, before)
                : new Judged(List.of(), before, Set.of());
    }

    @Override
    public Optional<ControlSamples> controlSamples() {
        return Optional.empty();
    }
}
