package io.eluate.faults;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Closer;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import io.eluate.embedded.Ports;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.FreePorts;
import io.eluate.testing.Signals;
import io.eluate.testing.TopicReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;

/** Eluate, its servers and a gateway, all on loopback. */
final class Installation implements AutoCloseable {
    private final Closer started = Closer.create();
    private final Map<String, String> settings = new HashMap<>();
    private final Path folder;
    private final int heapMb;
    private List<KafkaNode> brokers = List.of();
    private DataFolder data;
    private Database database;
    private EluateProcess eluate;
    private Feed feed;

    /** With no outside brokers, Eluate runs its built-in servers. */
    Installation(Path folder, int outsideBrokers) throws Exception {
        this(folder, outsideBrokers, EluateProcess.HEAP_MB, Map.of());
    }

    Installation(Path folder, int outsideBrokers, int heapMb, Map<String, String> own) throws Exception {
        this.folder = folder;
        this.heapMb = heapMb;
        settings.putAll(own);
        try {
            if (outsideBrokers > 0) {
                startServers(outsideBrokers);
            }
            eluate = addInstance();
            feed = new Feed(bootstrapServers());
            started.register(feed::close);
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    private void startServers(int size) throws Exception {
        brokers = KafkaNode.cluster(folder, size);
        for (KafkaNode broker : brokers) {
            broker.start();
            started.register(broker::close);
        }
        data = DataFolder.lock(folder.resolve("servers"));
        started.register(data::close);
        database = Database.start(data, FreePorts.next());
        started.register(() -> database.close());
        for (KafkaNode broker : brokers) {
            broker.awaitStarted();
        }
        settings.putAll(database.settings());
        settings.put(
                "kafka.bootstrap.servers",
                brokers.stream().map(KafkaNode::address).collect(joining(",")));
    }

    EluateProcess addInstance() {
        return addInstance(Map.of());
    }

    EluateProcess addInstance(Map<String, String> further) {
        var all = new HashMap<>(settings);
        all.putAll(further);
        EluateProcess instance = EluateProcess.serveInHeap(heapMb, folder.resolve("data"), all);
        started.register(instance::close);
        return instance;
    }

    /** The first instance. */
    EluateProcess eluate() {
        return eluate;
    }

    Feed feed() {
        return feed;
    }

    KafkaNode broker(int number) {
        return brokers.get(number);
    }

    String bootstrapServers() {
        return brokers.isEmpty() ? eluate.bootstrapServers() : settings.get("kafka.bootstrap.servers");
    }

    Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", bootstrapServers()));
    }

    TopicReader topics() {
        return new TopicReader(bootstrapServers(), "eluate.");
    }

    Tables tables() throws IOException {
        if (settings.containsKey("quarkus.datasource.jdbc.url")) {
            return new Tables(settings.get("quarkus.datasource.jdbc.url"), settings.get("quarkus.datasource.password"));
        }
        // The built-in database takes a new port at each start.
        Path home = folder.resolve("data/postgresql");
        String port = Files.readAllLines(home.resolve("data/postmaster.pid")).get(3);
        return new Tables(
                "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres",
                Files.readString(home.resolve("password")).strip());
    }

    /** SIGQUIT: PostgreSQL ends with no checkpoint, and must recover from its log. */
    void crashDatabase() throws IOException {
        Path pidFile = data.path().resolve("postgresql/data/postmaster.pid");
        Signals.send("QUIT", Long.parseLong(Files.readAllLines(pidFile).get(0)));
        Patience.awaiting("the database's end").until(() -> !Files.exists(pidFile));
    }

    void startDatabase() {
        database = Database.start(data, database.port());
    }

    /** Waits until more runs are stored than are now. */
    void awaitProgress() throws Exception {
        Tables tables = tables();
        long before = tables.runs();
        feed.flow();
        Patience.awaiting("a newly stored run").until(() -> tables.runs() > before);
    }

    /** Stops the feed, and waits until all of it is stored and published. */
    void awaitCaughtUp() throws Exception {
        Tables tables = tables();
        int sent = feed.drain().size() - feed.invalid();
        Patience.awaiting("every run stored and every fact sent").untilAsserted(() -> {
            assertThat(tables.runs()).isEqualTo(sent);
            assertThat(tables.count("outbox")).isZero();
        });
    }

    @Override
    public void close() throws IOException {
        started.close();
    }
}
