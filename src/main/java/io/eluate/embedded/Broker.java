package io.eluate.embedded;

import static io.eluate.embedded.Ports.LOOPBACK;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.commons.lang3.SystemUtils;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A real single-node Kafka broker inside this process. Close it and start another on the same folder to restart it. */
public final class Broker implements AutoCloseable {
    private static final int NODE = 1;
    private static final int MIB = 1024 * 1024;

    /** Held here because the logging system forgets the level of a logger that nobody refers to. */
    private static final List<Logger> LOGGERS = Stream.of("kafka", "org.apache.kafka", "state.change.logger")
            .map(Logger::getLogger)
            .toList();

    private final KafkaRaftServer server;
    private final int port;

    private Broker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Returns once the broker takes requests. Port 0 means any free one. */
    public static Broker start(DataFolder data, int port) {
        int clientPort = Ports.available("Kafka (--kafka-port)", LOOPBACK, port);
        // The broker starts before Quarkus has set up logging, and would otherwise queue a thousand lines.
        LOGGERS.stream().filter(log -> log.getLevel() == null).forEach(log -> log.setLevel(Level.SEVERE));
        try {
            Path logs = data.subfolder("kafka");
            if (logs.toString().contains(",")) {
                throw new IOException("its path must not contain a comma"); // log.dirs is a list
            }
            if (!Files.exists(logs.resolve("meta.properties"))) {
                format(logs);
            }
            var server = new KafkaRaftServer(KafkaConfig.fromProps(settings(logs, clientPort), false), Time.SYSTEM);
            try {
                server.startup();
            } catch (RuntimeException e) {
                server.shutdown();
                throw e;
            }
            return new Broker(server, clientPort);
        } catch (Exception e) {
            throw data.cannotStart("Kafka", e);
        }
    }

    /**
     * Kafka halts the whole process when it cannot write its log, rather than acknowledge what it might lose. This runs
     * first, for any broker in the process.
     */
    public static void onFatalError(Runnable lastAct) {
        var once = new Object();
        Exit.Procedure halt = (status, message) -> {
            synchronized (once) {
                try {
                    lastAct.run();
                } finally {
                    Runtime.getRuntime().halt(1);
                }
            }
        };
        Exit.setHaltProcedure(halt);
        // An orderly exit would wait for the broker to stop, and the broker for the thread that is exiting.
        Exit.setExitProcedure(halt);
    }

    public int port() {
        return port;
    }

    public String bootstrapServers() {
        return LOOPBACK + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static void format(Path logs) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(NODE)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .setMetadataLogDirectory(logs.toString())
                .addDirectory(logs.toString())
                .run();
    }

    private static Properties settings(Path logs, int port) {
        String clients = "PLAINTEXT://" + LOOPBACK + ":" + port;
        String controller = LOOPBACK + ":" + Ports.free();
        var settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", NODE);
        settings.put("log.dirs", logs.toString());
        settings.put("listeners", clients + ",CONTROLLER://" + controller);
        settings.put("advertised.listeners", clients);
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", NODE + "@" + controller);
        settings.put("auto.create.topics.enable", false);

        // With no replica to fall back on, a record is on the disk before it is acknowledged.
        settings.put("log.flush.interval.messages", 1L);
        // Time spent switched off must cost neither unread records nor a consumer's place.
        settings.put("log.retention.ms", -1L);
        settings.put("offsets.retention.minutes", 10 * 365 * 24 * 60);

        // For the topics of earlier releases, which go by the sender's clock: one that is fast must not lock it out.
        settings.put("log.message.timestamp.after.max.ms", Long.MAX_VALUE);

        // A 24 MiB record, with room for its key and headers.
        settings.put("message.max.bytes", 25 * MIB);
        settings.put("socket.request.max.bytes", 32 * MIB);

        // After a crash, the broker's former self must time out before it can register again.
        settings.put("broker.session.timeout.ms", 2000);
        settings.put("broker.heartbeat.interval.ms", 500);
        settings.put("group.initial.rebalance.delay.ms", 0);

        for (String topic : List.of("offsets.topic", "transaction.state.log", "share.coordinator.state.topic")) {
            settings.put(topic + ".num.partitions", 1);
            settings.put(topic + ".replication.factor", "1");
        }
        settings.put("transaction.state.log.min.isr", 1);
        settings.put("share.coordinator.state.topic.min.isr", "1");

        // The heap is shared with the service, and the cleaner's buffer alone is 128 MiB by default.
        settings.put("log.cleaner.dedupe.buffer.size", 8L * MIB);
        settings.put("num.network.threads", 2);
        settings.put("num.io.threads", 4);
        settings.put("background.threads", 2);

        if (SystemUtils.IS_OS_WINDOWS) {
            // Windows cannot rename or delete a mapped file, and the broker halts if it fails to (KAFKA-1194).
            settings.put("log.cleaner.enable", false);
            settings.put("metadata.max.retention.ms", -1L);
            settings.put("metadata.max.retention.bytes", -1L);
            // Nothing trims the metadata log then, so an idle broker must not write to it.
            settings.put("metadata.max.idle.interval.ms", 0);
        }
        return settings;
    }
}
