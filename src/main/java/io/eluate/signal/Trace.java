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

    /** The first point at this time or later; the length if there is none. */
    int pointFrom(double minutes) {
        return within(Math.ceil((minutes - startMin) / stepMin));
    }

    /** The first point later than this time; the length if there is none. */
    int pointAfter(double minutes) {
        return within(Math.floor((minutes - startMin) / stepMin) + 1);
    }

    private int within(double point) {
        return (int) Math.max(0, Math.min(values.length, point));
    }
}
