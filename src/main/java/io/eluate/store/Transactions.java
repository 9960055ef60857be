package io.eluate.store;

import io.eluate.settings.DatabaseSettings;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;
import javax.sql.DataSource;

/** Runs work in a transaction of its own, which commits unless the work throws. */
@Singleton
public final class Transactions {
    /**
     * The timeout frees the lines of an instance that has frozen. The rest keeps every statement a look-up by key: a
     * plan made while the tables were small is kept, and must not scan them once they have grown. For the same
     * reason each key of a list is looked up with {@code OFFSET 0}, which stops the planner from scanning an index instead.
     * To a table that was analysed while empty all its indexes look alike, so no plan is kept until the tables have some pages.
     */
    private static final String SETTINGS = """
            SELECT set_config('idle_in_transaction_session_timeout', ?, true), set_config('jit', 'off', true),
                   set_config('enable_seqscan', 'off', true), set_config('enable_hashjoin', 'off', true),
                   set_config('enable_mergejoin', 'off', true), set_config('enable_bitmapscan', 'off', true),
                   set_config('plan_cache_mode', CASE
                       WHEN least(pg_relation_size('run'), pg_relation_size('fact')) < 16 * 8192 THEN 'force_custom_plan'
                       ELSE 'force_generic_plan' END, true)""";

    private final DataSource dataSource;
    private final String idleMillis;

    Transactions(DataSource dataSource, DatabaseSettings settings) {
        this.dataSource = dataSource;
        this.idleMillis = Long.toString(settings.idleTransactionTimeout().toMillis());
    }

    public <T> T call(Function<Sql, T> work) {
        return call(false, work);
    }

    /** All its statements see the database as the first did, so it needs no lock to read a line whole. */
    public <T> T callOnSnapshot(Function<Sql, T> work) {
        return call(true, work);
    }

    private <T> T call(boolean onSnapshot, Function<Sql, T> work) {
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            try {
                if (onSnapshot) {
                    new Sql(connection).execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
                }
                begin(connection);
                T outcome = work.apply(new Sql(connection));
                connection.commit();
                return outcome;
            } catch (RuntimeException | Error e) {
                rollBack(connection, e);
                throw e;
            }
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public void run(java.util.function.Consumer<Sql> work) {
        call(sql -> {
            work.accept(sql);
            return true;
        });
    }

    /** The settings end with the transaction, so that a pooler may pass the connection on. */
    void begin(Connection connection) {
        new Sql(connection).execute(SETTINGS, idleMillis);
    }

    private Connection connect() throws SQLException {
        try {
            return dataSource.getConnection();
        } catch (RuntimeException e) {
            throw new StoreException(e);
        }
    }

    private static void rollBack(Connection connection, Throwable reason) {
        try {
            connection.rollback();
        } catch (SQLException e) {
            reason.addSuppressed(e);
        }
    }
}
