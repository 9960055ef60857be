package io.eluate.method.externalstandard;

import io.eluate.run.Peak;
import io.eluate.run.Run;
import io.eluate.run.Solution;

/** A calibration injection that shows an analyte at a known concentration. */
record StandardInjection(Run run, Solution solution, Peak peak, double concentration) {

    int level() {
        return solution.level();
    }
}
