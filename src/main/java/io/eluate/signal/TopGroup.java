package io.eluate.signal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Neighbouring peaks that are integrated together.
 *
 * @param feet of each, when it is taken alone
 * @param room as far as they may reach
 * @param clear as far as there are no other peaks, but for the broad ones that were left out
 */
record TopGroup(SmoothedSignal curve, List<PeakTop> tops, List<Span> feet, Span room, Span clear) {
    /** Peaks touch if their feet are within this many σ. */
    private static final double TOUCHING = 1.2;

    /** A broad peak can carry one that is this many times narrower. */
    private static final double CARRYING = 2;

    /** A rise that is this much broader and lower than its neighbour is that one's baseline. */
    private static final double BROADER = 1.2;

    private static final double LOWER = 0.3;

    /** Leaves out the {@code broad} peaks that carry much narrower ones, with the broad ones that they run into. */
    static List<TopGroup> of(SmoothedSignal curve, List<PeakTop> tops, Predicate<PeakTop> broad) {
        int count = tops.size();
        List<Span> feet = IntStream.range(0, count)
                .mapToObj(k -> PeakFeet.of(
                        curve,
                        tops.get(k),
                        tops.get(k),
                        new Span(
                                k == 0 ? 0 : tops.get(k - 1).tail(),
                                k + 1 == count ? curve.last() : tops.get(k + 1).front())))
                .toList();
        var all = new TopGroup(curve, tops, feet, new Span(0, curve.last()), new Span(0, curve.last()));
        BitSet carriers = all.carriers(broad, 1);
        carriers.or(all.carriers(broad, -1));
        var groups = new ArrayList<TopGroup>();
        for (int from = carriers.nextClearBit(0), to; from < count; from = carriers.nextClearBit(to)) {
            to = carriers.nextSetBit(from) < 0 ? count : carriers.nextSetBit(from);
            var room = new Span(
                    from == 0
                            ? 0
                            : Math.min(tops.get(from - 1).apex(), feet.get(from).start()),
                    to == count
                            ? curve.last()
                            : Math.max(tops.get(to).apex(), feet.get(to - 1).end()));
            int before = carriers.previousClearBit(from - 1);
            int after = carriers.nextClearBit(to);
            var clear = new Span(
                    before < 0 ? 0 : feet.get(before).end(),
                    after >= count ? curve.last() : feet.get(after).start());
            groups.add(new TopGroup(curve, tops.subList(from, to), feet.subList(from, to), room, clear));
        }
        return groups;
    }

    boolean runsIntoPrevious(int k) {
        return touchesPrevious(k)
                && !isSwellBeside(tops.get(k), tops.get(k - 1))
                && !isSwellBeside(tops.get(k - 1), tops.get(k));
    }

    private static boolean isSwellBeside(PeakTop rise, PeakTop peak) {
        return rise.sigma() > BROADER * peak.sigma() && rise.height() < LOWER * peak.height();
    }

    private boolean touchesPrevious(int k) {
        return feet.get(k).start() - feet.get(k - 1).end()
                <= TOUCHING * Math.min(tops.get(k).sigma(), tops.get(k - 1).sigma());
    }

    /** As they are met on a walk to the right (1) or the left (−1). */
    private BitSet carriers(Predicate<PeakTop> broad, int direction) {
        var carriers = new BitSet();
        for (int n = 1; n < tops.size(); n++) {
            int k = direction > 0 ? n : tops.size() - 1 - n;
            PeakTop top = tops.get(k);
            PeakTop passed = tops.get(k - direction);
            boolean carries = carries(top, passed) || (carriers.get(k - direction) && !carries(passed, top));
            carriers.set(k, carries && broad.test(top) && touchesPrevious(Math.max(k, k - direction)));
        }
        return carriers;
    }

    private static boolean carries(PeakTop broad, PeakTop narrow) {
        return broad.sigma() > CARRYING * narrow.sigma();
    }
}
