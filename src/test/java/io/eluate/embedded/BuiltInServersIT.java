package io.eluate.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.testing.Notes;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.errors.TimeoutException;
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
        database = Database.start(data, 0);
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
        database = Database.start(data, database.port());

        assertThat(notes.inTopic().stream().map(String::length)).containsExactly(size);
        assertThat(notes.inTable().stream().map(String::length)).containsExactly(size);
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
        assertThat(notes.select("show server_version")).containsExactly(PostgresPrograms.VERSION);
    }

    @Test
    void theDatabaseAsksForItsPassword() {
        var stranger = new Notes(broker.bootstrapServers(), database.jdbcUrl(), "wrong");

        assertThatThrownBy(() -> stranger.select("select 1")).hasMessageContaining("password authentication failed");
    }
}
