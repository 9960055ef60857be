package io.eluate.benchmark;

import com.google.common.collect.Streams;
import com.google.common.primitives.Longs;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * What Eluate is measured against. Neither reads a run. The floor stores records and forwards them through an outbox, in
 * batches. The usual service has a transaction and a send for each.
 */
public final class Baseline {
    private final String name;
    private final Map<String, Object> kafka =
            Map.of("bootstrap.servers", System.getProperty("kafka.bootstrap.servers"));
    private final Semaphore committed = new Semaphore(0);
    private final KafkaProducer<byte[], byte[]> producer;

    private Baseline(String name) {
        this.name = name;
        var settings = new HashMap<>(kafka);
        settings.putAll(Map.of("acks", "all", "batch.size", 128 << 10, "linger.ms", name.equals("floor") ? 1 : 0));
        this.producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    public static void main(String... arguments) throws Exception {
        new Baseline(arguments[0]).serve();
    }

    private void serve() throws Exception {
        try (Admin admin = Admin.create(kafka)) {
            admin.createTopics(List.of(
                            new NewTopic(name + ".runs", 1, (short) 1), new NewTopic(name + ".facts", 3, (short) 1)))
                    .all()
                    .get();
        }
        var settings = new HashMap<>(kafka);
        settings.putAll(
                Map.of("group.id", name + ".runs", "enable.auto.commit", false, "auto.offset.reset", "earliest"));
        try (Connection database = connect();
                var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
                var setUp = database.createStatement()) {
            setUp.execute(
                    "CREATE SCHEMA " + name
                            + "; CREATE TABLE run (id bigserial PRIMARY KEY, body bytea); CREATE TABLE outbox (id bigint PRIMARY KEY)");
            if (name.equals("floor")) {
                new Thread(this::relay).start();
            }
            consumer.subscribe(List.of(name + ".runs"));
            System.out.println("The baseline is ready");
            while (true) {
                var records = consumer.poll(Duration.ofMillis(250));
                if (!records.isEmpty()) {
                    handle(
                            database,
                            Streams.stream(records).map(ConsumerRecord::value).toArray(byte[][]::new));
                    consumer.commitAsync();
                }
            }
        }
    }

    private void handle(Connection database, byte[][] records) throws Exception {
        if (name.equals("floor")) {
            execute(
                    database,
                    "WITH kept AS (INSERT INTO run (body) SELECT unnest(?::bytea[]) RETURNING id) INSERT INTO outbox TABLE kept",
                    records);
            committed.release();
            return;
        }
        for (byte[] record : records) {
            execute(database, "INSERT INTO run (body) VALUES (?)", record);
            producer.send(new ProducerRecord<>(name + ".facts", record)).get();
        }
    }

    private void relay() {
        try (Connection database = connect();
                var next = database.prepareStatement(
                        "SELECT id, (SELECT body FROM run WHERE run.id = outbox.id) FROM outbox ORDER BY id LIMIT 1000")) {
            while (true) {
                var receipts = new LinkedHashMap<Long, Future<RecordMetadata>>();
                try (ResultSet rows = next.executeQuery()) {
                    while (rows.next()) {
                        receipts.put(
                                rows.getLong(1),
                                producer.send(
                                        new ProducerRecord<>(name + ".facts", rows.getBytes(1), rows.getBytes(2))));
                    }
                }
                for (Future<RecordMetadata> receipt : receipts.values()) {
                    receipt.get();
                }
                if (receipts.isEmpty()) {
                    committed.acquire();
                    committed.drainPermits();
                } else {
                    execute(
                            database,
                            "DELETE FROM outbox WHERE id = ANY (?::bigint[])",
                            Longs.toArray(receipts.keySet()));
                }
            }
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private Connection connect() throws SQLException {
        Connection database =
                Rig.connect(key -> System.getProperty(key) + (key.endsWith(".url") ? "?prepareThreshold=-1" : ""));
        try (var settings = database.createStatement()) {
            settings.execute("SET search_path = " + name + "; SET enable_seqscan = off; SET jit = off");
        }
        return database;
    }

    private static void execute(Connection database, String sql, Object parameter) throws SQLException {
        try (var statement = database.prepareStatement(sql)) {
            statement.setObject(1, parameter);
            statement.execute();
        }
    }
}
