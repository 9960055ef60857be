package io.eluate.store;

import com.google.common.collect.Comparators;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.json.Times;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The statements of one transaction. Many rows go in one statement, as an array for each column. */
public final class Sql {
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999999Z");

    private static final int ROWS_AT_A_TIME = 500;

    @FunctionalInterface
    public interface RowHandler {
        void accept(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Not an outage: waiting would mend nothing, and would hold up every line of the method. */
    private static final class UnreadableRow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnreadableRow(RuntimeException cause) {
            super("a stored row cannot be read", cause);
        }
    }

    private final Connection connection;

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Begins a transaction for a command that runs without Quarkus. The caller ends it. */
    public static Sql on(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        return new Sql(connection);
    }

    /** Likewise, to read the database as it is at one moment. */
    public static Sql onSnapshot(Connection connection) throws SQLException {
        Sql sql = on(connection);
        sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
        return sql;
    }

    /** Reads any number of rows, a few at a time. What the handler throws comes through. */
    public void forEach(String statement, RowHandler handler) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            prepared.setFetchSize(ROWS_AT_A_TIME);
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    handler.accept(rows);
                }
            }
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public <T> List<T> query(String statement, RowReader<T> reader, Object... parameters) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, parameters);
            try (ResultSet rows = prepared.executeQuery()) {
                var read = new ArrayList<T>();
                while (rows.next()) {
                    read.add(decode(reader, rows));
                }
                return read;
            }
        } catch (UnreadableRow e) {
            throw e;
        } catch (SQLException | RuntimeException e) {
            throw new StoreException(e);
        }
    }

    private static <T> T decode(RowReader<T> reader, ResultSet row) throws SQLException {
        try {
            return reader.read(row);
        } catch (RuntimeException e) {
            throw new UnreadableRow(e);
        }
    }

    /** Returns the number of rows that it touched. */
    @CanIgnoreReturnValue
    public int execute(String statement, Object... parameters) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, parameters);
            prepared.execute();
            return prepared.getUpdateCount();
        } catch (SQLException | RuntimeException e) {
            throw new StoreException(e);
        }
    }

    private static void bind(PreparedStatement prepared, Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            prepared.setObject(i + 1, parameters[i]);
        }
    }

    public static <T> Object texts(Collection<T> rows, Function<T, @Nullable String> column) {
        return rows.stream().map(column).toArray(String[]::new);
    }

    public static Object texts(Collection<String> values) {
        return values.toArray(String[]::new);
    }

    public static <T> Object numbers(Collection<T> rows, ToLongFunction<T> column) {
        return rows.stream().mapToLong(column).toArray();
    }

    public static <T> Object flags(Collection<T> rows, Function<T, Boolean> column) {
        return rows.stream().map(column).toArray(Boolean[]::new);
    }

    public static <T> Object bytes(Collection<T> rows, Function<T, byte @Nullable []> column) {
        return rows.stream().map(column).toArray(byte[][]::new);
    }

    /** A time to store, to be cast to {@code timestamptz}. Cut to microseconds, since PostgreSQL would round. */
    public static String time(Instant at) {
        return Times.text(at.truncatedTo(ChronoUnit.MICROS));
    }

    /** The nearest time that can be stored, for Hibernate to write or to compare with. */
    public static Instant storable(Instant at) {
        return Comparators.min(Comparators.max(at, EARLIEST), LATEST).truncatedTo(ChronoUnit.MICROS);
    }

    /** A time to compare with, which may lie beyond any that can be stored. */
    public static String bound(Instant at) {
        if (at.isBefore(EARLIEST)) {
            return "-infinity";
        }
        return at.isAfter(LATEST) ? "infinity" : time(at);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    /** Of a column that holds it {@linkplain Compression compressed}. */
    public static byte[] json(ResultSet row, String column) throws SQLException {
        return Compression.expand(row.getBytes(column));
    }

    public static byte @Nullable [] jsonIfAny(ResultSet row, String column) throws SQLException {
        byte[] stored = row.getBytes(column);
        return stored == null ? null : Compression.expand(stored);
    }
}
