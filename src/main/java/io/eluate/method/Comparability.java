package io.eluate.method;

import io.eluate.fact.Alert;
import io.eluate.run.AreaScale;
import io.eluate.run.Run;
import java.util.List;
import java.util.Optional;

/** What makes areas unfit to calibrate with, whatever their figures. */
public final class AreaFaults {
    private AreaFaults() {}

    public static Optional<Alert.Cause> of(List<Run> runs, boolean clipped) {
        if (AreaScale.sharedBy(runs).isEmpty()) {
            return Optional.of(Alert.Cause.MIXED_AREA_SOURCES);
        }
        return clipped ? Optional.of(Alert.Cause.CLIPPED_PEAK) : Optional.empty();
    }
}
