package io.eluate.embedded;

import static io.eluate.settings.BuiltInServerSettings.BUNDLED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.eluate.testing.Notes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInServersIT {
    private static DataFolder data;
    private static Broker broker;
    private static Database database;
    private static Notes notes;

    @BeforeAll
    static void start(@TempDir Path folder) {
        data = DataFolder.lock(folder.resolve("lab data"));
        broker = Broker.start(data, 0);
        database = Database.start(data, 0, Optional.of(BUNDLED));
        notes = new Notes(broker.bootstrapServers(), database.jdbcUrl(), database.password());
    }

    @AfterAll
    static void stop() {
        database.close();
        broker.close();
        data.close();
    }

    @Test
    void theLargestRecordIsThereAfterARestartOnTheSamePorts() throws Exception {
        int size = 24 << 20;
        notes.create();
        notes.add("x".repeat(size));

        broker.close();
        database.close();
        broker = Broker.start(data, broker.port());
        database = Database.start(data, database.port(), Optional.of(BUNDLED));

        assertThat(notes.inTopic().stream().map(String::length)).containsExactly(size);
        assertThat(notes.inTable().stream().map(String::length)).containsExactly(size);
    }

    /** A gateway may use any of these, so none of their libraries can be left out to save space. */
    @Test
    void recordsOfEveryCodecAreRead() throws Exception {
        List<String> codecs = List.of("gzip", "snappy", "lz4", "zstd");
        var topic = new TopicPartition("codecs", 0);
        Map<String, Object> client = Map.of("bootstrap.servers", broker.bootstrapServers());
        try (var admin = Admin.create(client)) {
            admin.createTopics(List.of(new NewTopic(topic.topic(), 1, (short) 1)))
                    .all()
                    .get();
        }
        for (String codec : codecs) {
            Map<String, Object> settings =
                    Map.of("bootstrap.servers", broker.bootstrapServers(), "compression.type", codec);
            try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
                producer.send(new ProducerRecord<>(topic.topic(), codec)).get();
            }
        }

        var read = new ArrayList<String>();
        try (var consumer = new KafkaConsumer<>(client, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(topic));
            consumer.seek(topic, 0);
            await().pollInSameThread().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                consumer.poll(Duration.ofMillis(200)).forEach(record -> read.add(record.value()));
                assertThat(read).isEqualTo(codecs);
            });
        }
    }

    @Test
    void aMistypedTopicIsNotCreated() {
        Map<String, Object> settings = Map.of("bootstrap.servers", broker.bootstrapServers(), "max.block.ms", 2000);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            assertThatThrownBy(() -> producer.partitionsFor("eluate.rnus")).isInstanceOf(TimeoutException.class);
        }
    }

    @Test
    void theDatabaseIsDurableLocalAndThePinnedVersion() throws Exception {
        assertThat(notes.select("show fsync")).containsExactly("on");
        assertThat(notes.select("show synchronous_commit")).containsExactly("on");
        assertThat(notes.select("show listen_addresses")).containsExactly("127.0.0.1");
        assertThat(notes.select("show server_version")).containsExactly(BundledPostgres.VERSION.toString());
    }

    @Test
    void theDatabaseAsksForItsPassword() {
        var stranger = new Notes(broker.bootstrapServers(), database.jdbcUrl(), "wrong");

        assertThatThrownBy(() -> stranger.select("select 1")).hasMessageContaining("password authentication failed");
    }
}
