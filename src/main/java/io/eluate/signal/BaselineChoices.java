package io.eluate.signal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.eluate.run.Doubt;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Integrates a group of peaks on the usual baseline, and on the others that could be defended. */
final class BaselineChoices {
    /** The tolerance of two other choices. That of the usual one is 1. */
    private static final double STRICT = 0.7;

    private static final double LENIENT = 2;

    /** In σ beyond its inflection points, a peak is down on the baseline. */
    private static final double FOOT = 3;

    private final TopGroup group;
    private final SmoothedSignal curve;
    private final Scale scale;
    private final Prescriptions prescribed;
    private final List<Cluster> usual;

    BaselineChoices(TopGroup group, Scale scale, Prescriptions prescribed) {
        this.group = group;
        this.curve = group.curve();
        this.scale = scale;
        this.prescribed = prescribed;
        this.usual = List.copyOf(clusters(1));
    }

    List<Cluster> usual() {
        return usual;
    }

    /** Each with its usual area, and those that the other choices give it. */
    Collection<FoundPeak> peaks() {
        var peaks = new LinkedHashMap<PeakTop, FoundPeak>();
        for (int k = 0; k < usual.size(); k++) {
            Cluster cluster = usual.get(k);
            var room = new Span(
                    k == 0 ? group.clear().start() : usual.get(k - 1).baseline().end(),
                    k + 1 == usual.size()
                            ? group.clear().end()
                            : usual.get(k + 1).baseline().start());
            double bend = cluster.tops().size() == 1 ? Bend.under(curve, cluster, room, scale) : 0;
            ClusterSplit.of(curve, cluster, scale)
                    .forEach(share -> peaks.put(share.top(), found(share, cluster, bend)));
        }
        for (Cluster cluster : Iterables.concat(SlowBaseline.apart(group, local(STRICT), scale), clusters(LENIENT))) {
            for (Share other : ClusterSplit.of(curve, cluster, scale)) {
                requireNonNull(peaks.get(other.top())).couldBe(Doubt.BASELINE, other.area());
            }
        }
        return peaks.values();
    }

    private FoundPeak found(Share share, Cluster cluster, double bend) {
        var peak = new FoundPeak(curve, share);
        peak.couldBeOffBy(share.cause(), share.cut());
        peak.couldBe(Doubt.SHOULDER, share.area() - HiddenShoulder.in(curve, share, scale));
        if (!cluster.settled()) {
            peak.couldBe(Doubt.BASELINE, share.area() + Pedestal.under(curve, share));
            peak.couldBe(Doubt.BASELINE, fromValleyToValley(share));
            peak.couldBeOffBy(Doubt.BASELINE, bend * share.baseline().span().length());
        }
        if (prescribed.isHeld(share.top())) {
            peak.couldBe(Doubt.BASELINE, share.area() + underHeldLine(share));
        }
        return peak;
    }

    private Collection<Cluster> clusters(double tolerance) {
        return SlowBaseline.under(group, local(tolerance), scale, tolerance);
    }

    private List<Cluster> local(double tolerance) {
        return BaselineFit.under(group, Clusters.of(group, scale, prescribed, tolerance), scale).stream()
                .map(cluster -> prescribed.held(cluster, curve, scale))
                .toList();
    }

    /** Its area above the line between its own limits. Nobody would defend losing more than a third of it so. */
    private double fromValleyToValley(Share share) {
        Chord own = share.baseline();
        IntToDoubleFunction height =
                i -> Math.max(0, curve.level(i, share.top().reach() / 4) - own.at(i) - scale.wander());
        double meanHeight = (height.applyAsDouble(own.start()) + height.applyAsDouble(own.end())) / 2;
        double lost = meanHeight * own.span().length();
        return lost < share.area() / 3 ? share.area() - lost : share.area();
    }

    /** What a held baseline cuts off a peak by running above the signal at its feet. */
    private double underHeldLine(Share share) {
        PeakTop top = share.top();
        int foot = (int) (FOOT * top.sigma());
        double depth = IntStream.of(Math.max(0, top.front() - foot), Math.min(curve.last(), top.tail() + foot))
                .mapToDouble(i -> share.baseline().at(i) - curve.level(i, top.reach()))
                .average()
                .orElseThrow();
        return Math.max(0, depth) * 2 * foot;
    }
}
