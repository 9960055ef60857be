package io.eluate.signal;

/** Finds where a run of peaks leaves the baseline, and where it is back on it. */
final class PeakFeet {
    /** A flank has landed where its fall is lost in the baseline's own, but between these shares of its steepest. */
    private static final double LATEST = 0.00012;

    private static final double EARLIEST = 0.025;

    private static final double UNREST_SHARE = 0.2;

    /** Under these shares of the steepest, a fall that has stopped fading is the baseline's own. A steep one must go on longer. */
    private static final double EASED = 0.6;

    private static final double FADING = 0.1;

    private static final double FADED = 0.004;

    /** Where that is looked for, in σ ahead. */
    private static final double FIRST_LOOK = 1.4;

    private static final double NEXT_LOOK = 2.8;

    /** A gentle fall that keeps less than this share of itself is still a tail. */
    private static final double STILL_FADING = 0.5;

    private PeakFeet() {}

    /** Read from the flanks' slopes against the chord between them, so drift has no effect. It keeps within the room. */
    static Span of(SmoothedSignal curve, PeakTop first, PeakTop last, Span room) {
        var feet = new Span(Math.max(room.start(), first.front()), Math.min(room.end(), last.tail()));
        for (int length = -1; feet.length() > length; ) {
            length = feet.length();
            double chord = (curve.level(feet.end(), last.reach() / 2) - curve.level(feet.start(), first.reach() / 2))
                    / Math.max(1, length);
            feet = new Span(
                    Math.max(room.start(), step(curve, first, -1, feet.start(), chord)),
                    Math.min(room.end(), step(curve, last, 1, feet.end(), chord)));
        }
        return feet;
    }

    private static int step(SmoothedSignal curve, PeakTop top, int direction, int foot, double chord) {
        int reach = top.reach();
        int way = Math.abs(foot - top.apex());
        double steepest = curve.fall(top.inflection(direction), direction, reach) + direction * chord;
        double fall = curve.fall(foot, direction, reach) + direction * chord;
        double landed = Math.max(
                LATEST * steepest,
                Math.min(EARLIEST * steepest, UNREST_SHARE * top.unrest() / top.sigma() + top.climb()));
        boolean steady = fall < EASED * steepest;
        int looks = fall < FADED * steepest ? 1 : fall < FADING * steepest ? 3 : 5;
        for (int look = 0; steady && look < looks; look++) {
            int ahead = foot + direction * (int) ((FIRST_LOOK + look * NEXT_LOOK) * Math.max(top.sigma(), way / 8.0));
            steady = curve.fall(ahead, direction, reach) + direction * chord > (looks > 3 ? fall : STILL_FADING * fall);
        }
        return steady || fall <= Math.max(0, landed) ? foot : foot + direction * Math.max(1, way / 24);
    }
}
