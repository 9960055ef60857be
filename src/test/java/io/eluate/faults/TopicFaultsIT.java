package io.eluate.faults;

import static io.eluate.faults.FaultsIT.report;
import static io.eluate.faults.Patience.awaiting;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Futures;
import io.eluate.gateway.KafkaDestination;
import io.eluate.intake.InputLimits;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.Scrape;
import io.eluate.testing.TopicReader;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.GroupType;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * The scenarios of docs/administrator/faults.md in which a topic or a record is at fault. They take turns on one installation, with a
 * 512 MB heap and three intake partitions.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TopicFaultsIT {
    private static final String RUNS = "eluate.runs";
    private static final String SUGARS = "eluate.runs.gost-r-53766";
    private static final String LARGE_ENOUGH = Integer.toString(24 << 20);

    private static Installation lab;
    private static Admin admin;
    private static EluateProcess eluate;
    private static Feed feed;

    @BeforeAll
    static void install(@TempDir Path folder) throws Exception {
        lab = new Installation(folder, 1, 512, Map.of("eluate.intake-partitions", "3"));
        admin = lab.admin();
        eluate = lab.eluate();
        feed = lab.feed();
    }

    @AfterAll
    static void remove() throws Exception {
        if (lab != null) {
            admin.close();
            lab.close();
        }
    }

    /** First, since the records that a topic held are gone with it. */
    @Test
    @Order(1)
    void topicsDeleted() throws Exception {
        feed.send(Samples.run("early", "before-the-deletion", Map.of()));
        lab.awaitCaughtUp();
        List<String> deleted = List.of("eluate.checks", SUGARS);
        admin.deleteTopics(deleted).all().get();

        int sent = feed.burst(300).size();
        awaiting("every run stored").until(() -> lab.tables().runs() == sent);
        awaitOnlyHeld("check");
        for (String topic : deleted) {
            awaitNamed(topic, "missing", "does not exist");
        }

        admin.createTopics(deleted.stream()
                        .map(topic -> new NewTopic(topic, Optional.of(3), Optional.empty())
                                .configs(Map.of("max.message.bytes", LARGE_ENOUGH)))
                        .toList())
                .all()
                .get();
        awaitNoFault();
        feed.burst(100);
        report("topics deleted", Audit.of(lab));
    }

    @Test
    @Order(2)
    void topicsCompacted() throws Exception {
        List<String> compacted = List.of("eluate.rejected", SUGARS, "eluate.results");
        compacted.forEach(topic -> set(topic, "cleanup.policy", "compact"));
        awaitNamed("eluate.rejected", "compacted", "is compacted");
        awaitNamed(SUGARS, "compacted", "is compacted");
        assertThat(faults()).as("eluate.results is keyed by fact, and may be").hasSize(2);

        feed.sendInvalid(0, "no run, and no key".getBytes(UTF_8));
        int sent = feed.burst(100).size();
        awaiting("every run stored").until(() -> lab.tables().runs() == sent - feed.invalid());
        awaitOnlyHeld("rejection");

        compacted.forEach(topic -> set(topic, "cleanup.policy", "delete"));
        awaitNoFault();
        report("topics compacted", Audit.of(lab));
    }

    @Test
    @Order(3)
    void methodTopicAtTheDefaultSizeLimit() throws Exception {
        set(SUGARS, "max.message.bytes", "1048588");
        awaitNamed(SUGARS, "too-small", "takes no record over 1048588 bytes");

        // Of two contents, the first received must stand, whichever of them the topic takes.
        Map<String, Object> large = Map.of("notes", Samples.incompressibleText(2 << 20));
        feed.send(0, Samples.run("large", "small-first", Map.of()));
        feed.sendInvalid(0, Samples.run("large", "small-first", large));
        feed.send(0, Samples.run("large", "large-first", large));
        feed.sendInvalid(0, Samples.run("large", "large-first", Map.of()));
        feed.burst(100);
        report("method topic too small", Audit.of(lab));

        set(SUGARS, "max.message.bytes", LARGE_ENOUGH);
    }

    @Test
    @Order(4)
    void gatewayWithAFastClock() throws Exception {
        long ahead = Clock.systemUTC().millis() + Duration.ofHours(3).toMillis();
        byte[] run = Samples.run("fast-clock", "any-sender", Map.of());
        feed.send(new ProducerRecord<>(RUNS, null, ahead, null, run));
        feed.burst(0);

        // As a laboratory may have created it.
        set(RUNS, "message.timestamp.type", "CreateTime");
        awaiting("the topic's refusal")
                .untilAsserted(() -> assertThat(feed.takes(new ProducerRecord<>(RUNS, null, ahead, null, run)))
                        .isFalse());
        byte[] exported = Samples.run("fast-clock", "gateway", Map.of());
        try (var gateway = new KafkaDestination(
                Map.of("bootstrap.servers", lab.bootstrapServers()),
                RUNS,
                "fast-clock",
                InputLimits.DEFAULT,
                Clock.offset(Clock.systemUTC(), Duration.ofHours(3)))) {
            gateway.send(exported);
        }
        feed.expect(exported);
        report("fast clock", Audit.of(lab));
    }

    /** What a relay leaves that resumes after a freeze, delivers what it had read, and dies. */
    @Test
    @Order(5)
    void oldRevisionDeliveredLate() throws Exception {
        feed.send(Samples.run("late", "revised", Map.of()));
        lab.awaitCaughtUp();
        feed.send(Samples.run("late", "revised", Map.of("revision", 2, "labels", Map.of("lot", "7"))));
        lab.awaitCaughtUp();

        deliverFirstRevisionAgain();
        awaitSecondRevisionLast();
        report("old revision delivered late", Audit.of(lab));
    }

    @Test
    @Order(6)
    @WholeSuiteOnly
    void recordThatUnpacksPastTheHeap() throws Exception {
        // Stopped, so that one poll meets all of these.
        eluate.stop();
        deliverFirstRevisionAgain(); // the next relay must find it too
        for (int partition : List.of(0, 2)) {
            IntStream.range(0, 6)
                    .forEach(i -> feed.send(partition, Samples.run("beside", partition + "-" + i, Map.of())));
        }
        LargeRecord.send(lab.bootstrapServers(), 1, 300);
        feed.send(1, Samples.run("behind", "next", Map.of()));
        feed.burst(0);
        eluate.restart();

        lab.awaitCaughtUp();
        awaitSecondRevisionLast();
        report("300 MB record", Audit.of(lab, ""));
        assertThat(eluate.get("/api/v1/rejections").body()).contains("of partition 1 of topic eluate.runs");
    }

    /** One that the heap can hold, though its rejection could not; and valid ones that only together are too much. */
    @Test
    @Order(7)
    @WholeSuiteOnly
    void recordsThatUnpackPastTheLimitOrTogetherPastTheHeap() throws Exception {
        eluate.stop();
        LargeRecord.send(lab.bootstrapServers(), 0, 40);
        byte[] padded = Samples.run("packed", "repeated", Map.of("notes", "n".repeat(4 << 20)));
        try (var producer = LargeRecord.packingProducer(lab.bootstrapServers())) {
            for (int i = 0; i < 150; i++) {
                producer.send(new ProducerRecord<>(RUNS, 2, null, padded)).get();
            }
        }
        feed.expect(padded);
        feed.send(2, Samples.run("packed", "next", Map.of()));
        eluate.restart();
        feed.flow();

        lab.awaitCaughtUp();
        report("40 MB record, and 600 MB in one fetch", Audit.of(lab, "", ""));
    }

    @Test
    @Order(8)
    @WholeSuiteOnly
    void consumerGroupProtocol() throws Exception {
        eluate.stop();
        lab.addInstance(Map.of("kafka.group.protocol", "consumer"));
        LargeRecord.send(lab.bootstrapServers(), 2, 300);
        feed.burst(200);

        report("group.protocol=consumer", Audit.of(lab, "", "", ""));
        assertThat(admin.describeConsumerGroups(List.of(RUNS, SUGARS))
                        .all()
                        .get()
                        .values())
                .allMatch(group -> group.type() == GroupType.CONSUMER);
    }

    private static void deliverFirstRevisionAgain() {
        ConsumerRecord<byte[], byte[]> first = revisionsOfTheLateResult().get(0);
        feed.slipIn(
                new ProducerRecord<>(first.topic(), first.partition(), first.key(), first.value(), first.headers()));
        feed.burst(0);
    }

    private static void awaitSecondRevisionLast() {
        awaiting("the newest revision last")
                .untilAsserted(() -> assertThat(revisionsOfTheLateResult())
                        .last()
                        .extracting(record -> new String(record.value(), UTF_8))
                        .asString()
                        .contains("\"lot\""));
    }

    private static List<ConsumerRecord<byte[], byte[]>> revisionsOfTheLateResult() {
        try (TopicReader topics = lab.topics()) {
            return topics.records().stream()
                    .filter(record -> record.topic().equals("eluate.results")
                            && new String(record.value(), UTF_8).contains("\"instrument\":\"late\""))
                    .toList();
        }
    }

    /** Every other topic's facts have been published. */
    private static void awaitOnlyHeld(String type) {
        awaiting("only a " + type + " in the outbox")
                .untilAsserted(() -> assertThat(lab.tables().waitingTypes()).containsExactly(type));
    }

    private static void awaitNamed(String topic, String fault, String logged) throws Exception {
        awaiting(topic + " in the metrics")
                .until(() -> faults().contains("eluate_topic_fault{fault=\"" + fault + "\",topic=\"" + topic + "\"}"));
        assertThat(eluate.output()).contains("The topic " + topic + " " + logged);
        var health = eluate.get("/q/health/group/kafka");
        assertThat(health.statusCode()).isEqualTo(503);
        assertThat(health.body()).contains(topic, fault);
    }

    private static void awaitNoFault() throws Exception {
        awaiting("no topic at fault").until(() -> faults().isEmpty());
        assertThat(eluate.get("/q/health/group/kafka").statusCode()).isEqualTo(200);
    }

    private static List<String> faults() throws Exception {
        return Scrape.of(eluate.http()).series().entrySet().stream()
                .filter(series -> series.getKey().startsWith("eluate_topic_fault") && series.getValue() == 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void set(String topic, String name, String value) {
        var change = new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET);
        Futures.getUnchecked(admin.incrementalAlterConfigs(
                        Map.of(new ConfigResource(ConfigResource.Type.TOPIC, topic), List.of(change)))
                .all());
    }
}
