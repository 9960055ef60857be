package io.eluate.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Every revision of every run, as it was received. It uses JDBC, since {@code eluate export} never starts Quarkus. */
public final class RunExport {
    /** Few, since each may be as large as a record. */
    private static final int ROWS_AT_A_TIME = 8;

    @FunctionalInterface
    public interface Reader {
        void accept(byte[] original) throws IOException;
    }

    private RunExport() {}

    /** Reads one consistent snapshot in the order of injection, and returns how many there were. */
    public static long readAll(Connection connection, Reader reader) throws SQLException, IOException {
        connection.setAutoCommit(false); // or the driver would fetch them all at once
        connection.setReadOnly(true);
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(ROWS_AT_A_TIME);
            try (ResultSet rows = statement.executeQuery(
                    "SELECT original FROM run ORDER BY acquired_at, line_id, run_id, revision")) {
                long count = 0;
                for (; rows.next(); count++) {
                    reader.accept(StoredRun.received(rows.getBytes(1)));
                }
                return count;
            }
        }
    }
}
