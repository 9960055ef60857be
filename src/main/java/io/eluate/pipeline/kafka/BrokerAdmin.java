package io.eluate.pipeline.kafka;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Asks the broker about itself and its offsets. A question that gets no answer ends in a {@link BrokerException}. */
@Singleton
public final class BrokerAdmin {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /**
     * Where a topic's group stands on one partition.
     *
     * @param committed 0 if it never has
     * @param start of the oldest record that is still kept
     */
    public record Progress(TopicPartition partition, long committed, long start, long end) {
        public long lag() {
            return Math.max(0, end - Math.max(committed, start));
        }
    }

    private final ClientSettings settings;
    private @Nullable Admin admin;

    BrokerAdmin(ClientSettings settings) {
        this.settings = settings;
    }

    /** Made when first needed: a broker's name may not resolve while the broker is down. */
    synchronized Admin client() {
        if (admin == null) {
            Map<String, Object> client = settings.admin();
            client.put("default.api.timeout.ms", (int) PATIENCE.toMillis());
            client.put("request.timeout.ms", (int) PATIENCE.toMillis());
            try {
                admin = Admin.create(client);
            } catch (KafkaException e) {
                if (BrokerException.isUnknownHost(e)) {
                    throw new BrokerException("Kafka cannot be reached", new TimeoutException("its name is not known"));
                }
                throw new BrokerException("The Kafka settings cannot be used", e);
            }
        }
        return admin;
    }

    public boolean answers() {
        try {
            var cluster = client().describeCluster(new DescribeClusterOptions().timeoutMs(2_000));
            return !answer(cluster.nodes(), "Kafka cannot be reached").isEmpty();
        } catch (BrokerException e) {
            return false;
        }
    }

    List<Progress> progress(String topic, List<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> committed = committed(topic);
        Map<TopicPartition, Long> starts = offsets(partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = ends(partitions);
        return partitions.stream()
                .map(partition -> new Progress(
                        partition,
                        offset(committed, partition),
                        requireNonNull(starts.get(partition)),
                        requireNonNull(ends.get(partition))))
                .toList();
    }

    long committed(TopicPartition partition) {
        return offset(committed(partition.topic()), partition);
    }

    /** The offset that the next record will get, or the first of a transaction that is still open. */
    public Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions) {
        return offsets(partitions, OffsetSpec.latest());
    }

    private Map<TopicPartition, OffsetAndMetadata> committed(String group) {
        return answer(
                client().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata(),
                "The offsets of the group " + group + " cannot be read");
    }

    private static long offset(Map<TopicPartition, OffsetAndMetadata> offsets, TopicPartition partition) {
        return Optional.ofNullable(offsets.get(partition))
                .map(OffsetAndMetadata::offset)
                .orElse(0L);
    }

    private Map<TopicPartition, Long> offsets(Collection<TopicPartition> partitions, OffsetSpec which) {
        var question = client().listOffsets(
                        Maps.toMap(partitions, partition -> which),
                        new ListOffsetsOptions(IsolationLevel.READ_COMMITTED));
        return Maps.transformValues(
                answer(question.all(), "The offsets of " + partitions + " cannot be read"), found -> found.offset());
    }

    /** The client's own timeout bounds the wait. */
    static <T> T answer(Future<T> question, String failure) {
        try {
            return requireNonNull(Uninterruptibles.getUninterruptibly(question));
        } catch (ExecutionException e) {
            throw new BrokerException(failure, e);
        }
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
