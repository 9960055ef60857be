package io.eluate.signal;

import java.util.ArrayList;
import java.util.List;

/**
 * Peaks that share a baseline. The baseline starts as the chord between the outer inflection points, and its ends slide
 * outwards until the signal runs parallel to it. That needs no threshold in signal units, and is blind to drift.
 */
final class PeakCluster {
    /** Under this share of a flank's steepest, a descent that has stopped fading is the baseline's own. */
    private static final double FADED = 0.01;

    private static final double STILL_FADING = 0.75;

    /** In reaches, past the lowest point. */
    private static final int OVERSHOOT = 4;

    /** A peak, with the ends that its baseline has when it is taken alone. */
    record Member(int apex, PeakSide front, PeakSide tail, int ownStart, int ownEnd) {}

    private final LocalBaseline localBaseline;
    private final List<Member> members = new ArrayList<>();
    private PeakSide front;
    private PeakSide tail;
    private int start;
    private int end;

    PeakCluster(LocalBaseline localBaseline, int apex, PeakSide front, PeakSide tail) {
        this.localBaseline = localBaseline;
        this.front = front;
        this.tail = tail;
        this.start = front.inflection();
        this.end = tail.inflection();
        spread();
        members.add(new Member(apex, front, tail, start, end));
    }

    private PeakCluster(LocalBaseline localBaseline, List<Member> members, int start, int end) {
        this.localBaseline = localBaseline;
        this.members.addAll(members);
        this.front = members.get(0).front();
        this.tail = members.get(members.size() - 1).tail();
        this.start = start;
        this.end = end;
    }

    SmoothedSignal curve() {
        return localBaseline.curve();
    }

    List<Member> members() {
        return members;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    double baselineAt(double i) {
        double slope = slope();
        double first = localBaseline.beyond(start, front, slope);
        return first + (localBaseline.beyond(end, tail, slope) - first) * (i - start) / (end - start);
    }

    /** Peaks are fused if neither has landed by the time that it meets the other. */
    boolean reaches(PeakCluster next) {
        return end >= next.start && !tail.isSwellBeside(next.front) && !next.front.isSwellBeside(tail);
    }

    void absorb(PeakCluster next) {
        members.addAll(next.members);
        tail = next.tail;
        end = next.end;
        spread();
    }

    PeakCluster part(int fromMember, int toMember) {
        return new PeakCluster(
                localBaseline, members.subList(fromMember, toMember), boundary(fromMember), boundary(toMember));
    }

    /** Where member k begins, and the one before it ends. */
    int boundary(int k) {
        return k == 0
                ? start
                : k == members.size() ? end : members.get(k).front().valley();
    }

    /** The signal at that boundary. */
    double level(int k) {
        return localBaseline.at(
                boundary(k), (k == members.size() ? tail : members.get(k).front()).reach());
    }

    private void spread() {
        int span;
        do {
            span = end - start;
            start = slide(front, start);
            end = slide(tail, end);
        } while (end - start > span);
    }

    private int slide(PeakSide flank, int foot) {
        int direction = flank.direction();
        double slope = slope();
        int toValley = direction * (flank.valley() - foot);
        // On a gently rising baseline, the lowest point comes before the end of the tail.
        int overshoot = Math.abs(slope) < FADED * flank.steepness() ? OVERSHOOT * flank.reach() : 0;
        int room = Math.min(toValley + overshoot, direction < 0 ? foot : curve().last() - foot);
        if (room <= 0) {
            return foot;
        }
        double descent = flank.descent(curve(), foot, slope);
        if (descent <= flank.landed()) {
            // Smoothing blurs a narrow valley, and may stop a flank just short of it.
            return toValley > 0 && toValley <= flank.reach() ? flank.valley() : foot;
        }
        int ahead = Math.max(0, Math.min(curve().last(), foot + direction * 2 * flank.reach()));
        if (descent < FADED * flank.steepness() && flank.descent(curve(), ahead, slope) > STILL_FADING * descent) {
            return foot;
        }
        return foot + direction * Math.min(Math.max(1, flank.reach() / 3), room);
    }

    private double slope() {
        return (localBaseline.at(end, tail.reach()) - localBaseline.at(start, front.reach())) / (end - start);
    }
}
