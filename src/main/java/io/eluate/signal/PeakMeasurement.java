package io.eluate.signal;

import io.eluate.run.AreaSpan;
import io.eluate.run.Baseline;
import io.eluate.run.Doubt;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Turns a peak in points into one in minutes and the detector's own unit. */
final class PeakMeasurement {
    /** The width at 98 % of the height over that at half. A Gaussian has 0.17. */
    private static final double FLAT_TOP = 0.45;

    private final Stretch stretch;
    private final Share share;
    private final PeakShape shape;
    private final OptionalDouble halfHeightWidth;

    PeakMeasurement(Stretch stretch, SmoothedSignal curve, Share share) {
        this.stretch = stretch;
        this.share = share;
        this.shape = new PeakShape(curve, share.baseline(), share.top());
        this.halfHeightWidth = shape.width(0.5);
    }

    double height() {
        return shape.height();
    }

    /** At half height, in points. */
    double width() {
        return halfHeightWidth.orElse(share.baseline().span().length() / 2.0);
    }

    /** In signal unit × seconds. */
    double area() {
        return inSeconds(share.area());
    }

    /** {@code span} is in signal unit × points. */
    IntegratedPeak asPeak(List<Doubt> doubts, AreaSpan span) {
        Chord line = share.baseline();
        return new IntegratedPeak(
                stretch.minutesAt(shape.apex()),
                area(),
                height(),
                minutes(halfHeightWidth),
                minutes(shape.baseWidth()),
                minutes(shape.halfWidth(0.1, -1)),
                minutes(shape.halfWidth(0.1, 1)),
                new Baseline(
                        stretch.minutesAt(line.start()),
                        levelAt(line.start()),
                        stretch.minutesAt(line.end()),
                        levelAt(line.end()),
                        line.bow() == 0 ? null : levelAt((line.start() + line.end()) / 2.0)),
                isClipped(),
                doubts,
                doubts.isEmpty() ? null : new AreaSpan(inSeconds(span.least()), inSeconds(span.most())));
    }

    /** A detector at the end of its range repeats its highest value, for longer than rounding explains, or levels off. */
    private boolean isClipped() {
        double highest = -Double.MAX_VALUE;
        int repeats = 0;
        for (int i = share.baseline().start(); i <= share.baseline().end(); i++) {
            double value = stretch.recorded(i);
            repeats = value > highest ? 1 : value == highest ? repeats + 1 : repeats;
            highest = Math.max(highest, value);
        }
        Noise noise = stretch.noise();
        double byRounding = 2 + 2 * width() * Math.sqrt(noise.quantum() / height());
        boolean levelsOff =
                width() >= 8 && halfHeightWidth.isPresent() && shape.width(0.98).orElse(0) > FLAT_TOP * width();
        return height() > 100 * noise.sigmaFor(0) && (repeats > byRounding || levelsOff);
    }

    private double levelAt(double point) {
        return share.baseline().at(point) + stretch.removedAt(point);
    }

    private double inSeconds(double areaInPoints) {
        return areaInPoints * stretch.stepMin() * 60;
    }

    private @Nullable Double minutes(OptionalDouble points) {
        return points.isPresent() ? points.getAsDouble() * stretch.stepMin() : null;
    }
}
