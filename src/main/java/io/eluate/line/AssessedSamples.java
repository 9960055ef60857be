package io.eluate.line;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.method.Injection;
import io.eluate.method.Procedure;
import io.eluate.method.SampleAssessment;
import io.eluate.run.Code;
import io.eluate.run.Position;
import io.eluate.run.Run;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The tests that one evaluation has looked at, each assessed once under the settled timeline. */
final class AssessedSamples {
    record Assessed(RunGroup test, List<Injection> injections, SampleAssessment assessment) {
        Result result() {
            return assessment.result();
        }

        /** The last injection that a final entry rests on. */
        Injection lastDeciding(String analyte) {
            Set<String> used = result().entry(analyte).orElseThrow().determinations().stream()
                    .filter(Determination::used)
                    .map(Determination::runId)
                    .collect(toSet());
            return injections.stream()
                    .filter(it -> used.contains(it.run().runId()))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
        }

        /** Where the calibration of a final entry starts. */
        Position calibrated(String analyte) {
            return requireNonNull(lastDeciding(analyte).conditions().governing().get(analyte))
                    .start();
        }
    }

    private final Procedure procedure;
    private final LineRuns lineRuns;
    private final Function<Run, Injection> inForce;
    private final Map<Code, Assessed> assessed = new HashMap<>();

    AssessedSamples(Procedure procedure, LineRuns lineRuns, Function<Run, Injection> inForce) {
        this.procedure = procedure;
        this.lineRuns = lineRuns;
        this.inForce = inForce;
    }

    List<Assessed> of(Collection<RunGroup> tests) {
        lineRuns.loadUnspiked(tests);
        return tests.stream().map(this::of).toList();
    }

    /** The test that a spike is held against. */
    Optional<Assessed> unspiked(Assessed spike) {
        return lineRuns.unspiked(spike.test()).map(this::of);
    }

    private Assessed of(RunGroup test) {
        return assessed.computeIfAbsent(test.code(), code -> {
            List<Injection> injections = test.runs().stream().map(inForce).toList();
            return new Assessed(test, injections, procedure.assess(code, injections));
        });
    }
}
