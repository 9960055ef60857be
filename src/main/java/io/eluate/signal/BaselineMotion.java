package io.eluate.signal;

import java.util.Arrays;

/** How much the baseline moves by itself, at a scale well above the peaks' width. */
final class BaselineMotion {
    private static final int MOST_PROBES = 256;

    /** In σ: long enough for most blocks to reach the baseline somewhere. */
    private static final double BLOCK = 22;

    /** A bend is read over this many σ to either side. */
    private static final double BEND = 2;

    /** Most of the probes may fall on peaks. */
    private static final double QUIET_SHARE = 0.3;

    /** In signal units: how far the quiet parts bend within a peak's width. */
    private final double unrest;

    private final int block;

    /** The lowest level in each block, which peaks leave alone. */
    private final double[] floors;

    BaselineMotion(SmoothedSignal curve, int width) {
        double sigma = Math.max(1, width / 2.355);
        this.block = (int) (BLOCK * sigma);
        int reach = (int) (sigma / 2);
        this.floors = new double[curve.last() / block + 1];
        Arrays.fill(floors, Double.MAX_VALUE);
        for (int i = 0; i <= curve.last(); i += Math.max(1, reach)) {
            floors[i / block] = Math.min(floors[i / block], curve.level(i, reach));
        }
        int gap = Math.min(curve.last() / 4, (int) (BEND * sigma));
        double[] bends = new double[Math.min(MOST_PROBES, curve.last() - 2 * gap)];
        Arrays.setAll(bends, k -> {
            int i = gap + (int) ((long) k * (curve.last() - 2 * gap) / bends.length);
            return Math.abs(curve.level(i - gap, reach) + curve.level(i + gap, reach) - 2 * curve.level(i, reach));
        });
        Arrays.sort(bends);
        this.unrest = bends[(int) (QUIET_SHARE * bends.length)];
    }

    double unrest() {
        return unrest;
    }

    /** How fast the baseline rises or falls under a peak, per point. It must do so on both sides, which a tail does not. */
    double climbUnder(int front, int tail) {
        int before = (front - (tail - front)) / block;
        int after = tail / block;
        if (before < 1 || after + 1 >= floors.length) {
            return 0;
        }
        double ahead = floors[before] - floors[before - 1];
        double behind = floors[after + 1] - floors[after];
        return ahead * behind > 0 ? Math.min(Math.abs(ahead), Math.abs(behind)) / block : 0;
    }
}
