package io.eluate.signal;

import io.eluate.run.Doubt;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shares a cluster's area out: by a drop at each valley, but a rider is skimmed off the peak that it sits on. */
final class ClusterSplit {
    /** A rider is under this share of the height of the peak that carries it. */
    private static final double RIDER_HEIGHT = 0.1;

    /** That peak's flank, continued under the rider's apex, makes up this share of its height… */
    private static final double RIDER_LIFT = 0.4;

    /** …and beyond the rider it has fallen to this share of what it was before. */
    private static final double RIDER_SLOPE = 0.4;

    /** In σ. A slower flank is as good as level. */
    private static final double SLOWEST_DOUBLING = 16;

    /** A peak that a drop would give this many times its own area is skimmed too… */
    private static final double PEDESTAL = 3;

    /** …if the tallest in its cluster is this many times as high. */
    private static final double TOWERING = 4;

    /** A drop would cost a carrier up to this share of its riders' areas. */
    private static final double CARRIER_ERROR = 0.7;

    private final SmoothedSignal curve;
    private final Scale scale;
    private final List<PeakTop> tops;
    private final Chord baseline;
    private final Drops drops;
    private final double tallest;

    /** For each peak, the one that it rides on, or itself. */
    private final int[] carrier;

    private ClusterSplit(SmoothedSignal curve, Cluster cluster, Scale scale) {
        this.curve = curve;
        this.scale = scale;
        this.tops = cluster.tops();
        this.baseline = cluster.baseline();
        this.drops = new Drops(curve, cluster);
        this.tallest = drops.heightAt(cluster.tallest().apex());
        this.carrier = IntStream.range(0, tops.size()).toArray();
    }

    static List<Share> of(SmoothedSignal curve, Cluster cluster, Scale scale) {
        var split = new ClusterSplit(curve, cluster, scale);
        split.findRiders();
        return split.shares();
    }

    private void findRiders() {
        for (int k = 1; k < carrier.length; k++) {
            if (rides(k, carrier[k - 1])) {
                carrier[k] = carrier[k - 1];
            }
        }
        for (int k = carrier.length - 2; k >= 0; k--) {
            boolean free = carrier[k] == k && carrier[k + 1] > k;
            if (free && rides(k, carrier[k + 1])) {
                carrier[k] = carrier[k + 1];
            }
        }
    }

    private boolean rides(int small, int large) {
        PeakTop top = tops.get(small);
        int drop = large < small ? small : small + 1;
        double inner = drops.heightAt(drops.point(drop));
        double outer = drops.heightAt(drops.point(large < small ? small + 1 : small));
        double carrying = drops.heightAt(tops.get(large).apex());
        double standing = drops.heightAt(top.apex());
        double dropped =
                baseline.between(drops.point(small), drops.point(small + 1)).areaUnder(curve);
        if (dropped > PEDESTAL * top.area()
                && inner > top.height()
                && tallest > TOWERING * standing
                && !top.shoulder()) {
            return true;
        }
        if (top.height() >= RIDER_HEIGHT * carrying
                || standing > 2 * RIDER_HEIGHT * carrying
                || outer > RIDER_SLOPE * inner) {
            return false;
        }
        double halvings =
                Math.abs(top.apex() - drops.point(drop)) / drops.doubling(drop, tops.get(large), SLOWEST_DOUBLING);
        return inner * Math.pow(0.5, halvings) > RIDER_LIFT * standing;
    }

    private List<Share> shares() {
        var shares = new ArrayList<Share>();
        for (int from = 0, to; from < carrier.length; from = to) {
            double riders = 0;
            for (to = from; to < carrier.length && carrier[to] == carrier[from]; to++) {
                if (to != carrier[from]) {
                    Share rider = skimmed(to, carrier[from]);
                    shares.add(rider);
                    riders += rider.area();
                }
            }
            Chord own = baseline.between(drops.point(from), drops.point(to));
            double overlap = Math.max(drops.overlap(from, scale.wander()), drops.overlap(to, scale.wander()));
            shares.add(new Share(
                    tops.get(carrier[from]),
                    own,
                    own.areaUnder(curve) - riders,
                    overlap + CARRIER_ERROR * riders,
                    drops.partsShoulder(from) || drops.partsShoulder(to) ? Doubt.SHOULDER : Doubt.OVERLAP));
        }
        return shares;
    }

    private Share skimmed(int k, int large) {
        var room = new Span(
                k - 1 == large ? tops.get(large).tail() : drops.point(k),
                k + 1 == large ? tops.get(large).front() : drops.point(k + 1));
        Chord skim = Skim.under(curve, baseline, tops.get(k), room, scale);
        double area = Math.max(0, skim.areaUnder(curve));
        return new Share(tops.get(k), skim, area, Skim.ERROR * area, Doubt.RIDER);
    }
}
