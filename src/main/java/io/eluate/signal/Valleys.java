package io.eluate.signal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Decides which of a cluster's valleys lie on the baseline, and parts the cluster there. */
final class Valleys {
    /** Two flanks that meet rise, within a half-width, by a good part of their valley's height. */
    private static final double FLAT = 2.5;

    /** Above this share of the taller peak, a flat valley is only a shallow one between overlapping peaks. */
    private static final double LOW = 0.15;

    private Valleys() {}

    static List<PeakCluster> partAll(PeakCluster cluster) {
        return IntStream.range(0, cluster.members().size())
                .mapToObj(k -> cluster.part(k, k + 1))
                .toList();
    }

    /** Where a common baseline would pass above a valley, or under one that the peaks' overlap can't explain. */
    static List<PeakCluster> part(PeakCluster whole) {
        var parts = new ArrayList<PeakCluster>();
        var open = new ArrayDeque<>(alongHull(whole));
        while (!open.isEmpty()) {
            PeakCluster cluster = open.remove();
            int flattest = flattest(cluster);
            if (flattest == 0) {
                parts.add(cluster);
            } else {
                open.addAll(alongHull(cluster.part(0, flattest)));
                open.addAll(alongHull(cluster.part(flattest, cluster.members().size())));
            }
        }
        return parts;
    }

    /** The lower convex hull of the valleys. */
    private static List<PeakCluster> alongHull(PeakCluster cluster) {
        var corners = new ArrayList<Integer>();
        for (int k = 0; k <= cluster.members().size(); k++) {
            while (corners.size() >= 2
                    && !sags(cluster, corners.get(corners.size() - 2), corners.get(corners.size() - 1), k)) {
                corners.remove(corners.size() - 1);
            }
            corners.add(k);
        }
        return IntStream.range(1, corners.size())
                .mapToObj(c -> cluster.part(corners.get(c - 1), corners.get(c)))
                .toList();
    }

    private static boolean sags(PeakCluster cluster, int before, int k, int after) {
        double share = (double) (cluster.boundary(k) - cluster.boundary(before))
                / (cluster.boundary(after) - cluster.boundary(before));
        return cluster.level(k) < cluster.level(before) + share * (cluster.level(after) - cluster.level(before));
    }

    /** The member that follows the flattest low valley, or 0 if there is none. */
    private static int flattest(PeakCluster cluster) {
        SmoothedSignal curve = cluster.curve();
        int flattest = 0;
        double most = FLAT;
        for (int k = 1; k < cluster.members().size(); k++) {
            PeakCluster.Member before = cluster.members().get(k - 1);
            PeakCluster.Member after = cluster.members().get(k);
            int valley = cluster.boundary(k);
            int span = 2 * Math.min(before.tail().reach(), after.front().reach());
            double baseline = cluster.baselineAt(valley);
            double floor = curve.level(valley, span / 4);
            // The taller peak's wall is read at its own half-width, so that a long tail isn't taken for baseline.
            boolean tallerFirst = curve.at(before.apex()) > curve.at(after.apex());
            int left = tallerFirst ? 2 * before.tail().reach() : span;
            int right = tallerFirst ? span : 2 * after.front().reach();
            double walls = (curve.level(Math.max(cluster.start(), valley - left), span / 4)
                            + curve.level(Math.min(cluster.end(), valley + right), span / 4))
                    / 2;
            double flatness = (floor - baseline) / Math.max(Double.MIN_NORMAL, walls - floor);
            double taller = curve.at((tallerFirst ? before : after).apex());
            if (flatness > most && floor - baseline < LOW * (taller - baseline)) {
                most = flatness;
                flattest = k;
            }
        }
        return flattest;
    }
}
