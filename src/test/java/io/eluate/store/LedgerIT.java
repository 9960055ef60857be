package io.eluate.store;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.eluate.fact.Alert;
import io.eluate.fact.Fact;
import io.eluate.intake.Admission;
import io.eluate.intake.Intake;
import io.eluate.intake.Received;
import io.eluate.intake.Replay;
import io.eluate.json.Json;
import io.eluate.line.Evaluation;
import io.eluate.method.Method;
import io.eluate.method.catalog.Catalog;
import io.eluate.run.Line;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.testing.Bench;
import io.eluate.testing.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Evaluation and the store together, on a real PostgreSQL, in batches of a chosen size. */
class LedgerIT {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Intake INTAKE = new Intake(CATALOG, io.eluate.intake.Limits.DEFAULT, Clock.systemUTC());
    private static final Servers SERVERS = new Servers();
    private static Transactions transactions;

    @BeforeAll
    static void migrate() {
        transactions = StoreIT.migrated(SERVERS.start());
    }

    @AfterAll
    static void stop() {
        SERVERS.stop();
    }

    @BeforeEach
    void empty() {
        transactions.run(sql -> sql.execute("TRUNCATE line, run, memo, fact, fact_revision, outbox"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "3, 10", "4, 40", "5, 150", "6, 2000"})
    void storedFactsEqualEvaluatesInAnyOrderAndBatchSize(long seed, int batchSize) {
        List<byte[]> runs = new SimulatedLaboratory(seed, 5, 0.15)
                .runs(600)
                .map(SimulatedRun::bytes)
                .toList();
        var arriving = new ArrayList<>(runs);
        arriving.addAll(runs.subList(0, 100));
        Collections.shuffle(arriving, new Random(seed));
        Lists.partition(arriving, batchSize).forEach(batch -> receive(CATALOG, batch));

        List<Fact> expected = Replay.factsOf(CATALOG, runs);
        assertThat(expected)
                .anyMatch(fact ->
                        fact.content() instanceof Alert alert && alert.rule().isControlCheck());
        assertThat(stored())
                .containsExactlyInAnyOrderElementsOf(
                        Lists.transform(expected, fact -> Json.read(fact.draft().issue(0), JsonNode.class)));
    }

    @Test
    void aResultRevisedUnderAnotherDefinitionIsAnnounced(@TempDir java.nio.file.Path folder) throws IOException {
        var settings =
                Files.writeString(folder.resolve("settings.yaml"), "methods: {gost-r-53766: {stabilityLimit: 3}}");
        Catalog changed = Catalog.load(new io.smallrye.config.SmallRyeConfigBuilder()
                .withDefaultValue("eluate.settings", settings.toString())
                .build());
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        bench.determine("untouched", "glucose", 50, 50);
        List<ObjectNode> pair = bench.determine("corrected", "glucose", 50, 50);
        receive(CATALOG, bench.runs());

        pair.get(1).put("revision", 2).withObject("/peaks/0").put("area", 505);
        receive(changed, bench.runs());

        String before = CATALOG.method(Bench.SUGARS).orElseThrow().hash();
        assertThat(stored())
                .filteredOn(fact -> fact.has("sample"))
                .extracting(
                        fact -> fact.get("sample").asText(),
                        fact -> fact.path("rule").asText(),
                        fact -> fact.get("definition").asText().equals(before))
                .containsExactlyInAnyOrder(
                        tuple("untouched", "", true),
                        tuple("corrected", "", false),
                        tuple("corrected", "definition-changed", false));
    }

    private static void receive(Catalog catalog, List<byte[]> runs) {
        Map<Line, List<Received>> lines = runs.stream()
                .map(run -> (Received) INTAKE.read(run))
                .collect(groupingBy(run -> run.run().line()));
        var unused = new Ledger(transactions, Clock.systemUTC()).withLines(lines.keySet(), batch -> {
            var fresh = new ArrayList<Received>();
            var evaluated = new ArrayList<Evaluated>();
            lines.forEach((line, arriving) -> {
                Admission admission =
                        Admission.of(batch.revisionsOf(Lists.transform(arriving, Received::run)), arriving);
                Method method = catalog.methodFor(line);
                fresh.addAll(admission.fresh());
                evaluated.add(new Evaluated(
                        line,
                        method,
                        admission.changes(),
                        Evaluation.of(method, line, batch.archive(line), admission.changes())));
            });
            return batch.write(fresh, evaluated, List.of());
        });
    }

    /** The current facts, with their revisions set to 0. */
    private static List<JsonNode> stored() {
        return transactions.call(sql -> sql.query(
                "SELECT body FROM fact JOIN fact_revision issued ON fact_id = id AND issued.revision = fact.revision WHERE state = 'current'",
                row -> Json.read(row.getBytes(1), ObjectNode.class).put("revision", 0)));
    }
}
