package io.eluate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.simulation.SimulatedRun;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The demo's two ends of Kafka: it sends runs as a gateway does, and reads facts as any consumer does. */
final class DemoExchange implements AutoCloseable {

    private static final Duration QUIET = Duration.ofSeconds(3);
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final String prefix;
    private final DemoTranscript transcript;
    private final KafkaProducer<String, String> producer;
    private final KafkaConsumer<String, String> consumer;
    private final Set<String> samplesAwaited = new HashSet<>();
    private boolean doubtHeard;
    private Instant lastHeard = Instant.now();

    DemoExchange(String bootstrapServers, String prefix, DemoTranscript transcript) {
        this.prefix = prefix;
        this.transcript = transcript;
        this.producer = new KafkaProducer<>(
                Map.of(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers, ProducerConfig.LINGER_MS_CONFIG, 0),
                new StringSerializer(),
                new StringSerializer());
        this.consumer = new KafkaConsumer<>(
                Map.of(
                        ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG,
                        bootstrapServers,
                        ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                        "earliest",
                        ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
                        false,
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        10_000),
                new StringDeserializer(),
                new StringDeserializer());
    }

    /** Spreads the runs over {@code pace}, and returns once every sample has a result and the topics are quiet. */
    void play(List<SimulatedRun> runs, Duration pace)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        var partitions = new ArrayList<TopicPartition>();
        for (String topic : List.of("results", "qc", "rejected")) {
            partitions.addAll(partitionsOnceCreated(prefix + topic));
        }
        consumer.assign(partitions);
        for (SimulatedRun run : runs) {
            JsonNode sample = Json.MAPPER.readTree(run.json()).path("sample");
            if (sample.isTextual()) {
                samplesAwaited.add(sample.asText());
            }
        }
        Instant due = Instant.now();
        for (SimulatedRun run : runs) {
            producer.send(new ProducerRecord<>(prefix + "runs", run.instrument(), run.json()))
                    .get();
            due = due.plus(pace.dividedBy(runs.size()));
            while (Instant.now().isBefore(due)) {
                listen(Duration.ofMillis(20));
            }
        }
        hearOut();
    }

    /** Sends revisions after the play, and returns once a report has gone in doubt for them. */
    void correct(List<SimulatedRun> revisions)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        for (SimulatedRun run : revisions) {
            producer.send(new ProducerRecord<>(prefix + "runs", run.instrument(), run.json()))
                    .get();
        }
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!revisions.isEmpty() && !doubtHeard) {
            if (Instant.now().isAfter(deadline)) {
                throw new TimeoutException("The late correction has put no report in doubt");
            }
            listen(Duration.ofMillis(200));
        }
    }

    private List<TopicPartition> partitionsOnceCreated(String topic) throws InterruptedException, TimeoutException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (consumer.partitionsFor(topic).isEmpty()) {
            if (Instant.now().isAfter(deadline)) {
                throw new TimeoutException("The topic " + topic + " was not created");
            }
            Thread.sleep(100);
        }
        return consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
    }

    private void hearOut() throws IOException, TimeoutException {
        lastHeard = Instant.now();
        while (Instant.now().isBefore(lastHeard.plus(samplesAwaited.isEmpty() ? QUIET : PATIENCE))) {
            listen(Duration.ofMillis(200));
        }
        if (!samplesAwaited.isEmpty()) {
            throw new TimeoutException(
                    samplesAwaited.size() + " simulated samples have no result on " + prefix + "results");
        }
    }

    private void listen(Duration upTo) throws IOException {
        List<ConsumerRecord<String, String>> records = new ArrayList<>();
        consumer.poll(upTo).forEach(records::add);
        records.sort(Comparator.comparingLong(ConsumerRecord::timestamp));
        for (ConsumerRecord<String, String> record : records) {
            JsonNode fact = Json.MAPPER.readTree(record.value());
            samplesAwaited.remove(fact.path("sample").asText());
            doubtHeard |= fact.path("rule").asText().equals(Rule.REPORT_IN_DOUBT.code());
            transcript.show(fact);
            lastHeard = Instant.now();
        }
    }

    @Override
    public void close() {
        // Ctrl-C interrupts this thread, on which the clients would fail to close.
        boolean interrupted = Thread.interrupted();
        try (producer) {
            consumer.close();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
