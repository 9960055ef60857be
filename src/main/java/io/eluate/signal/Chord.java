package io.eluate.signal;

import java.util.function.IntToDoubleFunction;

/**
 * A baseline between two points.
 *
 * @param bow how far its middle lies above the straight line
 */
record Chord(int start, int end, double startLevel, double endLevel, double bow) {
    static Chord straight(int start, double startLevel, int end, double endLevel) {
        return new Chord(start, end, startLevel, endLevel, 0);
    }

    /** Straight, between the levels at two points. */
    static Chord along(IntToDoubleFunction level, Span ends) {
        return straight(ends.start(), level.applyAsDouble(ends.start()), ends.end(), level.applyAsDouble(ends.end()));
    }

    Span span() {
        return new Span(start, end);
    }

    double slope() {
        return (endLevel - startLevel) / Math.max(1, end - start);
    }

    double at(double i) {
        double share = (i - start) / Math.max(1, end - start);
        return startLevel + (endLevel - startLevel) * share + 4 * bow * share * (1 - share);
    }

    /** The same curve between other points. */
    Chord between(int from, int to) {
        return new Chord(from, to, at(from), at(to), at((from + to) / 2.0) - (at(from) + at(to)) / 2);
    }

    /** Of a signal above it, in signal unit × points, by trapezoids. */
    double areaUnder(SmoothedSignal curve) {
        double signal = curve.mean(start, end) * (end - start + 1) - (curve.at(start) + curve.at(end)) / 2;
        return signal - ((startLevel + endLevel) / 2 + 2 * bow / 3) * (end - start);
    }
}
