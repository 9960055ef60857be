package io.eluate.pipeline.kafka;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import com.google.common.util.concurrent.Uninterruptibles;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.jspecify.annotations.Nullable;

/** Sends records on an outgoing channel and awaits the broker's word on each. One topic's failure stops no other. */
public final class RecordSender {
    /** The channel to the methods' topics, which only Eluate reads. */
    public static final String ROUTED_RUNS = "routed-runs";

    /**
     * Records go out in lots of at most this many bytes, and a topic gets its next lot once it has confirmed the last. A
     * record too large for Kafka's default limit thus goes alone, and none that follows can overtake it if it is refused.
     */
    private static final int LOT_BYTES = 1_000_000;

    private static final int RECORD_OVERHEAD = 100;
    private static final Duration RECHECK = Duration.ofMillis(250);

    /** Makes the sender of a channel. */
    @Singleton
    public static final class Factory {
        private final KafkaClientService clients;
        private final ClientSettings settings;
        private final TopicChecks checks;
        private final BrokerAdmin broker;

        Factory(KafkaClientService clients, ClientSettings settings, TopicChecks checks, BrokerAdmin broker) {
            this.clients = clients;
            this.settings = settings;
            this.checks = checks;
            this.broker = broker;
        }

        public RecordSender on(String channel, MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter) {
            return new RecordSender(this, channel, emitter);
        }
    }

    /**
     * How one topic's items fared.
     *
     * @param offsets of the first items, which the broker has confirmed
     * @param failure why it has not confirmed the next
     */
    public record Delivery<T>(
            String topic,
            List<T> items,
            List<RecordMetadata> offsets,
            @Nullable BrokerException failure) {
        public List<T> confirmed() {
            return items.subList(0, offsets.size());
        }

        /** The broker may have some of these too. */
        public List<T> unconfirmed() {
            return items.subList(offsets.size(), items.size());
        }
    }

    private final Factory kafka;
    private final String channel;
    private final MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter;
    /** Callers take turns at the producer's buffer, which would refuse a record when it is full. */
    private final Semaphore freeBuffer;

    private final int bufferBytes;

    private RecordSender(Factory kafka, String channel, MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter) {
        this.kafka = kafka;
        this.channel = channel;
        this.emitter = emitter;
        this.bufferBytes = Ints.saturatedCast(kafka.settings.bufferBytes() / 2);
        this.freeBuffer = new Semaphore(bufferBytes, true);
    }

    /**
     * Sends each topic's items in their order.
     *
     * @throws BrokerException if the broker as a whole is out of reach
     */
    public <T> List<Delivery<T>> send(List<T> items, Function<T, ProducerRecord<byte[], byte[]>> asRecord) {
        var sendings = new LinkedHashMap<String, Sending<T>>();
        long bytes = 0;
        for (T item : items) {
            ProducerRecord<byte[], byte[]> record = asRecord.apply(item);
            bytes += bytes(record);
            sendings.computeIfAbsent(record.topic(), Sending::new).add(item, record);
        }
        var unfinished = new ArrayList<>(sendings.values());
        int share = (int) Math.min(bytes, bufferBytes);
        freeBuffer.acquireUninterruptibly(share);
        try {
            while (!unfinished.isEmpty()) {
                unfinished.forEach(Sending::sendLot);
                unfinished.forEach(Sending::awaitLot);
                unfinished.removeIf(Sending::isFinished);
            }
        } finally {
            freeBuffer.release(share);
        }
        return sendings.values().stream().map(Sending::delivery).toList();
    }

    private static int bytes(ProducerRecord<byte[], byte[]> record) {
        int bytes = RECORD_OVERHEAD + length(record.key()) + length(record.value());
        for (Header header : record.headers()) {
            bytes += header.key().length() + length(header.value());
        }
        return bytes;
    }

    private static int length(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }

    /** One topic's items, on their way. */
    private final class Sending<T> {
        private final String topic;
        private final List<T> items = new ArrayList<>();
        private final List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        private final List<RecordMetadata> confirmed = new ArrayList<>();
        private final List<Future<RecordMetadata>> lot = new ArrayList<>();
        private @Nullable BrokerException failure;

        Sending(String topic) {
            this.topic = topic;
        }

        void add(T item, ProducerRecord<byte[], byte[]> record) {
            items.add(item);
            records.add(record);
        }

        void sendLot() {
            try {
                awaitMetadata();
            } catch (KafkaException e) {
                fail(e);
                return;
            }
            long room = Math.min(LOT_BYTES, kafka.checks.sizeLimit(topic));
            for (var record : records.subList(confirmed.size(), records.size())) {
                room -= bytes(record);
                if (room < 0 && !lot.isEmpty()) {
                    break;
                }
                var outcome = new OutgoingMessageMetadata<RecordMetadata>();
                lot.add(emitter.sendMessage(Message.of(record, Metadata.of(outcome)))
                        .map(sent -> outcome.getResult())
                        .subscribeAsCompletionStage());
            }
        }

        /** The producer never waits by itself: see {@link ClientSettings}. */
        private void awaitMetadata() {
            long deadline = System.nanoTime() + kafka.settings.metadataWait().toNanos();
            while (true) {
                requireNotClosed();
                try {
                    kafka.clients
                            .getProducer(channel)
                            .partitionsFor(topic)
                            .await()
                            .indefinitely();
                    return;
                } catch (TimeoutException e) {
                    if (System.nanoTime() - deadline > 0) {
                        throw new TimeoutException("no broker says where the topic is");
                    }
                    Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
                }
            }
        }

        void awaitLot() {
            try {
                for (Future<RecordMetadata> receipt : lot) {
                    confirmed.add(await(receipt));
                }
            } catch (ExecutionException | KafkaException e) {
                fail(e);
            }
            lot.clear();
        }

        /** A topic that is found to be gone need not be waited for until the delivery times out. */
        private RecordMetadata await(Future<RecordMetadata> receipt) throws ExecutionException {
            while (true) {
                try {
                    return requireNonNull(Uninterruptibles.getUninterruptibly(receipt, RECHECK));
                } catch (java.util.concurrent.TimeoutException e) {
                    requireNotClosed();
                }
            }
        }

        private void requireNotClosed() {
            kafka.checks.closure(topic).ifPresent(fault -> {
                throw new KafkaException("it " + fault.detail());
            });
        }

        private void fail(Exception cause) {
            failure = new BrokerException("The topic " + topic + " did not take a record", cause);
            if (!kafka.broker.answers()) {
                throw new BrokerException("Kafka cannot be reached", cause);
            }
            if (kafka.checks.closure(topic).isEmpty()) {
                kafka.checks.refused(topic, failure);
            }
        }

        boolean isFinished() {
            return failure != null || confirmed.size() == records.size();
        }

        Delivery<T> delivery() {
            if (failure == null) {
                kafka.checks.accepted(topic);
            }
            return new Delivery<>(topic, items, confirmed, failure);
        }
    }
}
