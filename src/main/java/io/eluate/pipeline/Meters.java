package io.eluate.pipeline;

import com.google.common.collect.HashMultiset;
import io.eluate.json.Coded;
import io.eluate.store.Issued;
import io.eluate.store.Outbox;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.util.List;

/** The pipeline's metrics. No label grows with the number of samples. */
@Singleton
final class Meters {
    /** What became of a run that reached its processor. */
    enum Fate implements Coded {
        STORED,
        REPEAT,
        REJECTED
    }

    private final MeterRegistry registry;
    private volatile Outbox.Backlog backlog = new Outbox.Backlog(0, 0);

    Meters(MeterRegistry registry) {
        this.registry = registry;
        Gauge.builder("eluate.outbox.depth", () -> backlog.depth())
                .description("Revisions that wait to be published")
                .register(registry);
        Gauge.builder("eluate.outbox.age", () -> backlog.ageSeconds())
                .description("How long the oldest of them has waited")
                .baseUnit("seconds")
                .register(registry);
    }

    void runs(String method, Fate fate, int count) {
        registry.counter("eluate.runs", "method", method, "outcome", fate.code())
                .increment(count);
    }

    void issued(List<Issued> revisions) {
        HashMultiset.create(revisions)
                .forEachEntry((kind, count) -> registry.counter(
                                "eluate.facts",
                                "type",
                                kind.type().code(),
                                "state",
                                kind.state().code())
                        .increment(count));
    }

    Timer batches(String method) {
        return registry.timer("eluate.batch", "method", method);
    }

    void backlog(Outbox.Backlog now) {
        backlog = now;
    }
}
