package io.eluate.pipeline;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.pipeline.kafka.BrokerException;
import io.eluate.pipeline.kafka.OutageLog;
import io.eluate.pipeline.kafka.Subscription;
import io.eluate.pipeline.kafka.TopicChecks;
import io.eluate.pipeline.kafka.TopicSetup;
import io.eluate.pipeline.metrics.LineGauges;
import io.eluate.pipeline.metrics.TopicGauges;
import io.eluate.store.audit.DefinitionLog;
import io.eluate.store.repository.DefinitionRepository;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.errors.TimeoutException;
import org.jboss.logging.Logger;

/**
 * Starts, watches and stops the intake, the processors and the relay.
 *
 * <p>The order of the start matters. No channel subscribes until the topics have been checked, and by then the definitions
 * that facts will name are stored, and the processors that the intake may call on are there.
 */
@Singleton
final class Pipeline {
    private static final Logger LOG = Logger.getLogger(Pipeline.class);
    private static final Duration STOPPING = Duration.ofSeconds(10);

    private final OutageLog log = new OutageLog("The check of the topics");
    private final RunRouter intake;
    private final Processors processors;
    private final Relay relay;
    private final TopicSetup setup;
    private final TopicChecks checks;
    private final TopicGauges gauges;
    private volatile List<Subscription> subscriptions = List.of();

    Pipeline(
            RunRouter intake,
            Processors processors,
            Relay relay,
            TopicSetup setup,
            TopicChecks checks,
            TopicGauges gauges) {
        this.intake = intake;
        this.processors = processors;
        this.relay = relay;
        this.setup = setup;
        this.checks = checks;
        this.gauges = gauges;
    }

    void start(
            @Observes StartupEvent event,
            MethodCatalog catalog,
            DefinitionRepository definitions,
            DefinitionLog changes,
            SenderStamp stamps,
            LineGauges lines,
            Scheduler scheduler) {
        catalog.definitions().forEach(definitions::keep);
        changes.record(catalog);
        catalog.unmeasuredLimits().forEach(LOG::warn);
        stamps.prepare();
        var all = new ArrayList<>(processors.open());
        all.add(intake.subscription());
        try {
            setup.check();
        } catch (BrokerException e) {
            if (!e.isCausedBy(TimeoutException.class)) {
                throw e; // a refused login or a mistake in the settings, which no wait would mend
            }
            LOG.warnf("Eluate starts without its broker, and takes no runs until it answers. %s", e.getMessage());
        }
        gauges.setFaults(checks.faults());
        subscriptions = List.copyOf(all);
        relay.start();
        lines.readNow();
        scheduler.resume();
    }

    @Scheduled(every = "3s", concurrentExecution = SKIP)
    void watch() {
        if (log.attempt(setup::check)) {
            gauges.setFaults(checks.faults());
            gauges.setProgress(subscriptions.stream()
                    .filter(subscription -> checks.isReadable(subscription.topic()))
                    .map(Subscription::watch)
                    .toList());
        }
    }

    void stop(@Observes ShutdownEvent event, Scheduler scheduler) {
        scheduler.pause();
        Instant deadline = Instant.now().plus(STOPPING);
        subscriptions.forEach(Subscription::stop);
        subscriptions.forEach(subscription -> subscription.awaitStop(Duration.between(Instant.now(), deadline)));
        relay.stop(Duration.between(Instant.now(), deadline));
    }
}
