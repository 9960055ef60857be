package io.eluate.signal;

import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** A peak's apex and widths, in points, measured above its baseline. */
final class PeakShape {
    private final SmoothedSignal curve;
    private final Chord baseline;
    private final int reach;
    private final int top;
    private final double apex;
    private final double height;

    PeakShape(SmoothedSignal curve, Chord baseline, PeakTop peak) {
        this.curve = curve;
        this.baseline = baseline;
        // Light enough to widen a Gaussian by under 0.3 %.
        this.reach = Math.min(peak.apex() - peak.front(), peak.tail() - peak.apex()) / 8;
        int highest = Math.max(baseline.start(), Math.min(baseline.end(), peak.apex()));
        for (int i = Math.max(baseline.start(), peak.front()); i <= Math.min(baseline.end(), peak.tail()); i++) {
            highest = height(i) > height(highest) ? i : highest;
        }
        // A shoulder that is parted by a drop is highest at the drop, which is not its time.
        boolean atLimit = highest == baseline.start()
                || highest == baseline.end()
                || highest == peak.front()
                || highest == peak.tail();
        this.top = peak.shoulder() && atLimit
                ? Math.max(baseline.start(), Math.min(baseline.end(), peak.apex()))
                : highest;
        int gap = Math.min(Math.max(1, 2 * reach), Math.min(top - baseline.start(), baseline.end() - top));
        double before = height(top - gap);
        double after = height(top + gap);
        double bend = 2 * height(top) - before - after;
        double shift = bend > 0 ? Math.max(-0.5, Math.min(0.5, (after - before) / (2 * bend))) : 0;
        this.apex = top + shift * gap;
        this.height = height(top) + (after - before) * shift / 4;
    }

    /** Of the parabola through the top. */
    double apex() {
        return apex;
    }

    double height() {
        return height;
    }

    /** From the apex to where one side crosses a share of the height, unless a neighbour hides that. */
    OptionalDouble halfWidth(double share, int direction) {
        int crossing = crossing(share, direction);
        if (crossing < 0) {
            return OptionalDouble.empty();
        }
        double inner = height(crossing - direction);
        double beyond = Math.max(0, Math.min(1, (inner - share * height) / (inner - height(crossing))));
        return positive(direction * (crossing - direction - apex) + beyond);
    }

    OptionalDouble width(double share) {
        return both(direction -> halfWidth(share, direction));
    }

    /** Between the points where the tangents at the inflections meet the baseline. */
    OptionalDouble baseWidth() {
        return both(direction -> {
            int outer = crossing(0.3, direction);
            int limit = outer >= 0 ? outer : direction < 0 ? baseline.start() : baseline.end();
            int steepest = top;
            for (int i = top; i != limit; i += direction) {
                steepest = fall(i, direction) > fall(steepest, direction) ? i : steepest;
            }
            return positive(direction * (steepest - apex) + height(steepest) / fall(steepest, direction));
        });
    }

    /** A hidden side is taken to mirror the other. */
    private static OptionalDouble both(IntFunction<OptionalDouble> side) {
        OptionalDouble left = side.apply(-1);
        OptionalDouble right = side.apply(1);
        return positive(left.orElse(right.orElse(0)) + right.orElse(left.orElse(0)));
    }

    private int crossing(double share, int direction) {
        for (int i = top + direction; i >= baseline.start() && i <= baseline.end(); i += direction) {
            if (height(i) <= share * height) {
                return i;
            }
        }
        return -1;
    }

    private double fall(int i, int direction) {
        return -direction * (curve.slope(i, reach) - baseline.slope());
    }

    private double height(int i) {
        return curve.level(i, reach) - baseline.at(i);
    }

    private static OptionalDouble positive(double width) {
        return width > 0 && Double.isFinite(width) ? OptionalDouble.of(width) : OptionalDouble.empty();
    }
}
