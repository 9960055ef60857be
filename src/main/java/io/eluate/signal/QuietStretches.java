package io.eluate.signal;

import java.util.ArrayList;
import java.util.List;

/** The stretches between clusters that no peak raises. All lengths are in σ of the peak beside them. */
final class QuietStretches {
    /** How much is wanted on each side of a cluster, and the least that will do. */
    private static final double WANTED = 10;

    private static final double LEAST = 0.8;

    /** How far it is sought beyond a neighbour. */
    private static final double FARTHEST = 14;

    /** The most that a front reaches beyond its inflection point. */
    private static final double LONGEST_FRONT = 6;

    /** The least and the most that a tail does, and how far it goes on after it has landed. */
    private static final double SHORTEST_TAIL = 0.7;

    private static final double LONGEST_TAIL = 5;
    private static final double REST_OF_TAIL = 3;

    /** A tail's lengths grow with this power of how much gentler it is than the whole peak. */
    private static final double TAILING_POWER = 2.8;

    /** A cluster this many times as broad is part of the baseline. Only the nearest are looked at. */
    private static final double SWELL = 7;

    private static final int NEAREST = 8;

    private final List<Cluster> clusters;
    private final Span clear;

    /** As far as each cluster may raise the signal. */
    private final List<Span> extents;

    QuietStretches(TopGroup group, List<Cluster> clusters) {
        this.clusters = clusters;
        this.clear = group.clear();
        this.extents =
                clusters.stream().map(cluster -> extent(group.curve(), cluster)).toList();
    }

    /** The nearest on one side of a cluster, or none if there is too little of them. */
    List<Span> beside(int k, int direction) {
        double sigma =
                (direction < 0 ? clusters.get(k).first() : clusters.get(k).last()).sigma();
        int wanted = (int) (WANTED * sigma);
        int farthest = direction * extents.get(k).side(direction) + (int) (FARTHEST * sigma);
        var stretches = new ArrayList<Span>();
        int found = 0;
        int passed = k;
        while (found < wanted && has(passed) && direction * extents.get(passed).side(direction) <= farthest) {
            int from = extents.get(passed).side(direction);
            do {
                passed += direction;
            } while (has(passed)
                    && Math.abs(passed - k) < NEAREST
                    && clusters.get(passed).tallest().sigma() > SWELL * sigma);
            int limit = has(passed) ? extents.get(passed).side(-direction) : clear.side(direction);
            int length = Math.min(wanted - found, direction * (limit - from));
            if (length >= Math.max(3, sigma)) {
                stretches.add(direction < 0 ? new Span(from - length, from) : new Span(from, from + length));
                found += length;
            }
        }
        return found < LEAST * sigma ? List.of() : stretches;
    }

    /** A cluster's extent, but where that overlaps a neighbour's, they share what lies between them. */
    Span limitsOf(int k) {
        return new Span(limit(k, -1), limit(k, 1));
    }

    private int limit(int k, int direction) {
        int own = direction * extents.get(k).side(direction);
        if (!has(k + direction)) {
            return direction * Math.min(own, direction * clear.side(direction));
        }
        int other = direction * extents.get(k + direction).side(-direction);
        int otherFoot = clusters.get(k + direction).baseline().span().side(-direction);
        int middle = (clusters.get(k).baseline().span().side(direction) + otherFoot) / 2;
        return direction * Math.min(Math.min(own, direction * otherFoot), Math.max(other, direction * middle));
    }

    private boolean has(int k) {
        return k >= 0 && k < clusters.size();
    }

    /** A flank goes on a little after it has landed. On a hump, though, it seems never to land. */
    private static Span extent(SmoothedSignal curve, Cluster cluster) {
        PeakTop first = cluster.first();
        PeakTop last = cluster.last();
        int front = (int) first.sigma();
        int start = Math.min(cluster.baseline().start(), first.front() - front) - front;
        double fall =
                curve.fall(last.tail(), 1, last.reach()) + cluster.baseline().slope();
        double tail = last.sigma()
                * Math.pow(Math.max(1, last.steepness() / Math.max(fall, last.steepness() / 2)), TAILING_POWER);
        int end = Math.max(cluster.baseline().end(), last.tail() + (int) (SHORTEST_TAIL * tail))
                + (int) (REST_OF_TAIL * tail);
        return new Span(
                Math.max(start, first.front() - (int) (LONGEST_FRONT * first.sigma())),
                Math.min(end, last.tail() + (int) (LONGEST_TAIL * tail)));
    }
}
