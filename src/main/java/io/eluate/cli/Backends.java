package io.eluate.cli;

import com.google.common.io.Closer;
import io.eluate.embedded.Broker;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The broker and the database behind the service: each the configured one, or else a built-in one. */
final class Backends implements AutoCloseable {
    static final String BOOTSTRAP_SERVERS = "kafka.bootstrap.servers";
    private static final String JDBC_URL = "quarkus.datasource.jdbc.url";

    enum Choice {
        AS_CONFIGURED,
        /** Whatever is configured: simulated runs must never reach a laboratory's real servers. */
        BUILT_IN
    }

    private final Closer started = Closer.create();
    private final List<String> summary = new ArrayList<>();

    /** Starts what is needed, and points Quarkus at it with system properties. */
    void start(Config settings, Choice choice, Path dataDir, int kafkaPort) {
        boolean configurable = choice == Choice.AS_CONFIGURED;
        Optional<String> kafka =
                settings.getOptionalValue(BOOTSTRAP_SERVERS, String.class).filter(set -> configurable);
        Optional<String> jdbc =
                settings.getOptionalValue(JDBC_URL, String.class).filter(set -> configurable);
        kafka.ifPresent(servers -> summary.add("Kafka       " + servers));
        // A URL's parameters may hold a password.
        jdbc.ifPresent(url -> summary.add("PostgreSQL  " + url.replaceFirst("\\?.*", "")));
        if (kafka.isPresent() && jdbc.isPresent()) {
            return;
        }
        DataFolder data = DataFolder.lock(dataDir);
        started.register(data::close);
        if (kafka.isEmpty()) {
            Broker broker = Broker.start(data, kafkaPort);
            started.register(broker::close);
            System.setProperty(BOOTSTRAP_SERVERS, broker.bootstrapServers());
            summary.add("Kafka       " + broker.bootstrapServers() + " (built in)");
        }
        if (jdbc.isEmpty()) {
            Database database = Database.start(data, 0);
            started.register(database::close);
            database.settings().forEach(System::setProperty);
            summary.add("PostgreSQL  " + database.jdbcUrl() + " (built in)");
        }
        summary.add("Data        " + data.path());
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
