package io.eluate.pipeline.metrics;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import io.eluate.fact.Alert;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import io.eluate.json.Coded;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.store.batch.IssuedRevision;
import io.eluate.store.outbox.Outbox;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/**
 * Counts what the pipeline does. No label grows with the number of samples. Every counter exists at 0 from the start,
 * or Prometheus would miss its first rise.
 */
@Singleton
public final class PipelineMeters {
    /** What became of a run that reached its processor. */
    public enum RunOutcome implements Coded {
        STORED,
        REPEAT,
        REJECTED
    }

    private static final Duration[] BUCKETS = LongStream.of(
                    10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 300_000, 1_800_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Clock clock;
    private final LineGauges lines;
    private final Counter rejections;
    private final Table<String, RunOutcome, Counter> runs;
    private final Table<FactType, Fact.State, Counter> facts;
    private final Table<String, Status, Counter> results;
    private final Table<Rule, Severity, Counter> alerts;
    private final Map<String, Timer> waits;
    private volatile Outbox.Backlog backlog = new Outbox.Backlog(0, 0);

    PipelineMeters(MeterRegistry registry, MethodCatalog catalog, Clock clock, LineGauges lines) {
        this.registry = registry;
        this.clock = clock;
        this.lines = lines;
        List<String> methods = catalog.methods().stream().map(Method::id).toList();
        rejections = registry.counter("eluate.rejections");
        runs = counters("eluate.runs", "method", methods, "outcome", List.of(RunOutcome.values()));
        facts = counters("eluate.facts", "type", List.of(FactType.values()), "state", List.of(Fact.State.values()));
        results = counters("eluate.results", "method", methods, "status", List.of(Status.values()));
        alerts = counters("eluate.alerts", "rule", List.of(Rule.values()), "severity", List.of(Severity.values()));
        waits = Maps.toMap(
                methods,
                method -> Timer.builder("eluate.run.to.result")
                        .description("From a run's timestamp on the runs topic to the commit of its facts")
                        .tag("method", method)
                        .serviceLevelObjectives(BUCKETS)
                        .register(registry));
        Gauge.builder("eluate.outbox.depth", () -> backlog.depth())
                .description("Revisions that wait to be published")
                .register(registry);
        Gauge.builder("eluate.outbox.age", () -> backlog.ageSeconds())
                .description("How long the oldest of them has waited")
                .baseUnit("seconds")
                .register(registry);
    }

    public void runs(String method, RunOutcome outcome, int count) {
        requireNonNull(runs.get(method, outcome)).increment(count);
    }

    /** A new run and its facts are committed. A gateway's clock may be ahead of ours. */
    public void committed(String method, long sentAtMillis) {
        requireNonNull(waits.get(method)).record(Math.max(0, clock.millis() - sentAtMillis), TimeUnit.MILLISECONDS);
        lines.changed();
    }

    public void issued(List<IssuedRevision> revisions) {
        for (IssuedRevision revision : revisions) {
            requireNonNull(facts.get(revision.type(), revision.state())).increment();
            Alert alert = revision.alert();
            if (revision.type() == FactType.REJECTION) {
                rejections.increment();
            } else if (alert != null) {
                requireNonNull(alerts.get(alert.rule(), alert.severity())).increment();
            }
        }
    }

    public void issued(String method, List<IssuedRevision> revisions) {
        issued(revisions);
        for (IssuedRevision revision : revisions) {
            revision.statuses()
                    .forEach(status ->
                            requireNonNull(results.get(method, status)).increment());
        }
    }

    public Timer batches(String method) {
        return registry.timer("eluate.batch", "method", method);
    }

    public void backlog(Outbox.Backlog now) {
        backlog = now;
    }

    private <R, C extends Coded> Table<R, C, Counter> counters(
            String name, String rowLabel, List<R> rows, String columnLabel, List<C> columns) {
        var table = ImmutableTable.<R, C, Counter>builder();
        for (R row : rows) {
            String code = row instanceof Coded coded ? coded.code() : String.valueOf(row);
            columns.forEach(column ->
                    table.put(row, column, registry.counter(name, rowLabel, code, columnLabel, column.code())));
        }
        return table.buildOrThrow();
    }
}
