package io.eluate.signal;

import java.util.ArrayList;
import java.util.List;

/**
 * Peaks that share a baseline. The baseline starts as the chord between the outer inflection points, and its ends slide
 * outwards until the signal runs parallel to it. That needs no threshold in signal units, and is blind to drift.
 */
final class Cluster {
    /** A flank has landed once its descent is this share of its steepest. */
    private static final double LANDED = 0.001;

    /** Under this share, a descent that has stopped fading is the baseline's own. */
    private static final double FADED = 0.02;

    private static final double STILL_FADING = 0.85;

    /** A peak, with the ends that its baseline has when it is taken alone. */
    record Member(int apex, Flank front, Flank tail, int ownStart, int ownEnd) {}

    private final Curve curve;
    private final List<Member> members = new ArrayList<>();
    private Flank front;
    private Flank tail;
    private int start;
    private int end;

    Cluster(Curve curve, int apex, Flank front, Flank tail) {
        this.curve = curve;
        this.front = front;
        this.tail = tail;
        this.start = front.inflection();
        this.end = tail.inflection();
        spread();
        members.add(new Member(apex, front, tail, start, end));
    }

    private Cluster(Curve curve, List<Member> members, int start, int end) {
        this.curve = curve;
        this.members.addAll(members);
        this.front = members.get(0).front();
        this.tail = members.get(members.size() - 1).tail();
        this.start = start;
        this.end = end;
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
        return curve.level(start, front.reach()) + slope() * (i - start);
    }

    /** Peaks are fused if neither has landed by the time that it meets the other. */
    boolean reaches(Cluster next) {
        return end >= next.start && !tail.isSwellBeside(next.front) && !next.front.isSwellBeside(tail);
    }

    void absorb(Cluster next) {
        members.addAll(next.members);
        tail = next.tail;
        end = next.end;
        spread();
    }

    /** Parts the cluster wherever its baseline would pass above a valley: the lower convex hull of the valleys. */
    List<Cluster> parted(boolean atEveryValley) {
        var corners = new ArrayList<Integer>();
        for (int k = 0; k <= members.size(); k++) {
            while (!atEveryValley
                    && corners.size() >= 2
                    && !sags(corners.get(corners.size() - 2), corners.get(corners.size() - 1), k)) {
                corners.remove(corners.size() - 1);
            }
            corners.add(k);
        }
        var parts = new ArrayList<Cluster>();
        for (int c = 1; c < corners.size(); c++) {
            int from = corners.get(c - 1);
            int to = corners.get(c);
            parts.add(new Cluster(curve, members.subList(from, to), boundary(from), boundary(to)));
        }
        return parts;
    }

    /** Where member k begins, and the one before it ends. */
    int boundary(int k) {
        return k == 0
                ? start
                : k == members.size() ? end : members.get(k).front().valley();
    }

    private boolean sags(int before, int k, int after) {
        double share = (double) (boundary(k) - boundary(before)) / (boundary(after) - boundary(before));
        return height(k) < height(before) + share * (height(after) - height(before));
    }

    private double height(int k) {
        return curve.level(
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

    private int slide(Flank flank, int foot) {
        int direction = flank.direction();
        int room = direction * (flank.valley() - foot);
        if (room <= 0) {
            return foot;
        }
        int stride = Math.max(1, flank.reach() / 3);
        double slope = slope();
        double descent = flank.descent(curve, foot, slope);
        if (descent <= LANDED * flank.steepness()) {
            // Smoothing blurs a narrow valley, and may stop a flank just short of it.
            return room <= flank.reach() ? flank.valley() : foot;
        }
        int ahead = Math.max(0, Math.min(curve.last(), foot + direction * 2 * flank.reach()));
        if (descent < FADED * flank.steepness() && flank.descent(curve, ahead, slope) > STILL_FADING * descent) {
            return foot;
        }
        return foot + direction * Math.min(stride, room);
    }

    private double slope() {
        return (curve.level(end, tail.reach()) - curve.level(start, front.reach())) / (end - start);
    }
}
