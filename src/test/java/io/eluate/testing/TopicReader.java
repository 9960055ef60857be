package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.google.common.util.concurrent.Futures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A gateway and a consumer of all the fact topics, on one broker. */
public final class TopicReader implements AutoCloseable {
    private static final List<String> FACT_TOPICS =
            List.of("calibrations", "results", "checks", "qc", "rejected", "conformity", "reports");

    private final String prefix;
    private final KafkaProducer<byte[], byte[]> producer;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Admin admin;
    private final List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();

    public TopicReader(String bootstrapServers, String prefix) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "max.request.size",
                20 << 20,
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                50);
        this.prefix = prefix;
        this.producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
        this.consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        this.admin = Admin.create(settings);
        consumer.assign(FACT_TOPICS.stream()
                .flatMap(topic -> partitions(prefix + topic).stream())
                .toList());
    }

    public void send(String key, List<byte[]> runs) {
        var receipts = runs.stream()
                .map(run -> producer.send(
                        new ProducerRecord<>(prefix + "runs", key == null ? null : key.getBytes(UTF_8), run)))
                .toList();
        receipts.forEach(Futures::getUnchecked);
    }

    /** Waits until the intake, and then every processor, has committed all that was sent. */
    public void awaitProcessed() throws Exception {
        for (String topic : new TreeSet<>(admin.listTopics().names().get())) {
            if (topic.startsWith(prefix + "runs")) {
                Map<TopicPartition, Long> ends = consumer.endOffsets(partitions(topic));
                await("the end of " + topic).atMost(Duration.ofSeconds(90)).until(() -> {
                    var committed = admin.listConsumerGroupOffsets(topic)
                            .partitionsToOffsetAndMetadata()
                            .get();
                    return ends.entrySet().stream()
                            .allMatch(end -> end.getValue() == 0
                                    || (committed.get(end.getKey()) != null
                                            && committed.get(end.getKey()).offset() == end.getValue()));
                });
            }
        }
    }

    /** Everything on the fact topics so far. */
    public List<ConsumerRecord<byte[], byte[]>> records() {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            consumer.poll(Duration.ofMillis(100)).forEach(records::add);
        }
        return List.copyOf(records);
    }

    private List<TopicPartition> partitions(String topic) {
        return consumer.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList();
    }

    @Override
    public void close() {
        producer.close();
        consumer.close();
        admin.close();
    }
}
