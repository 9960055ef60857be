package io.eluate.signal;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a detector recorded nothing: it hung, dropped out, or sat at the bottom of its range. The signal then repeats one
 * value, and comes to it or leaves it with a jump that rounding does not explain.
 */
final class FlatStretches {
    private static final int FEWEST_POINTS = 8;

    /** In the detector's smallest steps. A quiet baseline that is only rounded moves by one or two. */
    private static final double LEAST_JUMP = 30;

    /** A signal that repeats over this share of its other points too is only coarsely rounded. */
    private static final double COARSE = 0.02;

    private FlatStretches() {}

    static List<Span> in(Stretch stretch) {
        var flat = new ArrayList<Span>();
        int otherPoints = 0;
        int otherRepeats = 0;
        for (int from = 0, to; from <= stretch.last(); from = to + 1) {
            to = from;
            while (to < stretch.last() && stretch.recorded(to + 1) == stretch.recorded(from)) {
                to++;
            }
            if (to - from + 1 < FEWEST_POINTS) {
                otherPoints += to - from + 1;
                otherRepeats += to - from;
            } else if (hasJump(stretch, from, to)) {
                flat.add(new Span(from, to));
            }
        }
        return otherRepeats > COARSE * otherPoints ? List.of() : flat;
    }

    /** A clipped top has one too, but is marked as such. */
    private static boolean hasJump(Stretch stretch, int from, int to) {
        double before = stretch.recorded(Math.max(0, from - 1)) - stretch.recorded(from);
        double after = stretch.recorded(Math.min(stretch.last(), to + 1)) - stretch.recorded(to);
        boolean top = before < 0 && after < 0;
        return !top
                && Math.max(Math.abs(before), Math.abs(after))
                        > LEAST_JUMP * stretch.noise().quantum();
    }
}
