package io.eluate.pipeline.kafka;

import com.google.common.base.Throwables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.store.StoreException;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Tells of work that keeps failing: at its first failure, then once a minute, and when it works again. */
public final class OutageLog {
    /** Between two attempts, doubling from the first to the longest. */
    public static final Duration FIRST_PAUSE = Duration.ofMillis(100);

    public static final Duration LONGEST_PAUSE = Duration.ofSeconds(3);

    private static final Logger LOG = Logger.getLogger(OutageLog.class);
    private static final Duration SILENCE = Duration.ofMinutes(1);

    private final String work;
    private boolean failing;
    private long toldAt;

    public OutageLog(String work) {
        this.work = work;
    }

    /** Returns whether it worked. */
    @CanIgnoreReturnValue
    public boolean attempt(Runnable step) {
        try {
            step.run();
            worked();
            return true;
        } catch (RuntimeException | Error e) {
            failed(e);
            return false;
        }
    }

    synchronized void failed(Throwable failure) {
        long now = System.nanoTime();
        if (!failing || now - toldAt >= SILENCE.toNanos()) {
            // Only a fault of Eluate's own needs its stack trace.
            boolean outage = Throwables.getCausalChain(failure).stream()
                    .anyMatch(cause -> cause instanceof StoreException || cause instanceof BrokerException);
            LOG.warnf(outage ? null : failure, "%s will try again: %s", work, failure.getMessage());
            toldAt = now;
        }
        failing = true;
    }

    synchronized void worked() {
        if (failing) {
            LOG.infof("%s works again", work);
        }
        failing = false;
    }
}
