package io.eluate.method.externalstandard;

import io.eluate.run.Peak;
import io.eluate.run.Run;
import io.eluate.run.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A calibration injection that shows an analyte at a known concentration.
 *
 * @param size the peak's area or height
 * @param internalStandard likewise, and at its nominal concentration, of the one that the analyte is read against
 */
record StandardInjection(
        Run run,
        Solution solution,
        Peak peak,
        double concentration,
        double size,
        @Nullable Double internalStandard) {
    int level() {
        return solution.level();
    }

    double response() {
        return internalStandard == null ? size : size / internalStandard;
    }
}
