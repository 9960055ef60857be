package io.eluate.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.embedded.Ports;
import io.eluate.testing.FreePorts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A broker of an outside cluster, as a process of its own. Its timeouts and flushing are Kafka's defaults. */
final class KafkaNode implements AutoCloseable {
    private final Path folder;
    private final String address;
    private Process process;

    private KafkaNode(Path folder, String address) {
        this.folder = folder;
        this.address = address;
    }

    /** Formatted, and not yet started. */
    static List<KafkaNode> cluster(Path folder, int size) throws Exception {
        String id = Uuid.randomUuid().toString();
        List<String> controllers =
                Stream.generate(KafkaNode::freeAddress).limit(size).toList();
        String voters = IntStream.range(0, size)
                .mapToObj(i -> i + "@" + controllers.get(i))
                .collect(joining(","));
        var nodes = new ArrayList<KafkaNode>();
        for (int i = 0; i < size; i++) {
            var node = new KafkaNode(Files.createDirectories(folder.resolve("kafka-" + i)), freeAddress());
            String logs = node.folder.resolve("logs").toString();
            Files.write(
                    node.folder.resolve("server.properties"),
                    List.of(
                            "process.roles=broker,controller",
                            "node.id=" + i,
                            "log.dirs=" + logs,
                            "listeners=PLAINTEXT://" + node.address + ",CONTROLLER://" + controllers.get(i),
                            "controller.listener.names=CONTROLLER",
                            "controller.quorum.voters=" + voters,
                            "auto.create.topics.enable=false",
                            "default.replication.factor=" + size,
                            "min.insync.replicas=" + (size / 2 + 1),
                            "offsets.topic.replication.factor=" + size,
                            "offsets.topic.num.partitions=3",
                            "log.cleaner.dedupe.buffer.size=" + (8 << 20)));
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(i)
                    .setClusterId(id)
                    .setControllerListenerName("CONTROLLER")
                    .setMetadataLogDirectory(logs)
                    .addDirectory(logs)
                    .run();
            nodes.add(node);
        }
        return nodes;
    }

    private static String freeAddress() {
        return Ports.LOOPBACK + ":" + FreePorts.next();
    }

    String address() {
        return address;
    }

    void start() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KafkaNode.class.getName(),
                        folder.resolve("server.properties").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }

    void awaitStarted() throws IOException {
        Path output = folder.resolve("output");
        Patience.awaiting("the broker at " + address)
                .until(() -> !process.isAlive() || Files.readString(output).contains("Serving"));
        assertThat(process.isAlive()).as(Files.readString(output)).isTrue();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    public static void main(String[] arguments) throws IOException {
        Logger.getLogger("").setLevel(Level.SEVERE);
        var settings = new Properties();
        settings.load(new StringReader(Files.readString(Path.of(arguments[0]))));
        new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM).startup();
        System.out.println("Serving");
        System.in.transferTo(OutputStream.nullOutputStream()); // ends with the tests, however they end
        Runtime.getRuntime().halt(0);
    }
}
