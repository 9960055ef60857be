package io.eluate.metrology;

import static java.util.stream.Collectors.averagingDouble;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * A calibration's coefficients, in y = intercept + slope·x + curvature·x², where y is the response and x the concentration.
 *
 * <p>R² is 1 − Σw(y − ŷ)² / Σw(y − ȳ)² for every fit, with ȳ the weighted mean. The uncentred form that is usual through the origin
 * would pass worse lines. Points that cannot define the function give slope 0 and R² 0.
 *
 * @param curvature only of a quadratic
 */
public record CalibrationFit(
        double slope, double intercept, @Nullable Double curvature, double r2) {
    private static final CalibrationFit UNDEFINED = new CalibrationFit(0, 0, null, 0);

    /** With concentrations scaled to at most 1, a smaller pivot is rounding noise. */
    private static final double SINGULAR = 1e-12;

    public record Point(double concentration, double response) {}

    /** y = k·x, with k = Σxy / Σx². */
    public static CalibrationFit throughOrigin(List<Point> points) {
        return line(
                points,
                regression(points, false, Point::concentration, Point::response).getSlope(),
                0);
    }

    /** x = k·y, with k = Σxy / Σy², so that the slope is 1/k. */
    public static CalibrationFit inverseThroughOrigin(List<Point> points) {
        return line(
                points,
                1
                        / regression(points, false, Point::response, Point::concentration)
                                .getSlope(),
                0);
    }

    /** y = k·x + b, by ordinary least squares. */
    public static CalibrationFit withIntercept(List<Point> points) {
        SimpleRegression fit = regression(points, true, Point::concentration, Point::response);
        return line(points, fit.getSlope(), fit.getIntercept());
    }

    /** y = k·x, where k is the mean of y/x. */
    public static CalibrationFit averageResponse(List<Point> points) {
        return line(points, points.stream().collect(averagingDouble(it -> it.response() / it.concentration())), 0);
    }

    /** By weighted least squares, of degree 1 or 2. It is solved by QR, since the normal equations would lose half the digits. */
    public static CalibrationFit polynomial(
            List<Point> points, int degree, boolean throughOrigin, Weighting weighting) {
        int lowestPower = throughOrigin ? 1 : 0;
        int terms = degree - lowestPower + 1;
        if (points.stream().map(Point::concentration).distinct().count() < terms) {
            return UNDEFINED;
        }
        double top = points.stream().mapToDouble(Point::concentration).max().orElseThrow();
        RealMatrix design = MatrixUtils.createRealMatrix(points.size(), terms);
        var responses = new ArrayRealVector(points.size());
        for (int row = 0; row < points.size(); row++) {
            double x = points.get(row).concentration() / top;
            double rootOfWeight = Math.sqrt(weighting.at(x));
            responses.setEntry(row, rootOfWeight * points.get(row).response());
            for (int term = 0; term < terms; term++) {
                design.setEntry(row, term, rootOfWeight * Math.pow(x, lowestPower + term));
            }
        }
        DecompositionSolver solver = new QRDecomposition(design, SINGULAR).getSolver();
        if (!solver.isNonSingular()) {
            return UNDEFINED;
        }
        double[] scaled = solver.solve(responses).toArray();
        return judged(
                points,
                weighting,
                scaled[1 - lowestPower] / top,
                throughOrigin ? 0 : scaled[0],
                degree == 2 ? scaled[2 - lowestPower] / (top * top) : null);
    }

    public CalibrationFunction function() {
        return CalibrationFunction.of(slope, intercept, curvature);
    }

    public double concentrationAt(double response) {
        return function().concentration(response).binary();
    }

    /** Whether the response grows all the way from a concentration of 0 to this one. */
    public boolean risesUpTo(double concentration) {
        return slope > 0 && (curvature == null || slope + 2 * curvature * concentration > 0);
    }

    private static SimpleRegression regression(
            List<Point> points, boolean intercept, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        var regression = new SimpleRegression(intercept);
        points.forEach(point -> regression.addData(x.applyAsDouble(point), y.applyAsDouble(point)));
        return regression;
    }

    private static CalibrationFit line(List<Point> points, double slope, double intercept) {
        return judged(points, Weighting.NONE, slope, intercept, null);
    }

    private static CalibrationFit judged(
            List<Point> points, Weighting weighting, double slope, double intercept, @Nullable Double curvature) {
        if (!Double.isFinite(slope) || !Double.isFinite(intercept)) {
            return UNDEFINED;
        }
        ToDoubleFunction<Point> weight = point -> weighting.at(point.concentration());
        double mean = points.stream()
                        .mapToDouble(it -> weight.applyAsDouble(it) * it.response())
                        .sum()
                / points.stream().mapToDouble(weight).sum();
        CalibrationFunction function = CalibrationFunction.of(slope, intercept, curvature);
        double residual = 0;
        double total = 0;
        for (Point point : points) {
            double w = weight.applyAsDouble(point);
            residual += w * Math.pow(point.response() - function.response(point.concentration()), 2);
            total += w * Math.pow(point.response() - mean, 2);
        }
        return new CalibrationFit(slope, intercept, curvature, total > 0 ? 1 - residual / total : 0);
    }
}
