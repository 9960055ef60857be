package io.eluate.signal;

import io.eluate.run.AreaSpan;
import io.eluate.run.Baseline;
import io.eluate.run.Doubt;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Measures the peaks of one trace whose limits and baselines an analyst has drawn. */
public final class DrawnPeaks {
    private final Stretch stretch;
    private final SmoothedSignal curve;

    private DrawnPeaks(Stretch stretch) {
        this.stretch = stretch;
        this.curve = new SmoothedSignal(stretch.values());
    }

    /** Empty if the trace is too short to hold a peak. */
    public static Optional<DrawnPeaks> on(Trace trace) {
        return Stretch.between(trace, 0, trace.values().length).map(DrawnPeaks::new);
    }

    /** The limits move to the nearest points. Empty where they hold under three, or no area lies above the line. */
    public Optional<IntegratedPeak> measure(Baseline drawn) {
        var limits = new Span(stretch.pointAt(drawn.startMin()), stretch.pointAt(drawn.endMin()));
        Chord straight = Chord.along(i -> drawn.valueAt(stretch.minutesAt(i)) - stretch.removedAt(i), limits);
        double middle = (limits.start() + limits.end()) / 2.0;
        double bow = drawn.midValue() == null
                ? 0
                : drawn.valueAt(stretch.minutesAt(middle)) - stretch.removedAt(middle) - straight.at(middle);
        var baseline = new Chord(limits.start(), limits.end(), straight.startLevel(), straight.endLevel(), bow);
        double area = limits.length() < 2 ? 0 : baseline.areaUnder(curve);
        if (area <= 0) {
            return Optional.empty();
        }
        var share = new Share(top(baseline), baseline, area, 0, Doubt.OVERLAP);
        return Optional.of(new PeakMeasurement(stretch, curve, share).asPeak(List.of(), AreaSpan.of(share.area())));
    }

    /** The highest point, with the stretch around it that stands above a Gaussian's inflection points. */
    private PeakTop top(Chord baseline) {
        IntToDoubleFunction height = i -> curve.at(i) - baseline.at(i);
        int apex = baseline.start();
        for (int i = apex; i <= baseline.end(); i++) {
            apex = height.applyAsDouble(i) > height.applyAsDouble(apex) ? i : apex;
        }
        double inflection = Math.exp(-0.5) * height.applyAsDouble(apex);
        int front = apex;
        int tail = apex;
        while (front > baseline.start() && height.applyAsDouble(front) > inflection) {
            front--;
        }
        while (tail < baseline.end() && height.applyAsDouble(tail) > inflection) {
            tail++;
        }
        return new PeakTop(front, apex, tail, 2 * inflection / Math.max(1, tail - front), false, 0, 0);
    }
}
