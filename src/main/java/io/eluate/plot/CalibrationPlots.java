package io.eluate.plot;

import io.eluate.fact.Calibration;
import io.eluate.method.explanation.CalibrationCurve;
import io.eluate.method.explanation.CalibrationCurve.Point;
import io.eluate.plot.Plot.Kind;
import io.eluate.plot.Plot.Segment;
import io.eluate.wording.MethodWording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The plots of one analyte's curve and of its residuals. */
public final class CalibrationPlots {
    /** In %, so that rounding noise doesn't fill the plot. */
    private static final double LEAST_SCALE = 1;

    /** Enough for a quadratic to look smooth. */
    private static final int STEPS = 40;

    private final Calibration.AnalyteFit entry;
    private final CalibrationCurve curve;
    private final MethodWording method;
    private final Function<String, @Nullable String> links;

    /** @param links gives the address of a run's page from its id */
    public CalibrationPlots(
            Calibration.AnalyteFit entry, MethodWording method, Function<String, @Nullable String> links) {
        this.entry = entry;
        this.curve = method.explainer().curve(entry);
        this.method = method;
        this.links = links;
    }

    public boolean atFault(Point point) {
        return entry.diagnosis() != null
                && entry.diagnosis().runs().contains(point.injection().runId());
    }

    public Plot curve() {
        List<Plot.Point> points = points(Point::y);
        double end = end(points);
        CalibrationCurve.Fit fit = curve.fit();
        List<Double> xs = fit == null
                ? List.of()
                : IntStream.rangeClosed(0, STEPS)
                        .mapToObj(step -> end * step / STEPS)
                        .toList();
        List<Double> ys = fit == null
                ? List.of()
                : xs.stream().map(fit.function()::response).toList();
        return new Plot(label(curve.x()), label(curve.y()), xs, ys, List.of(), points, List.of(), false);
    }

    public Plot residuals() {
        List<Plot.Point> points = points(Point::residual);
        double scale = Math.max(
                LEAST_SCALE,
                points.stream().mapToDouble(point -> Math.abs(point.y())).max().orElse(0));
        return Plot.scatter(
                label(curve.x()),
                method.words().say("residual"),
                List.of(
                        Segment.level(0, end(points), 0, Kind.QUIET, ""),
                        new Segment(0, -scale, 0, scale, Kind.LABEL, "")),
                points);
    }

    private String label(CalibrationCurve.Axis axis) {
        return method.words().say(axis.code());
    }

    private static double end(List<Plot.Point> points) {
        return 1.05 * points.stream().mapToDouble(Plot.Point::x).max().orElse(1);
    }

    private List<Plot.Point> points(Function<Point, @Nullable Number> height) {
        var points = new ArrayList<Plot.Point>();
        for (Point point : curve.points()) {
            Number y = height.apply(point);
            String runId = point.injection().runId();
            if (y != null) {
                points.add(new Plot.Point(
                        point.x(),
                        y.doubleValue(),
                        atFault(point) ? Kind.ACTION : Kind.PLAIN,
                        runId + " · " + method.words().figure(y),
                        links.apply(runId)));
            }
        }
        return points;
    }
}
