package io.eluate.line;

import com.google.common.base.Strings;
import io.eluate.method.LineConditions;
import io.eluate.run.Position;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Places calibrations among a line's events. One stands at its first injection, unless its method lets it cover some hours before.
 * It then stands that much earlier, but never before a maintenance. So {@link #settle} comes once all maintenance is entered.
 */
final class CalibrationDates {
    /** Sorts under every character of a run's id, so that no run lies between a maintenance and what stands just after it. */
    private static final char JUST_AFTER = 1;

    /** Of a calibration that covers earlier runs: how far back it would reach, and where it stands. */
    record Dating(Position earliest, Position dated) {}

    private final Duration covered;
    private final IncrementalFold<LineEvent, LineConditions> events;

    /** By first injection. */
    private final CheckpointSeries<Dating> datings;

    private final Map<Position, LineEvent.Calibrated> entered = new HashMap<>();
    private final Set<Position> changedMaintenance = new HashSet<>();

    CalibrationDates(Duration covered, IncrementalFold<LineEvent, LineConditions> events, Checkpoints checkpoints) {
        this.covered = covered;
        this.events = events;
        this.datings = checkpoints.series("calibration-dates", Dating.class);
    }

    void remove(Position first) {
        events.remove(datings.at(first).map(Dating::dated).orElse(first));
        datings.set(first, null);
    }

    void put(Position first, LineEvent.Calibrated calibration) {
        entered.put(first, calibration);
    }

    void maintenanceChanged(Position at) {
        changedMaintenance.add(at);
    }

    void settle() {
        changedMaintenance.forEach(this::redateAfter);
        entered.forEach((first, calibration) -> {
            if (covered.isZero()) {
                events.put(first, calibration);
            } else {
                place(first, new Position(first.at().minus(covered), first.runId()), calibration);
            }
        });
    }

    private void redateAfter(Position maintenance) {
        List<Map.Entry<Position, Dating>> reaching = datings.following(maintenance)
                .takeWhile(it -> it.getValue().earliest().compareTo(maintenance) < 0)
                .toList();
        for (Map.Entry<Position, Dating> it : reaching) {
            place(it.getKey(), it.getValue().earliest(), (LineEvent.Calibrated)
                    events.take(it.getValue().dated()));
        }
    }

    private void place(Position first, Position earliest, LineEvent.Calibrated calibration) {
        Position dated = events.inputsBetween(earliest, first).descendingMap().entrySet().stream()
                .filter(event -> event.getValue() instanceof LineEvent.Maintained)
                .findFirst()
                .map(maintenance -> justAfter(maintenance.getKey(), first))
                .orElse(earliest);
        datings.set(first, new Dating(earliest, dated));
        events.put(dated, calibration.startingAt(dated));
    }

    /** Several calibrations that stop at one maintenance keep the order of their first injections. */
    private static Position justAfter(Position maintenance, Position first) {
        long micros = ChronoUnit.MICROS.between(maintenance.at(), first.at());
        return new Position(
                maintenance.at(),
                maintenance.runId() + JUST_AFTER + Strings.padStart(Long.toString(micros), 19, '0') + first.runId());
    }
}
