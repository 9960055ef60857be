package io.eluate.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A signal's noise at every time scale. Detectors filter their output, so that noise from point to point says little about
 * what could pass for a peak. Each scale cuts the signal into stretches, fits a line to each, and takes the scatter of the
 * quiet ones.
 */
final class Noise {
    private static final int SHORTEST = 16;
    private static final int FEWEST_STRETCHES = 8;

    /** Three quarters of a chromatogram may be peaks. */
    private static final double QUIET_SHARE = 0.15;

    /** Over twice the length, noise scatters less than this much more. Peaks and a curving baseline scatter four times as much. */
    private static final double NOISE_GROWTH = 1.9;

    /** Enough to find a quantile. */
    private static final int MOST_STRETCHES = 128;

    /** Of rounding to a step: 1/√12. */
    private static final double PER_QUANTUM = 0.29;

    private final List<Double> scatters = new ArrayList<>();
    private final double quantum;
    private double drift;

    Noise(double[] values) {
        quantum = quantum(values);
        Stretches stretches = Stretches.of(values, Math.min(SHORTEST, Math.max(3, values.length / FEWEST_STRETCHES)));
        do {
            scatters.add(quantile(stretches.count(), stretches::scatter, QUIET_SHARE));
            if (scatters.size() <= 3 || stretches.count() >= MOST_STRETCHES) {
                drift = stretches.drift();
            }
            stretches = stretches.paired();
        } while (stretches.count() >= FEWEST_STRETCHES);
    }

    /** σ of what a peak of this half-height width, in points, must stand out from. */
    double sigmaFor(double width) {
        int scale = Math.min(scatters.size() - 1, (int)
                Math.round(Math.log(Math.max(1, 2 * width / SHORTEST)) / Math.log(2)));
        int furthest = Math.min(scatters.size() - 1, scale + 4);
        while (scale < furthest && scatters.get(scale + 1) < NOISE_GROWTH * scatters.get(scale)) {
            scale++;
        }
        return Math.max(scatters.get(scale), PER_QUANTUM * quantum);
    }

    /** σ of the mean over such a width. Noise from point to point averages away, and slower noise does not. */
    double sigmaOfLevel(double width) {
        double all = sigmaFor(width);
        double fast = Math.min(all, sigmaFor(0));
        return Math.sqrt(all * all - fast * fast + fast * fast / Math.max(1, width));
    }

    /** The baseline's overall slope, per point. */
    double drift() {
        return drift;
    }

    /** The smallest step that the detector records. */
    double quantum() {
        return quantum;
    }

    private static double quantum(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        double least = largest * 1e-7; // single precision, which is the most that instruments export
        double smallest = Double.MAX_VALUE;
        for (int i = 2; i < values.length; i++) {
            double bend = Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]);
            if (bend < smallest && bend > least) {
                smallest = bend;
            }
        }
        return smallest == Double.MAX_VALUE ? Math.max(least, Double.MIN_NORMAL) : smallest;
    }

    private static double quantile(int count, IntToDoubleFunction value, double share) {
        double[] some = new double[Math.min(count, MOST_STRETCHES)];
        Arrays.setAll(some, i -> value.applyAsDouble((int) ((long) i * count / some.length)));
        Arrays.sort(some);
        return some[(int) (share * some.length)];
    }

    /** Each stretch's mean, and its centred sums Σxy and Σy². */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Stretches(int length, double[] mean, double[] xy, double[] yy) {
        private Stretches(int length, int count) {
            this(length, new double[count], new double[count], new double[count]);
        }

        static Stretches of(double[] values, int length) {
            var all = new Stretches(length, values.length / length);
            for (int s = 0; s < all.count(); s++) {
                double sum = 0;
                double xy = 0;
                double yy = 0;
                for (int i = 0; i < length; i++) {
                    double y = values[s * length + i] - values[s * length];
                    sum += y;
                    xy += (i - (length - 1) / 2.0) * y;
                    yy += y * y;
                }
                all.mean[s] = values[s * length] + sum / length;
                all.xy[s] = xy;
                all.yy[s] = yy - sum * sum / length;
            }
            return all;
        }

        Stretches paired() {
            var pairs = new Stretches(2 * length, count() / 2);
            for (int s = 0; s < pairs.count(); s++) {
                double rise = mean[2 * s + 1] - mean[2 * s];
                pairs.mean[s] = mean[2 * s] + rise / 2;
                pairs.xy[s] = xy[2 * s] + xy[2 * s + 1] + rise * length * length / 2;
                pairs.yy[s] = yy[2 * s] + yy[2 * s + 1] + rise * rise * length / 2;
            }
            return pairs;
        }

        int count() {
            return mean.length;
        }

        double scatter(int s) {
            return Math.sqrt(Math.max(0, yy[s] - xy[s] * slope(s)) / (length - 2));
        }

        double drift() {
            return quantile(count(), this::slope, 0.5);
        }

        private double slope(int s) {
            return xy[s] * 12 / (length * ((double) length * length - 1));
        }
    }
}
