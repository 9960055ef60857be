package io.eluate.benchmark;

import static org.awaitility.Awaitility.await;

import com.google.common.util.concurrent.Futures;
import io.eluate.simulation.SimulatedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** A service under measurement, in a process of its own. */
final class Contender {
    static final String JAR = "target/quarkus-app/quarkus-run.jar";
    static final int HEAP_MB = 256;

    /** CPU time is in microseconds a run. The broker's includes the sending and the watching. */
    record Round(double runsASecond, double service, double database, double broker) {}

    final String name;
    private final Rig rig;
    private final Process process;
    private final String schema;
    private final String runsTopic;

    private Contender(Rig rig, String name, String schema, List<String> arguments) throws IOException {
        this.rig = rig;
        this.name = name;
        this.schema = schema;
        this.runsTopic = name + ".runs";
        Path log = Path.of("target", "benchmark-" + name + ".log");
        this.process = rig.start(rig.java(HEAP_MB, arguments).redirectOutput(log.toFile()));
        await().atMost(Duration.ofMinutes(3))
                .until(() -> !process.isAlive() || Files.readString(log).contains("is ready"));
    }

    static Contender eluate(Rig rig, int httpPort) throws IOException {
        return new Contender(rig, "eluate", "public", List.of("-jar", JAR, "serve", "--http-port=" + httpPort));
    }

    static Contender baseline(Rig rig, String name) throws IOException {
        return new Contender(
                rig, name, name, List.of("-cp", System.getProperty("java.class.path"), Baseline.class.getName(), name));
    }

    /** From the first send until every run is stored and the broker has all that they gave. */
    Round race(List<SimulatedRun> runs) throws Exception {
        List<TopicPartition> intake = rig.partitions(runsTopic::equals);
        List<TopicPartition> methods = rig.partitions(topic -> topic.startsWith(runsTopic + "."));
        long before = stored();
        double[] cpu = cpu();
        long start = System.nanoTime();
        send(runs);
        while (!rig.consumed(intake)
                || !rig.consumed(methods)
                || !rig.text("SELECT id FROM " + schema + ".outbox ORDER BY id DESC LIMIT 1")
                        .isEmpty()) {
            // Asking costs the servers time, so it is done no oftener than a precision of 3 % needs.
            pause(10 + (System.nanoTime() - start) / 30_000_000);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        double[] used = cpu();
        Arrays.setAll(used, i -> (used[i] - cpu[i]) * 1e6 / runs.size());
        if (stored() - before != runs.size()) {
            throw new IllegalStateException(name + " stored " + (stored() - before) + " of " + runs.size() + " runs");
        }
        System.err.printf(
                Locale.ROOT,
                "    %s: %d runs in %.1f s, with %.0f, %.0f and %.0f µs of CPU each%n",
                name,
                runs.size(),
                seconds,
                used[0],
                used[1],
                used[2]);
        return new Round(runs.size() / seconds, used[0], used[1], used[2]);
    }

    /** Sends one method's runs all at once, and waits for that method alone. Returns when the last reached its topic. */
    long drain(List<SimulatedRun> runs, String method) throws Exception {
        List<TopicPartition> partitions = rig.partitions((runsTopic + "." + method)::equals);
        long end = rig.records(partitions) + runs.size();
        send(runs);
        while (rig.records(partitions) < end) {
            pause(50);
        }
        long arrived = System.nanoTime();
        while (!rig.consumed(partitions)) {
            pause(100);
        }
        return arrived;
    }

    private void send(List<SimulatedRun> runs) {
        try (var producer = rig.producer(5)) {
            runs.stream()
                    .map(run -> producer.send(new ProducerRecord<>(runsTopic, run.bytes())))
                    .toList()
                    .forEach(Futures::getUnchecked);
        }
    }

    private void pause(long millis) throws InterruptedException {
        if (!process.isAlive()) {
            throw new IllegalStateException(name + " has ended");
        }
        Thread.sleep(millis);
    }

    /** So that the same runs are new to it again. */
    void forget() throws SQLException {
        // The role passes the trigger that keeps the audit trail from being emptied.
        rig.text(
                "SET session_replication_role = replica; TRUNCATE "
                        + rig.text(
                                "SELECT string_agg(schemaname || '.' || tablename, ', ') FROM pg_tables WHERE schemaname = '"
                                        + schema
                                        + "' AND tablename IN ('line', 'run', 'memo', 'fact', 'fact_revision', 'outbox', 'audit_entry', 'audit_chain')"));
    }

    private long stored() throws SQLException {
        return Long.parseLong(rig.text("SELECT count(*) FROM " + schema + ".run"));
    }

    private double[] cpu() throws SQLException {
        return new double[] {
            Rig.seconds(process.toHandle()), rig.databaseSeconds(), Rig.seconds(ProcessHandle.current())
        };
    }
}
