package io.eluate.signal;

/** How far a straight baseline may be off because the signal has other slopes beside it: a bend, a kink or a step under the peak. */
final class Bend {
    /** The slopes are read over this many σ on each side. */
    private static final double BESIDE = 3;

    /** A step could lie anywhere under the peak. This share of it is taken for the error in the level. */
    private static final double STEP_SHARE = 0.25;

    private Bend() {}

    /** The mean error of the baseline's level, or 0 where a neighbour within {@code room} hides a slope. */
    static double under(SmoothedSignal curve, Cluster cluster, Span room, Scale scale) {
        Chord line = cluster.baseline();
        int reach = Math.max(1, (int) (BESIDE * cluster.tallest().sigma() / 2));
        if (line.start() - 2 * reach < room.start() || line.end() + 2 * reach > room.end()) {
            return 0;
        }
        double before = curve.slope(line.start() - reach, reach) - line.slope();
        double after = curve.slope(line.end() + reach, reach) - line.slope();
        int length = line.span().length();
        double error = Math.abs(before - after) * length / 12 + STEP_SHARE * Math.abs(before + after) / 2 * length;
        return Math.max(0, error - scale.leastBump());
    }
}
