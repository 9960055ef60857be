package io.eluate.signal;

import java.util.Arrays;

/**
 * Where the baseline lies at a peak's foot, and how much it moves by itself.
 *
 * @param ripple σ from point to point
 * @param wander σ over a peak's width
 */
record LocalBaseline(SmoothedSignal curve, double ripple, double wander) {
    private static final double SIGMAS = 3;

    /** How many reaches of quiet baseline beyond a foot are averaged. */
    private static final int OUTWARD = 6;

    private static final double REST_OF_TAIL = 4;
    private static final double LEVELLED = 0.4;
    private static final int PROBES = 48;

    /** Most of the probes may fall on peaks. */
    private static final double QUIET_SHARE = 0.3;

    /** The mean around a point, unless that climbs a flank. */
    double at(int i, int reach) {
        return Math.min(curve.level(i, reach), curve.at(i) + SIGMAS * ripple);
    }

    /** The same, from the longer stretch beyond the foot where that is only baseline, since it averages more noise away. */
    double beyond(int foot, PeakSide flank, double slope) {
        double near = at(foot, flank.reach());
        int far = Math.max(0, Math.min(curve.last(), foot + flank.direction() * OUTWARD * flank.reach()));
        double outward = carried(foot, far, foot, slope);
        double drop = near - outward;
        // A long tail goes on a little after it has landed, and then levels out.
        boolean restOfTail = flank.direction() > 0
                && drop < REST_OF_TAIL * flank.landed() * flank.reach() + wander
                && Math.abs(carried((foot + far) / 2, far, foot, slope) - outward) < LEVELLED * drop;
        return Math.abs(drop) < wander || restOfTail ? outward : near;
    }

    /** The mean between two points, carried along a slope to a third. */
    private double carried(int one, int other, int to, double slope) {
        return curve.mean(Math.min(one, other), Math.max(one, other)) - slope * ((one + other) / 2.0 - to);
    }

    /** How much the quiet baseline's slope changes over two reaches. */
    double unrest(int reach) {
        double[] turns = new double[PROBES];
        Arrays.setAll(turns, k -> {
            int i = (int) ((long) k * curve.last() / PROBES);
            return Math.abs(curve.slope(i + 2 * reach, reach) - curve.slope(i, reach));
        });
        Arrays.sort(turns);
        return turns[(int) (QUIET_SHARE * PROBES)];
    }
}
