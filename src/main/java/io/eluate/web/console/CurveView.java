package io.eluate.web.console;

import io.eluate.fact.Calibration;
import io.eluate.fact.Diagnosis;
import io.eluate.metrology.Decimals;
import io.eluate.run.Line;
import io.eluate.web.console.Plot.Kind;
import io.eluate.web.console.Plot.Segment;
import io.eluate.wording.MethodWording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One analyte of a calibration. A juice analyte has a line, and a cocoa one a mean factor. */
public record CurveView(Line line, Calibration.AnalyteFit entry, MethodWording method) {
    /** In %, so that rounding noise doesn't fill the plot. */
    private static final double LEAST_SCALE = 1;

    public boolean byFactor() {
        return entry.points().stream().anyMatch(point -> point.factor() != null);
    }

    public @Nullable Diagnosis diagnosis() {
        return entry.diagnosis() == null ? null : method.worded(entry.diagnosis());
    }

    public boolean atFault(Calibration.Point point) {
        return entry.diagnosis() != null && entry.diagnosis().runs().contains(point.runId());
    }

    /** How far, in %, the point reads from its concentration, or its factor lies from the mean. */
    public @Nullable BigDecimal residual(Calibration.Point point) {
        Double ratio = null;
        if (entry.factor() != null && point.factor() != null) {
            ratio = point.factor() / entry.factor();
        } else if (entry.slope() != null && entry.intercept() != null && point.concentration() != null) {
            ratio = (point.area() - entry.intercept()) / entry.slope() / point.concentration();
        }
        return ratio == null || !Double.isFinite(ratio) ? null : Decimals.round(Decimals.of(100 * (ratio - 1)), 2);
    }

    public Plot plot() {
        List<Plot.Point> points = points(point -> byFactor() ? point.factor() : (Double) point.area());
        double end = end(points);
        List<Segment> fit = List.of();
        if (entry.factor() != null) {
            fit = List.of(Segment.level(0, end, entry.factor(), Kind.PLAIN, ""));
        } else if (entry.slope() != null && entry.intercept() != null) {
            fit = List.of(
                    new Segment(0, entry.intercept(), end, entry.intercept() + entry.slope() * end, Kind.PLAIN, ""));
        }
        return Plot.scatter(xLabel(), method.words().say(byFactor() ? "factor" : "area"), fit, points);
    }

    public Plot residuals() {
        List<Plot.Point> points = points(this::residual);
        double scale = Math.max(
                LEAST_SCALE,
                points.stream().mapToDouble(point -> Math.abs(point.y())).max().orElse(0));
        return Plot.scatter(
                xLabel(),
                method.words().say("residual"),
                List.of(
                        Segment.level(0, end(points), 0, Kind.QUIET, ""),
                        new Segment(0, -scale, 0, scale, Kind.LABEL, "")),
                points);
    }

    private String xLabel() {
        return method.words().say(byFactor() ? "injection" : "concentration");
    }

    private static double end(List<Plot.Point> points) {
        return 1.05 * points.stream().mapToDouble(Plot.Point::x).max().orElse(1);
    }

    private List<Plot.Point> points(Function<Calibration.Point, @Nullable Number> height) {
        var points = new ArrayList<Plot.Point>();
        for (Calibration.Point point : entry.points()) {
            Number y = height.apply(point);
            if (y != null) {
                double x = byFactor() || point.concentration() == null ? points.size() + 1 : point.concentration();
                points.add(new Plot.Point(
                        x,
                        y.doubleValue(),
                        atFault(point) ? Kind.ACTION : Kind.PLAIN,
                        point.runId() + " · " + method.words().figure(y),
                        Links.run(line, point.runId())));
            }
        }
        return points;
    }
}
