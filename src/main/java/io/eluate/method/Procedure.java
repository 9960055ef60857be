package io.eluate.method;

import io.eluate.fact.Calibration;
import io.eluate.method.comparison.ComparisonRule;
import io.eluate.method.explanation.Explainer;
import io.eluate.run.Code;
import io.eluate.run.Run;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A method's science: pure functions of runs, which are given in the order of their positions. Code outside a procedure's package
 * asks it through this interface, and never asks which procedure it is.
 */
public interface Procedure {
    RunRules runRules();

    /** Whether a calibration leaves in force the analytes that it doesn't contain. */
    default boolean calibratesInParts() {
        return false;
    }

    /** How long before its first injection a calibration starts to govern. */
    default Duration coversBefore() {
        return Duration.ZERO;
    }

    /** The compounds without whose calibration no result can be had. */
    default Set<String> alwaysCalibrated() {
        return Set.of();
    }

    Fitted calibrate(Code code, List<Run> runs);

    SampleAssessment assess(Code code, List<Injection> runs);

    /** Judges a stability check, a blank, or the injections of one suitability test, under the conditions before it. */
    default Judged judge(List<Run> runs, LineConditions before) {
        return Judged.unchanged(before);
    }

    /** Absent if the method has no spikes, controls or charts. */
    default Optional<ControlSamples> controlSamples() {
        return Optional.empty();
    }

    /** By the id of each analyte or entry that has a reproducibility limit, in the method's order. */
    default Map<String, ComparisonRule> comparisons() {
        return Map.of();
    }

    Explainer explainer();

    /** What a QC injection showed, what is in force after it, and the analytes whose earlier results it puts in doubt. */
    record Judged(List<Finding> findings, LineConditions after, Set<String> doubted) {
        public static Judged unchanged(LineConditions conditions) {
            return new Judged(List.of(), conditions, Set.of());
        }
    }

    /** A calibration worked out: its fact, its alerts, and what it means for the injections that it governs. */
    record Fitted(Calibration calibration, List<Finding> findings, Map<String, AnalyteResponse> responses) {}
}
