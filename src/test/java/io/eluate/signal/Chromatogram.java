package io.eluate.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A simulated trace of peaks of known area. Times are in seconds. */
final class Chromatogram {
    private final double hertz;
    private final double[] values;

    Chromatogram(double hertz, double seconds) {
        this.hertz = hertz;
        this.values = new double[(int) (hertz * seconds)];
    }

    /** A Gaussian, smeared by an exponential tail of time constant {@code tau}. */
    Chromatogram peak(double at, double area, double sigma, double tau) {
        double kept = tau == 0 ? 0 : Math.exp(-1 / (tau * hertz));
        double smeared = 0;
        for (int i = 0; i < values.length; i++) {
            double z = (i / hertz - at) / sigma;
            smeared = kept * smeared
                    + (1 - kept)
                            * (Math.abs(z) > 9 ? 0 : area / (sigma * Math.sqrt(2 * Math.PI)) * Math.exp(-z * z / 2));
            values[i] += smeared;
        }
        return this;
    }

    Chromatogram baseline(DoubleUnaryOperator level) {
        Arrays.setAll(values, i -> values[i] + level.applyAsDouble(i / hertz));
        return this;
    }

    /** White, or as a detector filter of this time constant leaves it. */
    Chromatogram noise(long seed, double sigma, double filter) {
        var random = new Random(seed);
        double kept = filter == 0 ? 0 : Math.exp(-1 / (filter * hertz));
        double level = 0;
        for (int i = 0; i < values.length; i++) {
            level = kept * level + Math.sqrt(1 - kept * kept) * sigma * random.nextGaussian();
            values[i] += level;
        }
        return this;
    }

    Chromatogram recorded(DoubleUnaryOperator detector) {
        Arrays.setAll(values, i -> detector.applyAsDouble(values[i]));
        return this;
    }

    Trace trace() {
        return new Trace(0, 1 / hertz / 60, values, null);
    }

    List<IntegratedPeak> peaks() {
        return Integrator.integrate(trace(), IntegrationSettings.AUTOMATIC);
    }
}
