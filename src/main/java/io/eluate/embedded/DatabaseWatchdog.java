package io.eluate.embedded;

import com.google.common.collect.Comparators;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.jboss.logging.Logger;

/** Starts the built-in PostgreSQL again whenever it dies, on the same port, until this is closed. */
public final class DatabaseWatchdog implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(DatabaseWatchdog.class);
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Database database;
    private final Thread thread;

    public DatabaseWatchdog(Database database) {
        this.database = database;
        thread = new Thread(this::watch, "eluate-database-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch() {
        while (staysOpenFor(SHORTEST_PAUSE)) {
            if (!database.isRunning()) {
                LOG.error("The built-in PostgreSQL has stopped, and is being started again");
                restart();
            }
        }
    }

    private void restart() {
        Duration pause = SHORTEST_PAUSE;
        do {
            try {
                database.restart();
                LOG.infof("The built-in PostgreSQL is running again on port %d", database.port());
                return;
            } catch (RuntimeException e) {
                pause = Comparators.min(pause.multipliedBy(2), LONGEST_PAUSE);
                LOG.errorf("The next try is in %d s. %s", pause.toSeconds(), e.getMessage());
            }
        } while (staysOpenFor(pause));
    }

    private boolean staysOpenFor(Duration pause) {
        return !Uninterruptibles.awaitUninterruptibly(closed, pause);
    }

    /** Waits for a start that is under way, which would otherwise leave a server behind. */
    @Override
    public void close() {
        closed.countDown();
        Uninterruptibles.joinUninterruptibly(thread);
    }
}
