package io.eluate.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import com.google.common.util.concurrent.Futures;
import io.eluate.json.Json;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.Monitoring;
import io.eluate.testing.Program;
import io.eluate.testing.Scrape;
import io.eluate.web.console.ConsoleWalks;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One demo serves every test. The later ones disturb it, so they run in order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class DemoIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String IN_CONTROL = "eluate_line_in_control{instrument=\"hplc-1\",method=\"gost-r-53766\"}";
    private static final String LAG = "eluate_consumer_lag{topic=\"eluate.runs.gost-r-53766\"}";

    @TempDir
    static Path folder;

    private static EluateProcess demo;
    private static Scrape atStart;
    private static Instant startedAt;
    private static Instant checkedAt;
    private static Optional<Monitoring> monitoring = Optional.empty();

    @BeforeAll
    static void play() throws IOException {
        startedAt = Instant.now();
        demo = EluateProcess.start("demo", folder.resolve("demo"), Map.of());
        atStart = scrape();
        checkedAt = Instant.now();
        monitoring = Monitoring.of(demo.http(), folder);
        demo.awaitOutput("kcat -C");
    }

    @AfterAll
    static void stop() {
        monitoring.ifPresent(Monitoring::close);
        if (demo != null) {
            demo.close();
        }
    }

    @Test
    @Order(1)
    void showsResultsOfEveryInstrumentAnAlertAndARejection() throws IOException {
        var reporting = demo.output()
                .lines()
                .filter(line -> line.matches("\\S+ +result .* ± .*"))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .distinct();
        assertThat(reporting).hasSize(7);
        assertThat(demo.output())
                .contains(" ACTION ", demo.http() + "/api/v1/results")
                .containsOnlyOnce(" BAD RUN ")
                .doesNotContain("ERROR");
        assertThat(demo.output()
                        .lines()
                        .filter(line -> line.startsWith("hplc-3"))
                        .collect(joining("\n")))
                .as("the drifting instrument warns, fails a check, is held, and reports again")
                .containsPattern(
                        "(?s)WARNING[^\n]*trueness chart.*ACTION[^\n]*off its true concentration.*held \\(calibration-unstable\\).* result [^\n]*R  ");
        assertThat(demo.output()
                        .lines()
                        .filter(line -> line.startsWith("hplc-6"))
                        .collect(joining("\n")))
                .as("a result on the line whose times drift is doubted, and then cleared by a check")
                .containsPattern("(?s)repeat +S6-DIET [^\n]*doubtful-identity.*result +S6-DIET [^\n]*< 0.30 g/L");
        assertThat(demo.output())
                .as("on the laboratory's own method, a vial with half its internal standard is repeated")
                .containsPattern("(?s)gc-7 +repeat +S7-0006 [^\n]*internal-standard-recovery.*gc-7 +result +S7-0006 ");
        assertThat(get(demo.http(), "reports").get("items"))
                .extracting(report -> report.get("state").asText() + " "
                        + report.at("/conformity/0/outcome").asText())
                .containsExactly("released pass", "in-doubt pass", "submitted pass", "released fail");
        assertThat(demo.output()).containsPattern("No. 3 +released +S1-0003 +demo-orange-juice: fail");
        assertServes(demo.http());
    }

    @Test
    @Order(2)
    void theMetricsCountWhatHappened() throws IOException {
        assertThat(atStart.value("eluate_alerts_total{rule=\"definition-changed\",severity=\"warning\"}"))
                .isZero();
        await().atMost(PATIENCE).untilAsserted(() -> {
            Scrape now = scrape();
            assertThat(now.values("eluate_line_in_control")).hasSize(7).containsOnly(1.0);
            assertThat(now.values("eluate_consumer_lag")).hasSize(7).containsOnly(0.0);
            assertThat(now.value("eluate_outbox_depth")).isZero();
            assertThat(now.value("eluate_reports_in_doubt")).isOne();
            assertThat(now.value("eluate_reports_waiting")).isOne();
            assertThat(now.value("eluate_reports_wait_seconds"))
                    .isPositive()
                    .isLessThanOrEqualTo(
                            Duration.between(startedAt, Instant.now()).toMillis() / 1e3);
        });
        Scrape done = scrape();
        assertThat(done.value("eluate_rejections_total")).isEqualTo(1);
        assertThat(done.sum("eluate_alerts_total", "calibration-stability\",severity=\"action"))
                .isPositive();
        assertThat(done.sum("eluate_results_total", "held")).isPositive();
        assertThat(done.sum("eluate_results_total", "reported")).isPositive();
        assertThat(done.sum("eluate_run_to_result_seconds_count", ""))
                .isPositive()
                .isEqualTo(done.sum("eluate_runs_total", "stored"));
        JsonNode line = get(demo.http(), "lines?instrument=hplc-1").at("/items/0");
        assertThat(done.sum("eluate_calibration_age_seconds", "hplc-1"))
                .isCloseTo(line.at("/calibrations/0/ageSeconds").asDouble(), within(60.0));
    }

    @Test
    @Order(4)
    void aFailedCheckFromTheExampleGatewayTakesTheLineOutOfControl() throws IOException {
        Path runs = Files.writeString(folder.resolve("check.jsonl"), "\uFEFF" + failingCheck("") + "\r\n\r\n");
        try (var gateway = Program.example("Gateway", demo.bootstrapServers(), runs.toString())) {
            gateway.awaitOutput("Runs sent: 1");
        }
        await().atMost(PATIENCE).until(() -> scrape().value(IN_CONTROL) == 0);
        assertThat(scrape().sum("eluate_line_hold", "calibration-unstable")).isEqualTo(1);
    }

    @Test
    @Order(5)
    void everyMetricInTheRulesAndTheDashboardExists() throws IOException {
        for (String file : List.of(
                "deploy/prometheus/rules.yml",
                "deploy/grafana/dashboards/eluate.json",
                "docs/administrator/monitoring.md")) {
            List<String> named = Pattern.compile("eluate_\\w+")
                    .matcher(Files.readString(Path.of(file)))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertThat(named).as(file).isNotEmpty().isSubsetOf(scrape().names());
        }
    }

    @Test
    @Order(6)
    void eachQueryOfTheDashboardFindsDataInARealPrometheus() throws IOException {
        assumeTrue(monitoring.isPresent(), Monitoring.ABSENT);
        List<String> queries = Json.MAPPER
                .readTree(Path.of("deploy/grafana/dashboards/eluate.json").toFile())
                .findValuesAsText("expr");

        assertThat(queries).isNotEmpty();
        for (String query : queries) {
            await(query)
                    .atMost(PATIENCE)
                    .ignoreExceptions()
                    .until(() -> !monitoring.get().query(query).isEmpty());
        }
    }

    @Test
    @Order(6)
    void theLaboratoryIsToldOfTheReportInDoubt() {
        assumeTrue(monitoring.isPresent(), Monitoring.ABSENT);

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(monitoring.get().told("laboratory"))
                        .anyMatch(alert ->
                                alert.at("/annotations/summary").asText().startsWith("Released reports in doubt: 1.")));
    }

    @Test
    @Order(7)
    void theExampleConsumerDropsRepeatsAndTellsOfAWithdrawal() throws IOException {
        JsonNode alert = Streams.stream(
                        get(demo.http(), "alerts?instrument=hplc-1&limit=1000").get("items"))
                .filter(item -> item.get("subject").asText().equals("bad-check"))
                .findFirst()
                .orElseThrow();
        String told = " " + alert.get("severity").asText() + " hplc-1 bad-check: "
                + alert.get("message").asText();
        String key = alert.get("id").asText();
        try (var consumer = Program.example(
                "AlertConsumer",
                demo.bootstrapServers(),
                folder.resolve("journal").toString())) {
            send("eluate.qc", key, alert.toString());
            send("eluate.runs", "hplc-1", failingCheck("\"revision\": 2, \"excluded\": \"wrong vial\","));
            consumer.awaitOutput("WITHDRAWN" + told);
            send("eluate.qc", key, alert.toString());
            send(
                    "eluate.qc",
                    key,
                    ((ObjectNode) alert)
                            .deepCopy()
                            .put("id", "last")
                            .put("subject", "last")
                            .toString());
            consumer.awaitOutput("hplc-1 last");

            assertThat(consumer.output().lines().filter(line -> line.endsWith(told)))
                    .containsExactly("RAISED" + told, "WITHDRAWN" + told);
        }
        await().atMost(PATIENCE).until(() -> scrape().value(IN_CONTROL) == 1);
        assertThat(scrape().values("eluate_line_hold")).isEmpty();
    }

    @Nested
    @Order(1)
    class InABrowser extends ConsoleWalks {
        InABrowser() {
            super(demo);
        }
    }

    @Nested
    @Order(2)
    class LastOfAll {
        @Test
        void withoutTheDatabaseAScrapeAnswersAndShowsTheStuckRun() throws Exception {
            Path pidFile = folder.resolve("demo/simulated-1/postgresql/data/postmaster.pid");
            long database = Long.parseLong(Files.readAllLines(pidFile).get(0));
            // Eluate would start it again at once, and without this file it cannot.
            Files.delete(pidFile.resolveSibling("pg_hba.conf"));
            assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + database)
                            .start()
                            .waitFor())
                    .isZero();
            demo.awaitOutput("The built-in PostgreSQL has stopped");
            send("eluate.runs", "hplc-1", failingCheck("\"revision\": 3,"));

            await().atMost(PATIENCE).untilAsserted(() -> {
                Scrape now = scrape();
                assertThat(now.value("eluate_survey_age_seconds{source=\"database\"}"))
                        .isGreaterThan(4);
                assertThat(now.value(LAG)).isEqualTo(1);
                assertThat(now.value(IN_CONTROL)).isEqualTo(1);
            });
        }
    }

    private static String failingCheck(String more) {
        return """
                {%s "runId": "bad-check", "instrument": "hplc-1", "method": "gost-r-53766", "acquiredAt": "%s", \
                "role": "check", "level": 4, "peaks": []}""".formatted(more, checkedAt);
    }

    private static void send(String topic, String key, String value) {
        try (var producer = new KafkaProducer<>(
                Map.<String, Object>of("bootstrap.servers", demo.bootstrapServers()),
                new StringSerializer(),
                new StringSerializer())) {
            Futures.getUnchecked(producer.send(new ProducerRecord<>(topic, key, value)));
        }
    }

    private static Scrape scrape() throws IOException {
        return Scrape.of(demo.http());
    }

    private static void assertServes(URI base) throws IOException {
        JsonNode firstLines = get(base, "lines?limit=3");
        assertThat(firstLines.get("items").findValuesAsText("instrument")).containsExactly("gc-5", "gc-7", "hplc-1");
        assertThat(get(base, "lines?after=" + firstLines.get("next").asText())
                        .get("items")
                        .findValuesAsText("inControl"))
                .containsExactly("true", "true", "true", "true");

        JsonNode chart = get(base, "charts?instrument=hplc-3&rule=chart-trueness&analyte=E102")
                .at("/items/0");
        assertThat(chart.at("/lines/action").asInt()).isEqualTo(3);
        assertThat(chart.get("points").findValuesAsText("acquiredAt"))
                .hasSizeGreaterThan(3)
                .isSorted();
        assertThat(chart.get("points").findValues("signals")).anyMatch(signals -> !signals.isEmpty());
    }

    private static JsonNode get(URI base, String route) throws IOException {
        try (InputStream body = base.resolve("/api/v1/" + route).toURL().openStream()) {
            return Json.MAPPER.readTree(body);
        }
    }
}
