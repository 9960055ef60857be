package io.eluate.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.line.Checkpoint;
import io.eluate.line.ControlChart;
import io.eluate.line.LineState;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.run.Position;
import io.eluate.store.audit.TrailVerifier;
import io.eluate.store.batch.Recomputer;
import io.eluate.testing.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release stored must open, whole, in every later one. The saved databases hold simulated runs. */
class SavedDatabaseIT {
    static final Path SAVED = Path.of("src/test/resources/saved-databases");
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();
    private static final Servers SERVERS = new Servers();
    private static Map<String, String> settings;

    @BeforeAll
    static void start() {
        settings = SERVERS.startDatabase();
    }

    @AfterAll
    static void stop() {
        SERVERS.stop();
    }

    @BeforeEach
    void empty() {
        flyway().cleanDisabled(false).load().clean();
    }

    static List<Path> releases() throws IOException {
        try (var files = Files.list(SAVED)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aSavedDatabaseOpensWholeAndGoesOn(Path release) throws Exception {
        flyway().target(Snapshot.version(release)).load().migrate();
        try (Connection database = connect()) {
            Snapshot.load(database, release);
        }
        List<String> answered = answerAnAlertAsThatReleaseWould(release);
        List<String> published = published();
        Transactions transactions = Batches.migrated(settings);
        var batches = new Batches(transactions);
        var runs = new ArrayList<byte[]>();
        try (Connection database = connect()) {
            RunExport.readAll(database, runs::add);
        }

        int saved = runs.size();

        assertThat(published()).isNotEmpty().isEqualTo(published);
        assertResultsCanBeFound();
        List<String> stillAnswered = transactions.call(
                sql -> sql.query("SELECT id FROM fact WHERE answered = revision", row -> row.getString(1)));
        assertThat(stillAnswered).isEqualTo(answered);
        List<Integer> definitions =
                transactions.call(sql -> sql.query("SELECT cardinality(definitions) FROM line", row -> row.getInt(1)));
        assertThat(definitions).containsOnly(1);
        List<Integer> waiting = transactions.call(sql -> sql.query(
                "SELECT revision FROM outbox JOIN fact_revision USING (fact_id, revision)", row -> row.getInt(1)));
        assertThat(waiting).isNotEmpty();
        assertLinesAndChartsCanBeRead(transactions);
        assertReportsHold(transactions, release);
        assertThat(batches.receive(CATALOG, runs))
                .as("what the same runs again issue")
                .isEmpty();

        assertACodeUsedAgainRevisesNothing(batches, runs);

        // Corrections make evaluation read the saved runs and memos.
        List<byte[]> exclusions = IntStream.range(0, runs.size() / 9)
                .mapToObj(i -> Json.read(runs.get(9 * i), ObjectNode.class))
                .map(run -> Json.bytes(
                        run.put("revision", run.path("revision").asInt(1) + 100).put("excluded", "air bubble")))
                .toList();
        Lists.partition(exclusions, 3).forEach(batch -> batches.receive(CATALOG, batch));
        runs.addAll(exclusions);
        assertThat(figures(ofRuns(batches))).isEqualTo(figures(Batches.evaluated(runs)));
        assertRecomputingBringsTodaysFacts(batches, runs);
        TrailVerifier.Verified trail = transactions.call(sql -> new TrailVerifier(sql, List.of()).verify());
        assertThat(trail.entries()).isGreaterThan(exclusions.size());
        assertThat(trail.unrecordedRuns()).isEqualTo(Integer.parseInt(Snapshot.version(release)) < 7 ? saved : 0);
    }

    /** The saved databases have no answer, and a migration must carry those of schemas 2 to 6 over. Later ones need an entry in the trail. */
    private static List<String> answerAnAlertAsThatReleaseWould(Path release) throws IOException, SQLException {
        if (!Range.closed(2, 6).contains(Integer.parseInt(Snapshot.version(release)))) {
            return List.of();
        }
        try (Connection database = connect()) {
            List<String> answered = new Sql(database).query("""
                    INSERT INTO acknowledgement SELECT id, revision, now(), 'analyst-1', 'an old vial', 'replaced' FROM fact
                    WHERE type = 'alert' AND state = 'current' ORDER BY id LIMIT 1 RETURNING fact_id""", row -> row.getString(1));
            assertThat(answered).hasSize(1);
            return answered;
        }
    }

    private static void assertACodeUsedAgainRevisesNothing(Batches batches, List<byte[]> runs) throws SQLException {
        List<String> before = published();
        ObjectNode first = runs.stream()
                .map(run -> Json.read(run, ObjectNode.class))
                .filter(run -> run.path("role").asText().equals("sample") && run.has("preparation"))
                .findFirst()
                .orElseThrow();
        String later = OffsetDateTime.parse(first.get("acquiredAt").asText())
                .plusDays(90)
                .toString();
        runs.add(Json.bytes(first.put("runId", "again").put("acquiredAt", later)));
        batches.receive(CATALOG, runs.subList(runs.size() - 1, runs.size()));

        assertThat(published().stream().filter(fact -> !before.contains(fact)))
                .anyMatch(fact -> fact.contains("\"firstRun\":\"again\""))
                .allMatch(fact -> Json.read(fact.getBytes(UTF_8), JsonNode.class)
                                .get("revision")
                                .asInt()
                        == 1);
    }

    /** To the last word, whatever this release has added to them. */
    private static void assertRecomputingBringsTodaysFacts(Batches batches, List<byte[]> runs) {
        Recomputer recomputer = batches.recomputer(CATALOG);
        List<Line> lines = batches.transactions()
                .call(sql -> sql.query(
                        "SELECT instrument, method FROM line", row -> new Line(row.getString(1), row.getString(2))));
        for (Line line : lines) {
            String digest = RecordedPreview.of(recomputer, line).outcome().digest();
            assertThat(recomputer.apply(line, digest, Batches.ANALYST, "an upgrade"))
                    .isPresent();
        }
        assertThat(Batches.contents(ofRuns(batches))).isEqualTo(Batches.contents(Batches.evaluated(runs)));
    }

    /** Verifying reads each released report, and holds its PDF and its results against their hashes. */
    private static void assertReportsHold(Transactions transactions, Path release) throws IOException {
        long released = transactions
                .call(sql -> new TrailVerifier(sql, List.of()).verify())
                .reports();
        assertThat(released).isEqualTo(Integer.parseInt(Snapshot.version(release)) < 8 ? 0 : 1);
    }

    private static void assertLinesAndChartsCanBeRead(Transactions transactions) {
        transactions.run(sql -> {
            List<LineState> states = sql.query("SELECT instrument, method, id FROM line", row -> {
                var line = new Line(row.getString(1), row.getString(2));
                return LineState.of(
                        CATALOG.methodFor(line), line, new StoredLineHistory(sql, row.getLong(3)), Instant.now());
            });
            List<Optional<ControlChart.Point>> points = sql.query(
                    "SELECT * FROM memo WHERE starts_with(track, ?)",
                    row -> ControlChart.pointIn(new Checkpoint(
                            ControlChart.ofTrack(row.getString("track")).track(),
                            new Position(Sql.instant(row, "at"), row.getString("run_id")),
                            Sql.json(row, "json"))),
                    ControlChart.TRACKS);
            assertThat(states).hasSize(5);
            assertThat(points).anyMatch(Optional::isPresent);
        });
    }

    /** A migration fills these columns in SQL, and must agree with what the service writes. */
    private static void assertResultsCanBeFound() throws SQLException {
        record Row(String readiness, String words, Result result) {}
        try (Connection database = connect()) {
            List<Row> rows = new Sql(database)
                    .query(
                            """
                            SELECT readiness, words, body FROM fact JOIN fact_revision last
                                ON last.fact_id = id AND last.revision = fact.revision
                            WHERE type = 'result' AND state = 'current'""",
                            row -> new Row(
                                    row.getString(1),
                                    row.getString(2),
                                    Published.read(Sql.json(row, "body"), Result.class)
                                            .content()));
            assertThat(rows).isNotEmpty().allSatisfy(row -> {
                assertThat(row.readiness()).isEqualTo(row.result().readiness().code());
                // A search is within one line, so their order doesn't count.
                assertThat(row.words().lines())
                        .containsExactlyInAnyOrderElementsOf(
                                SearchWords.of(row.result()).lines().toList());
            });
        }
    }

    /** The corrections may put the saved report in doubt, which no evaluation tells. */
    private static List<JsonNode> ofRuns(Batches batches) {
        return batches.stored().stream()
                .filter(fact -> !fact.path("rule").asText().equals("report-in-doubt"))
                .toList();
    }

    /** A later release may word a fact differently, or add to it. */
    private static Map<String, String> figures(List<JsonNode> facts) {
        return facts.stream()
                .collect(toMap(
                        fact -> fact.get("id").asText(),
                        fact -> Stream.of("status", "value", "slope", "severity", "observed")
                                .map(fact::findValuesAsText)
                                .toList()
                                .toString()));
    }

    private static List<String> published() throws SQLException {
        try (Connection database = connect()) {
            return new Sql(database)
                    .query(
                            "SELECT body FROM fact_revision ORDER BY fact_id, revision",
                            row -> new String(Sql.json(row, "body"), UTF_8));
        }
    }

    private static Connection connect() throws SQLException {
        return flyway().getDataSource().getConnection();
    }

    private static FluentConfiguration flyway() {
        return Batches.flyway(settings);
    }
}
