package io.eluate.signal;

import com.google.common.primitives.Doubles;

/** Finds the half-height width, in points, of the narrower among a trace's main peaks. It sets the smoothing. */
final class UsualWidth {
    private UsualWidth() {}

    /** 0 where the trace shows no peak. */
    static int of(double[] values, Noise noise) {
        double range = Doubles.max(values) - Doubles.min(values);
        int width = 0;
        // From the tallest down, since noise would break a tall peak into many narrow ones.
        for (double rise = range / 4;
                rise > range / 1000 && rise > 20 * noise.sigmaFor(Math.min(width, values.length / 200));
                rise /= 8) {
            int[] widths = LocalMaximum.in(values, rise).stream()
                    .mapToInt(maximum -> maximum.width(values))
                    .filter(points -> points > 2)
                    .sorted()
                    .toArray();
            width = widths.length == 0 ? width : widths[widths.length / 4];
            if (widths.length >= 4) {
                break;
            }
        }
        return width > 0 ? width : ofFaintPeaks(values, noise);
    }

    /** Noise hides a faint peak's width, so it is read under the heaviest smoothing that leaves its shape. */
    private static int ofFaintPeaks(double[] values, Noise noise) {
        var curve = new SmoothedSignal(values);
        int width = 0;
        for (int reach = 1; reach < values.length / 32; reach *= 3) {
            double[] smooth = curve.smoothed(reach);
            double rise = Math.max((Doubles.max(smooth) - Doubles.min(smooth)) / 2, 5 * noise.sigmaFor(6 * reach));
            int widest = LocalMaximum.in(smooth, rise).stream()
                    .mapToInt(maximum -> maximum.width(smooth))
                    .max()
                    .orElse(0);
            width = widest >= 4 * reach ? widest : width;
        }
        return width;
    }
}
