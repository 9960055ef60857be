package io.eluate.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import io.eluate.json.Json;
import io.eluate.run.RunKey;
import io.eluate.simulation.SimulatedRun;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Times runs from when they are due to be sent until a consumer has the first result or alert that each one brought. */
final class Stopwatch {
    private static final long EVERY_NANOS = 1_000_000_000 / 50;

    private record Key(String instrument, RunKey run) {}

    private final Map<Key, Long> due = new ConcurrentHashMap<>();
    private final NavigableMap<Long, Double> millis = new TreeMap<>();
    private volatile boolean listening = true;

    /** Sends 50 a second for as long as {@code more} holds, after {@code atStart} has been set going. */
    static Stopwatch time(
            Rig rig, Iterator<SimulatedRun> runs, List<SimulatedRun> sent, Runnable atStart, BooleanSupplier more)
            throws Exception {
        var watch = new Stopwatch();
        List<TopicPartition> partitions = rig.partitions(Set.of("eluate.results", "eluate.qc")::contains);
        try (var producer = rig.producer(0);
                var consumer =
                        new KafkaConsumer<>(rig.kafka(), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            producer.partitionsFor("eluate.runs");
            consumer.assign(partitions);
            consumer.seekToEnd(partitions);
            partitions.forEach(consumer::position);
            var listener = new Thread(() -> watch.listen(consumer));
            listener.start();
            atStart.run();
            for (long next = System.nanoTime(); more.getAsBoolean(); next += EVERY_NANOS) {
                SimulatedRun run = runs.next();
                JsonNode json = Json.read(run.bytes(), JsonNode.class);
                LockSupport.parkNanos(next - System.nanoTime());
                watch.due.put(
                        new Key(
                                run.instrument(),
                                new RunKey(
                                        json.get("runId").asText(),
                                        json.path("revision").asInt(1))),
                        next);
                // A run that is lost here shows in the last comparison with evaluate.
                var unused = producer.send(new ProducerRecord<>("eluate.runs", run.bytes()));
                sent.add(run);
            }
            Thread.sleep(3000);
            watch.listening = false;
            listener.join();
        }
        return watch;
    }

    /** Of the runs that were due from this {@code nanoTime} on. */
    Figures since(long start) {
        var figures = new Figures();
        millis.tailMap(start).values().forEach(figures::add);
        return figures;
    }

    Figures all() {
        return since(millis.firstKey());
    }

    private void listen(KafkaConsumer<byte[], byte[]> consumer) {
        while (listening) {
            var records = consumer.poll(Duration.ofMillis(100));
            long now = System.nanoTime();
            for (var record : records) {
                // The heading comes first, and a backlog's facts are too many to parse.
                String start = new String(record.value(), 0, 160, UTF_8);
                String instrument = Splitter.on('"')
                        .splitToList(start.substring(start.indexOf("\"instrument\"")))
                        .get(3);
                if (!instrument.startsWith(Benchmark.BACKLOG)) {
                    for (var cause :
                            Json.read(record.headers().lastHeader("ce_cause").value(), RunKey[].class)) {
                        Long sent = due.remove(new Key(instrument, cause));
                        if (sent != null) {
                            millis.put(sent, (now - sent) / 1e6);
                        }
                    }
                }
            }
        }
    }
}
