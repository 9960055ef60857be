package io.eluate.signal;

import io.eluate.run.Doubt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;

/** Takes a signal's peaks off in layers: narrow ones first, and then the broad ones that they stood on. */
final class PeakLayers {
    private static final int LAYERS = 3;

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
                .filter(top -> layer == 1 || mayCarry(top))
                .toList();
        var earlier = new TreeMap<Integer, FoundPeak>();
        found.forEach(peak -> earlier.put(peak.share().top().apex(), peak));
        for (TopGroup group : TopGroup.of(curve, tops, top -> layer < LAYERS && mayCarry(top))) {
            var choices = new BaselineChoices(group, scale, prescribed);
            for (FoundPeak peak : choices.peaks()) {
                Chord under = peak.share().baseline();
                keepUnlessBaseline(
                        peak,
                        earlier.subMap(under.start(), Math.max(under.start(), under.end()) + 1)
                                .values());
            }
            for (Cluster cluster : choices.usual()) {
                Chord baseline = cluster.baseline();
                for (int i = baseline.start(); i <= baseline.end(); i++) {
                    values[i] = Math.min(baseline.at(i), curve.level(i, scale.slopeReach()) + scale.leastBump());
                }
            }
        }
        return !tops.isEmpty();
    }

    private boolean mayCarry(PeakTop top) {
        return scale.isBroad(top) && !prescribed.isHeld(top);
    }

    /** A swell that carries peaks is their baseline, and so is what is left under larger ones. A swell alone is in doubt. */
    private void keepUnlessBaseline(FoundPeak peak, Collection<FoundPeak> riders) {
        PeakTop top = peak.share().top();
        List<Share> carried = riders.stream().map(FoundPeak::share).toList();
        double carriedArea = carried.stream().mapToDouble(Share::area).sum();
        boolean covered =
                carried.stream().anyMatch(rider -> rider.baseline().span().holds(top.apex()));
        boolean swell = top.sigma() > SWELL * scale.sigma();
        if ((swell && carriedArea > 0) || (covered && peak.share().area() < carriedArea)) {
            return;
        }
        found.add(peak);
        if (swell && !prescribed.appliesTo(top)) {
            peak.couldBe(Doubt.BASELINE, 0);
        }
        for (FoundPeak rider : riders) {
            if (rider.share().top().height() < top.height()) {
                rider.couldBeOffBy(Doubt.RIDER, Skim.ERROR * rider.share().area());
            }
        }
    }
}
