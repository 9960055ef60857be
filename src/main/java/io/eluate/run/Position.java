package io.eluate.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;

/**
 * A run's place on its line: by time, to the microsecond that PostgreSQL keeps, then by {@code runId} in code points,
 * which is the order of its "C" collation.
 */
public record Position(Instant at, String runId) implements Comparable<Position> {
    public Position {
        at = at.truncatedTo(ChronoUnit.MICROS);
    }

    @Override
    public int compareTo(Position other) {
        int byTime = at.compareTo(other.at);
        return byTime != 0 || runId.equals(other.runId)
                ? byTime
                : Arrays.compare(
                        runId.codePoints().toArray(), other.runId.codePoints().toArray());
    }
}
