package io.eluate.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.method.catalog.MethodCatalog;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;

/** Asks the broker how far behind each group is. A consumer's own figure would stand still while it is stuck. */
@Singleton
final class LagGauges extends Survey {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Admin admin;
    private final List<String> consumed = new ArrayList<>();
    private final GaugeFamily lag;
    private final GaugeFamily offset;

    LagGauges(MeterRegistry registry, KafkaClients kafka, Topics topics, MethodCatalog catalog) {
        super(registry, "broker");
        admin = kafka.admin();
        consumed.add(topics.runs());
        catalog.methods().forEach(method -> consumed.add(topics.runsOf(method.id())));
        lag = new GaugeFamily(registry, "eluate.consumer.lag", "Records on the topic that are not yet dealt with");
        offset = new GaugeFamily(registry, "eluate.consumer.offset", "The sum of the group's committed offsets");
    }

    @Override
    void read() {
        List<TopicPartition> partitions = answer(admin.describeTopics(consumed).allTopicNames()).values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(part -> new TopicPartition(topic.name(), part.partition())))
                .toList();
        var groups =
                answer(admin.listConsumerGroupOffsets(Maps.toMap(consumed, group -> new ListConsumerGroupOffsetsSpec()))
                        .all());
        var starts = offsets(partitions, OffsetSpec.earliest());
        var ends = offsets(partitions, OffsetSpec.latest());
        var lags = new HashMap<Tags, Long>();
        var positions = new HashMap<Tags, Long>();
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata committed =
                    requireNonNull(groups.get(partition.topic())).get(partition);
            long position = committed == null ? 0 : committed.offset();
            long next = Math.max(position, requireNonNull(starts.get(partition)).offset());
            Tags tags = Tags.of("topic", partition.topic());
            lags.merge(tags, Math.max(0, requireNonNull(ends.get(partition)).offset() - next), Long::sum);
            positions.merge(tags, position, Long::sum);
        }
        lag.set(lags);
        offset.set(positions);
    }

    private Map<TopicPartition, ListOffsetsResultInfo> offsets(List<TopicPartition> partitions, OffsetSpec which) {
        return answer(admin.listOffsets(
                        Maps.toMap(partitions, partition -> which),
                        new ListOffsetsOptions(IsolationLevel.READ_COMMITTED))
                .all());
    }

    private static <T> T answer(KafkaFuture<T> question) {
        try {
            return requireNonNull(Uninterruptibles.getUninterruptibly(question, PATIENCE));
        } catch (ExecutionException e) {
            throw new BrokerException("The lag cannot be read", e);
        } catch (TimeoutException e) {
            throw new BrokerException("The lag cannot be read", new TimeoutException("the broker does not answer"));
        }
    }
}
