package io.eluate.signal;

/**
 * One side of a peak.
 *
 * @param direction −1 for the front and 1 for the tail
 * @param inflection where it is steepest
 * @param reach how many points are averaged to read it
 * @param steepness its fall per point there
 * @param landed the fall per point at which it has reached the baseline
 * @param valley the lowest point before the next peak
 */
record PeakSide(int direction, int inflection, int reach, double steepness, double landed, int valley) {
    /** A flank ends where its fall is lost in the baseline's own unrest, but between these shares of its steepest. */
    private static final double LATEST = 0.001;

    private static final double EARLIEST = 0.03;
    private static final double UNRESTS = 3;

    static PeakSide of(
            LocalBaseline localBaseline, double[] smooth, LocalMaximum maximum, int direction, int finestReach) {
        SmoothedSignal curve = localBaseline.curve();
        int apex = maximum.apex();
        int half = maximum.halfWay(smooth, direction);
        double meanSteepness = maximum.prominence(smooth) / 2 / half;
        // A sharp peak on a broad hump is far steeper than its prominence suggests.
        if (half > 8 * finestReach) {
            int sharp = steepest(curve, apex, direction, half / 4, finestReach);
            if (fall(curve, sharp, direction, finestReach) > 4 * meanSteepness) {
                half = Math.abs(sharp - apex);
            }
        }
        int reach = Math.max(1, Math.round(half / 2f));
        int inflection = steepest(curve, apex, direction, half, reach);
        double steepness = fall(curve, inflection, direction, reach);
        double landed =
                Math.max(LATEST * steepness, Math.min(EARLIEST * steepness, UNRESTS * localBaseline.unrest(reach)));
        return new PeakSide(
                direction, inflection, reach, steepness, landed, direction < 0 ? maximum.left() : maximum.right());
    }

    private static int steepest(SmoothedSignal curve, int apex, int direction, int span, int reach) {
        int best = apex + direction;
        for (int offset = 1; offset <= span; offset += Math.max(1, reach / 4)) {
            int i = apex + direction * offset;
            best = fall(curve, i, direction, reach) > fall(curve, best, direction, reach) ? i : best;
        }
        return best;
    }

    private static double fall(SmoothedSignal curve, int i, int direction, int reach) {
        return -direction * curve.slope(i, reach);
    }

    /** How fast the signal at a point still falls away from the peak, towards a baseline of this slope. */
    double descent(SmoothedSignal curve, int i, double baselineSlope) {
        return fall(curve, i, direction, reach) + direction * baselineSlope;
    }

    /** Whether this is both far broader and lower than a neighbour, and so that neighbour's baseline. */
    boolean isSwellBeside(PeakSide other) {
        return reach > 3 * other.reach && steepness * reach < other.steepness * other.reach / 4;
    }
}
