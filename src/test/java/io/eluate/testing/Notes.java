package io.eluate.testing;

import io.eluate.embedded.Database;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;

/** Text left in a topic and a table of its own, to see what the built-in servers keep. */
public record Notes(String bootstrapServers, String jdbcUrl, String password) {
    private static final TopicPartition TOPIC = new TopicPartition("notes", 0);

    public void create() throws Exception {
        try (var admin = Admin.create(Map.of("bootstrap.servers", bootstrapServers))) {
            admin.createTopics(List.of(new NewTopic(TOPIC.topic(), 1, (short) 1)))
                    .all()
                    .get();
        }
        try (var connection = DriverManager.getConnection(jdbcUrl, Database.USER, password);
                var statement = connection.createStatement()) {
            statement.execute("create table notes (id serial, note text)");
        }
    }

    public void add(String note) throws Exception {
        Map<String, Object> settings = Map.of("bootstrap.servers", bootstrapServers, "max.request.size", 25 << 20);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(TOPIC.topic(), note)).get();
        }
        try (var connection = DriverManager.getConnection(jdbcUrl, Database.USER, password);
                var insert = connection.prepareStatement("insert into notes (note) values (?)")) {
            insert.setString(1, note);
            insert.execute();
        }
    }

    public List<String> inTopic() {
        var notes = new ArrayList<String>();
        Map<String, Object> settings = Map.of("bootstrap.servers", bootstrapServers, "auto.offset.reset", "earliest");
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(TOPIC));
            long end = consumer.endOffsets(List.of(TOPIC)).get(TOPIC);
            Awaitility.await().pollInSameThread().atMost(Duration.ofMinutes(1)).until(() -> {
                consumer.poll(Duration.ofMillis(200)).forEach(note -> notes.add(note.value()));
                return consumer.position(TOPIC) >= end;
            });
        }
        return notes;
    }

    public List<String> inTable() throws SQLException {
        return select("select note from notes order by id");
    }

    /** The first column of a query's rows. */
    public List<String> select(String query) throws SQLException {
        var column = new ArrayList<String>();
        try (var connection = DriverManager.getConnection(jdbcUrl, Database.USER, password);
                var statement = connection.createStatement();
                var rows = statement.executeQuery(query)) {
            while (rows.next()) {
                column.add(rows.getString(1));
            }
        }
        return column;
    }
}
