package io.eluate.signal;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Doubles;
import io.eluate.run.Baseline;
import io.eluate.signal.ClusterSplit.Share;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Finds and measures the peaks of a chromatogram, in time proportional to its length. Every limit is derived from the
 * trace's own noise and peak widths. docs/integration.md describes the steps.
 */
public final class Integrator {
    private static final int FEWEST_POINTS = 8;

    /** Peak-to-peak noise is about 6σ, so a signal-to-noise ratio 2H/h is H/3σ. */
    private static final double SIGMAS_PER_RATIO = 3;

    private static final double DETECTION_RATIO = 3;

    /** A bump this share of the least peak is not reported, but is kept out of its neighbours' baselines. */
    private static final double BUMP = 0.4;

    /** Anything narrower at half height is a spike. */
    private static final double NARROWEST_POINTS = 1.5;

    /** The width at 98 % of the height over that at half. A Gaussian has 0.17. */
    private static final double FLAT_TOP = 0.45;

    private final Trace trace;
    private final IntegrationSettings settings;
    private final int offset;
    private final Noise noise;

    /** The stretch being integrated, less its first value and its drift. */
    private final double[] values;

    private Integrator(Trace trace, IntegrationSettings settings, int from, int to) {
        this.trace = trace;
        this.settings = settings;
        this.offset = from;
        this.values = Arrays.copyOfRange(trace.values(), from, to);
        this.noise = new Noise(values);
        double first = values[0];
        double drift = noise.drift();
        for (int i = 0; i < values.length; i++) {
            values[i] -= first + drift * i;
        }
    }

    /** In the order of elution. */
    public static List<IntegratedPeak> integrate(Trace trace, IntegrationSettings settings) {
        int from = settings.firstPoint(trace);
        int to = settings.endPoint(trace);
        return to - from < FEWEST_POINTS ? List.of() : new Integrator(trace, settings, from, to).peaks();
    }

    private List<IntegratedPeak> peaks() {
        int width = settings.peakWidthMin() == null
                ? narrowWidth()
                : (int) Math.min(values.length, settings.peakWidthMin() / trace.stepMin());
        double sigma = noise.sigmaFor(width);
        int reach = width / 6;
        var curve = new SmoothedSignal(values);
        double[] smooth = curve.smoothed(reach);
        if (Dips.bridge(values, curve, smooth, width, sigma)) {
            curve = new SmoothedSignal(values);
            smooth = curve.smoothed(reach);
        }
        var peaks = new ArrayList<IntegratedPeak>();
        for (PeakCluster fused :
                clusters(new LocalBaseline(curve, noise.sigmaFor(0), sigma), smooth, Math.max(1, width / 4))) {
            for (PeakCluster cluster : settings.valleyToValley() ? Valleys.partAll(fused) : Valleys.part(fused)) {
                ClusterSplit.of(cluster, curve).forEach(share -> measure(share).ifPresent(peaks::add));
            }
        }
        peaks.sort(comparingDouble(IntegratedPeak::retentionMin));
        return peaks;
    }

    /** The half-height width, in points, of the narrower among the main peaks. */
    private int narrowWidth() {
        double range = Doubles.max(values) - Doubles.min(values);
        int width = 0;
        // From the tallest down, since noise would break a tall peak into many narrow ones.
        for (double rise = range / 4; rise > range / 1000 && rise > 20 * noise.sigmaFor(width); rise /= 8) {
            int[] widths = LocalMaximum.in(values, rise).stream()
                    .mapToInt(maximum -> maximum.width(values))
                    .filter(points -> points > 2)
                    .sorted()
                    .toArray();
            width = widths.length == 0 ? width : widths[widths.length / 4];
            if (widths.length >= 4) {
                break;
            }
        }
        return width > 0 ? width : faintWidth();
    }

    /** Noise hides a faint peak's width, so it is read under the heaviest smoothing that leaves its shape. */
    private int faintWidth() {
        var curve = new SmoothedSignal(values);
        int width = 0;
        for (int reach = 1; reach < values.length / 32; reach *= 3) {
            double[] smooth = curve.smoothed(reach);
            double rise = Math.max((Doubles.max(smooth) - Doubles.min(smooth)) / 2, 5 * noise.sigmaFor(6 * reach));
            int widest = LocalMaximum.in(smooth, rise).stream()
                    .mapToInt(maximum -> maximum.width(smooth))
                    .max()
                    .orElse(0);
            width = widest >= 4 * reach ? widest : width;
        }
        return width;
    }

    private List<PeakCluster> clusters(LocalBaseline localBaseline, double[] smooth, int finestReach) {
        var clusters = new ArrayDeque<PeakCluster>();
        for (LocalMaximum maximum : LocalMaximum.in(smooth, BUMP * leastSigmas() * localBaseline.wander())) {
            var cluster = new PeakCluster(
                    localBaseline,
                    maximum.apex(),
                    PeakSide.of(localBaseline, smooth, maximum, -1, finestReach),
                    PeakSide.of(localBaseline, smooth, maximum, 1, finestReach));
            while (!clusters.isEmpty() && clusters.getLast().reaches(cluster)) {
                clusters.getLast().absorb(cluster);
                cluster = clusters.removeLast();
            }
            clusters.add(cluster);
        }
        return List.copyOf(clusters);
    }

    private Optional<IntegratedPeak> measure(Share share) {
        PeakSlice slice = share.slice();
        var shape = new PeakShape(slice, share.member());
        double width = shape.width(0.5).orElse((slice.end() - slice.start()) / 2.0);
        double area = share.area() * trace.stepMin() * 60;
        double sigma = noise.sigmaFor(width);
        boolean stands = shape.height() > leastSigmas() * sigma
                && width > NARROWEST_POINTS
                && area > requireNonNullElse(settings.minArea(), 0.0);
        if (!stands) {
            return Optional.empty();
        }
        return Optional.of(new IntegratedPeak(
                trace.minutesAt(offset + shape.apex()),
                area,
                shape.height(),
                minutes(shape.width(0.5)),
                minutes(shape.baseWidth()),
                minutes(shape.halfWidth(0.1, -1)),
                minutes(shape.halfWidth(0.1, 1)),
                Baseline.straight(
                        trace.minutesAt(offset + slice.start()), asRecorded(slice.start(), slice.startLevel()),
                        trace.minutesAt(offset + slice.end()), asRecorded(slice.end(), slice.endLevel())),
                clipped(shape, slice, width),
                List.of(),
                null));
    }

    /** A detector at the end of its range repeats its highest value, for longer than rounding explains, or levels off. */
    private boolean clipped(PeakShape shape, PeakSlice slice, double width) {
        double[] recorded = trace.values();
        double highest = -Double.MAX_VALUE;
        int repeats = 0;
        for (int i = offset + slice.start(); i <= offset + slice.end(); i++) {
            repeats = recorded[i] > highest ? 1 : recorded[i] == highest ? repeats + 1 : repeats;
            highest = Math.max(highest, recorded[i]);
        }
        double byRounding = 2 + 2 * width * Math.sqrt(noise.quantum() / shape.height());
        boolean levelsOff =
                width >= 8 && shape.width(0.5).isPresent() && shape.width(0.98).orElse(0) > FLAT_TOP * width;
        return shape.height() > 100 * noise.sigmaFor(0) && (repeats > byRounding || levelsOff);
    }

    private double leastSigmas() {
        return SIGMAS_PER_RATIO * requireNonNullElse(settings.minSignalToNoise(), DETECTION_RATIO);
    }

    private double asRecorded(int i, double level) {
        return level + trace.values()[offset] + noise.drift() * i;
    }

    private @Nullable Double minutes(OptionalDouble points) {
        return points.isPresent() ? points.getAsDouble() * trace.stepMin() : null;
    }
}
