package io.eluate.signal;

import java.util.ArrayList;
import java.util.List;

/** A maximum that stands out, between the lowest points on its way to the next ones. */
record LocalMaximum(int left, int apex, int right) {
    /** Every maximum from which the signal falls by more than {@code rise} on both sides. */
    static List<LocalMaximum> in(double[] values, double rise) {
        var maxima = new ArrayList<LocalMaximum>();
        int valley = 0;
        int left = -1;
        int apex = -1;
        boolean climbing = false;
        for (int i = 1; i < values.length; i++) {
            if (climbing) {
                if (values[i] > values[apex]) {
                    apex = i;
                } else if (values[apex] - values[i] > rise) {
                    climbing = false;
                    valley = i;
                }
            } else if (values[i] < values[valley]) {
                valley = i;
            } else if (values[i] - values[valley] > rise) {
                if (apex >= 0) {
                    maxima.add(new LocalMaximum(left, apex, valley));
                }
                climbing = true;
                left = valley;
                apex = i;
            }
        }
        if (!climbing && apex >= 0) {
            maxima.add(new LocalMaximum(left, apex, valley));
        }
        return maxima;
    }

    /** Above the higher valley. */
    double prominence(double[] values) {
        return values[apex] - Math.max(values[left], values[right]);
    }

    /** How many points from the apex, to the left (−1) or right (1), the signal has lost half the prominence. */
    int halfWay(double[] values, int direction) {
        double half = values[apex] - prominence(values) / 2;
        int i = apex;
        while (values[i] > half) {
            i += direction;
        }
        return Math.abs(i - apex);
    }

    int width(double[] values) {
        return halfWay(values, -1) + halfWay(values, 1) - 1;
    }
}
