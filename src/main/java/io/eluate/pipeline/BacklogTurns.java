package io.eluate.pipeline;

import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Lets only as many large batches run at once as there are cores. More would end no sooner, and all that they hold in
 * memory meanwhile would be copied by every garbage collection. None starts while the intake is routing a burst, since every
 * method's new runs wait behind that. A small batch never waits.
 */
@Singleton
final class BacklogTurns {
    private static final int SMALL_BATCH = 200;
    /** By then the next batch of a burst has come, if there is one. */
    private static final Duration BETWEEN_BATCHES = Duration.ofMillis(30);

    private final Semaphore turns;
    private final Duration longestWait;
    private volatile long burstUntil = System.nanoTime();

    @Inject
    BacklogTurns() {
        this(Runtime.getRuntime().availableProcessors(), Duration.ofSeconds(2));
    }

    /** @param longestWait after which a batch goes out of turn, since those that it waits for may be stuck on a lock */
    BacklogTurns(int cores, Duration longestWait) {
        this.turns = new Semaphore(cores, true);
        this.longestWait = longestWait;
    }

    /** For the intake's one thread, which never waits. */
    void route(int batchSize, Runnable work) {
        if (batchSize <= SMALL_BATCH) {
            work.run();
            return;
        }
        burstUntil = System.nanoTime() + longestWait.toNanos();
        try {
            work.run();
        } finally {
            burstUntil = System.nanoTime() + BETWEEN_BATCHES.toNanos();
        }
    }

    void run(int batchSize, Runnable work) {
        boolean hasTurn = batchSize > SMALL_BATCH && awaitTurn();
        try {
            work.run();
        } finally {
            if (hasTurn) {
                turns.release();
            }
        }
    }

    private boolean awaitTurn() {
        long deadline = System.nanoTime() + longestWait.toNanos();
        while (burstUntil - System.nanoTime() > 0 && deadline - System.nanoTime() > 0) {
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(5));
        }
        return Uninterruptibles.tryAcquireUninterruptibly(turns, longestWait);
    }
}
