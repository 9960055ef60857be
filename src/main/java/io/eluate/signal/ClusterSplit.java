package io.eluate.signal;

import io.eluate.signal.PeakCluster.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shares a cluster's area out: by a drop at each valley, but a rider is skimmed off the peak that it sits on. */
final class ClusterSplit {
    /** A rider rises from its valley by under a tenth of the peak that carries it… */
    private static final double RIDER_HEIGHT = 0.1;

    /** …whose flank, continued under the rider's apex, makes up a good part of its height. */
    private static final double RIDER_LIFT = 0.4;

    /** {@code riders} is the area within the slice that belongs to other peaks. */
    record Share(Member member, PeakSlice slice, double riders) {
        double area() {
            return slice.area() - riders;
        }
    }

    private final PeakCluster cluster;
    private final SmoothedSignal curve;
    private final List<Member> members;

    /** For each member, the one that it rides on, or itself. */
    private final int[] carrier;

    private ClusterSplit(PeakCluster cluster, SmoothedSignal curve) {
        this.cluster = cluster;
        this.curve = curve;
        this.members = cluster.members();
        this.carrier = IntStream.range(0, members.size()).toArray();
    }

    static List<Share> of(PeakCluster cluster, SmoothedSignal curve) {
        var split = new ClusterSplit(cluster, curve);
        split.findRiders();
        return split.shares();
    }

    private void findRiders() {
        for (int k = 1; k < carrier.length; k++) {
            if (rides(k, carrier[k - 1], cluster.boundary(k))) {
                carrier[k] = carrier[k - 1];
            }
        }
        for (int k = carrier.length - 2; k >= 0; k--) {
            boolean free = carrier[k] == k && carrier[k + 1] > k;
            if (free && rides(k, carrier[k + 1], cluster.boundary(k + 1))) {
                carrier[k] = carrier[k + 1];
            }
        }
    }

    private boolean rides(int small, int large, int valley) {
        double height = height(members.get(small).apex());
        int largeApex = members.get(large).apex();
        if (height - height(valley) >= RIDER_HEIGHT * height(largeApex)
                || height > 2 * RIDER_HEIGHT * height(largeApex)) {
            return false;
        }
        int doubled = valley;
        int stride = Math.max(1, Math.abs(largeApex - valley) / 64);
        while (Math.abs(largeApex - doubled) >= stride && height(doubled) < 2 * height(valley)) {
            doubled += Integer.signum(largeApex - valley) * stride;
        }
        double halvings = Math.abs(members.get(small).apex() - valley) / Math.max(1.0, Math.abs(doubled - valley));
        return height(valley) * Math.pow(0.5, halvings) > RIDER_LIFT * height;
    }

    private double height(int i) {
        return curve.level(i, 1) - cluster.baselineAt(i);
    }

    private List<Share> shares() {
        var shares = new ArrayList<Share>();
        for (int from = 0, to; from < carrier.length; from = to) {
            double riders = 0;
            for (to = from; to < carrier.length && carrier[to] == carrier[from]; to++) {
                if (to != carrier[from]) {
                    PeakSlice skimmed = skim(members.get(to));
                    shares.add(new Share(members.get(to), skimmed, 0));
                    riders += skimmed.area();
                }
            }
            shares.add(new Share(
                    members.get(carrier[from]),
                    PeakSlice.under(cluster, curve, cluster.boundary(from), cluster.boundary(to)),
                    riders));
        }
        return shares;
    }

    private PeakSlice skim(Member rider) {
        int reach = rider.front().reach() / 2;
        return new PeakSlice(
                curve,
                rider.ownStart(),
                rider.ownEnd(),
                curve.level(rider.ownStart(), reach),
                curve.level(rider.ownEnd(), reach));
    }
}
