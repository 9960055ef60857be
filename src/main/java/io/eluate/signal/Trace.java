package io.eluate.signal;

import org.jspecify.annotations.Nullable;

/**
 * A detector's signal, evenly sampled.
 *
 * @param values finite, and never changed once here
 */
@SuppressWarnings("ArrayRecordComponent") // up to millions of points; never compared
public record Trace(
        double startMin,
        double stepMin,
        double[] values,
        @Nullable String unit) {
    public double minutesAt(double index) {
        return startMin + stepMin * index;
    }
}
