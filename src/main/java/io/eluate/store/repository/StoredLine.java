package io.eluate.store.repository;

import io.eluate.method.Method;
import io.eluate.run.Line;
import java.time.Instant;
import java.util.Arrays;

/**
 * A line's row.
 *
 * @param lastBatchAt changes with every batch and recomputation of the line, on any instance
 * @param definitions the hashes of those that it has been evaluated under since it was last recomputed
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
record StoredLine(long id, String instrument, String method, Instant lastBatchAt, String[] definitions) {
    Line line() {
        return new Line(instrument, method);
    }

    boolean isAllUnder(Method today) {
        return Arrays.stream(definitions).allMatch(today.hash()::equals);
    }
}
