package io.eluate.pipeline.kafka;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Reads a stretch of one partition a record at a time, so that a record which cannot be read is known by its offset. A
 * channel cannot do this: the connector repeats a failed poll, and tells neither why it failed nor where.
 */
@Singleton
public final class RecordReader {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int BATCH_BYTES = 2 << 20;
    private static final int BATCH_RECORDS = 2_000;

    /** A heap that is short for a moment must not get a valid run rejected. */
    private static final int FAILURES_TO_REJECT = 3;

    /** Is given what was read, in order. */
    public interface Handler {
        void handle(List<ConsumerRecord<byte[], byte[]>> records);

        void reject(UnreadableRecord record);
    }

    private final ClientSettings settings;
    private final Topics topics;

    RecordReader(ClientSettings settings, Topics topics) {
        this.settings = settings;
        this.topics = topics;
    }

    /** Hands over every record from the first offset up to, but without, the second. */
    public void read(TopicPartition partition, long from, long until, Handler handler) {
        Consumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings.reader(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        try {
            consumer.assign(List.of(partition));
            consumer.seek(partition, from);
            new Reading(consumer, partition, handler).readUntil(until);
        } catch (KafkaException e) {
            throw new BrokerException(partition + " cannot be read from offset " + from, e);
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    /** Whether the record is small enough for its own rejection to hold it. */
    boolean fits(ConsumerRecord<byte[], byte[]> record) {
        return record.serializedValueSize() <= topics.largestInput();
    }

    private final class Reading {
        private final Consumer<byte[], byte[]> consumer;
        private final TopicPartition partition;
        private final Handler handler;
        private final List<ConsumerRecord<byte[], byte[]>> batch = new ArrayList<>();
        private long batchBytes;

        Reading(Consumer<byte[], byte[]> consumer, TopicPartition partition, Handler handler) {
            this.consumer = consumer;
            this.partition = partition;
            this.handler = handler;
        }

        void readUntil(long until) {
            for (long offset = position(); offset < until; offset = position()) {
                readNext(offset, until);
                if (batchBytes >= BATCH_BYTES || batch.size() >= BATCH_RECORDS) {
                    handOver();
                }
            }
            handOver();
        }

        private void readNext(long offset, long until) {
            for (int failures = 0; failures < FAILURES_TO_REJECT; failures++) {
                try {
                    if (!poll(offset, until)) {
                        reject(position() - 1);
                    }
                    return;
                } catch (OutOfMemoryError e) {
                    forgetFetch(offset);
                    requireRoomForAValidRecord();
                }
            }
            reject(offset);
            forgetFetch(offset + 1);
        }

        /** Returns once the position has moved: false if that passed a record that does not fit. */
        private boolean poll(long offset, long until) {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (position() == offset) {
                if (System.nanoTime() - deadline > 0) {
                    throw new TimeoutException("the broker sends nothing");
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    if (record.offset() >= until) {
                        return true;
                    }
                    if (!fits(record)) {
                        return false;
                    }
                    batch.add(record);
                    batchBytes += Math.max(0, record.serializedKeySize()) + Math.max(0, record.serializedValueSize());
                }
            }
            return true;
        }

        /** Throws where the heap is at fault, not the record. Reading one takes it fetched, unpacked and copied. */
        private void requireRoomForAValidRecord() {
            var unused = Stream.generate(() -> new byte[topics.largestInput()])
                    .limit(3)
                    .toList();
        }

        /** A fetch that has failed fails again at each poll, even after a seek to the same offset. */
        private void forgetFetch(long offset) {
            consumer.unsubscribe();
            consumer.assign(List.of(partition));
            consumer.seek(partition, offset);
        }

        private void reject(long offset) {
            handOver();
            handler.reject(new UnreadableRecord(partition.topic(), partition.partition(), offset));
        }

        private void handOver() {
            if (!batch.isEmpty()) {
                handler.handle(List.copyOf(batch));
                batch.clear();
                batchBytes = 0;
            }
        }

        private long position() {
            return consumer.position(partition, PATIENCE);
        }
    }
}
