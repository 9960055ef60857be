package io.eluate.store;

import com.google.common.collect.ObjectArrays;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jboss.logging.Logger;

/**
 * Lets a migration take as long as it needs. Flyway borrows the service's connections, whose socket timeout would end one
 * that rewrites a large table, at every start.
 */
@Singleton
public final class LongMigrations implements FlywayConfigurationCustomizer {
    private static final Logger LOG = Logger.getLogger(LongMigrations.class);

    private static final int FOR_EVER = -1;

    @Override
    public void customize(FluentConfiguration flyway) {
        // An instance that waits for another's migration would give up after 50 s.
        flyway.lockRetryCount(FOR_EVER).callbacks(ObjectArrays.concat(flyway.getCallbacks(), new SuspendedTimeout()));
    }

    private static final class SuspendedTimeout implements Callback {
        private int usualMillis;
        private boolean told;

        @Override
        public boolean supports(Event event, Context context) {
            return event == Event.BEFORE_EACH_MIGRATE || event == Event.AFTER_EACH_MIGRATE;
        }

        /** After a migration that fails, the service does not start, so nothing is left to set back. */
        @Override
        public void handle(Event event, Context context) {
            Connection connection = context.getConnection();
            try {
                if (event == Event.BEFORE_EACH_MIGRATE) {
                    tellOnce(context);
                    usualMillis = connection.getNetworkTimeout();
                    connection.setNetworkTimeout(Runnable::run, 0);
                } else {
                    connection.setNetworkTimeout(Runnable::run, usualMillis);
                }
            } catch (SQLException e) {
                throw new StoreException(e);
            }
        }

        private void tellOnce(Context context) {
            // The first migration finds an empty database.
            if (!told && context.getMigrationInfo().getVersion().isNewerThan("1")) {
                LOG.info("Migrating the database. A large one takes a while, and Eluate answers once it is done");
            }
            told = true;
        }

        @Override
        public boolean canHandleInTransaction(Event event, Context context) {
            return true;
        }

        @Override
        public String getCallbackName() {
            return "suspended socket timeout";
        }
    }
}
