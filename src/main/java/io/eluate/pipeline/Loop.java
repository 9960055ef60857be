package io.eluate.pipeline;

import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.store.StoreException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import org.jboss.logging.Logger;

/** A thread that repeats a step until it is stopped. A step that fails is tried again, for ever, ever less often. */
final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final long SHORTEST_PAUSE_MS = 100;
    private static final long LONGEST_PAUSE_MS = 3_000;
    private static final int FAILURES_PER_WARNING = 20;

    interface Step {
        /** Returns or throws within a bounded time, and is harmless to repeat. */
        void run();

        /** Called last, on the loop's thread. */
        void close();
    }

    private final Step step;
    private final Thread thread;
    private final CountDownLatch stop = new CountDownLatch(1);

    Loop(String name, Step step) {
        this.step = step;
        this.thread = new Thread(this::repeat, name);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void askToStop() {
        stop.countDown();
    }

    /** Interrupts a step that has not ended by the deadline. */
    void awaitStop(Instant deadline) {
        Uninterruptibles.joinUninterruptibly(thread, Duration.between(Instant.now(), deadline));
        thread.interrupt();
    }

    private void repeat() {
        int failures = 0;
        while (stop.getCount() > 0) {
            try {
                step.run();
                if (failures > 0) {
                    LOG.infof("%s works again", thread.getName());
                }
                failures = 0;
            } catch (RuntimeException | Error e) {
                pause(failures++, e);
            }
        }
        try {
            step.close();
        } catch (RuntimeException e) {
            LOG.debugf(e, "%s did not close cleanly", thread.getName());
        }
    }

    private void pause(int earlierFailures, Throwable failure) {
        if (earlierFailures % FAILURES_PER_WARNING == 0 && stop.getCount() > 0) {
            boolean outage = failure instanceof StoreException || failure instanceof BrokerException;
            LOG.warnf(outage ? null : failure, "%s will try again: %s", thread.getName(), failure.getMessage());
        }
        long millis = Math.min(LONGEST_PAUSE_MS, SHORTEST_PAUSE_MS << Math.min(earlierFailures, 10));
        var unused = Uninterruptibles.awaitUninterruptibly(stop, Duration.ofMillis(millis));
    }
}
