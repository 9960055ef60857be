package io.eluate.signal;

import io.eluate.run.Baseline;
import java.util.List;
import java.util.Optional;

/** Measures a peak whose limits and baseline an analyst has drawn. */
public final class DrawnPeaks {
    private DrawnPeaks() {}

    /** Empty where the limits hold under three points of the trace, or no area lies above the line. */
    public static Optional<IntegratedPeak> measure(Trace trace, Baseline drawn) {
        int last = trace.values().length - 1;
        int start =
                (int) Math.max(0, Math.min(last, Math.rint((drawn.startMin() - trace.startMin()) / trace.stepMin())));
        int end = (int) Math.max(0, Math.min(last, Math.rint((drawn.endMin() - trace.startMin()) / trace.stepMin())));
        if (end - start < 2) {
            return Optional.empty();
        }
        double area = 0;
        int apex = start;
        double height = 0;
        for (int i = start; i <= end; i++) {
            double above = trace.values()[i] - drawn.valueAt(trace.minutesAt(i));
            area += i == start || i == end ? above / 2 : above;
            if (above > height) {
                height = above;
                apex = i;
            }
        }
        return area > 0
                ? Optional.of(new IntegratedPeak(
                        trace.minutesAt(apex),
                        area * trace.stepMin() * 60,
                        height,
                        null,
                        null,
                        null,
                        null,
                        drawn,
                        false,
                        List.of(),
                        null))
                : Optional.empty();
    }
}
