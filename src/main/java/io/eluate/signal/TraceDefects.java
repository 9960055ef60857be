package io.eluate.signal;

import io.eluate.run.Baseline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    private final Trace trace;
    private final int offset;

    /** Absent where the trace is too short to tell anything. */
    private final @Nullable Noise noise;

    /** Less its drift. */
    private final SmoothedSignal curve;

    /** Of the stretch that these settings integrate. */
    public TraceDefects(Trace trace, IntegrationSettings settings) {
        this.trace = trace;
        this.offset = settings.firstPoint(trace);
        double[] values = Arrays.copyOfRange(trace.values(), offset, Math.max(offset, settings.endPoint(trace)));
        this.noise = values.length < FEWEST_POINTS ? null : new Noise(values);
        double drift = noise == null ? 0 : noise.drift();
        Arrays.setAll(values, i -> values[i] - drift * i);
        this.curve = new SmoothedSignal(values);
    }

    public List<Defect> dips() {
        return noise == null
                ? List.of()
                : Dips.in(curve, noise).stream()
                        .map(dip -> defect(dip.bottom(), dip.area()))
                        .toList();
    }

    /** The ends at which the signal is on its way up to a peak, with the least area that this would have. */
    public List<Defect> openEnds() {
        return noise == null
                ? List.of()
                : Stream.concat(flank(0, 1, noise).stream(), flank(curve.last(), -1, noise).stream())
                        .toList();
    }

    /** Whether the trace starts or ends before this peak is back on its baseline. */
    public boolean cuts(IntegratedPeak peak) {
        Baseline line = peak.baseline();
        double width = peak.width();
        double rise = line.endValue()
                - line.startValue()
                - (noise == null ? 0 : noise.drift()) * (line.endMin() - line.startMin()) / trace.stepMin();
        double first = trace.minutesAt(offset);
        double last = trace.minutesAt(offset + curve.last());
        return peak.retentionMin() - first < LANDED * width
                || last - peak.retentionMin() < LANDED * width
                || (line.startMin() - first < width / 4 && -rise > STILL_RAISED * peak.height())
                || (last - line.endMin() < width / 4 && rise > STILL_RAISED * peak.height());
    }

    /** A flank stands above the line that the lowest point near the end makes with the baseline beyond it. */
    private Optional<Defect> flank(int end, int inwards, Noise measured) {
        double points = Math.abs(trace.minutesAt(offset + end)) / trace.stepMin();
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
        return height > LEAST_HEIGHT * measured.sigmaFor(USUAL_WIDTH * points)
                ? Optional.of(defect(end, height * USUAL_WIDTH * points))
                : Optional.empty();
    }

    private Defect defect(int point, double areaInPoints) {
        return new Defect(trace.minutesAt(offset + point), areaInPoints * trace.stepMin() * 60);
    }
}
