package io.eluate.method;

import io.eluate.fact.Calibration;
import io.eluate.run.Run;
import java.util.List;
import java.util.Map;

/** A method's science: pure functions of runs, which are given in the order of their positions. */
public interface Procedure {
    RunRules runRules();

    /** Whether a calibration leaves in force the analytes that it doesn't contain. */
    boolean calibratesInParts();

    Fitted calibrate(String calibration, List<Run> runs);

    Assessment assess(List<Injection> runs);

    /** A calibration worked out: its fact, its alerts, and what it means for the injections that it governs. */
    record Fitted(Calibration calibration, List<Finding> findings, Map<String, Response> responses) {}
}
