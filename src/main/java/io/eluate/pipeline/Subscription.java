package io.eluate.pipeline;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Hands a topic's records over in batches, and commits their offsets only afterwards. A batch that fails is polled
 * again, which also keeps the consumer in its group through an outage of any length.
 */
final class Subscription implements Loop.Step {
    private static final Duration POLL = Duration.ofMillis(250);

    @FunctionalInterface
    interface Handler {
        void handle(List<ConsumerRecord<byte[], byte[]>> records);
    }

    private final Consumer<byte[], byte[]> consumer;
    private final Handler handler;
    private boolean commitLost;

    Subscription(Consumer<byte[], byte[]> consumer, String topic, Handler handler) {
        this.consumer = consumer;
        this.handler = handler;
        consumer.subscribe(List.of(topic));
    }

    @Override
    public void run() {
        if (commitLost) {
            // Else a quiet topic would show a lag for ever. Between batches, all before each position is handled.
            commitLost = false;
            consumer.commitAsync(this::committed);
        }
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        // A poll may bring no record and still pass a transaction's marker, which would count as lag.
        if (records.isEmpty() && records.nextOffsets().isEmpty()) {
            return;
        }
        try {
            handler.handle(ImmutableList.copyOf(records));
        } catch (RuntimeException | Error e) {
            records.partitions()
                    .forEach(partition -> consumer.seek(
                            partition, records.records(partition).get(0).offset()));
            throw e;
        }
        // If this commit is lost the records come again, and change nothing.
        consumer.commitAsync(records.nextOffsets(), this::committed);
    }

    /** Called on the loop's own thread. */
    private void committed(Map<TopicPartition, OffsetAndMetadata> offsets, @Nullable Exception failure) {
        commitLost |= failure != null;
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
    }
}
