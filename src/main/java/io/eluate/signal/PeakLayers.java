package io.eluate.signal;

import static java.util.Objects.requireNonNull;

import io.eluate.run.Doubt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Takes a signal's peaks off in layers: narrow ones first, and then the broad ones that they stood on. */
final class PeakLayers {
    private static final int LAYERS = 3;

    /** The tolerance of two other choices that are as defensible as the usual one, which is 1. */
    private static final double STRICT = 0.7;

    private static final double LENIENT = 2;

    /** This many times the usual width, a rise may be the baseline's own. */
    private static final double SWELL = 12;

    private final Scale scale;
    private final Prescriptions prescribed;
    private final List<FoundPeak> found = new ArrayList<>();

    private PeakLayers(Scale scale, Prescriptions prescribed) {
        this.scale = scale;
        this.prescribed = prescribed;
    }

    /** Leaves only the baseline in {@code values}. */
    static List<FoundPeak> of(double[] values, Scale scale, Prescriptions prescribed) {
        var layers = new PeakLayers(scale, prescribed);
        boolean more = true;
        for (int layer = 1; more && layer <= LAYERS; layer++) {
            more = layers.takeOff(values, layer);
        }
        return layers.found;
    }

    /** Whether it found anything to take off. */
    private boolean takeOff(double[] values, int layer) {
        var curve = new SmoothedSignal(values.clone());
        List<PeakTop> tops = PeakTops.in(curve, scale).stream()
                .filter(top -> layer == 1 || (scale.isBroad(top) && !prescribed.isHeld(top)))
                .toList();
        var earlier = new TreeMap<Integer, FoundPeak>();
        found.forEach(peak -> earlier.put(peak.share().top().apex(), peak));
        for (TopGroup group :
                TopGroup.of(curve, tops, top -> layer < LAYERS && scale.isBroad(top) && !prescribed.isHeld(top))) {
            Collection<Cluster> clusters = clusters(group, 1);
            for (FoundPeak peak : peaks(group, clusters)) {
                Chord under = peak.share().baseline();
                Collection<FoundPeak> riders = earlier.subMap(
                                under.start(), true, Math.max(under.start(), under.end()), true)
                        .values();
                if (!isBaseline(peak, riders)) {
                    found.add(peak);
                    riders.stream()
                            .filter(rider -> peak.share().top().height()
                                    > rider.share().top().height())
                            .forEach(rider -> rider.couldBeOffBy(
                                    Doubt.RIDER, Skim.ERROR * rider.share().area()));
                }
            }
            for (Cluster cluster : clusters) {
                Chord baseline = cluster.baseline();
                for (int i = baseline.start(); i <= baseline.end(); i++) {
                    values[i] = Math.min(baseline.at(i), curve.level(i, scale.slopeReach()) + scale.leastBump());
                }
            }
        }
        return !tops.isEmpty();
    }

    private Collection<Cluster> clusters(TopGroup group, double tolerance) {
        return SlowBaseline.under(group, local(group, tolerance), scale, tolerance);
    }

    private List<Cluster> local(TopGroup group, double tolerance) {
        return BaselineFit.under(group, Clusters.of(group, scale, prescribed, tolerance), scale).stream()
                .map(cluster -> prescribed.held(cluster, group.curve(), scale))
                .toList();
    }

    private Collection<FoundPeak> peaks(TopGroup group, Collection<Cluster> clusters) {
        SmoothedSignal curve = group.curve();
        var peaks = new LinkedHashMap<PeakTop, FoundPeak>();
        for (Cluster cluster : clusters) {
            for (Share share : ClusterSplit.of(curve, cluster, scale)) {
                var peak = new FoundPeak(curve, share);
                peak.couldBeOffBy(share.cause(), share.cut());
                peak.couldBe(Doubt.SHOULDER, share.area() - HiddenShoulder.in(curve, share, scale));
                if (!cluster.settled()) {
                    peak.couldBe(Doubt.BASELINE, share.area() + Pedestal.under(curve, share));
                    peak.couldBe(Doubt.BASELINE, fromValleyToValley(curve, share));
                }
                peaks.put(share.top(), peak);
            }
        }
        for (Collection<Cluster> choice :
                List.of(SlowBaseline.apart(group, local(group, STRICT), scale), clusters(group, LENIENT))) {
            for (Cluster cluster : choice) {
                for (Share other : ClusterSplit.of(curve, cluster, scale)) {
                    requireNonNull(peaks.get(other.top())).couldBe(Doubt.BASELINE, other.area());
                }
            }
        }
        return peaks.values();
    }

    /** Its area above the line between its own limits. Nobody would defend losing more than a third of it so. */
    private static double fromValleyToValley(SmoothedSignal curve, Share share) {
        Chord own = share.baseline();
        IntToDoubleFunction height = i -> Math.max(0, curve.level(i, share.top().reach() / 4) - own.at(i));
        double lost = (height.applyAsDouble(own.start()) + height.applyAsDouble(own.end()))
                / 2
                * own.span().length();
        return lost < share.area() / 3 ? share.area() - lost : share.area();
    }

    /** A swell that carries peaks is their baseline, and so is what is left under larger ones. A swell alone is in doubt. */
    private boolean isBaseline(FoundPeak peak, Collection<FoundPeak> riders) {
        Share share = peak.share();
        double carried =
                riders.stream().mapToDouble(rider -> rider.share().area()).sum();
        boolean covered = riders.stream()
                .anyMatch(rider ->
                        rider.share().baseline().span().holds(share.top().apex()));
        boolean swell = share.top().sigma() > SWELL * scale.sigma();
        if (swell && !prescribed.appliesTo(share.top())) {
            peak.couldBe(Doubt.BASELINE, 0);
        }
        return (swell && carried > 0) || (covered && share.area() < carried);
    }
}
