package io.eluate.pipeline.kafka;

import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the bytes that one poll keeps. Kafka's own limits count compressed bytes, so a fetch of 2 MiB can fill any heap.
 * As a deserializer this leaves out the values past the budget, which {@link Subscription} then reads one by one. As an
 * interceptor it hears that the poll is over.
 */
public final class PollBudget implements Deserializer<byte[]>, ConsumerInterceptor<byte[], byte[]> {
    private static final int BYTES = 20 << 20;

    /** Kafka makes an instance for each role, and calls them all on the consumer's polling thread. */
    private static final ThreadLocal<Integer> KEPT = ThreadLocal.withInitial(() -> 0);

    /** Whether the record has its key and its value, where it was sent with them. */
    static boolean isWhole(ConsumerRecord<byte[], byte[]> record) {
        return (record.key() != null || record.serializedKeySize() < 0)
                && (record.value() != null || record.serializedValueSize() < 0);
    }

    @Override
    public byte @Nullable [] deserialize(String topic, byte @Nullable [] data) {
        if (data == null || data.length > BYTES - KEPT.get()) {
            return null;
        }
        KEPT.set(KEPT.get() + data.length);
        return data;
    }

    @Override
    public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
        KEPT.remove();
        return records;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
}
