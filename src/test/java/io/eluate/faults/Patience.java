package io.eluate.faults;

import static org.awaitility.Awaitility.await;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import org.awaitility.core.ConditionFactory;

/** Waiting, generous enough for a busy machine. No scenario passes or fails on its speed. */
final class Patience {
    private Patience() {}

    static ConditionFactory awaiting(String what) {
        return await(what)
                .atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(200))
                .pollInSameThread()
                .dontCatchUncaughtExceptions();
    }

    static void let(Duration pass) {
        Uninterruptibles.sleepUninterruptibly(pass);
    }
}
