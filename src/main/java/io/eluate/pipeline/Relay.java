package io.eluate.pipeline;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.store.Outbox;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/** Carries the outbox to the topics. Of all instances' relays, the one with the lease works. */
@Singleton
final class Relay implements Loop.Step {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final Duration TERM = Duration.ofSeconds(5);
    private static final Duration RENEWAL = Duration.ofSeconds(1);
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration POSTPONEMENT = Duration.ofMinutes(1);

    private final String name = UUID.randomUUID().toString();
    private final Semaphore calls = new Semaphore(0);
    private final Outbox outbox;
    private final KafkaClients kafka;
    private final Topics topics;
    private final Meters meters;

    private long renewAt = System.nanoTime();
    private boolean leased;
    /** The last attempt's letters, until the database has heard how it went. */
    private List<Outbox.Pending> unsettled = List.of();

    private boolean delivered;

    Relay(Outbox outbox, KafkaClients kafka, Topics topics, Meters meters) {
        this.outbox = outbox;
        this.kafka = kafka;
        this.topics = topics;
        this.meters = meters;
    }

    /** Says that a transaction has just committed. */
    void wake() {
        calls.release();
    }

    @Override
    public void run() {
        settle();
        calls.drainPermits();
        List<Outbox.Pending> letters = holdsLease() ? outbox.next() : List.of();
        if (letters.isEmpty()) {
            var unused = Uninterruptibles.tryAcquireUninterruptibly(calls, POLL);
        } else {
            send(letters);
        }
    }

    @Override
    public void close() {
        settle();
        outbox.lease(name, Duration.ZERO);
    }

    private boolean holdsLease() {
        long now = System.nanoTime();
        if (now - renewAt >= 0) {
            leased = outbox.lease(name, TERM);
            renewAt = now + RENEWAL.toNanos();
            meters.backlog(outbox.backlog());
        }
        return leased;
    }

    private void send(List<Outbox.Pending> letters) {
        unsettled = letters;
        delivered = false;
        Shipment shipment = kafka.shipment();
        try {
            letters.forEach(letter -> shipment.send(FactRecords.write(topics.of(letter.type()), letter)));
            shipment.confirm();
            delivered = true;
        } catch (BrokerException e) {
            if (!(Throwables.getRootCause(e) instanceof RecordTooLargeException)) {
                throw e;
            }
            Outbox.Pending large = letters.get(shipment.confirmed());
            LOG.errorf(
                    "Fact %s waits until %s takes %d bytes: raise its max.message.bytes",
                    large.id(), topics.of(large.type()), large.body().length);
            outbox.postpone(large, POSTPONEMENT);
        }
    }

    private void settle() {
        if (!unsettled.isEmpty()) {
            outbox.settle(unsettled, delivered);
            unsettled = List.of();
        }
    }
}
