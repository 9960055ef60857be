package io.eluate.signal;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import io.eluate.run.Doubt;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds and measures the peaks of a chromatogram, in time proportional to its length. Every limit is derived from the
 * trace's own noise and peak widths. docs/analyst/integration.md describes the steps.
 */
public final class Integrator {
    /** Rises with any change that moves areas, so that a calibration can tell that it was made with another. */
    public static final int VERSION = 2;

    /** Peak-to-peak noise is about 6σ, so a signal-to-noise ratio 2H/h is H/3σ. */
    private static final double SIGMAS_PER_RATIO = 3;

    private static final double DETECTION_RATIO = 3;

    /** A bump this share of the least peak is not reported, but is kept out of its neighbours' baselines. */
    private static final double BUMP = 0.4;

    /** Anything narrower at half height is a spike. */
    private static final double NARROWEST_POINTS = 1.5;

    /** How far noise may put a baseline's level off, in σ. */
    private static final double LEVEL_SIGMAS = 2;

    private final Stretch stretch;
    private final IntegrationSettings settings;
    private final double leastSigmas;

    private Integrator(Stretch stretch, IntegrationSettings settings) {
        this.stretch = stretch;
        this.settings = settings;
        this.leastSigmas = SIGMAS_PER_RATIO * requireNonNullElse(settings.minSignalToNoise(), DETECTION_RATIO);
    }

    /** In the order of elution. */
    public static List<IntegratedPeak> integrate(Trace trace, IntegrationSettings settings) {
        return integrate(Stretch.of(trace, settings), settings);
    }

    /** For a caller that has the stretches that these settings leave. */
    public static List<IntegratedPeak> integrate(List<Stretch> stretches, IntegrationSettings settings) {
        return stretches.stream()
                .flatMap(stretch -> new Integrator(stretch, settings).peaks())
                .sorted(comparingDouble(IntegratedPeak::retentionMin))
                .toList();
    }

    private Stream<IntegratedPeak> peaks() {
        double[] values = stretch.values();
        Noise noise = stretch.noise();
        int width = settings.peakWidthMin() == null
                ? UsualWidth.of(values, noise)
                : (int) Math.min(values.length, settings.peakWidthMin() / stretch.stepMin());
        double sigma = noise.sigmaFor(width);
        var curve = new SmoothedSignal(values);
        if (Dips.bridge(values, curve, curve.smoothed(width / 6), width, sigma)) {
            curve = new SmoothedSignal(values);
        }
        var scale = new Scale(
                width, noise.sigmaFor(0), sigma, BUMP * leastSigmas * sigma, new BaselineMotion(curve, width));
        return PeakLayers.of(values.clone(), scale, new Prescriptions(stretch, settings)).stream()
                .flatMap(peak -> measure(peak).stream());
    }

    private Optional<IntegratedPeak> measure(FoundPeak peak) {
        var measurement = new PeakMeasurement(stretch, peak.curve(), peak.share());
        double sigma = stretch.noise().sigmaFor(measurement.width());
        boolean stands = measurement.height() > leastSigmas * sigma
                && measurement.width() > NARROWEST_POINTS
                && measurement.area() > requireNonNullElse(settings.minArea(), 0.0);
        if (!stands) {
            return Optional.empty();
        }
        peak.couldBeOffBy(
                Doubt.NOISE,
                LEVEL_SIGMAS
                        * stretch.noise().sigmaOfLevel(measurement.width())
                        * peak.share().baseline().span().length());
        return Optional.of(measurement.asPeak(peak.doubts(), peak.span()));
    }
}
