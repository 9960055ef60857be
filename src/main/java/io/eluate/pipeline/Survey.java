package io.eluate.pipeline;

import com.google.common.util.concurrent.Uninterruptibles;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;

/** Reads gauges from a server on a thread of its own, so that an outage ages them but never hangs a scrape. */
abstract class Survey implements Loop.Step {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final Duration PERIOD = Duration.ofSeconds(3);
    /** However many runs arrive, it rests this many times as long as it has worked, or for the period. */
    private static final int REST = 10;

    private volatile boolean changed = true;
    private volatile long readAt = System.nanoTime();
    private long took;

    Survey(MeterRegistry registry, String source) {
        Gauge.builder("eluate.survey.age.seconds", () -> (System.nanoTime() - readAt) / 1e9)
                .description("Since the gauges were last read from this source")
                .tag("source", source)
                .register(registry);
    }

    abstract void read();

    /** Asks for a reading soon. */
    final void changed() {
        changed = true;
    }

    final void readNow() {
        changed = false;
        long start = System.nanoTime();
        read();
        long end = System.nanoTime();
        took = end - start;
        readAt = end;
    }

    @Override
    public final void run() {
        Uninterruptibles.sleepUninterruptibly(TICK);
        long rested = System.nanoTime() - readAt;
        if (rested >= PERIOD.toNanos() || (changed && rested >= REST * took)) {
            readNow();
        }
    }

    @Override
    public final void close() {}
}
