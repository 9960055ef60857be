package io.eluate.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.json.Coded;
import io.eluate.json.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn: a curve, straight segments and points.
 *
 * @param xTicks names for x = 0, 1, 2, …; with none, x is a number
 * @param zoom whether dragging enlarges a stretch
 */
public record Plot(
        String xLabel,
        String yLabel,
        List<Double> xs,
        List<Double> ys,
        List<Segment> segments,
        List<Point> points,
        List<String> xTicks,
        boolean zoom) {
    /** Each has a shape or a dash of its own, as well as a colour. */
    public enum Kind implements Coded {
        PLAIN,
        QUIET,
        WARNING,
        ACTION,
        BASELINE,
        /** A stretch of a curved baseline, with no marks at its ends. */
        BOW,
        /** Only its label shows. */
        LABEL
    }

    public record Segment(double x1, double y1, double x2, double y2, Kind kind, String label) {
        public static Segment level(double from, double to, double y, Kind kind, String label) {
            return new Segment(from, y, to, y, kind, label);
        }
    }

    public record Point(
            double x,
            double y,
            Kind kind,
            String title,
            @Nullable String link) {}

    public static Plot scatter(String xLabel, String yLabel, List<Segment> segments, List<Point> points) {
        return new Plot(xLabel, yLabel, List.of(), List.of(), segments, points, List.of(), false);
    }

    public String json() {
        return new String(Json.bytes(this), UTF_8);
    }
}
