package io.eluate.faults;

import static io.eluate.faults.Patience.awaiting;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.eluate.testing.EluateProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.GroupState;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * The scenarios of docs/administrator/faults.md. Under {@code -Pfaults} each has its own installation and they run side by side.
 * Otherwise they are short, and those on one outside broker take turns on one installation.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Execution(ExecutionMode.CONCURRENT) // takes effect only under -Pfaults
class FaultsIT {
    private static final boolean WHOLE = Boolean.getBoolean("faults.whole");
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int KILLS = WHOLE ? 20 : 1;
    private static final Duration OUTAGE = Duration.ofSeconds(WHOLE ? 90 : 5);

    @TempDir
    static Path folders;

    private static Installation shared;
    private Installation own;

    @AfterEach
    void stopOwn() throws IOException {
        if (own != null) {
            own.close();
        }
    }

    @AfterAll
    static void stopShared() throws IOException {
        if (shared != null) {
            shared.close();
        }
    }

    @Test
    @Order(1)
    void killedWithBuiltInServers() throws Exception {
        killAgainAndAgain("killed, built-in servers", install(0));
    }

    @Test
    @Order(2)
    @WholeSuiteOnly
    void killedWithOutsideServers() throws Exception {
        killAgainAndAgain("killed, outside servers", onOneBroker());
    }

    @Test
    @Order(3)
    void databaseDown() throws Throwable {
        Installation lab = onOneBroker();
        outage("database down", lab, "/q/health/ready", lab::crashDatabase, () -> {}, lab::startDatabase);
    }

    @Test
    @Order(4)
    void brokerDown() throws Throwable {
        Installation lab = onOneBroker();
        KafkaNode broker = lab.broker(0);
        outage("broker down", lab, "/q/health/group/kafka", broker::kill, () -> assertConsoleServes(lab), () -> {
            broker.start();
            broker.awaitStarted();
        });
    }

    @Test
    @Order(5)
    @WholeSuiteOnly
    void startedWhileTheBrokerIsDown() throws Throwable {
        Installation lab = onOneBroker();
        lab.eluate().stop();
        lab.feed().burst(100);
        lab.broker(0).kill();
        lab.eluate().restart();
        assertConsoleServes(lab);
        var refusal = lab.eluate().post("/api/v1/runs", Samples.run("early", "unsent", Map.of()));
        assertThat(refusal.statusCode()).isEqualTo(503);

        lab.broker(0).start();
        lab.broker(0).awaitStarted();
        lab.feed().burst(100);
        report("started while the broker is down", Audit.of(lab));
    }

    /** A load balancer keeps the instance, and the pages need no broker. */
    private static void assertConsoleServes(Installation lab) throws Exception {
        for (String path : List.of("/q/health/ready", "/", "/api/v1/results")) {
            assertThat(lab.eluate().get(path).statusCode()).as(path).isEqualTo(200);
        }
    }

    @Test
    @Order(6)
    @WholeSuiteOnly
    void instancesAndBrokersComeAndGo() throws Throwable {
        Installation lab = install(3);
        EluateProcess second = lab.addInstance();
        awaitMembers(lab, 2);
        survive("instance killed", lab, lab.eluate()::kill);
        survive("one of three brokers killed", lab, lab.broker(0)::kill);
        lab.feed().flow();
        EluateProcess third = lab.addInstance();
        awaitMembers(lab, 2);
        try {
            // Alone until now, the second instance holds the relay's lease.
            survive("instance frozen", lab, second::freeze);
            awaitMembers(lab, 1);
            lab.awaitProgress();
        } finally {
            second.resume();
        }
        awaitMembers(lab, 2);
        survive("all but the resumed instance killed", lab, third::kill);
        report("cluster", Audit.of(lab));
    }

    @Test
    @Order(7)
    @WholeSuiteOnly
    void offsetsReset() throws Exception {
        Installation lab = onOneBroker();
        int sent = lab.feed().burst(300).size();
        Audit.of(lab);
        long revisions = lab.tables().count("fact_revision");

        lab.eluate().stop();
        try (Admin admin = lab.admin()) {
            for (String group : groups(admin)) {
                var start = Maps.transformValues(
                        admin.listConsumerGroupOffsets(group)
                                .partitionsToOffsetAndMetadata()
                                .get(),
                        offset -> new OffsetAndMetadata(0));
                awaiting("the reset of " + group)
                        .ignoreExceptions()
                        .untilAsserted(() -> admin.alterConsumerGroupOffsets(group, start)
                                .all()
                                .get());
            }
        }
        lab.eluate().restart();

        report("offsets reset", Audit.of(lab));
        assertThat(lab.tables().count("fact_revision")).isEqualTo(revisions);
        double repeats = lab.eluate()
                .get("/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("eluate_runs_total") && line.contains("\"repeat\""))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
        assertThat(repeats)
                .as("each run comes again from its own topic, and again from the intake")
                .isGreaterThanOrEqualTo(2.0 * sent);
    }

    @Test
    @Order(8)
    void poisonedRuns() throws Exception {
        Installation lab = onOneBroker();
        Feed feed = lab.feed();
        feed.send(Samples.run("damaged", "throws", Map.of()));
        lab.awaitCaughtUp();
        // Eluate's own code throws when it reads this row, as it must for a correction of the run.
        lab.tables()
                .execute(
                        "UPDATE run SET decoded = '{' WHERE run_id = 'throws'; ALTER TABLE run ADD CHECK (run_id <> 'unstorable')");

        feed.flow();
        feed.send(Samples.run("odd", "before", Map.of()));
        feed.slipIn(new ProducerRecord<>("eluate.runs", Samples.run("damaged", "throws", Map.of("revision", 2))));
        feed.slipIn(new ProducerRecord<>("eluate.runs", Samples.run("odd", "unstorable", Map.of())));
        feed.send(Samples.run("odd", "nul", Map.of("sample", "J\0-1")));
        feed.send(Samples.run("odd", "after", Map.of()));
        feed.burst(50);

        report("poisoned runs", Audit.of(lab, "throws", "unstorable"));
        assertThat(lab.eluate().get("/api/v1/rejections").body())
                .contains("Eluate failed on this run", "the database will not store this run", "holds a NUL");
    }

    /** A kill counts only if it left runs unstored or facts unsent. */
    private static void killAgainAndAgain(String scenario, Installation lab) throws Exception {
        var random = new Random(SEED);
        var recoveries = new ArrayList<Double>();
        int underLoad = 0;
        lab.awaitProgress();
        while (underLoad < KILLS) {
            assertThat(recoveries).as("kills, of which too few met any load").hasSizeLessThan(2 * KILLS + 5);
            Tables tables = lab.tables();
            int acknowledged = lab.feed().burst(100).size();
            Patience.let(Duration.ofMillis(random.nextInt(400)));
            lab.eluate().kill();
            var clock = Stopwatch.createStarted();
            long stored = tables.runs();
            if (stored < acknowledged || tables.count("outbox") > 0) {
                underLoad++;
            }
            lab.eluate().restart();
            Tables after = lab.tables();
            awaiting("a newly stored run").until(() -> after.runs() > stored);
            recoveries.add(seconds(clock));
            // Else a relay that waits for the dead one's lease might never be at work when a kill comes.
            long facts = after.count("fact_revision");
            awaiting("publishing").until(() -> after.count("fact_revision") - after.count("outbox") >= facts);
        }
        Collections.sort(recoveries);
        report(
                scenario,
                "seed %d, %d kills, %d under load, storing again after %.1f s (median) and %.1f s (longest); %s"
                        .formatted(
                                SEED,
                                recoveries.size(),
                                underLoad,
                                recoveries.get(recoveries.size() / 2),
                                Iterables.getLast(recoveries),
                                Audit.of(lab)));
    }

    private static void outage(
            String scenario, Installation lab, String health, Executable begin, Executable meanwhile, Executable end)
            throws Throwable {
        EluateProcess eluate = lab.eluate();
        lab.awaitProgress();
        lab.feed().burst(100);
        begin.execute();
        var down = Stopwatch.createStarted();
        awaiting(health + " down").until(() -> eluate.get(health).statusCode() == 503);
        do {
            assertThat(eluate.get("/q/health/live").statusCode()).isEqualTo(200);
            assertThat(eluate.get(health).statusCode()).isEqualTo(503);
            meanwhile.execute();
            Patience.let(Duration.ofSeconds(1));
        } while (down.elapsed().compareTo(OUTAGE) < 0);
        end.execute();

        var clock = Stopwatch.createStarted();
        awaiting(health + " up").until(() -> eluate.get(health).statusCode() == 200);
        double ready = seconds(clock);
        lab.awaitCaughtUp();
        report(
                scenario,
                "healthy after %.1f s, caught up after %.1f s; %s".formatted(ready, seconds(clock), Audit.of(lab)));
    }

    /** Strikes under load, and waits until what is left has dealt with that load and with more. */
    private static void survive(String fault, Installation lab, Executable strike) throws Throwable {
        lab.awaitProgress();
        lab.feed().burst(100);
        strike.execute();
        var clock = Stopwatch.createStarted();
        lab.feed().burst(100);
        lab.awaitCaughtUp();
        report(fault, "caught up after %.1f s".formatted(seconds(clock)));
    }

    private static void awaitMembers(Installation lab, int instances) throws Exception {
        try (Admin admin = lab.admin()) {
            List<String> groups = groups(admin);
            awaiting(instances + " in each group")
                    .ignoreExceptions()
                    .untilAsserted(() -> assertThat(admin.describeConsumerGroups(groups)
                                    .all()
                                    .get()
                                    .values())
                            .allSatisfy(group -> {
                                assertThat(group.groupState()).isEqualTo(GroupState.STABLE);
                                assertThat(group.members()).hasSize(instances);
                            }));
        }
    }

    private static List<String> groups(Admin admin) throws Exception {
        return admin.listTopics().names().get().stream()
                .filter(topic -> topic.startsWith("eluate.runs"))
                .toList();
    }

    private Installation install(int outsideBrokers) throws Exception {
        own = new Installation(Files.createTempDirectory(folders, "lab"), outsideBrokers);
        return own;
    }

    private Installation onOneBroker() throws Exception {
        if (WHOLE) {
            return install(1);
        }
        if (shared == null) {
            shared = new Installation(Files.createTempDirectory(folders, "lab"), 1);
        }
        return shared;
    }

    private static double seconds(Stopwatch clock) {
        return clock.elapsed().toMillis() / 1000.0;
    }

    static void report(String scenario, String figures) {
        System.out.println("Fault: " + scenario + ": " + figures);
    }
}
