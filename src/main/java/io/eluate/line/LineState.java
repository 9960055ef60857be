package io.eluate.line;

import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.json.Coded;
import io.eluate.method.ControlSchedule;
import io.eluate.method.LineConditions;
import io.eluate.method.Method;
import io.eluate.run.Line;
import io.eluate.run.Position;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a sample injected on a line at some moment would give a result, and what the line needs next.
 *
 * @param holds why it is not in control
 * @param due the most urgent first
 */
public record LineState(
        String instrument,
        String method,
        boolean inControl,
        List<Hold> holds,
        List<Governing> calibrations,
        List<Due> due) {
    /** Later than any run. */
    private static final Position END = new Position(Instant.parse("+10001-01-01T00:00:00Z"), "");

    /** With no analytes it holds them all. {@code subject} is the calibration or test behind it, and {@code rule} what a test failed. */
    public record Hold(
            Reason reason,
            List<String> analytes,
            @Nullable String subject,
            @Nullable Rule rule) {}

    public record Governing(
            String calibration,
            @Nullable String firstRun,
            List<String> analytes,
            Instant acquiredAt,
            long ageSeconds,
            @Nullable Instant expiresAt) {
        Governing agedTo(Instant now) {
            long age = Math.max(0, Duration.between(acquiredAt, now).toSeconds());
            return new Governing(calibration, firstRun, analytes, acquiredAt, age, expiresAt);
        }
    }

    public enum Task implements Coded {
        CALIBRATION,
        STABILITY_CHECK,
        SUITABILITY_TEST,
        SPIKE,
        CONTROL;

        /** Declared here for OpenAPI's scanner, which misses an inherited one. */
        @Override
        public String code() {
            return Coded.super.code();
        }
    }

    /** One with no time is due at once. {@code levels} are those that a check must pass at. */
    public record Due(Task task, @Nullable Instant at, boolean overdue, List<Integer> levels) {}

    public static LineState of(Method method, Line line, LineHistory history, Instant now) {
        return reader(method, history, now).state(line);
    }

    static LineStateReader reader(Method method, LineHistory history, Instant now) {
        var checkpoints = new Checkpoints(history, new FactCollector());
        ControlSchedule schedule = method.definition().schedule();
        LineConditions conditions = Timeline.open(checkpoints).before(END);
        if (schedule.voidsOnFailedControl()) {
            conditions = new VoidedCalibrations(Evaluation.controlledBy(method), checkpoints).at(END, conditions);
        }
        return new LineStateReader(method, conditions, new DueControls(schedule, checkpoints).at(END, null), now);
    }
}
