package io.eluate.signal;

import java.util.function.IntToDoubleFunction;

/** Carries a flank on under a rider as an exponential, since a straight line would cut into the rider. */
final class Skim {
    /** What a skim may be off by, as a share of the rider's area. */
    static final double ERROR = 0.15;

    /** How far a rider reaches from its apex, in σ. */
    private static final double REACH = 4;

    /** A flank hides part of a rider, so it is taken to be at least this share of the usual width. */
    private static final double NARROWEST = 0.5;

    /** The most that the skim sags, as a share of its fall. */
    private static final double DEEPEST = 0.4;

    private Skim() {}

    /** A parabola with the same area, so that it can be stated and drawn. It keeps within {@code room}. */
    static Chord under(SmoothedSignal curve, Chord baseline, PeakTop rider, Span room, Scale scale) {
        int span = (int) (REACH * Math.max(rider.sigma(), NARROWEST * scale.sigma()));
        var outer = new Span(Math.max(room.start(), rider.apex() - span), Math.min(room.end(), rider.apex() + span));
        IntToDoubleFunction height = i -> curve.level(i, rider.reach() / 2) - baseline.at(i);
        // Keeps the logarithm finite where the flank has landed.
        double lift = Math.max(
                Double.MIN_NORMAL,
                Math.max(height.applyAsDouble(outer.start()), height.applyAsDouble(outer.end())) / 100);
        Span feet = Hull.bridge(
                i -> Math.log(Math.max(0, height.applyAsDouble(i)) + lift),
                new Span(rider.front(), rider.tail()),
                outer);
        double first = height.applyAsDouble(feet.start());
        double last = height.applyAsDouble(feet.end());
        double higher = Math.max(first, last);
        double lower = Math.max(Math.min(first, last), lift);
        double sag = higher > 1.001 * lower ? (higher + lower) / 2 - (higher - lower) / Math.log(higher / lower) : 0;
        Chord under = baseline.between(feet.start(), feet.end());
        return new Chord(
                feet.start(),
                feet.end(),
                under.startLevel() + first,
                under.endLevel() + last,
                under.bow() - Math.min(1.5 * sag, (higher - lower) * DEEPEST));
    }
}
