package io.eluate.line;

import io.eluate.method.Method;
import io.eluate.run.Line;
import java.time.Instant;

/** A line's state as it was at one time, and until when it stays so if no run comes. */
public record LastingState(LineState state, Instant from, Instant until) {
    public static LastingState of(Method method, Line line, LineHistory history, Instant now) {
        LineStateReader reader = LineState.reader(method, history, now);
        return new LastingState(reader.state(line), now, reader.nextChange().orElse(Instant.MAX));
    }

    public boolean holdsAt(Instant time) {
        return !time.isBefore(from) && time.isBefore(until);
    }

    /** With the calibrations' ages at a time at which it {@linkplain #holdsAt holds}. */
    public LineState at(Instant time) {
        return new LineState(
                state.instrument(),
                state.method(),
                state.inControl(),
                state.holds(),
                state.calibrations().stream().map(it -> it.agedTo(time)).toList(),
                state.due());
    }
}
