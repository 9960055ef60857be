package io.eluate.pipeline;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Lets only as many large batches run at once as there are cores. More would end no sooner, and all that they hold in
 * memory meanwhile would be copied by every garbage collection. A small batch never waits.
 */
final class BacklogTurns {
    private static final int SMALL_BATCH = 200;

    private final Semaphore turns;
    private final Duration longestWait;

    /** @param longestWait after which a batch goes out of turn, since those that have one may be stuck on a lock */
    BacklogTurns(int cores, Duration longestWait) {
        this.turns = new Semaphore(cores, true);
        this.longestWait = longestWait;
    }

    void run(int batchSize, Runnable work) {
        boolean hasTurn = batchSize > SMALL_BATCH && Uninterruptibles.tryAcquireUninterruptibly(turns, longestWait);
        try {
            work.run();
        } finally {
            if (hasTurn) {
                turns.release();
            }
        }
    }
}
