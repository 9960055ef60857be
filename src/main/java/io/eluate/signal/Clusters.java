package io.eluate.signal;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers the peaks that run into each other, and parts them again at each valley that is baseline. */
final class Clusters {
    /** Bounds the work on a trace that never comes to rest. */
    private static final int MOST_TOPS = 200;

    /** The way, in σ, in which a slow flank fades to 1/e. */
    private static final double SLOWEST_FADING = 2.5;

    /** A valley is baseline if it stands this many times as high as such flanks could raise it. */
    private static final double UNEXPLAINED = 2.4;

    private final SmoothedSignal curve;
    private final Scale scale;
    private final List<PeakTop> tops;
    private final List<Span> feet;
    private final Prescriptions prescribed;
    private final double tolerance;
    private final List<Cluster> clusters = new ArrayList<>();

    /** No later cluster starts before this point. */
    private int reached;

    private Clusters(TopGroup group, Scale scale, Prescriptions prescribed, double tolerance) {
        this.curve = group.curve();
        this.scale = scale;
        this.tops = group.tops();
        this.feet = group.feet();
        this.prescribed = prescribed;
        this.tolerance = tolerance;
        this.reached = group.room().start();
    }

    /** In order. The greater the tolerance, the higher a valley must stand to count as baseline. */
    static List<Cluster> of(TopGroup group, Scale scale, Prescriptions prescribed, double tolerance) {
        var gathered = new Clusters(group, scale, prescribed, tolerance);
        List<Span> feet = group.feet();
        int first = 0;
        for (int next = 1; next < feet.size(); next++) {
            if (next - first == MOST_TOPS || !group.runsIntoPrevious(next)) {
                gathered.part(
                        first,
                        next - 1,
                        Math.max(feet.get(next).start(), feet.get(next - 1).end()));
                first = next;
            }
        }
        gathered.part(first, feet.size() - 1, group.room().end());
        return gathered.clusters;
    }

    /** A valley before the peak of this number, with its height, and that over what the flanks explain. */
    private record Parting(int next, int point, double height, double excess) {}

    private void part(int first, int last, int latest) {
        PeakTop front = tops.get(first);
        PeakTop tail = tops.get(last);
        Span ends = PeakFeet.of(curve, front, tail, new Span(reached, Math.max(reached, latest)));
        Chord chord = Chord.straight(
                ends.start(), level(ends.start(), front.reach()), ends.end(), level(ends.end(), tail.reach()));
        List<Parting> valleys = IntStream.rangeClosed(first + 1, last)
                .mapToObj(k -> valleyBefore(k, chord))
                .toList();
        Parting parting = valleys.stream()
                .filter(valley -> valley.height() < 0)
                .min(comparingDouble(Parting::height))
                .or(() -> valleys.stream()
                        .filter(valley -> valley.excess() > UNEXPLAINED * tolerance)
                        .max(comparingDouble(Parting::excess)))
                .orElse(null);
        if (parting == null) {
            clusters.add(new Cluster(tops.subList(first, last + 1), chord, prescribed.appliesTo(front)));
            reached = chord.end();
        } else {
            part(first, parting.next() - 1, parting.point());
            reached = Math.max(
                    reached, Math.min(parting.point(), feet.get(parting.next()).start()));
            part(parting.next(), last, latest);
        }
    }

    private Parting valleyBefore(int k, Chord chord) {
        PeakTop left = tops.get(k - 1);
        PeakTop right = tops.get(k);
        int valley = Valley.between(curve, left, right, chord);
        double height = level(valley, Math.min(left.reach(), right.reach())) - chord.at(valley);
        double flanks = scale.wander() + flankAt(valley, left, 1, chord) + flankAt(valley, right, -1, chord);
        double excess = prescribed.part(left, right) ? Double.MAX_VALUE : prescribed.isHeld(left) ? 0 : height / flanks;
        return new Parting(k, valley, height, excess);
    }

    /** The most that a flank could still hold at a point, were it to fade as slowly as a tail does. */
    private double flankAt(int point, PeakTop top, int direction, Chord chord) {
        int inflection = top.inflection(direction);
        double steepness = curve.fall(inflection, direction, top.reach()) + direction * chord.slope();
        double fading =
                SLOWEST_FADING * top.sigma() * Math.max(1, top.steepness() / Math.max(steepness, top.steepness() / 4));
        return top.height() * Math.exp(-Math.max(0, direction * (point - inflection)) / fading);
    }

    /** The mean around a point, unless that climbs a flank. */
    private double level(int i, int reach) {
        return Math.min(curve.level(i, reach), curve.at(i) + 3 * scale.ripple());
    }
}
