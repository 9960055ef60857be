package io.eluate.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalPropertiesReader;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.testing.Bench;
import io.eluate.testing.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Evaluation and the store together, on a real PostgreSQL, in batches of a chosen size. */
class BatchWriterIT {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();

    private static final Servers SERVERS = new Servers();
    private static AgroalDataSource pool;
    private static Batches batches;

    /** Pooled, as in the service: a new connection would cost more than its batch. */
    @BeforeAll
    static void migrate() throws SQLException {
        Map<String, String> settings = SERVERS.startDatabase();
        Batches.migrated(settings)
                .run(sql -> Stream.of("run", "memo", "fact", "fact_revision", "outbox")
                        .forEach(table -> sql.execute("ALTER TABLE " + table + " SET (autovacuum_enabled = off)")));
        pool = AgroalDataSource.from(new AgroalPropertiesReader()
                .readProperties(Map.of(
                        AgroalPropertiesReader.MAX_SIZE, "1",
                        AgroalPropertiesReader.JDBC_URL, settings.get("quarkus.datasource.jdbc.url"),
                        AgroalPropertiesReader.PRINCIPAL, settings.get("quarkus.datasource.username"),
                        AgroalPropertiesReader.CREDENTIAL, settings.get("quarkus.datasource.password"))));
        batches = new Batches(new Transactions(pool, () -> Duration.ofSeconds(30)));
    }

    @AfterAll
    static void stop() {
        pool.close();
        SERVERS.stop();
    }

    @BeforeEach
    void empty() {
        batches.transactions()
                .run(
                        sql -> sql.execute(
                                "TRUNCATE line, run, memo, fact, fact_revision, outbox, acknowledgement, recomputation, earlier_decoding"));
    }

    @Nested
    class Recomputing extends Recomputations {
        Recomputing() {
            super(batches);
        }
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
        Lists.partition(arriving, batchSize).forEach(batch -> batches.receive(CATALOG, batch));

        assertThat(batches.stored())
                .anyMatch(fact -> fact.has("affectedSamples"))
                .containsExactlyInAnyOrderElementsOf(Batches.evaluated(runs));
    }

    /** Plans are made while the tables are all but empty, with statistics or without, and are then kept. */
    @ParameterizedTest
    @NullSource
    @ValueSource(ints = {0, 1, 50})
    void aBatchTouchesNoMorePagesAsTheHistoryGrows(Integer runsWhenAnalysed) {
        List<List<byte[]>> runs = Lists.partition(
                new SimulatedLaboratory(1, 5, 0.02)
                        .runs(6000)
                        .map(SimulatedRun::bytes)
                        .toList(),
                250);
        batches.transactions().run(sql -> sql.execute("DISCARD PLANS"));
        if (runsWhenAnalysed != null) {
            // 50 is about as few rows as make autovacuum analyse a table.
            batches.receive(CATALOG, runs.get(0).subList(0, runsWhenAnalysed));
            batches.transactions().run(sql -> sql.execute("ANALYZE"));
        }
        var touched = new ArrayList<Long>();
        for (List<List<byte[]>> quarter : Lists.partition(runs, runs.size() / 4)) {
            long before = pagesTouched();
            quarter.forEach(batch -> batches.receive(CATALOG, batch));
            touched.add(pagesTouched() - before);
        }

        // An index gains a level now and then. A scan would double.
        assertThat((double) touched.get(3)).isBetween(1.0, 1.2 * touched.get(1));
    }

    private static long pagesTouched() {
        batches.transactions().run(sql -> sql.execute("SELECT pg_stat_force_next_flush()"));
        return batches.transactions()
                .call(sql -> sql.query(
                        "SELECT sum(heap_blks_hit + heap_blks_read + idx_blks_hit + idx_blks_read) FROM pg_statio_user_tables",
                        row -> row.getLong(1)))
                .get(0);
    }

    @Test
    void aResultRevisedUnderAnotherDefinitionIsAnnounced(@TempDir java.nio.file.Path folder) throws IOException {
        var settings =
                Files.writeString(folder.resolve("settings.yaml"), "methods: {gost-r-53766: {stabilityLimit: 3}}");
        MethodCatalog changed = MethodCatalog.load(null, settings.toString());
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        bench.determine("untouched", "glucose", 50, 50);
        List<ObjectNode> pair = bench.determine("corrected", "glucose", 50, 50);
        batches.receive(CATALOG, bench.runs());

        pair.get(1).put("revision", 2).withObject("/peaks/0").put("area", 505);
        batches.receive(changed, bench.runs());

        String before = CATALOG.method(Bench.SUGARS).orElseThrow().hash();
        assertThat(batches.stored())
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
}
