package io.eluate.signal;

import io.eluate.run.Baseline;
import io.eluate.run.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what the integrator passes over: dips, and peaks that the trace's ends cut through. */
public final class TraceDefects {
    private static final int FEWEST_POINTS = 16;

    /** In σ of the noise. Anything smaller could be noise. */
    private static final double LEAST_HEIGHT = 12;

    /** How far from an end a flank is looked for, as a share of that end's time. */
    private static final double FLANK = 0.1;

    /** The width of a peak that can't be seen whole, as a share of its time: that of a column with 14,000 plates. */
    private static final double USUAL_WIDTH = 0.02;

    /** In widths at half height. A Gaussian has 1 % of its height left there, and a cut costs it 1.4 % of its area. */
    private static final double LANDED = 1.3;

    /** A tail that is cut at this share of the height has lost about as much of the area. */
    private static final double STILL_RAISED = 0.05;

    /** Its size is in signal unit × seconds. */
    public record Defect(double atMin, double area) {}

    /** Bounds what is stored with a run. */
    private static final int MOST_UNRECORDED = 100;

    private final List<Stretch> stretches;
    private final List<Provenance.Skipped> unrecorded;
    private final List<Defect> dips = new ArrayList<>();
    private final List<Defect> openEnds = new ArrayList<>();

    public TraceDefects(List<Stretch> stretches) {
        this.stretches = stretches;
        this.unrecorded = stretches.stream()
                .flatMap(stretch -> FlatStretches.in(stretch).stream()
                        .map(flat ->
                                new Provenance.Skipped(stretch.minutesAt(flat.start()), stretch.minutesAt(flat.end()))))
                .limit(MOST_UNRECORDED)
                .toList();
        for (Stretch stretch : stretches) {
            if (stretch.last() + 1 >= FEWEST_POINTS) {
                var curve = new SmoothedSignal(stretch.values());
                Dips.in(curve, stretch.noise()).forEach(dip -> dips.add(defect(stretch, dip.bottom(), dip.area())));
                flank(stretch, curve, 0, 1).ifPresent(openEnds::add);
                flank(stretch, curve, curve.last(), -1).ifPresent(openEnds::add);
            }
        }
    }

    /** Where the detector {@linkplain FlatStretches recorded nothing}. */
    public List<Provenance.Skipped> unrecorded() {
        return unrecorded;
    }

    public List<Defect> dips() {
        return List.copyOf(dips);
    }

    /** The ends at which the signal is on its way up to a peak, with the least area that this would have. */
    public List<Defect> openEnds() {
        return List.copyOf(openEnds);
    }

    /** Whether the recorded and integrated signal starts or ends before this peak is back on its baseline. */
    public boolean cuts(IntegratedPeak peak) {
        double reach = LANDED * peak.width();
        return unrecorded.stream()
                        .anyMatch(flat -> flat.fromMin() < peak.retentionMin() + reach
                                && flat.toMin() > peak.retentionMin() - reach)
                || stretches.stream()
                        .filter(stretch -> stretch.minutesAt(0) <= peak.retentionMin()
                                && peak.retentionMin() <= stretch.minutesAt(stretch.last()))
                        .anyMatch(stretch -> cuts(stretch, peak));
    }

    private static boolean cuts(Stretch stretch, IntegratedPeak peak) {
        Baseline line = peak.baseline();
        double width = peak.width();
        double rise = line.endValue()
                - line.startValue()
                - stretch.noise().drift() * (line.endMin() - line.startMin()) / stretch.stepMin();
        double first = stretch.minutesAt(0);
        double last = stretch.minutesAt(stretch.last());
        return peak.retentionMin() - first < LANDED * width
                || last - peak.retentionMin() < LANDED * width
                || (line.startMin() - first < width / 4 && -rise > STILL_RAISED * peak.height())
                || (last - line.endMin() < width / 4 && rise > STILL_RAISED * peak.height());
    }

    /** A flank stands above the line that the lowest point near the end makes with the baseline beyond it. */
    private static Optional<Defect> flank(Stretch stretch, SmoothedSignal curve, int end, int inwards) {
        double points = Math.abs(stretch.minutesAt(end)) / stretch.stepMin();
        int span = (int) Math.min(curve.last() / 2.0, FLANK * points);
        int reach = span / 20;
        int foot = end;
        for (int n = 1; n <= span; n++) {
            int i = end + inwards * n;
            foot = curve.level(i, reach) < curve.level(foot, reach) ? i : foot;
        }
        if (foot == end) {
            return Optional.empty();
        }
        int length = Math.abs(foot - end);
        double beyond = curve.level(foot + inwards * length, reach);
        double ramp = Math.max(0, curve.level(foot, reach) - beyond);
        double height = curve.at(end) - curve.level(foot, reach) - ramp;
        return height > LEAST_HEIGHT * stretch.noise().sigmaFor(USUAL_WIDTH * points)
                ? Optional.of(defect(stretch, end, height * USUAL_WIDTH * points))
                : Optional.empty();
    }

    private static Defect defect(Stretch stretch, int point, double areaInPoints) {
        return new Defect(stretch.minutesAt(point), areaInPoints * stretch.stepMin() * 60);
    }
}
