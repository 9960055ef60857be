package io.eluate.metrology;

import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * What the scatter of an unweighted line says of the least concentrations that one injection can show (DIN 32645, ISO 11843-2), at
 * α = β = 0.01. With s the residual deviation, n points, Q = Σ(x − x̄)² and t on n − 2 degrees of freedom:
 *
 * @param criticalValue (s/k)·t(0.99)·√(1 + 1/n + x̄²/Q)
 * @param detectionLimit twice that
 * @param quantificationLimit the least x with x = 3·(s/k)·t(0.995)·√(1 + 1/n + (x − x̄)²/Q); absent where the scatter leaves none
 */
public record CalibrationLimits(
        double criticalValue,
        double detectionLimit,
        @Nullable Double quantificationLimit) {
    private static final double ALPHA = 0.01;

    /** A result at the quantification limit is uncertain by a third. */
    private static final int PARTS = 3;

    /** Empty unless three or more points give a rising line. */
    public static Optional<CalibrationLimits> of(List<CalibrationFit.Point> points) {
        var line = new SimpleRegression();
        points.forEach(point -> line.addData(point.concentration(), point.response()));
        int n = points.size();
        if (n < 3 || Double.isNaN(line.getSlope()) || line.getSlope() <= 0) {
            return Optional.empty();
        }
        double squares = points.stream()
                .mapToDouble(it -> Math.pow(it.response() - line.predict(it.concentration()), 2))
                .sum();
        double deviation = Math.sqrt(squares / (n - 2)) / line.getSlope();
        double mean = points.stream()
                .mapToDouble(CalibrationFit.Point::concentration)
                .average()
                .orElseThrow();
        double q = line.getXSumSquares();
        var t = new TDistribution(n - 2, 1e-12);
        double atZero = 1 + 1.0 / n + mean * mean / q;
        double critical = deviation * t.inverseCumulativeProbability(1 - ALPHA) * Math.sqrt(atZero);

        // Squared, the equation of the quantification limit is a·x² + b·x = c.
        double width = Math.pow(PARTS * deviation * t.inverseCumulativeProbability(1 - ALPHA / 2), 2);
        double a = 1 - width / q;
        double b = 2 * width * mean / q;
        double c = width * atZero;
        double least = width == 0 ? 0 : 2 * c / (b + Math.sqrt(b * b + 4 * a * c));
        return Optional.of(new CalibrationLimits(critical, 2 * critical, Double.isNaN(least) ? null : least));
    }
}
