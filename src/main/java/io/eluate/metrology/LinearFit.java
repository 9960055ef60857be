package io.eluate.metrology;

import static java.util.stream.Collectors.averagingDouble;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * A calibration line as least squares give it, area = slope × concentration + intercept.
 *
 * <p>R² is 1 − Σ(S − Ŝ)² / Σ(S − S̄)² for every fit. The uncentred form that is usual through the origin would pass worse
 * lines. Points that cannot define a line give slope 0 and R² 0.
 */
public record LinearFit(double slope, double intercept, double r2) {
    public record Point(double concentration, double area) {}

    /** S = k·c, with k = ΣSc / Σc². */
    public static LinearFit throughOrigin(List<Point> points) {
        return over(
                points,
                regression(points, false, Point::concentration, Point::area).getSlope(),
                0);
    }

    /** c = k·S, with k = ΣSc / ΣS², so that the slope is 1/k. */
    public static LinearFit inverseThroughOrigin(List<Point> points) {
        return over(
                points,
                1 / regression(points, false, Point::area, Point::concentration).getSlope(),
                0);
    }

    /** S = k·c + b, by ordinary least squares. */
    public static LinearFit withIntercept(List<Point> points) {
        SimpleRegression fit = regression(points, true, Point::concentration, Point::area);
        return over(points, fit.getSlope(), fit.getIntercept());
    }

    public CalibrationFunction function() {
        return CalibrationFunction.of(slope, intercept);
    }

    public double concentrationAt(double area) {
        return function().concentration(area).binary();
    }

    private static SimpleRegression regression(
            List<Point> points, boolean intercept, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        var regression = new SimpleRegression(intercept);
        points.forEach(point -> regression.addData(x.applyAsDouble(point), y.applyAsDouble(point)));
        return regression;
    }

    private static LinearFit over(List<Point> points, double slope, double intercept) {
        if (!Double.isFinite(slope) || !Double.isFinite(intercept)) {
            return new LinearFit(0, 0, 0);
        }
        double meanArea = points.stream().collect(averagingDouble(Point::area));
        CalibrationFunction function = CalibrationFunction.of(slope, intercept);
        double residual = 0;
        double total = 0;
        for (Point point : points) {
            residual += Math.pow(point.area() - function.response(point.concentration()), 2);
            total += Math.pow(point.area() - meanArea, 2);
        }
        return new LinearFit(slope, intercept, total > 0 ? 1 - residual / total : 0);
    }
}
