package io.eluate.signal;

import java.util.List;
import java.util.Optional;

/** The baselines that a method prescribes for one stretch. They leave no room for another choice. */
final class Prescriptions {
    private final Stretch stretch;
    private final boolean allValleys;
    private final List<TimedEvent> valleys;
    private final List<TimedEvent> holds;

    Prescriptions(Stretch stretch, IntegrationSettings settings) {
        this.stretch = stretch;
        this.allValleys = settings.valleyToValley();
        this.valleys = settings.events(TimedEvent.Kind.VALLEY_TO_VALLEY);
        this.holds = settings.events(TimedEvent.Kind.HELD_BASELINE);
    }

    boolean appliesTo(PeakTop top) {
        return isValleyToValley(top) || holdOver(top).isPresent();
    }

    /** Whether the valley between two peaks is baseline, or parts a held baseline from another. */
    boolean part(PeakTop before, PeakTop after) {
        return isValleyToValley(before)
                || isValleyToValley(after)
                || !holdOver(before).equals(holdOver(after));
    }

    boolean isHeld(PeakTop top) {
        return holdOver(top).isPresent();
    }

    /** A held baseline ends where the signal sinks under it. */
    Cluster held(Cluster cluster, SmoothedSignal curve, Scale scale) {
        List<PeakTop> tops = cluster.tops();
        return holdOver(tops.get(0))
                .map(hold -> {
                    int anchor = stretch.pointAt(hold.fromMin());
                    double level = curve.level(anchor, scale.slopeReach()) + stretch.removedAt(anchor);
                    int start = cluster.baseline().start();
                    int end = cluster.baseline().end();
                    while (start < tops.get(0).front() && stretch.recorded(start) < level) {
                        start++;
                    }
                    while (end > tops.get(tops.size() - 1).tail() && stretch.recorded(end) < level) {
                        end--;
                    }
                    return new Cluster(
                            tops,
                            Chord.straight(
                                    start, level - stretch.removedAt(start), end, level - stretch.removedAt(end)),
                            true);
                })
                .orElse(cluster);
    }

    private boolean isValleyToValley(PeakTop top) {
        return over(valleys, top).isPresent() || (allValleys && !isHeld(top));
    }

    private Optional<TimedEvent> holdOver(PeakTop top) {
        return over(holds, top);
    }

    private Optional<TimedEvent> over(List<TimedEvent> events, PeakTop top) {
        return events.isEmpty()
                ? Optional.empty()
                : events.stream()
                        .filter(event -> event.covers(stretch.minutesAt(top.apex())))
                        .findFirst();
    }
}
