package io.eluate.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Futures;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.embedded.SavedDatabase;
import io.eluate.fact.Fact;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.store.Sql;
import io.eluate.store.audit.BrokenRecordException;
import io.eluate.store.audit.TrailVerifier;
import io.eluate.store.backup.Manifest;
import io.eluate.testing.Bench;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.ExampleLimits;
import io.eluate.testing.Seals;
import io.eluate.testing.TopicReader;
import io.eluate.web.Client;
import io.eluate.web.console.IntegrationWalk;
import io.eluate.web.console.ReviewWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged service with logins, a specification and a seal. The later tests disturb it, so they run in order. */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class ReleaseIT {
    @TempDir
    static Path folder;

    private static final Map<String, String> SETTINGS = new HashMap<>(ExampleLimits.SETTING);
    private static EluateProcess eluate;

    @BeforeAll
    static void start() throws Exception {
        SETTINGS.put("eluate.access.users", Staff.usersFile(folder).toString());
        SETTINGS.put(
                "eluate.reports.seal-key-store", Seals.keyStore(folder, "RSA").toString());
        SETTINGS.put("eluate.reports.seal-password", Seals.PASSWORD);
        SETTINGS.put("eluate.audit.require-reason", "true");
        eluate = EluateProcess.serve(folder.resolve("data"), SETTINGS);
    }

    @AfterAll
    static void stop() {
        eluate.close();
    }

    private static Staff as(String login) {
        return new Staff(eluate.http(), login);
    }

    /** A calibration, and a final result for each sample. Returns each sample's second run. */
    private static List<ObjectNode> analyse(String instrument, List<String> samples) {
        var bench = new Bench(Bench.SUGARS);
        var all = new ArrayList<>(bench.calibrate("cal", "glucose"));
        var seconds = new ArrayList<ObjectNode>();
        for (String sample : samples) {
            all.addAll(bench.determine(sample, "glucose", 25 + seconds.size() / 10.0, 25.4));
            seconds.add(Iterables.getLast(all));
        }
        all.forEach(run -> run.put("instrument", instrument));
        as("gateway-1").send(bench.runs());
        return seconds;
    }

    @Nested
    @Order(1)
    class InABrowser extends ReviewWalk {
        InABrowser() {
            super(eluate.http());
        }
    }

    /** After the review, which counts the reports that wait. */
    @Nested
    @Order(2)
    class ByHand extends IntegrationWalk {
        ByHand() {
            super(eluate.http());
        }
    }

    @Nested
    @Order(3)
    class ByTheApi {
        @Test
        void theSenderIsWhomEluateSawAndNeverWhatARecordClaims() {
            ObjectNode run = analyse("senders", List.of("S"))
                    .get(0)
                    .put("operator", "reviewer-1")
                    .put("revisedBy", "reviewer-1");
            as("analyst-1").send(List.of(Json.bytes(run.put("revision", 2).put("notes", "by HTTP"))));
            // With the very header that vouched for the last revision.
            try (var producer = new KafkaProducer<>(
                    Map.<String, Object>of("bootstrap.servers", eluate.bootstrapServers()),
                    new ByteArraySerializer(),
                    new ByteArraySerializer())) {
                var forged = new ProducerRecord<byte[], byte[]>(
                        "eluate.runs", Json.bytes(run.put("revision", 3).put("notes", "by Kafka")));
                forged.headers().add(lastOn("eluate.runs").headers().lastHeader("eluate_sender"));
                Futures.getUnchecked(producer.send(forged));
            }
            as("reviewer-1").awaitStored(run);

            assertThat(as("reviewer-1").get("audit?sample=S&runId=r6").get("items"))
                    .extracting(entry -> entry.path("user").asText("-") + " "
                            + entry.get("via").asText() + " "
                            + entry.path("reason").asText("-"))
                    .containsExactly("gateway-1 api -", "analyst-1 api by HTTP", "- kafka by Kafka");

            as("analyst-1").post("runs", run.put("revision", 4).without("notes"));
            Client.soon()
                    .untilAsserted(() -> assertThat(
                                    as("reviewer-1").get("rejections?sample=S").findValuesAsText("field"))
                            .containsExactly("notes"));
            assertThat(as("reviewer-1")
                            .get("reports/" + as("analyst-1").submit("S"))
                            .get("concerns")
                            .findValuesAsText("kind"))
                    .containsExactly("rejected-run");
        }

        @Test
        void aReleaseTakesAnotherPersonsPasswordAndIsSealedAndPublished() throws Exception {
            ObjectNode run = analyse("signing", List.of("P")).get(0);
            String report = as("analyst-1").submit("P");
            assertThat(as("analyst-1").release(report)).isEqualTo(403);
            assertThat(as("reviewer-1")
                            .post("reports/" + report + "/release", Map.of("password", "wrong"))
                            .statusCode())
                    .isEqualTo(403);
            assertThat(as("reviewer-1").release(report)).isEqualTo(200);
            as("gateway-1").send(List.of(Json.bytes(run.put("revision", 2).put("excluded", "air"))));

            try (var topics = new TopicReader(eluate.bootstrapServers(), "eluate.")) {
                Client.soon()
                        .untilAsserted(() -> assertThat(topics.records())
                                .filteredOn(record -> new String(record.value(), UTF_8).contains(report))
                                .extracting(record -> record.topic() + " "
                                        + Json.read(record.value(), JsonNode.class)
                                                .get("state")
                                                .asText())
                                .containsExactlyInAnyOrder(
                                        "eluate.reports submitted",
                                        "eluate.reports released",
                                        "eluate.reports in-doubt",
                                        "eluate.qc current"));
            }
            as("analyst-1")
                    .acknowledge(as("analyst-1")
                            .get("alerts?sample=P")
                            .at("/items/0/id")
                            .asText());
            assertThat(as("reviewer-1")
                            .get("audit?user=reviewer-1")
                            .get("items")
                            .findValuesAsText("action"))
                    .contains("login", "signing-failed", "report-released");
            assertThat(eluate.output()).doesNotContain(Staff.PASSWORD.strip(), Seals.PASSWORD, "ERROR");
            assertThat(Seals.pdfsig(as("reviewer-1").download("reports/" + report + "/report.pdf"), folder))
                    .contains("Signature is Valid", "Total document signed");
        }

        private ConsumerRecord<byte[], byte[]> lastOn(String topic) {
            try (var consumer = new KafkaConsumer<>(
                    Map.<String, Object>of("bootstrap.servers", eluate.bootstrapServers()),
                    new ByteArrayDeserializer(),
                    new ByteArrayDeserializer())) {
                var partition = new TopicPartition(topic, 0);
                consumer.assign(List.of(partition));
                consumer.seek(partition, consumer.endOffsets(List.of(partition)).get(partition) - 1);
                return consumer.poll(Duration.ofMinutes(1)).iterator().next();
            }
        }
    }

    @Nested
    @Order(4)
    class Verifying {
        @ParameterizedTest
        @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                UPDATE audit_entry SET user_name = 'reviewer-1' WHERE reason = 'by HTTP'   | has been altered or inserted: run-revised
                UPDATE audit_entry SET at = at - interval '1 day' WHERE reason = 'by HTTP' | has been altered
                UPDATE audit_entry SET details = '{}' WHERE reason = 'by HTTP'             | has been altered
                DELETE FROM audit_entry WHERE reason = 'by HTTP'                           | Entry 7 of the chain of senders, gost-r-53766 has been removed
                DELETE FROM audit_entry WHERE reason = 'by Kafka'                          | Entry 8 of the chain of senders, gost-r-53766 has been removed
                DELETE FROM audit_entry WHERE instrument = 'senders'; DELETE FROM audit_chain WHERE chain = (SELECT id FROM line WHERE instrument = 'senders') | has no entry
                UPDATE run SET original = '{}' WHERE revision = 3                          | The stored run has been altered
                DELETE FROM run WHERE revision = 3                                         | The stored run has been removed
                UPDATE acknowledgement SET cause = 'another'                               | The acknowledgement of entry
                INSERT INTO acknowledgement VALUES ('ab', 1, now(), 'analyst-1', 'a', 'b') | has no entry
                UPDATE report SET state = 'released' WHERE state = 'in-doubt'              | By the trail it is in-doubt
                DELETE FROM report WHERE sample = 'P'                                      | The row of report No.
                UPDATE report_file SET pdf = set_byte(pdf, 99, 0)                          | has been altered
                DELETE FROM report_file                                                    | The PDF of report No.
                DELETE FROM report_result                                                  | of the result
                UPDATE fact_revision SET body = '{}' WHERE fact_id IN (SELECT result_id FROM report_result) | of the result
                DELETE FROM fact_revision WHERE fact_id IN (SELECT id FROM report)         | The stored report has been removed
                """)
        void aRowThatIsEditedOrDeletedInSqlIsCaught(String statement, String message) throws Exception {
            try (var database = new SavedDatabase(folder.resolve("data"));
                    Connection connection = database.connect()) {
                Sql sql = unguarded(connection);
                assertThat(new TrailVerifier(sql, List.of()).verify().reports()).isPositive();
                sql.execute(statement);
                assertThatThrownBy(new TrailVerifier(sql, List.of())::verify)
                        .isInstanceOf(BrokenRecordException.class)
                        .hasMessageContaining(message);
                connection.rollback();
            }
        }

        @Test
        void onlyACheckpointShowsAChainThatWasCutBackWithCare() throws Exception {
            try (var database = new SavedDatabase(folder.resolve("data"));
                    Connection connection = database.connect()) {
                assertThatThrownBy(() -> Sql.on(connection).execute("DELETE FROM audit_entry"))
                        .hasMessageContaining("only ever added");
                connection.rollback();
                Sql sql = unguarded(connection);
                List<TrailVerifier.ChainEnd> checkpoint =
                        new TrailVerifier(sql, List.of()).verify().ends();
                sql.execute("""
                        DELETE FROM audit_entry WHERE reason = 'by Kafka'; DELETE FROM run WHERE run_id = 'r6' AND revision = 3;
                        UPDATE audit_chain SET (length, hash) = (e.number, e.hash) FROM audit_entry e
                        WHERE e.reason = 'by HTTP' AND e.chain = audit_chain.chain""");
                assertThat(new TrailVerifier(sql, List.of()).verify().entries()).isPositive();
                assertThatThrownBy(new TrailVerifier(sql, checkpoint)::verify)
                        .hasMessageContaining("Entry 8 of the chain of senders");
                connection.rollback();
            }
        }

        /** As the database's administrator, whom no trigger stops. */
        private Sql unguarded(Connection connection) throws SQLException {
            Sql sql = Sql.on(connection);
            sql.execute(
                    "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ; SET LOCAL session_replication_role = replica");
            return sql;
        }
    }

    @Nested
    @Order(5)
    class LastOfAll {
        @Test
        void aKillLeavesEachReportWholeOrAbsentAndABackupBringsAllBack() throws Exception {
            List<String> samples = IntStream.range(0, 8).mapToObj(i -> "K" + i).toList();
            var unused = analyse("killed", samples);
            List<String> reports = samples.stream().map(as("analyst-1")::submit).toList();
            List<JsonNode> kept = kept();
            var answered = new AtomicInteger();
            var releasing = CompletableFuture.runAsync(() -> reports.forEach(
                    report -> answered.addAndGet(as("reviewer-1").release(report) == 200 ? 1 : 0)));
            Client.soon().until(() -> answered.get() >= 2);
            eluate.kill();
            assertThatThrownBy(releasing::join).hasCauseInstanceOf(IOException.class);

            assertThat(run(0, "export", "--all", "--data-dir=data", "--output=backup.zip"))
                    .contains("Backed up");
            eluate.close();
            assertThat(run(0, "restore", "backup.zip", "--data-dir=restored")).contains("Restored");
            eluate = EluateProcess.serve(folder.resolve("restored"), SETTINGS);

            assertThat(kept()).isEqualTo(kept);
            assertThat(reports.subList(0, answered.get()))
                    .allMatch(
                            report -> as("reviewer-1").get("reports/" + report).has("pdf"));
            run(0, "export", "--data-dir=restored", "--output=runs.jsonl");
            assertThat(OfflineEvaluation.factsOf(
                            Bench.BUILT_IN,
                            Lists.transform(
                                    Files.readAllLines(folder.resolve("runs.jsonl")), line -> line.getBytes(UTF_8))))
                    .filteredOn(fact -> fact.content() instanceof Result)
                    .extracting(Fact::id)
                    .containsExactlyInAnyOrderElementsOf(
                            as("reviewer-1").get("results").get("items").findValuesAsText("id"));
            int released = as("reviewer-1").assertWholeOrAbsent();
            assertThat(as("reviewer-1").release(Iterables.getLast(reports))).isEqualTo(200);
            var more = analyse("restored", List.of("N"));
            assertThat(run(0, "verify", "--data-dir=restored"))
                    .contains("Everything holds", "Released reports: " + (released + 1));

            try (var database = new SavedDatabase(folder.resolve("restored"));
                    Connection connection = database.connect()) {
                Sql sql = Sql.on(connection);
                assertThat(sql.query(
                                "SELECT tablename FROM pg_tables WHERE schemaname = 'public'", row -> row.getString(1)))
                        .as("every table is backed up, or left out on purpose")
                        .containsExactlyInAnyOrderElementsOf(Iterables.concat(
                                Manifest.TABLES,
                                List.of("flyway_schema_history", "relay_lease", "checked_offset", "sender_key")));
                sql.execute(
                        "UPDATE run SET original = '{}' WHERE run_id = ?",
                        more.get(0).get("runId").asText());
                connection.commit();
            }
            assertThat(run(1, "verify", "--data-dir=restored"))
                    .startsWith("The stored run has been altered")
                    .hasLineCount(1);
        }

        private List<JsonNode> kept() {
            return Stream.of("reports?sample=P", "audit?sample=P", "rejections", "results", "alerts", "conformity")
                    .map(as("reviewer-1")::get)
                    .toList();
        }

        @CanIgnoreReturnValue
        private String run(int status, String... arguments) {
            try (var command = EluateProcess.launch(folder, arguments)) {
                assertThat(command.awaitExit()).as(command.output()).isEqualTo(status);
                return command.output();
            }
        }
    }
}
