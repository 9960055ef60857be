package io.eluate.cli;

import com.google.common.io.Closer;
import io.eluate.embedded.Broker;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import io.eluate.embedded.DatabaseWatchdog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The broker and the database behind the service: each the configured one, or else a built-in one. */
final class Backends implements AutoCloseable {
    static final String BOOTSTRAP_SERVERS = "kafka.bootstrap.servers";

    enum Choice {
        AS_CONFIGURED,
        /** Whatever is configured: simulated runs must never reach a laboratory's real servers. */
        BUILT_IN
    }

    private final Closer started = Closer.create();
    private final Closer database = Closer.create();
    private final List<String> summary = new ArrayList<>();

    /** Starts what is needed, and points Quarkus at it with system properties. */
    void start(Config settings, Choice choice, Path dataDir, int kafkaPort) {
        boolean configurable = choice == Choice.AS_CONFIGURED;
        Optional<String> kafka =
                settings.getOptionalValue(BOOTSTRAP_SERVERS, String.class).filter(set -> configurable);
        Optional<ConfiguredDatabase> jdbc = ConfiguredDatabase.in(settings).filter(set -> configurable);
        kafka.ifPresent(servers -> summary.add("Kafka       " + servers));
        jdbc.ifPresent(own ->
                summary.add("PostgreSQL  " + own.address() + (own.allowForPooler() ? " (through a pooler)" : "")));
        if (kafka.isPresent() && jdbc.isPresent()) {
            return;
        }
        DataFolder data = DataFolder.lock(dataDir);
        started.register(data::close);
        data.requireSpace();
        if (kafka.isEmpty()) {
            Broker.onFatalError(() -> abandon(data));
            Broker broker = Broker.start(data, kafkaPort);
            started.register(broker::close);
            System.setProperty(BOOTSTRAP_SERVERS, broker.bootstrapServers());
            summary.add("Kafka       " + broker.bootstrapServers() + " (built in)");
        }
        if (jdbc.isEmpty()) {
            startDatabase(data);
        }
        summary.add("Data        " + data.path());
    }

    private synchronized void startDatabase(DataFolder data) {
        started.register(this::stopDatabase);
        Database server = Database.start(data, 0);
        database.register(server::close);
        database.register(new DatabaseWatchdog(server)::close);
        server.settings().forEach(System::setProperty);
        summary.add("PostgreSQL  " + server.jdbcUrl() + " (built in: " + server.describe() + ")");
    }

    /** The broker is about to halt the process, which runs no shutdown hook. The log may not be set up yet. */
    private void abandon(DataFolder data) {
        System.err.println(
                "eluate: " + data.explain("The built-in Kafka cannot go on in " + data.path() + ", so Eluate stops"));
        try {
            stopDatabase();
        } catch (IOException | RuntimeException e) {
            System.err.println("eluate: The built-in PostgreSQL did not stop: " + e.getMessage());
        }
    }

    /** Waits for a start or a stop that another thread has begun. */
    private synchronized void stopDatabase() throws IOException {
        database.close();
    }

    /** Where everything is, a line each. */
    List<String> summary() {
        return List.copyOf(summary);
    }

    /** Stops whatever started, last first, even if one of them fails to stop. */
    @Override
    public void close() throws IOException {
        started.close();
    }
}
