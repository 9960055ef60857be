package io.eluate.signal;

import java.util.function.IntToDoubleFunction;

/** Lays a straight edge against a signal from below. */
final class Hull {
    private static final int ROUNDS = 3;

    /** Enough to find a broad hollow, and it bounds the work. */
    private static final int MOST_PROBES = 96;

    private Hull() {}

    /** The points on which it rests under {@code inner}, each between that and the {@code outer} point on its side. */
    static Span bridge(IntToDoubleFunction level, Span inner, Span outer) {
        int start = inner.start();
        int end = inner.end();
        for (int round = 0; round < ROUNDS; round++) {
            end = resting(level, inner.end(), Math.max(inner.end(), outer.end()), start);
            int moved = resting(level, inner.start(), Math.min(inner.start(), outer.start()), end);
            if (moved == start) {
                break;
            }
            start = moved;
        }
        return new Span(start, end);
    }

    private static int resting(IntToDoubleFunction level, int from, int limit, int other) {
        int probes = Math.max(1, Math.min(MOST_PROBES, Math.abs(limit - from)));
        double otherLevel = level.applyAsDouble(other);
        int lowest = from;
        double least = Double.MAX_VALUE;
        for (int probe = 0; probe <= probes; probe++) {
            int i = from + (int) ((long) (limit - from) * probe / probes);
            double rise = (level.applyAsDouble(i) - otherLevel) / Math.max(1, Math.abs(i - other));
            if (rise < least) {
                least = rise;
                lowest = i;
            }
        }
        return lowest;
    }
}
