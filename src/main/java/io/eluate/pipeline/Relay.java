package io.eluate.pipeline;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.toSet;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.fact.FactType;
import io.eluate.pipeline.kafka.BrokerException;
import io.eluate.pipeline.kafka.OutageLog;
import io.eluate.pipeline.kafka.RecordSender;
import io.eluate.pipeline.kafka.RecordSender.Delivery;
import io.eluate.pipeline.kafka.TopicChecks;
import io.eluate.pipeline.kafka.Topics;
import io.eluate.pipeline.metrics.PipelineMeters;
import io.eluate.store.batch.IssuedRevision;
import io.eluate.store.outbox.Outbox;
import io.eluate.store.outbox.Outbox.Pending;
import io.eluate.store.outbox.RelayLease;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/**
 * Publishes the outbox, and deletes each row once the broker has confirmed it. Of all instances' relays, the one with the
 * lease works. The facts of a topic that is at fault stay in the outbox, and the others pass them.
 */
@Singleton
final class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final String CHANNEL = "facts";
    private static final Duration TERM = Duration.ofSeconds(5);
    private static final Duration RENEWAL = Duration.ofSeconds(1);
    /** How often it looks for other instances' commits. */
    private static final Duration POLL = Duration.ofMillis(100);

    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration POSTPONEMENT = Duration.ofMinutes(1);

    private final String name = UUID.randomUUID().toString();
    private final OutageLog log = new OutageLog("relay");
    private final AtomicBoolean woken = new AtomicBoolean();
    private final ScheduledExecutorService thread = new ScheduledThreadPoolExecutor(
            1,
            new ThreadFactoryBuilder().setNameFormat("relay").setDaemon(true).build(),
            new ThreadPoolExecutor.DiscardPolicy());
    private final RecentRevisions recent = new RecentRevisions();
    private final RecordSender sender;
    private final Outbox outbox;
    private final RelayLease lease;
    private final Topics topics;
    private final TopicChecks checks;
    private final RevisionOrderCheck order;
    private final PipelineMeters meters;

    private volatile boolean leased;

    // Only the relay's thread touches these.
    private long resumeAt = System.nanoTime();
    private long renewAt = System.nanoTime();

    Relay(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter,
            RecordSender.Factory senders,
            Outbox outbox,
            RelayLease lease,
            Topics topics,
            TopicChecks checks,
            RevisionOrderCheck order,
            PipelineMeters meters) {
        this.sender = senders.on(CHANNEL, emitter);
        this.outbox = outbox;
        this.lease = lease;
        this.topics = topics;
        this.checks = checks;
        this.order = order;
        this.meters = meters;
    }

    void start() {
        var unused = thread.scheduleWithFixedDelay(this::work, 0, POLL.toMillis(), MILLISECONDS);
    }

    /** Says that a transaction has just committed these. */
    void committed(List<IssuedRevision> issued) {
        if (leased) {
            issued.forEach(revision -> recent.add(revision.outgoing()));
        }
        wake();
    }

    private void wake() {
        if (woken.compareAndSet(false, true)) {
            thread.execute(this::work);
        }
    }

    /** Gives up the lease, so that the next relay need not wait for it to run out. */
    void stop(Duration patience) {
        thread.execute(() -> lease.giveUp(name));
        thread.shutdown();
        var unused = Uninterruptibles.awaitTerminationUninterruptibly(thread, patience);
    }

    private void work() {
        woken.set(false);
        if (!thread.isShutdown() && System.nanoTime() - resumeAt >= 0 && !log.attempt(this::publishSome)) {
            resumeAt = System.nanoTime() + PAUSE_AFTER_FAILURE.toNanos();
        }
    }

    private void publishSome() {
        if (!holdsLease()) {
            return;
        }
        order.checkIfDue();
        Set<FactType> held = Arrays.stream(FactType.values())
                .filter(type -> !checks.isOpen(topics.of(type)))
                .collect(toSet());
        List<Outbox.Due> rows = outbox.due(held);
        if (rows.isEmpty()) {
            return;
        }
        List<Pending> atHand = recent.takeFirst(rows);
        List<Pending> due = atHand.isEmpty() ? outbox.next(held) : atHand;
        var confirmed = new ArrayList<Pending>();
        for (Delivery<Pending> delivery :
                sender.send(due, it -> FactRecords.write(topics.of(it.revision().type()), it.revision()))) {
            order.published(delivery.offsets());
            confirmed.addAll(delivery.confirmed());
            postponeIfTooLarge(delivery);
        }
        outbox.remove(confirmed);
        wake();
    }

    private boolean holdsLease() {
        long now = System.nanoTime();
        if (now - renewAt >= 0) {
            leased = lease.take(name, TERM);
            renewAt = now + RENEWAL.toNanos();
            meters.backlog(outbox.backlog());
            if (!leased) {
                order.forget();
            }
        }
        return leased;
    }

    /** So that the topic's smaller facts can pass it. */
    private void postponeIfTooLarge(Delivery<Pending> delivery) {
        BrokerException failure = delivery.failure();
        if (failure != null && failure.isCausedBy(RecordTooLargeException.class)) {
            Pending large = delivery.unconfirmed().get(0);
            LOG.errorf(
                    "Fact %s waits until %s takes %d bytes: raise its max.message.bytes",
                    large.revision().id(), delivery.topic(), large.revision().body().length);
            outbox.postpone(large, POSTPONEMENT);
        }
    }
}
