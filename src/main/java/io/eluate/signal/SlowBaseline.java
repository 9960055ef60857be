package io.eluate.signal;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws the baseline at a scale well above the peaks' width. Where the signal never comes to rest between clusters, their
 * valleys are {@linkplain SummedTails summed tails}, and the baseline runs under them all. The tallest cluster goes first.
 */
final class SlowBaseline {
    /** Bounds the work on a trace that never comes to rest. */
    private static final int MOST_CLUSTERS = 100;

    /** A longer gap between clusters is baseline. This and the next lengths are in σ of the peak beside them. */
    private static final double REST = 15;

    /** How far the baseline is sought before the first cluster of a stretch, and after the last. */
    private static final double BEFORE_FIRST = 3.6;

    private static final double AFTER_LAST = 5;

    /** The most that it is sought from the tallest cluster. */
    private static final double FARTHEST = 80;

    /** The longest tail that is followed past its foot. */
    private static final double LONGEST_TAIL = 50;

    /** How far a cluster that stands alone reaches beyond its inflection points. */
    private static final double OWN_FRONT = 3;

    private static final double OWN_TAIL = 10;

    /** A lower bump, in unrests, may be the baseline's own. */
    private static final double BUMP_UNRESTS = 3;

    private final SmoothedSignal curve;
    private final Span room;
    private final Scale scale;
    private final List<Cluster> local;
    private final List<PeakTop> tallest;
    private final double tolerance;

    /** By the place of the first local cluster in each. */
    private final NavigableMap<Integer, Cluster> drawn = new TreeMap<>();

    private final BitSet done = new BitSet();

    private SlowBaseline(TopGroup group, List<Cluster> local, Scale scale, double tolerance) {
        this.curve = group.curve();
        this.room = group.room();
        this.scale = scale;
        this.local = local;
        this.tallest = local.stream().map(Cluster::tallest).toList();
        this.tolerance = tolerance;
    }

    /** The clusters, in order. The greater the tolerance, the longer the signal must rest to count as baseline. */
    static Collection<Cluster> under(TopGroup group, List<Cluster> local, Scale scale, double tolerance) {
        var slow = new SlowBaseline(group, local, scale, tolerance);
        var open = new ArrayList<Integer>();
        for (int k = 0; k < local.size(); k++) {
            if (local.get(k).settled()) {
                slow.take(k, k, local.get(k));
            } else {
                open.add(k);
            }
        }
        open.sort(comparingDouble(k -> -slow.tallest.get(k).height()));
        for (int seed : open) {
            if (!slow.done.get(seed)) {
                slow.drawUnder(seed);
            }
        }
        return slow.drawn.values();
    }

    /** Each cluster on a baseline of its own, from valley to valley. */
    static List<Cluster> apart(TopGroup group, List<Cluster> local, Scale scale) {
        var slow = new SlowBaseline(group, local, scale, 1);
        return IntStream.range(0, local.size()).mapToObj(slow::apart).toList();
    }

    private Cluster apart(int k) {
        Cluster cluster = local.get(k);
        if (cluster.settled()) {
            return cluster;
        }
        IntToDoubleFunction level = i -> curve.level(i, tallest.get(k).reach() / 2);
        var outer = new Span(
                Math.max(
                        k == 0 ? room.start() : limit(k - 1, 1), cluster.first().front() - length(OWN_FRONT, k)),
                Math.min(
                        k + 1 == local.size() ? room.end() : limit(k + 1, -1),
                        cluster.last().tail() + length(OWN_TAIL, k)));
        var inner = new Span(cluster.first().front(), cluster.last().tail());
        return new Cluster(cluster.tops(), Chord.along(level, Hull.bridge(level, inner, outer)), false);
    }

    private void drawUnder(int seed) {
        Span free = free(seed);
        int start = Math.max(free.start(), restless(seed, -1));
        int end = Math.min(free.end(), restless(seed, 1));
        int farthest = Math.min(free.end(), limit(seed, 1) + length(LONGEST_TAIL, seed));
        Chord near = bridge(seed, new Span(start, end));
        // A smooth tail looks like a rest. It ends where it is back on the line from before the peak.
        Chord far = farthest > end ? bridge(seed, new Span(start, farthest)) : near;
        boolean lowered = (far.end() > end
                        && SummedTails.endOnLine(curve, near, far, tallest.get(seed), scale)
                        && drawUnder(seed, far))
                || drawUnder(seed, near);
        if (!lowered) {
            take(seed, seed, local.get(seed));
        }
    }

    private Chord bridge(int seed, Span within) {
        IntToDoubleFunction level = i -> curve.level(i, tallest.get(seed).reach());
        return Chord.along(level, Hull.bridge(level, local.get(seed).baseline().span(), within));
    }

    /** Whether the line could be taken. */
    private boolean drawUnder(int seed, Chord line) {
        int first = seed;
        int last = seed;
        while (first > 0 && !done.get(first - 1) && tallest.get(first - 1).apex() > line.start()) {
            first--;
        }
        while (last + 1 < local.size()
                && !done.get(last + 1)
                && tallest.get(last + 1).apex() < line.end()) {
            last++;
        }
        List<Cluster> row = local.subList(first, last + 1);
        if (!SummedTails.explain(curve, row, local.get(seed), line, scale, tolerance)) {
            return false;
        }
        int start = Math.max(first == 0 ? 0 : limit(first - 1, 1), line.start());
        int end = Math.min(last + 1 == local.size() ? curve.last() : limit(last + 1, -1), line.end());
        take(
                first,
                last,
                new Cluster(
                        row.stream().flatMap(cluster -> cluster.tops().stream()).toList(),
                        line.between(Math.min(start, limit(first, -1)), Math.max(end, limit(last, 1))),
                        false));
        return true;
    }

    private void take(int first, int last, Cluster cluster) {
        drawn.put(first, cluster);
        done.set(first, last + 1);
    }

    /** Between the clusters that are already drawn. */
    private Span free(int seed) {
        Map.Entry<Integer, Cluster> before = drawn.lowerEntry(seed);
        Map.Entry<Integer, Cluster> after = drawn.higherEntry(seed);
        return new Span(
                before == null ? room.start() : before.getValue().baseline().end(),
                after == null ? room.end() : after.getValue().baseline().start());
    }

    /** How far from a cluster the signal goes without a rest. A bump that the baseline could make itself ends no rest. */
    private int restless(int seed, int direction) {
        int edge = seed;
        for (int k = seed + direction;
                k >= 0
                        && k < local.size()
                        && !done.get(k)
                        && Math.abs(k - seed) < MOST_CLUSTERS
                        && direction * (limit(k, -direction) - limit(edge, direction)) <= length(REST, edge);
                k += direction) {
            if (direction > 0
                    ? tallest.get(k).height() > BUMP_UNRESTS * tallest.get(k).unrest()
                    : SummedTails.isMain(tallest.get(k), tallest.get(seed))) {
                edge = k;
            }
        }
        int beyondEdge = direction * limit(edge, direction) + length(direction > 0 ? AFTER_LAST : BEFORE_FIRST, edge);
        return direction * Math.min(beyondEdge, direction * limit(seed, direction) + length(FARTHEST, seed));
    }

    private int limit(int k, int direction) {
        return local.get(k).baseline().span().side(direction);
    }

    private int length(double sigmas, int k) {
        return (int)
                (sigmas * tolerance * Math.max(scale.sigma(), tallest.get(k).sigma()));
    }
}
