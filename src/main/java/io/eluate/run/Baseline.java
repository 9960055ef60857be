package io.eluate.run;

import org.jspecify.annotations.Nullable;

/**
 * A peak's limits, and the line under it in the signal's unit.
 *
 * @param midValue halfway between the limits, where the line is a parabola; absent where it is straight
 */
public record Baseline(
        double startMin,
        double startValue,
        double endMin,
        double endValue,
        @Nullable Double midValue) {

    public static Baseline straight(double startMin, double startValue, double endMin, double endValue) {
        return new Baseline(startMin, startValue, endMin, endValue, null);
    }

    public double valueAt(double minutes) {
        double share = (minutes - startMin) / (endMin - startMin);
        double bow = midValue == null ? 0 : midValue - (startValue + endValue) / 2;
        return startValue + (endValue - startValue) * share + 4 * bow * share * (1 - share);
    }

    /** The same line, over another stretch. */
    public Baseline between(double fromMin, double toMin) {
        return new Baseline(
                fromMin,
                valueAt(fromMin),
                toMin,
                valueAt(toMin),
                midValue == null ? null : valueAt((fromMin + toMin) / 2));
    }
}
