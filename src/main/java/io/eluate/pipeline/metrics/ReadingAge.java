package io.eluate.pipeline.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;

/** How long ago a server gave its gauges. A scrape asks no server, so an outage ages them but never hangs it. */
final class ReadingAge {
    private volatile long readAt = System.nanoTime();

    ReadingAge(MeterRegistry registry, String source) {
        Gauge.builder("eluate.survey.age.seconds", () -> (System.nanoTime() - readAt) / 1e9)
                .description("Since the gauges were last read from this source")
                .tag("source", source)
                .register(registry);
    }

    void restart() {
        readAt = System.nanoTime();
    }

    boolean isOver(Duration time) {
        return System.nanoTime() - readAt >= time.toNanos();
    }
}
