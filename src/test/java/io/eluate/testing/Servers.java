package io.eluate.testing;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;

import com.google.common.io.Closer;
import com.google.common.io.MoreFiles;
import io.eluate.embedded.Broker;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** An empty broker and database for a test: the built-in ones, or containers under {@code -Pcontainers}. */
public final class Servers implements QuarkusTestResourceLifecycleManager {
    private final Closer started = Closer.create();
    private boolean withBroker = true;

    /** Returns the settings that point the service at them. */
    @Override
    public Map<String, String> start() {
        try {
            return "containers".equals(System.getProperty("test.servers")) ? containers() : embedded();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a test that needs no broker. */
    public Map<String, String> startDatabase() {
        withBroker = false;
        return start();
    }

    @Override
    public void stop() {
        try {
            started.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> embedded() throws IOException {
        Path folder = Files.createTempDirectory("eluate-test");
        started.register(() -> MoreFiles.deleteRecursively(folder, ALLOW_INSECURE));
        var data = DataFolder.lock(folder);
        started.register(data::close);

        var database = Database.start(data, 0);
        started.register(database::close);
        var settings = new HashMap<>(database.settings());
        if (withBroker) {
            var broker = Broker.start(data, 0);
            started.register(broker::close);
            settings.put("kafka.bootstrap.servers", broker.bootstrapServers());
        }
        return settings;
    }

    private Map<String, String> containers() {
        var kafka = new KafkaContainer("apache/kafka:4.1.2")
                .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false")
                .withEnv("KAFKA_MESSAGE_MAX_BYTES", Integer.toString(25 << 20));
        var postgres = new PostgreSQLContainer("postgres:17");
        started.register(kafka::stop);
        started.register(postgres::stop);
        kafka.start();
        postgres.start();
        return Map.of(
                "kafka.bootstrap.servers", kafka.getBootstrapServers(),
                "quarkus.datasource.jdbc.url", postgres.getJdbcUrl(),
                "quarkus.datasource.username", postgres.getUsername(),
                "quarkus.datasource.password", postgres.getPassword());
    }
}
