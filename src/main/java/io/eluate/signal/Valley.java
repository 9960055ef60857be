package io.eluate.signal;

/** Where two neighbouring peaks are parted. */
final class Valley {
    private Valley() {}

    /** The lowest point above a baseline. A shoulder has none, and is parted where the flank is least steep. */
    static int between(SmoothedSignal curve, PeakTop before, PeakTop after, Chord baseline) {
        int reach = Math.min(before.reach(), after.reach()) / 2;
        int from = before.tail();
        int to = Math.max(from, after.front());
        int stride = Math.max(1, Math.max(reach / 2, (to - from) / 256));
        int lowest = from;
        double least = Double.MAX_VALUE;
        for (int i = from; i <= to; i += stride) {
            double height = curve.level(i, reach) - baseline.at(i);
            if (height < least) {
                least = height;
                lowest = i;
            }
        }
        return lowest;
    }
}
