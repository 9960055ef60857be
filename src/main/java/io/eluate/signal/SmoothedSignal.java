package io.eluate.signal;

/** A signal that can be read at any degree of smoothing in constant time. Positions are point numbers. */
final class SmoothedSignal {
    private final double[] values;
    private final double[] sums;

    SmoothedSignal(double[] values) {
        this.values = values;
        this.sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
    }

    int last() {
        return values.length - 1;
    }

    double at(int i) {
        return values[i];
    }

    /** The mean of the points within {@code reach}, or as many as lie evenly on both sides. */
    double level(int i, int reach) {
        int even = Math.min(reach, Math.min(i, last() - i));
        return even == 0 ? values[i] : mean(i - even, i + even);
    }

    /** Per point, between the means of {@code reach} points on either side. */
    double slope(int i, int reach) {
        int centre = Math.max(1, Math.min(i, last() - 1));
        int even = Math.min(Math.max(1, reach), Math.min(centre, last() - centre));
        return (mean(centre + 1, centre + even) - mean(centre - even, centre - 1)) / (even + 1);
    }

    /** How fast it falls away to the left (−1) or the right (1). */
    double fall(int i, int direction, int reach) {
        return -direction * slope(i, reach);
    }

    double mean(int from, int to) {
        return (sums[to + 1] - sums[from]) / (to - from + 1);
    }

    double[] smoothed(int reach) {
        if (reach == 0) {
            return values;
        }
        double[] smooth = new double[values.length];
        for (int i = 0; i < smooth.length; i++) {
            smooth[i] = level(i, reach);
        }
        return smooth;
    }
}
