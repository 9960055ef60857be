package io.eluate.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the tops of a signal's peaks: its maxima, and the bulges that a slope keeps from being maxima. */
final class PeakTops {
    /** An inflection point is passed once the flank has eased by this share. */
    private static final double EASED = 0.15;

    /** A peak has a hollow on both sides, unlike a bend in the baseline. This is the least, as a share of its bulge. */
    private static final double HOLLOW = 0.08;

    /** A lower bulge, in unrests, may be the baseline's own. */
    private static final double LEAST_UNRESTS = 20;

    /** How far a flank reaches from the apex, in σ. */
    private static final double FLANK = 12;

    /** The least bulge on a flank, as a share of that peak's height. */
    private static final double LEAST_ON_FLANK = 0.002;

    /** A bulge on a steep flank is a peak of its own where the flank eases by this share. */
    private static final double DISTINCT = 0.8;

    /** Under this share of its steepest, a flank is gentle, and need ease only slightly. */
    private static final double GENTLE = 0.2;

    private static final double SLIGHTLY = 0.1;

    private final SmoothedSignal curve;
    private final Scale scale;

    private PeakTops(SmoothedSignal curve, Scale scale) {
        this.curve = curve;
        this.scale = scale;
    }

    /** In order, and none inside another. */
    static List<PeakTop> in(SmoothedSignal curve, Scale scale) {
        var finder = new PeakTops(curve, scale);
        double[] smooth = curve.smoothed(scale.levelReach());
        var tops = new ArrayList<PeakTop>();
        PeakTop before = null;
        for (LocalMaximum maximum : LocalMaximum.in(smooth, scale.leastBump())) {
            PeakTop top = finder.top(maximum, smooth);
            tops.addAll(finder.bulges(before, top));
            tops.add(top);
            before = top;
        }
        tops.addAll(finder.bulges(before, null));
        return tops;
    }

    private PeakTop top(LocalMaximum maximum, double[] smooth) {
        int apex = maximum.apex();
        int frontRoom = Math.min(apex - maximum.left(), 2 * Math.max(maximum.halfWay(smooth, -1), scale.width()));
        int tailRoom = Math.min(maximum.right() - apex, 2 * Math.max(maximum.halfWay(smooth, 1), scale.width()));
        int reach = scale.slopeReach();
        int front = inflection(apex, -1, frontRoom, reach);
        int tail = inflection(apex, 1, tailRoom, reach);
        if ((tail - front) / 4 > reach) {
            reach = (tail - front) / 4;
            front = inflection(apex, -1, frontRoom, reach);
            tail = inflection(apex, 1, tailRoom, reach);
        }
        return top(front, apex, tail, reach, false);
    }

    private PeakTop top(int front, int apex, int tail, int reach, boolean shoulder) {
        double steepness = (curve.slope(front, reach) - curve.slope(tail, reach)) / 2;
        BaselineMotion motion = scale.motion();
        return new PeakTop(front, apex, tail, steepness, shoulder, motion.unrest(), motion.climbUnder(front, tail));
    }

    /** The first, so that a sharp peak is not mistaken for the hump that it stands on. */
    private int inflection(int apex, int direction, int room, int reach) {
        double noise = scale.leastBump() / reach;
        int steepest = apex + direction;
        double most = curve.fall(steepest, direction, reach);
        for (int offset = 1; offset < room; offset += Math.max(1, reach / 4)) {
            double fall = curve.fall(apex + direction * offset, direction, reach);
            if (fall > most) {
                most = fall;
                steepest = apex + direction * offset;
            } else if (most - fall > Math.max(EASED * most, noise)) {
                break;
            }
        }
        return steepest;
    }

    /** Between two maxima the slope only rises, unless a peak hides there. */
    private List<PeakTop> bulges(@Nullable PeakTop before, @Nullable PeakTop after) {
        int reach = scale.slopeReach();
        int stride = Math.max(1, reach / 3);
        int from = before == null ? 0 : before.tail();
        double[] slopes = new double[Math.max(0, ((after == null ? curve.last() : after.front()) - from) / stride + 1)];
        Arrays.setAll(slopes, k -> curve.slope(from + k * stride, reach));
        var found = new ArrayList<PeakTop>();
        for (LocalMaximum rise : LocalMaximum.in(slopes, scale.leastBump() / reach)) {
            int front = from + rise.apex() * stride;
            int tail = from + endOfBulge(slopes, rise) * stride;
            PeakTop top = top(front, (front + tail) / 2, tail, reach, true);
            if (tail - front >= 2
                    && tail < from + (slopes.length - 1) * stride
                    && top.height() > LEAST_UNRESTS * top.unrest()
                    && isHollowed(top, reach)
                    && standsOut(top, before, 1)
                    && standsOut(top, after, -1)) {
                found.add(top);
            }
        }
        return found;
    }

    private static int endOfBulge(double[] slopes, LocalMaximum rise) {
        int lowest = rise.apex();
        for (int k = lowest; k <= rise.right(); k++) {
            lowest = slopes[k] < slopes[lowest] ? k : lowest;
            if (slopes[k] - slopes[lowest] > EASED * (slopes[rise.apex()] - slopes[rise.right()])) {
                break;
            }
        }
        return lowest;
    }

    private boolean isHollowed(PeakTop top, int reach) {
        int sigma = (int) Math.ceil(top.sigma());
        double least = Math.max(HOLLOW * 2 * top.steepness(), scale.leastBump() / reach / 2);
        return curve.slope(top.front(), reach) - curve.slope(top.front() - sigma, reach) > least
                && curve.slope(top.tail() + sigma, reach) - curve.slope(top.tail(), reach) > least;
    }

    /** A slight bulge on a neighbour's flank may be only that peak's shape. */
    private boolean standsOut(PeakTop bulge, @Nullable PeakTop neighbour, int direction) {
        if (neighbour == null || Math.abs(bulge.apex() - neighbour.apex()) > FLANK * neighbour.sigma()) {
            return true;
        }
        double fall = curve.fall(bulge.inflection(direction), direction, scale.slopeReach());
        return bulge.height() > LEAST_ON_FLANK * neighbour.height()
                && 2 * bulge.steepness() > (fall < GENTLE * neighbour.steepness() ? SLIGHTLY : DISTINCT) * fall;
    }
}
