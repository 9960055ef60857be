package io.eluate.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A part of a trace that is integrated by itself, less its first value and its drift. Its points are numbered from 0. */
public final class Stretch {
    private static final int FEWEST_POINTS = 8;

    private final Trace trace;
    private final int offset;
    private final Noise noise;
    private final double[] values;

    private Stretch(Trace trace, int from, int to) {
        this.trace = trace;
        this.offset = from;
        this.values = Arrays.copyOfRange(trace.values(), from, to);
        this.noise = new Noise(values);
        double first = values[0];
        double drift = noise.drift();
        for (int i = 0; i < values.length; i++) {
            values[i] -= first + drift * i;
        }
    }

    /** Those that the settings leave, in order. */
    public static List<Stretch> of(Trace trace, IntegrationSettings settings) {
        var stretches = new ArrayList<Stretch>();
        int from = settings.fromMin() == null ? 0 : trace.pointFrom(settings.fromMin());
        int end = settings.toMin() == null ? trace.values().length : trace.pointAfter(settings.toMin());
        for (TimedEvent skipped : settings.events(TimedEvent.Kind.NO_INTEGRATION)) {
            between(trace, from, Math.min(end, trace.pointFrom(skipped.fromMin())))
                    .ifPresent(stretches::add);
            from = Math.max(from, trace.pointAfter(skipped.toMin()));
        }
        between(trace, from, end).ifPresent(stretches::add);
        return stretches;
    }

    /** Empty if it is too short to hold a peak. {@code to} is the first point that is left out. */
    static Optional<Stretch> between(Trace trace, int from, int to) {
        return to - from < FEWEST_POINTS ? Optional.empty() : Optional.of(new Stretch(trace, from, to));
    }

    /** A copy, which the caller may change. */
    double[] values() {
        return values.clone();
    }

    Noise noise() {
        return noise;
    }

    int last() {
        return values.length - 1;
    }

    double stepMin() {
        return trace.stepMin();
    }

    double minutesAt(double point) {
        return trace.minutesAt(offset + point);
    }

    /** The nearest that it has. */
    int pointAt(double minutes) {
        return (int) Math.max(0, Math.min(last(), Math.rint((minutes - minutesAt(0)) / stepMin())));
    }

    /** The detector's own value at a point. */
    double recorded(int point) {
        return trace.values()[offset + point];
    }

    /** What was taken off the signal at a point. */
    double removedAt(double point) {
        return recorded(0) + noise.drift() * point;
    }
}
