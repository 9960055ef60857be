package io.eluate.web.console;

import io.eluate.fact.Calibration;
import io.eluate.fact.Diagnosis;
import io.eluate.method.explanation.CalibrationCurve;
import io.eluate.method.explanation.CalibrationCurve.Point;
import io.eluate.run.Line;
import io.eluate.web.console.Plot.Kind;
import io.eluate.web.console.Plot.Segment;
import io.eluate.wording.MethodWording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One analyte of a calibration, with the plots of its curve and its residuals. */
public record CurveView(Line line, Calibration.AnalyteFit entry, CalibrationCurve curve, MethodWording method) {
    /** In %, so that rounding noise doesn't fill the plot. */
    private static final double LEAST_SCALE = 1;

    /** Enough for a quadratic to look smooth. */
    private static final int STEPS = 40;

    public @Nullable Diagnosis diagnosis() {
        return entry.diagnosis() == null ? null : method.worded(entry.diagnosis());
    }

    public boolean atFault(Point point) {
        return entry.diagnosis() != null
                && entry.diagnosis().runs().contains(point.injection().runId());
    }

    /** Whether the points have a figure for this column of the table. */
    public boolean hasHeights() {
        return any(Calibration.Point::height);
    }

    public boolean hasInternalStandard() {
        return any(Calibration.Point::internalStandard);
    }

    public boolean hasWeights() {
        return any(Calibration.Point::weight);
    }

    public boolean readsBack() {
        return curve.points().stream().anyMatch(point -> point.readBack() != null);
    }

    private boolean any(Function<Calibration.Point, @Nullable Double> figure) {
        return entry.points().stream().anyMatch(point -> figure.apply(point) != null);
    }

    public Plot plot() {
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
                        Links.run(line, runId)));
            }
        }
        return points;
    }
}
