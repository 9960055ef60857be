package io.eluate.signal;

import org.jspecify.annotations.Nullable;

/**
 * What a method may override. None is needed on ordinary data.
 *
 * @param fromMin with {@code toMin}, the stretch of the trace that is integrated
 * @param minSignalToNoise 2H/h, with h the peak-to-peak noise; 3 if absent
 * @param minArea in signal unit × seconds
 * @param peakWidthMin the half-height width of the narrowest peaks; measured if absent
 * @param valleyToValley whether fused peaks each get a baseline of their own, not a drop to a common one
 */
public record IntegrationSettings(
        @Nullable Double fromMin,
        @Nullable Double toMin,
        @Nullable Double minSignalToNoise,
        @Nullable Double minArea,
        @Nullable Double peakWidthMin,
        boolean valleyToValley) {
    public static final IntegrationSettings AUTOMATIC = new IntegrationSettings(null, null, null, null, null, false);

    int firstPoint(Trace trace) {
        return fromMin == null ? 0 : within(trace, Math.ceil((fromMin - trace.startMin()) / trace.stepMin()));
    }

    /** The first that is left out. */
    int endPoint(Trace trace) {
        return toMin == null
                ? trace.values().length
                : within(trace, Math.floor((toMin - trace.startMin()) / trace.stepMin()) + 1);
    }

    private static int within(Trace trace, double point) {
        return (int) Math.max(0, Math.min(trace.values().length, point));
    }
}
