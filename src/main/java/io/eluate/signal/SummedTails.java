package io.eluate.signal;

import java.util.List;
import java.util.stream.IntStream;

/** Tells whether the signal between a row of clusters and a line under them is those peaks' own tails, or baseline. */
final class SummedTails {
    /** A main peak has this share of the tallest one's height. */
    private static final double MAIN = 0.25;

    /** Valleys are raised if they exceed this share of the tallest peak, and what the baseline's unrest and climb explain. */
    private static final double LEAST_RAISED = 0.01;

    private static final double UNRESTS = 4;
    private static final double CLIMBS = 4;

    /** This many σ ahead of the row, the signal must already be on the line. On a hump it lies lower. */
    private static final double LEAD = 20;

    /** How much lower it may lie, as a share of the highest valley. */
    private static final double OFF_LINE = 0.12;

    /** If the whole lead lies higher by this share of that valley, the line starts in a dip. */
    private static final double DIP = 0.5;

    /** A longer line is taken if its slope is this much nearer to the lead's. */
    private static final double NEARER = 0.3;

    /** Tails fade, so they fill at most this share of the room under the highest valley. */
    private static final double FILL = 0.7;

    /** The most that tails hold, as a share of their peaks' areas… */
    private static final double MOST = 0.4;

    /** …and the most where the highest valley is the tallest peak's own, as a solvent's is. */
    private static final double MOST_OF_TALLEST = 2;

    private SummedTails() {}

    static boolean isMain(PeakTop peak, PeakTop beside) {
        return peak.height() >= MAIN * beside.height();
    }

    static boolean explain(
            SmoothedSignal curve, List<Cluster> row, Cluster tallest, Chord line, Scale scale, double tolerance) {
        PeakTop top = tallest.tallest();
        double raised = row.stream()
                .filter(cluster -> isMain(cluster.tallest(), top))
                .mapToDouble(cluster -> raised(cluster, line))
                .max()
                .orElseThrow();
        double byBaseline = UNRESTS * scale.motion().unrest() + CLIMBS * top.climb() * top.sigma();
        int lead = Math.max(0, line.start() - (int) (LEAD * scale.sigma()));
        double peaks = row.stream()
                .mapToDouble(cluster -> Math.max(0, cluster.baseline().areaUnder(curve)))
                .sum();
        double tails = line.areaUnder(curve) - peaks;
        return raised > Math.max(byBaseline / tolerance, LEAST_RAISED * top.height())
                && line.at(lead) - curve.level(lead, top.reach()) < OFF_LINE * tolerance * raised
                && !startsInDip(curve, line, lead, top, DIP * raised)
                && tails < FILL * tolerance * raised * line.span().length()
                && tails < (raised(tallest, line) >= raised ? MOST_OF_TALLEST : MOST) * tolerance * peaks;
    }

    /** Whether the far line, unlike the near one, carries on the slope that the baseline had ahead of them. */
    static boolean endOnLine(SmoothedSignal curve, Chord near, Chord far, PeakTop top, Scale scale) {
        int lead = Math.max(0, far.start() - (int) (LEAD * scale.sigma()));
        double before = (far.startLevel() - curve.level(lead, top.reach())) / Math.max(1, far.start() - lead);
        return Math.abs(far.slope() - before) < NEARER * (near.slope() - before);
    }

    private static boolean startsInDip(SmoothedSignal curve, Chord line, int lead, PeakTop top, double depth) {
        int probes = 8;
        return IntStream.range(0, probes)
                .map(probe -> lead + (line.start() - lead) * probe / (probes + 4))
                .allMatch(i -> curve.level(i, top.reach()) - line.at(i) > depth);
    }

    /** The higher of its two ends, above the line. */
    private static double raised(Cluster cluster, Chord line) {
        Chord own = cluster.baseline();
        return Math.max(own.startLevel() - line.at(own.start()), own.endLevel() - line.at(own.end()));
    }
}
