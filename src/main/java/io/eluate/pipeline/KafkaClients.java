package io.eluate.pipeline;

import com.google.common.util.concurrent.Uninterruptibles;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Kafka's clients. Every {@code kafka.*} setting reaches them, except those on which no run being lost depends. */
@Singleton
final class KafkaClients {
    private static final Duration CLOSING = Duration.ofSeconds(2);

    private final Map<String, Object> configured;
    private final Admin admin;
    private final KafkaProducer<byte[], byte[]> producer;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> configured, Topics topics) {
        this.configured = configured;
        this.admin = Admin.create(settings(Map.of("default.api.timeout.ms", 30_000), Map.of()));
        Map<String, Object> defaults = Map.of(
                "max.request.size", topics.largestRecord(),
                "buffer.memory", 2L * topics.largestRecord() + (16 << 20),
                "batch.size", 256 << 10,
                // A shipment is flushed at its end, so this delays nothing, and the broker syncs fewer, fuller batches.
                "linger.ms", 100,
                // An attempt ends well before its consumer would be taken for stuck.
                "max.block.ms", 10_000,
                "request.timeout.ms", 15_000,
                "delivery.timeout.ms", 30_000);
        this.producer = new KafkaProducer<>(
                settings(defaults, Map.of("acks", "all", "enable.idempotence", true)),
                new ByteArraySerializer(),
                new ByteArraySerializer());
    }

    /** Its group is named after the topic. */
    KafkaConsumer<byte[], byte[]> consumer(String topic) {
        Map<String, Object> defaults = Map.of(
                "session.timeout.ms",
                6_000,
                "heartbeat.interval.ms",
                1_000,
                "max.poll.records",
                2_000,
                "fetch.max.bytes",
                2 << 20,
                "isolation.level",
                "read_committed",
                "allow.auto.create.topics",
                false);
        Map<String, Object> fixed =
                Map.of("group.id", topic, "enable.auto.commit", false, "auto.offset.reset", "earliest");
        return new KafkaConsumer<>(settings(defaults, fixed), new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    Admin admin() {
        return admin;
    }

    Shipment shipment() {
        return new Shipment(producer);
    }

    /** Leaves existing topics as they are, so that a laboratory may make its own and deny Eluate the right to. */
    void createMissing(List<NewTopic> topics) {
        try {
            Set<String> existing = admin.listTopics().names().get();
            var missing = topics.stream()
                    .filter(topic -> !existing.contains(topic.name()))
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                awaitCreation(creation);
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new BrokerException("The topics cannot be created", e);
        }
    }

    private static void awaitCreation(KafkaFuture<Void> creation) throws ExecutionException, InterruptedException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) { // another instance was quicker
                throw e;
            }
        }
    }

    boolean brokerAnswers(Duration patience) {
        var options = new DescribeClusterOptions().timeoutMs((int) patience.toMillis());
        try {
            var nodes = Uninterruptibles.getUninterruptibly(
                    admin.describeCluster(options).nodes());
            return nodes != null && !nodes.isEmpty();
        } catch (ExecutionException e) {
            return false;
        }
    }

    @PreDestroy
    void close() {
        producer.close(CLOSING);
        admin.close(CLOSING);
    }

    private Map<String, Object> settings(Map<String, Object> defaults, Map<String, Object> fixed) {
        var settings = new HashMap<>(defaults);
        settings.putAll(configured);
        settings.putAll(fixed);
        return settings;
    }
}
