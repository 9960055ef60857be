package io.eluate.signal;

/**
 * Looks for a shoulder that is too slight to split off. A single peak's slope fades ever faster, or settles to a steady rate
 * in its tail. A second peak makes the fading slacken and then quicken again.
 */
final class HiddenShoulder {
    /** A flank is followed while its fall exceeds this share of its steepest, and this many σ of its noise. */
    private static final double FAINTEST = 0.02;

    private static final double FAINTEST_SIGMAS = 6;

    /** The least change in the rate of fading, per σ, and the σ of its noise that are added to that. */
    private static final double CHANGE = 0.8;

    private static final double CHANGE_SIGMAS = 8;

    /** The area at stake over the flank's height there, in σ. */
    private static final double WIDTH = 1.5;

    private HiddenShoulder() {}

    /** The area that may be another compound's, or 0. */
    static double in(SmoothedSignal curve, Share share, Scale scale) {
        return on(curve, share, scale, -1) + on(curve, share, scale, 1);
    }

    private static double on(SmoothedSignal curve, Share share, Scale scale, int direction) {
        PeakTop top = share.top();
        Chord baseline = share.baseline();
        int step = Math.max(1, (int) (top.sigma() / 3));
        double slopeNoise = scale.wander() / step;
        double least = Math.max(FAINTEST * top.steepness(), FAINTEST_SIGMAS * slopeNoise);
        int limit = baseline.span().side(direction);
        double fastest = -Double.MAX_VALUE;
        double slackest = Double.MAX_VALUE;
        int slackestAt = -1;
        double inner = 0;
        for (int i = top.apex() + direction * step; direction * (limit - i) > step; i += direction * step) {
            double fall = curve.fall(i, direction, step) + direction * baseline.slope();
            if (fall < least && direction * (i - top.inflection(direction)) > 0) {
                break;
            }
            if (inner >= least && fall >= least) {
                double fading = Math.log(inner / fall) * top.sigma() / step;
                double margin = CHANGE + CHANGE_SIGMAS * slopeNoise / Math.min(inner, fall) * top.sigma() / step;
                if (slackestAt >= 0 && fading > slackest + margin) {
                    return Math.max(0, curve.level(slackestAt, step) - baseline.at(slackestAt)) * WIDTH * top.sigma();
                }
                if (fading < Math.min(slackest, fastest - margin)) {
                    slackest = fading;
                    slackestAt = i;
                }
                fastest = Math.max(fastest, fading);
            }
            inner = fall;
        }
        return 0;
    }
}
