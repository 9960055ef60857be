package io.eluate.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The detector's raw output: a trace for each wavelength, with noise and a drifting baseline. */
final class Recorder {
    private static final double POINTS_PER_HALF_WIDTH = 5;
    private static final double SIGMAS_PER_HALF_WIDTH = 2.3548;
    private static final double NOISE = 0.001;
    private static final double DRIFT_PER_MIN = 0.01;

    record Signal(
            double startMin,
            double stepMin,
            List<Double> values,
            String unit,
            @Nullable Integer wavelengthNm) {}

    private final List<@Nullable Integer> wavelengths;
    private final double stepMin;
    private final int points;

    Recorder(List<CompoundResponse> compounds) {
        this.wavelengths = compounds.stream()
                .map(CompoundResponse::wavelengthNm)
                .distinct()
                .toList();
        this.stepMin = compounds.stream()
                        .mapToDouble(CompoundResponse::widthHalfMin)
                        .min()
                        .orElseThrow()
                / POINTS_PER_HALF_WIDTH;
        double last = compounds.stream()
                .mapToDouble(CompoundResponse::retentionMin)
                .max()
                .orElseThrow();
        this.points = (int) (1.2 * last / stepMin);
    }

    /** The noise depends on the run alone, so that a revision carries the same traces. */
    List<Signal> record(RunEvent run) {
        var noise = new Random((run.instrument() + run.runId()).hashCode());
        var signals = new ArrayList<Signal>();
        for (Integer wavelength : wavelengths) {
            double[] values = new double[points];
            Arrays.setAll(values, i -> DRIFT_PER_MIN * i * stepMin + NOISE * noise.nextGaussian());
            requireNonNull(run.peaks()).stream()
                    .filter(peak -> Objects.equals(peak.wavelengthNm(), wavelength))
                    .forEach(peak -> add(peak, values));
            List<Double> printed = Arrays.stream(values)
                    .mapToObj(value -> Math.round(value * 1000) / 1000.0)
                    .toList();
            signals.add(new Signal(0, stepMin, printed, wavelength == null ? "mV" : "mAU", wavelength));
        }
        return signals;
    }

    /** A Gaussian whose area, in signal × seconds, is the peak's. */
    private void add(PrintedPeak peak, double[] values) {
        double sigma = peak.widthHalfMin() / SIGMAS_PER_HALF_WIDTH;
        double height = peak.area() / (60 * sigma * Math.sqrt(2 * Math.PI));
        for (int i = 0; i < values.length; i++) {
            double z = (i * stepMin - peak.retentionMin()) / sigma;
            // StrictMath gives the same bytes on every machine.
            values[i] += Math.abs(z) > 8 ? 0 : height * StrictMath.exp(-z * z / 2);
        }
    }
}
