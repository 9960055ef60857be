package io.eluate.benchmark;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import com.google.common.io.Closer;
import io.eluate.testing.Servers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** The built-in broker and database, both syncing to disk, and the means to feed and watch what runs on them. */
final class Rig implements AutoCloseable {
    final Map<String, String> settings;
    final Admin admin;
    final Connection database;
    private final Closer started = Closer.create();

    Rig() throws SQLException {
        // Ctrl-C would otherwise leave the database running.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        var servers = new Servers();
        settings = servers.start();
        started.register(servers::stop);
        admin = Admin.create(kafka());
        started.register(admin::close);
        database = connect(settings::get);
        if (!text("SHOW fsync").equals("on") || !text("SHOW synchronous_commit").equals("on")) {
            throw new IllegalStateException("The database does not sync to disk");
        }
    }

    static Connection connect(Function<String, String> settings) throws SQLException {
        return DriverManager.getConnection(
                settings.apply("quarkus.datasource.jdbc.url"),
                settings.apply("quarkus.datasource.username"),
                settings.apply("quarkus.datasource.password"));
    }

    Map<String, Object> kafka() {
        return new HashMap<>(Map.of("bootstrap.servers", settings.get("kafka.bootstrap.servers")));
    }

    KafkaProducer<byte[], byte[]> producer(int lingerMs) {
        Map<String, Object> client = kafka();
        client.putAll(Map.of("linger.ms", lingerMs, "batch.size", 256 << 10));
        return new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** Another JVM, which knows where the servers are and dies if its heap runs out. */
    ProcessBuilder java(int heapMb, List<String> arguments) {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMb + "m",
                "-XX:+UseParallelGC", // as bin/eluate has it
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(System.getProperty("benchmark.jvm", "")));
        settings.forEach((name, value) -> command.add("-D" + name + "=" + value));
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        started.register(() -> {
            process.destroy();
            process.onExit().join();
        });
        return process;
    }

    /** Whether the group named after each topic has committed all of it. */
    boolean consumed(List<TopicPartition> partitions) throws Exception {
        Map<TopicPartition, Long> ends = ends(partitions);
        for (String topic :
                partitions.stream().map(TopicPartition::topic).distinct().toList()) {
            var committed = admin.listConsumerGroupOffsets(topic)
                    .partitionsToOffsetAndMetadata()
                    .get();
            for (TopicPartition partition : partitions) {
                long done = committed.get(partition) == null
                        ? 0
                        : committed.get(partition).offset();
                if (partition.topic().equals(topic) && done < ends.get(partition)) {
                    return false;
                }
            }
        }
        return true;
    }

    long records(List<TopicPartition> partitions) throws Exception {
        return ends(partitions).values().stream().mapToLong(Long::longValue).sum();
    }

    private Map<TopicPartition, Long> ends(List<TopicPartition> partitions) throws Exception {
        return Maps.transformValues(
                admin.listOffsets(Maps.toMap(partitions, partition -> OffsetSpec.latest()))
                        .all()
                        .get(),
                end -> end.offset());
    }

    List<TopicPartition> partitions(Predicate<String> topics) throws Exception {
        List<String> names =
                admin.listTopics().names().get().stream().filter(topics).toList();
        return admin.describeTopics(names).allTopicNames().get().values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(it -> new TopicPartition(topic.name(), it.partition())))
                .toList();
    }

    long kafkaBytes(String prefix) throws Exception {
        return admin.describeLogDirs(List.of(1)).allDescriptions().get().get(1).values().stream()
                .flatMap(folder -> folder.replicaInfos().entrySet().stream())
                .filter(replica -> replica.getKey().topic().startsWith(prefix))
                .mapToLong(replica -> replica.getValue().size())
                .sum();
    }

    /** Used so far by PostgreSQL's living processes. */
    double databaseSeconds() throws SQLException {
        ProcessHandle server = ProcessHandle.of(Long.parseLong(text("SELECT pg_backend_pid()")))
                .flatMap(ProcessHandle::parent)
                .orElseThrow();
        return server.children().mapToDouble(Rig::seconds).sum();
    }

    static double seconds(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
    }

    /** The first value that a statement gives, if it gives one. */
    String text(String statement) throws SQLException {
        try (Statement run = database.createStatement()) {
            if (!run.execute(statement)) {
                return "";
            }
            ResultSet rows = run.getResultSet();
            return rows.next() ? rows.getString(1) : "";
        }
    }

    @Override
    public synchronized void close() {
        try {
            started.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of Eluate's tables, with their indexes. */
    long databaseBytes() throws SQLException {
        return Long.parseLong(
                text(
                        "SELECT sum(pg_total_relation_size(oid)) FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace"));
    }
}
