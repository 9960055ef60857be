package io.eluate.signal;

import java.util.List;

/** The drop lines of a cluster. Drop k is where peak k begins, and the last is where the cluster ends. */
final class Drops {
    /** The share of the overlap that may lie on the wrong side of a drop. */
    private static final double MISPLACED = 0.6;

    /** In σ. The overlap is not reckoned with a slower flank than this. */
    private static final double SLOWEST_DOUBLING = 2;

    private final SmoothedSignal curve;
    private final List<PeakTop> tops;
    private final Chord baseline;
    private final int[] points;

    Drops(SmoothedSignal curve, Cluster cluster) {
        this.curve = curve;
        this.tops = cluster.tops();
        this.baseline = cluster.baseline();
        this.points = new int[tops.size() + 1];
        points[0] = baseline.start();
        points[tops.size()] = baseline.end();
        for (int k = 1; k < tops.size(); k++) {
            int valley = Valley.between(curve, tops.get(k - 1), tops.get(k), baseline);
            points[k] = Math.max(points[k - 1], Math.min(baseline.end(), valley));
        }
    }

    int point(int drop) {
        return points[drop];
    }

    /** Of the signal above the baseline. */
    double heightAt(int point) {
        return curve.level(point, 1) - baseline.at(point);
    }

    boolean partsShoulder(int drop) {
        return drop > 0
                && drop < tops.size()
                && (tops.get(drop - 1).shoulder() || tops.get(drop).shoulder());
    }

    /** The area that may lie on its wrong side: its height above the noise, times the way in which the slower flank doubles. */
    double overlap(int drop, double noise) {
        double height = heightAt(points[drop]) - noise;
        if (height <= 0) {
            return 0;
        }
        double before = doubling(drop, tops.get(Math.max(0, drop - 1)), SLOWEST_DOUBLING);
        double after = doubling(drop, tops.get(Math.min(drop, tops.size() - 1)), SLOWEST_DOUBLING);
        return MISPLACED * height * Math.max(before, after);
    }

    /** The way in which a flank doubles, on its way up from a drop. It is followed for at most {@code sigmas}. */
    double doubling(int drop, PeakTop top, double sigmas) {
        int from = points[drop];
        int stride = Math.max(1, top.reach() / 4);
        int towards = Integer.signum(top.apex() - from);
        int way = stride;
        while (way < sigmas * top.sigma()
                && way + stride < Math.abs(top.apex() - from)
                && heightAt(from + towards * way) < 2 * heightAt(from)) {
            way += stride;
        }
        return way;
    }
}
