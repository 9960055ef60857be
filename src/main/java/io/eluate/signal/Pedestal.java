package io.eluate.signal;

import java.util.function.IntToDoubleFunction;

/** Under a peak on the rising flank of a swell, many data systems draw the baseline from one side of that swell to the other. */
final class Pedestal {
    /** A baseline that rises by this share of the peak's height is not seen to level out. */
    private static final double TILT = 0.03;

    /** In σ. A wider swell is the baseline to everybody. */
    private static final double WIDEST = 150;

    /** The heights of a pedestal that make a difference, and that anybody would count, as shares of the peak's. */
    private static final double LOWEST = 0.06;

    private static final double HIGHEST = 0.2;

    private Pedestal() {}

    /** The area that this would add, or 0 where nobody would draw it so. */
    static double under(SmoothedSignal curve, Share share) {
        Chord own = share.baseline();
        PeakTop top = share.top();
        double height = top.height();
        if (own.endLevel() - own.startLevel() < TILT * height) {
            return 0;
        }
        int span = (int) (WIDEST * top.sigma());
        var within = new Span(Math.max(0, own.start() - span), Math.min(curve.last(), own.end() + span));
        IntToDoubleFunction level = i -> curve.level(i, top.reach());
        Span ends = Hull.bridge(level, own.span(), within);
        boolean comesDown = level.applyAsDouble(ends.end()) < own.startLevel();
        double pedestal =
                Chord.along(level, ends).between(own.start(), own.end()).areaUnder(curve) - own.areaUnder(curve);
        double raised = pedestal / Math.max(1, own.span().length());
        return comesDown && raised > LOWEST * height && raised < HIGHEST * height ? pedestal : 0;
    }
}
