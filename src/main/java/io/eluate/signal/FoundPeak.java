package io.eluate.signal;

import static java.util.Objects.requireNonNull;

import io.eluate.run.AreaSpan;
import io.eluate.run.Doubt;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A peak in points, with the areas that other defensible choices give it. */
final class FoundPeak {
    /** Areas are well apart beyond these shares. Data systems differ more in their baselines than in their cuts. */
    private static final double BASELINES_APART = 0.1;

    private static final double CUTS_APART = 0.03;

    private static final double NOISE_APART = 0.05;

    /** A baseline that climbs by this share of the height in a σ is likely to bend too, so half the difference will do. */
    private static final double CLIMBING = 0.004;

    private final SmoothedSignal curve;
    private final Share share;
    private final Map<Doubt, AreaSpan> others = new EnumMap<>(Doubt.class);

    /** {@code curve} is the signal without the narrower peaks that stand on this one. */
    FoundPeak(SmoothedSignal curve, Share share) {
        this.curve = curve;
        this.share = share;
    }

    SmoothedSignal curve() {
        return curve;
    }

    Share share() {
        return share;
    }

    void couldBe(Doubt cause, double area) {
        others.merge(cause, AreaSpan.of(Math.max(0, area)), AreaSpan::covering);
    }

    void couldBeOffBy(Doubt cause, double area) {
        couldBe(cause, share.area() - area);
        couldBe(cause, share.area() + area);
    }

    /** The choices that would move its area well away. */
    List<Doubt> doubts() {
        return others.keySet().stream().filter(this::isWellApart).toList();
    }

    private boolean isWellApart(Doubt cause) {
        PeakTop top = share.top();
        boolean climbing = top.climb() * top.sigma() > CLIMBING * top.height();
        double ratio = 1
                + (switch (cause) {
                    case BASELINE -> climbing ? BASELINES_APART / 2 : BASELINES_APART;
                    case NOISE -> NOISE_APART;
                    default -> CUTS_APART;
                });
        AreaSpan span = requireNonNull(others.get(cause));
        return span.most() > ratio * share.area() || share.area() > ratio * span.least();
    }

    AreaSpan span() {
        return others.values().stream().reduce(AreaSpan.of(share.area()), AreaSpan::covering);
    }
}
