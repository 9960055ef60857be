package io.eluate.pipeline.metrics;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.eluate.pipeline.kafka.OutageLog;
import io.eluate.release.ReportState;
import io.eluate.store.report.ReportReader;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** The reports that need a person, from the database, so that every instance shows them all. */
@Singleton
final class ReportGauges {
    private final ReportReader reports;
    private final GaugeFamily waiting;
    private final GaugeFamily longestWait;
    private final GaugeFamily inDoubt;
    private final OutageLog log = new OutageLog("report gauges");

    ReportGauges(MeterRegistry registry, ReportReader reports) {
        this.reports = reports;
        waiting = new GaugeFamily(registry, "eluate.reports.waiting", "Submitted reports that wait for a reviewer");
        longestWait = new GaugeFamily(registry, "eluate.reports.wait.seconds", "Of the report that has waited longest");
        inDoubt = new GaugeFamily(registry, "eluate.reports.in.doubt", "Released reports whose facts have changed");
    }

    @Scheduled(every = "3s", concurrentExecution = SKIP)
    void read() {
        log.attempt(() -> {
            long waited = reports.firstSubmitted(ReportState.SUBMITTED)
                    .map(at -> Duration.between(at, Instant.now()).toSeconds())
                    .orElse(0L);
            longestWait.set(Map.of(Tags.empty(), Math.max(0, waited)));
            waiting.set(Map.of(Tags.empty(), reports.count(ReportState.SUBMITTED)));
            inDoubt.set(Map.of(Tags.empty(), reports.count(ReportState.IN_DOUBT)));
        });
    }
}
