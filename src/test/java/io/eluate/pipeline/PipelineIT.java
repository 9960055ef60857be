package io.eluate.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import com.google.common.primitives.Bytes;
import io.eluate.fact.Fact;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.Servers;
import io.eluate.testing.TopicReader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service on a real broker and database. The tests share it, and follow one story. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PipelineIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Servers servers = new Servers();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<byte[]> runs = new SimulatedLaboratory(7, 5, 0.1)
            .runs(1000)
            .map(SimulatedRun::bytes)
            .toList();
    private final Map<String, String> settings = new HashMap<>();
    private Path folder;
    private EluateProcess eluate;
    private TopicReader topics;

    @BeforeAll
    void start(@TempDir Path folder) {
        this.folder = folder;
        settings.putAll(servers.start());
        settings.put("eluate.topic-prefix", "lab.");
        settings.put("kafka.max.poll.records", "23"); // many batches, so that most runs meet a stored past
        eluate = EluateProcess.serve(folder.resolve("data"), settings);
        topics = new TopicReader(settings.get("kafka.bootstrap.servers"), "lab.");
    }

    @AfterAll
    void stop() {
        Stream.of(topics).filter(Objects::nonNull).forEach(TopicReader::close);
        Stream.of(eluate).filter(Objects::nonNull).forEach(EluateProcess::close);
        servers.stop();
    }

    @Test
    @Order(1)
    void shuffledAndDoubledRunsEndOnTheFactsOfEvaluate() throws Exception {
        var sent = new ArrayList<>(runs);
        sent.addAll(runs);
        Collections.shuffle(sent, new Random(1));
        topics.send(null, sent);
        topics.awaitProcessed();

        List<Fact> facts = OfflineEvaluation.factsOf(MethodCatalog.builtIn(), runs);
        assertThat(facts.stream()
                        .filter(fact -> fact.content() instanceof Result)
                        .map(Fact::method)
                        .distinct())
                .hasSize(5);
        var expected =
                contents(facts.stream().map(fact -> tree(fact.draft().issue(1))).toList());
        assertThat(Maps.difference(contents(listAll()), expected).toString()).isEqualTo("equal");
        awaitPublished();
    }

    @Test
    @Order(2)
    void afterARestartAndTheSameRunsAgainNoRevisionHasRisen() throws Exception {
        List<JsonNode> before = listAll();
        int published = topics.records().size();

        eluate.stop();
        eluate = EluateProcess.serve(folder.resolve("data"), settings);
        assertThat(listAll()).isNotEmpty().isEqualTo(before);
        var answer = post(runs.stream().map(run -> new String(run, UTF_8)).collect(joining("\r\n")));
        assertThat(answer.statusCode()).isEqualTo(202);
        assertThat(answer.body()).isEqualTo("{\"received\":1000}");
        topics.awaitProcessed();

        assertThat(listAll()).isEqualTo(before);
        assertThat(topics.records()).hasSize(published);
        assertThat(get("/q/metrics").body())
                .containsPattern("eluate_runs_total\\{.*outcome=\"repeat\"} [1-9]")
                .contains("eluate_outbox_depth");
    }

    @Test
    @Order(3)
    void aRevisionNamesItsCauseInHeaders() throws Exception {
        topics.send(null, List.of(sample("traced", "r1", 10)));

        var record = awaitRecord("lab.results", "\"traced\"");
        String id = tree(record.value()).get("id").asText();
        assertThat(record.key()).asString(UTF_8).isEqualTo(id);
        assertThat(record.headers().lastHeader("ce_id").value()).asString(UTF_8).isEqualTo(id + "-1");
        assertThat(record.headers().lastHeader("ce_cause").value())
                .asString(UTF_8)
                .isEqualTo("[{\"runId\":\"r1\",\"revision\":1}]");
        assertThat(get("/api/v1/results?instrument=traced&method=gost-r-53766&sample=r1")
                        .body())
                .isEqualTo("{\"items\":[" + new String(record.value(), UTF_8) + "]}");
    }

    @Test
    @Order(4)
    void badInputIsRejectedOnceUnderItsKeyAndTheRestGoesOn() throws Exception {
        byte[] garbage = "not\0json".getBytes(UTF_8);
        topics.send(
                "gateway-1",
                List.of(
                        garbage,
                        garbage,
                        sample("twice", "r1", 10),
                        sample("twice", "r1", 11),
                        sample("twice", "r2", 12)));
        topics.awaitProcessed();
        awaitPublished();

        assertThat(topics.records().stream().filter(record -> record.topic().equals("lab.rejected")))
                .extracting(
                        record -> new String(record.key(), UTF_8),
                        record -> tree(record.value()).at("/problems/0/field").asText())
                .containsExactlyInAnyOrder(tuple("gateway-1", "$"), tuple("gateway-1", "revision"));
        assertThat(list("results?instrument=twice")).hasSize(2);
    }

    @Test
    @Order(5)
    void aRunThatTheDatabaseRefusesIsRejectedAloneAndAnOutageRejectsNothing() throws Exception {
        sql("ALTER TABLE run ADD CHECK (run_id <> 'poison'); ALTER TABLE line RENAME TO away");
        topics.send(null, List.of(sample("odd", "r1", 10), sample("odd", "poison", 11), sample("odd", "r3", 12)));
        eluate.awaitOutput("will try again");
        assertThat(list("rejections?instrument=odd")).isEmpty();

        sql("ALTER TABLE away RENAME TO line");
        topics.awaitProcessed();
        assertThat(list("results?instrument=odd"))
                .extracting(fact -> fact.get("sample").asText())
                .containsExactlyInAnyOrder("r1", "r3");
        assertThat(list("rejections?instrument=odd"))
                .extracting(fact -> fact.get("runId").asText())
                .containsExactly("poison");
    }

    @Test
    @Order(7)
    void theServiceDescribesItself() throws Exception {
        assertThat(get("/q/health/ready").body()).contains("Kafka", "Database").doesNotContain("DOWN");
        assertThat(get("/q/health/live").body()).contains("UP").doesNotContain("Kafka", "Database");
    }

    @Test
    @Order(8)
    void theLargestRecordIsRejectedWithAllItsBytes() throws Exception {
        String largest = "x".repeat(16 << 20);
        assertThat(post(largest).statusCode()).isEqualTo(202);

        var record = awaitRecord("lab.rejected", "eHh4eHh4eHh4");
        assertThat(record.value().length).isGreaterThan(largest.length() / 3 * 4);
        var answer = http.send(request("/api/v1/rejections").build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(Bytes.indexOf(answer.body(), record.value())).isPositive();
    }

    /** Waits until the last record of each fact is what the API lists, and checks that no revision has two contents. */
    private void awaitPublished() throws Exception {
        Map<String, JsonNode> stored =
                Maps.uniqueIndex(listAll(), fact -> fact.get("id").asText());
        await().atMost(PATIENCE).pollInSameThread().untilAsserted(() -> {
            var last = new HashMap<String, JsonNode>();
            topics.records().stream()
                    .map(record -> tree(record.value()))
                    .forEach(fact -> last.put(fact.get("id").asText(), fact));
            last.values().removeIf(fact -> fact.get("state").asText().equals("withdrawn"));
            assertThat(Maps.difference(last, stored).toString()).isEqualTo("equal");
        });
        assertThat(topics.records().stream()
                        .map(record -> tree(record.value()))
                        .distinct()
                        .map(fact -> fact.get("id") + "-" + fact.get("revision")))
                .doesNotHaveDuplicates();
    }

    private ConsumerRecord<byte[], byte[]> awaitRecord(String topic, String text) {
        return await().atMost(PATIENCE)
                .pollInSameThread()
                .until(
                        () -> topics.records().stream()
                                .filter(record -> record.topic().equals(topic)
                                        && Bytes.indexOf(record.value(), text.getBytes(UTF_8)) >= 0)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private static Map<String, JsonNode> contents(List<JsonNode> facts) {
        return facts.stream()
                .collect(toMap(
                        fact -> fact.get("id").asText(),
                        fact -> fact.<ObjectNode>deepCopy().without("revision")));
    }

    private List<JsonNode> listAll() throws Exception {
        var facts = new ArrayList<JsonNode>();
        for (String kind : List.of("results", "calibrations", "checks", "alerts", "rejections")) {
            facts.addAll(list(kind + "?limit=70"));
        }
        return facts;
    }

    private List<JsonNode> list(String query) throws Exception {
        var items = new ArrayList<JsonNode>();
        String after = "";
        while (after != null) {
            var answer = get("/api/v1/" + query + after);
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
            JsonNode page = tree(answer.body().getBytes(UTF_8));
            page.get("items").forEach(items::add);
            after = page.has("next") ? "&after=" + page.get("next").asText() : null;
        }
        return items;
    }

    private static byte[] sample(String instrument, String id, int area) {
        return """
                {"runId": "%s", "instrument": "%s", "method": "gost-r-53766", "acquiredAt": "2025-03-02T13:20:00+03:00",
                 "role": "sample", "sample": "%s", "preparation": [], "peaks": [{"name": "sucrose", "area": %d}]}""".formatted(id, instrument, id, area).getBytes(UTF_8);
    }

    private void sql(String statements) throws SQLException {
        try (var connection = DriverManager.getConnection(
                        settings.get("quarkus.datasource.jdbc.url"),
                        settings.get("quarkus.datasource.username"),
                        settings.get("quarkus.datasource.password"));
                var statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    private HttpResponse<String> get(String path) throws Exception {
        return http.send(request(path).build(), HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> post(String body) throws Exception {
        var request = request("/api/v1/runs")
                .header("Content-Type", "application/x-ndjson")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(eluate.http().resolve(path)).timeout(PATIENCE);
    }

    private static JsonNode tree(byte[] json) {
        return Json.read(json, JsonNode.class);
    }
}
