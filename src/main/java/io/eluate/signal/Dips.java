package io.eluate.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds negative peaks, such as the water dip, and bridges them so that no baseline is drawn to the bottom of one. */
final class Dips {
    /** In peak widths. Baseline further away says nothing about a dip. */
    private static final int SEARCH = 40;

    /** A level is baseline if it varies, over three widths, by less than this share of its height above the dip. */
    private static final double FLAT = 0.04;

    /** In peak widths, at half its depth. Anything wider is the baseline's own wandering. */
    private static final int WIDEST = 4;

    private static final double LEAST_DEPTH_SIGMAS = 12;

    /** Its area is in signal units × points. */
    record Dip(int bottom, double area) {}

    private final SmoothedSignal curve;
    private final int width;
    private final double sigma;

    private Dips(SmoothedSignal curve, int width, double sigma) {
        this.curve = curve;
        this.width = Math.max(2, width);
        this.sigma = sigma;
    }

    /** Raises {@code values} in place, and says whether it had to. The curve is of the values as they were. */
    static boolean bridge(double[] values, SmoothedSignal curve, double[] smooth, int width, double sigma) {
        var dips = new Dips(curve, width, sigma);
        double[] inverted = new double[smooth.length];
        Arrays.setAll(inverted, i -> -smooth[i]);
        boolean bridged = false;
        for (LocalMaximum trough : LocalMaximum.in(inverted, LEAST_DEPTH_SIGMAS * sigma)) {
            int bottom = trough.apex();
            double floor = -inverted[bottom];
            double level = dips.baseline(bottom, floor);
            if (level - floor > LEAST_DEPTH_SIGMAS * sigma) {
                int from = bottom;
                int to = bottom;
                while (from > trough.left() && -inverted[from - 1] < level) {
                    from--;
                }
                while (to < trough.right() && -inverted[to + 1] < level) {
                    to++;
                }
                long halfDeep = Arrays.stream(inverted, from, to + 1)
                        .filter(value -> -value < (level + floor) / 2)
                        .count();
                if (halfDeep <= (long) WIDEST * dips.width) {
                    Arrays.fill(values, from, to + 1, level);
                    bridged = true;
                }
            }
        }
        return bridged;
    }

    /** Each is judged at its own width, since a trace of reversed polarity has no peak to give one. */
    static List<Dip> in(SmoothedSignal curve, Noise noise) {
        double[] inverted = new double[curve.last() + 1];
        Arrays.setAll(inverted, i -> -curve.level(i, 1));
        var found = new ArrayList<Dip>();
        for (LocalMaximum trough : LocalMaximum.in(inverted, LEAST_DEPTH_SIGMAS * noise.sigmaFor(0))) {
            int width = trough.width(inverted);
            var dips = new Dips(curve, width, noise.sigmaFor(width));
            double floor = -inverted[trough.apex()];
            double level = dips.baseline(trough.apex(), floor);
            double half = (level + floor) / 2;
            // The foot of a step in the baseline has a higher level on one side only.
            boolean recovers = -inverted[trough.left()] > half && -inverted[trough.right()] > half;
            if (recovers && level - floor > LEAST_DEPTH_SIGMAS * dips.sigma) {
                long halfDeep = Arrays.stream(inverted, trough.left(), trough.right() + 1)
                        .filter(value -> -value < half)
                        .count();
                found.add(new Dip(trough.apex(), (level - floor) * halfDeep));
            }
        }
        return found;
    }

    /** The lower of the flat levels on either side, or NaN. */
    private double baseline(int bottom, double floor) {
        double left = baseline(bottom, floor, -1);
        double right = baseline(bottom, floor, 1);
        return Double.isNaN(left) ? right : Double.isNaN(right) ? left : Math.min(left, right);
    }

    /** The nearest flat level in one direction, or NaN. */
    private double baseline(int bottom, double floor, int direction) {
        int reach = width / 2;
        int margin = 2 * width;
        for (int i = bottom, n = 0;
                n < 2 * SEARCH && i - margin >= 0 && i + margin <= curve.last();
                i += direction * reach, n++) {
            double lowest = Double.MAX_VALUE;
            double highest = -Double.MAX_VALUE;
            for (int k = -3; k <= 3; k++) {
                double level = curve.level(i + k * reach, reach);
                lowest = Math.min(lowest, level);
                highest = Math.max(highest, level);
            }
            // Where a stretch lies wholly under the floor, this was no dip.
            if (highest < floor || highest - lowest < Math.max(FLAT * (lowest - floor), 4 * sigma)) {
                return curve.level(i, reach);
            }
        }
        return Double.NaN;
    }
}
