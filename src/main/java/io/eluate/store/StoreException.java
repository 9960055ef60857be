package io.eluate.store;

import java.sql.SQLException;
import java.util.List;

/** A failure of the database, or of the way to it. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The SQLState classes for bad data, a broken constraint and a limit exceeded. */
    private static final List<String> DATA_REFUSED = List.of("22", "23", "54");

    public StoreException(Exception cause) {
        super(cause.getMessage(), cause);
    }

    /** Whether PostgreSQL would refuse the same data again. Anything else is an outage, and passes. */
    public boolean isCausedByData() {
        return getCause() instanceof SQLException failure
                && failure.getSQLState() != null
                && DATA_REFUSED.stream().anyMatch(failure.getSQLState()::startsWith);
    }
}
