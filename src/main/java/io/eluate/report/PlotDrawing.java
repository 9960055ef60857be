package io.eluate.report;

import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import io.eluate.plot.Plot;
import io.eluate.wording.Phrases;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Draws a plot's lines, and says where its words go. */
final class PlotDrawing {
    /** Of a label's box in points, as in report.css. */
    private static final int LABEL_WIDTH = 160;

    private static final int LINE_HEIGHT = 7;
    private static final float LEFT = 36;
    private static final float BOTTOM = 19;
    private static final float MARGIN = 10;

    /** The values that an axis covers, and the points on paper that they come to. */
    private record Axis(double least, double most, float from, float to) {
        static Axis over(DoubleStream values, double headroom, float from, float to) {
            DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
            double least = range.getCount() == 0 ? 0 : range.getMin();
            double span = range.getMax() > least ? range.getMax() - least : 1;
            return new Axis(least - span * headroom / 4, least + span * (1 + headroom), from, to);
        }

        float at(double value) {
            return from + (float) Doubles.constrainToRange((value - least) / (most - least), 0, 1) * (to - from);
        }

        /** At multiples of 1, 2 or 5 times a power of ten. */
        List<BigDecimal> ticks(int most) {
            double rough = (this.most - least) / most;
            BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
            BigDecimal step = Stream.of(1, 2, 5, 10)
                    .map(times -> power.multiply(BigDecimal.valueOf(times)))
                    .filter(candidate -> candidate.doubleValue() >= rough)
                    .findFirst()
                    .orElse(power.movePointRight(1));
            return Stream.iterate(
                            BigDecimal.valueOf(least)
                                    .divide(step, 0, RoundingMode.CEILING)
                                    .multiply(step),
                            step::add)
                    .limit(most + 1L)
                    .filter(tick -> tick.doubleValue() <= this.most)
                    .toList();
        }
    }

    private final Plot plot;
    private final Phrases words;
    private final PDPageContentStream lines;
    private final int height;
    private final Axis x;
    private final Axis y;
    private final List<PlotImage.Label> labels = new ArrayList<>();

    PlotDrawing(Plot plot, Phrases words, PDPageContentStream lines, int width, int height) {
        this.plot = plot;
        this.words = words;
        this.lines = lines;
        this.height = height;
        this.x = Axis.over(
                values(plot.xs(), it -> DoubleStream.of(it.x1(), it.x2()), Plot.Point::x), 0, LEFT, width - MARGIN);
        this.y = Axis.over(
                values(plot.ys(), it -> DoubleStream.of(it.y1(), it.y2()), Plot.Point::y),
                0.15,
                BOTTOM,
                height - MARGIN);
    }

    private DoubleStream values(
            List<Double> curve, Function<Plot.Segment, DoubleStream> ends, ToDoubleFunction<Plot.Point> place) {
        return Streams.concat(
                curve.stream().mapToDouble(Double::doubleValue),
                plot.segments().stream().flatMapToDouble(ends),
                plot.points().stream().mapToDouble(place));
    }

    List<PlotImage.Label> draw() throws IOException {
        axes();
        lines.setLineWidth(0.5f);
        lines.setLineJoinStyle(1);
        for (int i = 0; i < plot.xs().size(); i++) {
            if (i == 0) {
                lines.moveTo(x.at(plot.xs().get(i)), y.at(plot.ys().get(i)));
            } else {
                lines.lineTo(x.at(plot.xs().get(i)), y.at(plot.ys().get(i)));
            }
        }
        if (!plot.xs().isEmpty()) {
            lines.stroke();
        }
        for (Plot.Segment segment : plot.segments()) {
            segment(segment);
        }
        for (Plot.Point point : plot.points()) {
            lines.addRect(x.at(point.x()) - 1.3f, y.at(point.y()) - 1.3f, 2.6f, 2.6f);
            lines.fill();
        }
        return labels;
    }

    private void axes() throws IOException {
        lines.setLineWidth(0.3f);
        line(x.from(), y.from(), x.to(), y.from());
        line(x.from(), y.from(), x.from(), y.to());
        for (BigDecimal tick : x.ticks((int) (x.to() - x.from()) / 25)) {
            float at = x.at(tick.doubleValue());
            line(at, y.from(), at, y.from() - 2);
            label(at - LABEL_WIDTH / 2f, y.from() - 3, "center", words.figure(tick));
        }
        for (BigDecimal tick : y.ticks(5)) {
            float at = y.at(tick.doubleValue());
            line(x.from() - 2, at, x.from(), at);
            label(x.from() - 3 - LABEL_WIDTH, at + LINE_HEIGHT / 2f, "right", words.figure(tick));
        }
        label(x.to() - LABEL_WIDTH, y.from() - 3 - LINE_HEIGHT, "right", plot.xLabel());
        label(x.from(), y.to() + LINE_HEIGHT + 1, "left", plot.yLabel());
    }

    private void segment(Plot.Segment it) throws IOException {
        if (it.kind() != Plot.Kind.LABEL) {
            lines.setLineDashPattern(it.kind() == Plot.Kind.PLAIN ? new float[0] : new float[] {2, 1.5f}, 0);
            line(x.at(it.x1()), y.at(it.y1()), x.at(it.x2()), y.at(it.y2()));
        }
        if (!it.label().isEmpty()) {
            label(
                    x.at(it.x2()) - LABEL_WIDTH / 2f,
                    y.at(it.y2()) + LINE_HEIGHT + 1,
                    "center",
                    Ascii.truncate(it.label(), 24, "…"));
        }
    }

    private void line(float x1, float y1, float x2, float y2) throws IOException {
        lines.moveTo(x1, y1);
        lines.lineTo(x2, y2);
        lines.stroke();
    }

    /** {@code top} counts from the bottom, as the page's lines do. */
    private void label(float left, float top, String align, String text) {
        labels.add(new PlotImage.Label(Math.round(left), Math.round(height - top), align, text));
    }
}
