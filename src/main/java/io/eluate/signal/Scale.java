package io.eluate.signal;

/**
 * The sizes that every limit of the integrator is a multiple of.
 *
 * @param width at half height, of the narrower main peaks, in points
 * @param ripple σ of the noise from point to point
 * @param wander σ of the noise over that width
 * @param leastBump the lowest rise that is kept out of the baseline
 */
record Scale(int width, double ripple, double wander, double leastBump, BaselineMotion motion) {
    /** A peak this many times the usual width may carry others. */
    private static final double BROAD = 4;

    /** How many points to either side are averaged for a level. */
    int levelReach() {
        return width / 6;
    }

    /** The same for a slope. */
    int slopeReach() {
        return Math.max(1, width / 5);
    }

    boolean isBroad(PeakTop top) {
        return top.sigma() > BROAD * sigma();
    }

    /** That of a Gaussian of this width. */
    double sigma() {
        return Math.max(1, width / 2.355);
    }
}
