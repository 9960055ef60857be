package io.eluate.store;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.fact.Difference;
import io.eluate.fact.ResultChange;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.store.batch.OutdatedPreviewException;
import io.eluate.store.batch.RecomputationOutcome;
import io.eluate.store.batch.RecomputationOutcome.FactCounts;
import io.eluate.store.batch.RecomputationOutcome.RunCounts;
import io.eluate.store.batch.Recomputer;
import io.eluate.store.batch.RejectedRun;
import io.eluate.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lines that are evaluated afresh under another definition. {@link BatchWriterIT} runs these. The runs are simulated. */
abstract class Recomputations {
    private static final String CAFFEINE = "example-caffeine";
    private static final Line LINE = new Line("hplc-1", CAFFEINE);
    private static final List<String> TABLES =
            List.of("line", "run", "memo", "fact", "fact_revision", "outbox", "recomputation", "earlier_decoding");

    private final Batches batches;

    @TempDir
    Path folder;

    Recomputations(Batches batches) {
        this.batches = batches;
    }

    /** Each line is longer than the runs that are read at a time. */
    @Test
    void aRecomputedLineEqualsEvaluateAndGoesOn() throws IOException {
        MethodCatalog today = MethodCatalog.load(
                null, Files.writeString(folder.resolve("settings.yaml"), """
                methods:
                  gost-r-53766: {stabilityLimit: 1, closingCheck: true}
                  gost-r-55339: {sigmaIntermediate: 1, failedControlHolds: true, spikeEverySamples: 5}
                  gost-34229: {checkEveryHours: 1, overdueHolds: [check-overdue]}
                  gost-33277: {newTestAfterHours: 1}
                """).toString());
        List<byte[]> all = new SimulatedLaboratory(3, 5, 0.15)
                .runs(1800)
                .map(SimulatedRun::bytes)
                .toList();
        List<byte[]> earlier = all.subList(0, 1500);
        batches.receive(Bench.BUILT_IN, earlier);
        List<Line> lines =
                query("SELECT instrument, method FROM line", row -> new Line(row.getString(1), row.getString(2)));
        int before = count("outbox");

        List<RecomputationOutcome> outcomes =
                lines.stream().map(line -> recompute(today, line)).toList();

        assertThat(outcomes)
                .anyMatch(it -> it.results().changed() > 0)
                .anyMatch(it -> it.alerts().added() > 0)
                .anyMatch(it -> it.alerts().withdrawn() > 0)
                .anyMatch(it -> it.revisions() == 0)
                .anyMatch(it -> it.runs().stored() > 250);
        assertThat(count("outbox") - before)
                .isEqualTo(outcomes.stream()
                        .mapToInt(RecomputationOutcome::revisions)
                        .sum())
                .isEqualTo(count("fact_revision WHERE recomputation IS NOT NULL"));
        assertEqualsEvaluate(today, earlier);
        assertThat(batches.receive(today, earlier)).as("what a replay issues").isEmpty();
        assertThat(lines)
                .allSatisfy(line ->
                        assertThat(preview(today, line).outcome().revisions()).isZero());

        var later = new ArrayList<>(all.subList(1500, all.size()));
        for (int i = 0; i < earlier.size(); i += 50) {
            later.add(Json.bytes(Json.read(earlier.get(i), ObjectNode.class)
                    .put("revision", 100)
                    .put("excluded", "air bubble")));
        }
        Lists.partition(later, 60).forEach(batch -> batches.receive(today, batch));
        later.addAll(0, earlier);
        assertEqualsEvaluate(today, later);
    }

    @Test
    void aPreviewReadsTheOriginalBytesAndChangesNothing() throws IOException {
        Bench bench = calibrated();
        bench.determine("known", "caffeine", 50, 50);
        bench.determine("aliased", "Guaranine", 80, 80);
        batches.receive(caffeine(""), bench.runs());
        List<String> rows = rows();

        RecordedPreview preview = preview(caffeine("Guaranine,"), LINE);

        assertThat(rows()).isEqualTo(rows);
        assertThat(preview.outcome().runs()).isEqualTo(new RunCounts(8, 2, 0, 0));
        assertThat(preview.outcome().results()).isEqualTo(new FactCounts(1, 0, 0, 1));
        ResultChange change = Iterables.getOnlyElement(preview.results());
        assertThat(change.result().sample()).isEqualTo("aliased");
        assertThat(change.entries()).singleElement().satisfies(entry -> {
            assertThat(entry.before().value()).isNull();
            assertThat(entry.after().text()).isEqualTo("80.0 ± 8.0 mg/L (P = 0.95)");
        });
    }

    @Test
    void aLaterRunBuildsOnTheRunsAsTheyAreReadToday() throws IOException {
        Bench bench = calibrated();
        bench.determine("S", "Guaranine", 80);
        batches.receive(caffeine(""), bench.runs());
        MethodCatalog today = caffeine("Guaranine,");
        recompute(today, LINE);

        bench.determine("S", "Guaranine", 80);
        batches.receive(today, bench.runs());

        assertEqualsEvaluate(today, bench.runs());
        assertThat(batches.stored())
                .anyMatch(fact -> fact.at("/analytes/0/basis").asText().equals("mean-of-2"));
        assertThat(query("SELECT decoded FROM earlier_decoding", row -> StoredRun.run(row.getBytes(1))))
                .singleElement()
                .matches(run -> run.peakOf("caffeine").isEmpty());
    }

    @Test
    void aRunThatIsRejectedTodayIsReportedKeptAndCountsAgainOnceItIsValid() throws IOException {
        Bench bench = calibrated();
        bench.inject("S", 10, peak("caffeine", 500), peak("Guaranine", 7));
        MethodCatalog earlier = caffeine("");
        batches.receive(earlier, bench.runs());
        MethodCatalog today = caffeine("Guaranine,");

        RecordedPreview preview = preview(today, LINE);
        assertThat(preview.rejected())
                .extracting(
                        RejectedRun::runId,
                        RejectedRun::counts,
                        run -> run.problems().get(0).field())
                .containsExactly(tuple("r5", true, "peaks"));
        assertThat(preview.results()).extracting(ResultChange::difference).containsExactly(Difference.WITHDRAWN);

        recompute(today, LINE);
        assertEqualsEvaluate(today, bench.runs());
        assertThat(query("SELECT original FROM run ORDER BY run_id", row -> StoredRun.received(row.getBytes(1))))
                .containsExactlyElementsOf(bench.runs());
        assertThat(query(
                        "SELECT decoded FROM run WHERE excluded",
                        row -> StoredRun.run(row.getBytes(1)).excluded()))
                .singleElement()
                .asString()
                .startsWith("Rejected when the line was recomputed. peaks: ");
        RecordedPreview again = preview(today, LINE);
        assertThat(again.rejected()).extracting(RejectedRun::counts).containsExactly(false);
        assertThat(again.outcome().revisions()).isZero();

        assertThat(recompute(earlier, LINE).results()).isEqualTo(new FactCounts(0, 1, 0, 0));
        assertThat(query("SELECT revision FROM fact WHERE type = 'result' AND state = 'current'", row -> row.getInt(1)))
                .containsExactly(3);
    }

    @Test
    void aRejectedCorrectionDoesNotBringBackWhatItCorrected() throws IOException {
        Bench bench = calibrated();
        ObjectNode run = bench.inject("S", 10, peak("caffeine", 900));
        batches.receive(caffeine(""), bench.runs());
        run.put("revision", 2).putArray("peaks").add(peak("caffeine", 500)).add(peak("Guaranine", 7));
        batches.receive(caffeine(""), bench.runs());

        RecomputationOutcome outcome = recompute(caffeine("Guaranine,"), LINE);

        assertThat(outcome.results()).isEqualTo(new FactCounts(0, 0, 1, 0));
        assertThat(count("counting_run WHERE run_id = 'r5'")).isZero();
    }

    @Test
    void aPreviewIsAppliedOnlyWhileItsOutcomeHolds() throws IOException {
        Bench bench = calibrated();
        List<ObjectNode> pair = bench.determine("S", "Guaranine", 80, 80);
        batches.receive(caffeine(""), bench.runs());
        MethodCatalog today = caffeine("Guaranine,");
        Recomputer recomputer = batches.recomputer(today);
        String digest = preview(today, LINE).outcome().digest();

        bench.determine("unconcerned", "caffeine", 50, 50);
        batches.receive(today, bench.runs());
        assertThat(preview(today, LINE).outcome().digest()).isEqualTo(digest);
        assertThat(preview(caffeine("Guaranine, Theine,"), LINE).outcome().digest())
                .isNotEqualTo(digest);

        pair.get(0).put("revision", 2).withObject("/peaks/0").put("area", 810);
        batches.receive(today, bench.runs());
        List<String> rows = rows();
        assertThatThrownBy(() -> recomputer.apply(LINE, digest, Batches.ANALYST, "a new alias"))
                .isInstanceOf(OutdatedPreviewException.class);
        assertThat(rows()).isEqualTo(rows);
        assertThat(recomputer.apply(new Line("nowhere", CAFFEINE), digest, Batches.ANALYST, "a new alias"))
                .isEmpty();
    }

    @Test
    void aWarningOfAChangedDefinitionStaysAndNoNewOneFollows() throws IOException {
        Bench bench = calibrated();
        ObjectNode warned = bench.determine("warned", "caffeine", 50, 50).get(0);
        ObjectNode confirmed = bench.determine("confirmed", "caffeine", 50, 50).get(0);
        bench.determine("recomputed", "Guaranine", 80, 80);
        batches.receive(caffeine(""), bench.runs());
        MethodCatalog today = caffeine("Guaranine,");
        warned.put("revision", 2).withObject("/peaks/0").put("area", 505);
        batches.receive(today, bench.runs());
        assertThat(count("line WHERE cardinality(definitions) = 2")).isOne();

        recompute(today, LINE);
        confirmed.put("revision", 2).withObject("/peaks/0").put("area", 505);
        batches.receive(today, bench.runs());

        assertThat(batches.stored())
                .filteredOn(fact -> fact.path("rule").asText().equals("definition-changed"))
                .extracting(fact -> fact.get("sample").asText())
                .containsExactly("warned");
        assertThat(query("SELECT unnest(definitions) FROM line", row -> row.getString(1)))
                .containsExactly(today.methodFor(LINE).hash());
    }

    @Test
    void anAcknowledgedAlertIsOpenAgainOnlyIfItChanges() throws IOException {
        Bench bench = calibrated();
        bench.solution("check", 3, 1.5, "caffeine");
        batches.receive(caffeine(""), bench.runs());
        batches.transactions()
                .run(
                        sql -> sql.execute(
                                "INSERT INTO acknowledgement SELECT id, revision, now(), 'ann', 'an old vial', 'replaced' FROM fact WHERE type = 'alert'"));

        assertThat(preview(caffeine("Guaranine,"), LINE).outcome().reopenedAlerts())
                .isZero();
        assertThat(preview(caffeine("stability: {limit: 5}", "stability: {limit: 6}"), LINE)
                        .outcome()
                        .reopenedAlerts())
                .isOne();
    }

    private Bench calibrated() throws IOException {
        var bench = new Bench(caffeine(""), CAFFEINE);
        bench.calibrate("cal", "caffeine");
        return bench;
    }

    /** The example method, with more aliases for caffeine. */
    private MethodCatalog caffeine(String aliases) throws IOException {
        return caffeine("[CAF,", "[CAF, " + aliases);
    }

    private MethodCatalog caffeine(String text, String replacement) throws IOException {
        String file = CAFFEINE + ".yaml";
        Files.writeString(
                folder.resolve(file),
                Files.readString(Path.of("docs/examples/methods", file)).replace(text, replacement));
        return MethodCatalog.load(folder.toString(), null);
    }

    private RecordedPreview preview(MethodCatalog catalog, Line line) {
        return RecordedPreview.of(batches.recomputer(catalog), line);
    }

    @CanIgnoreReturnValue
    private RecomputationOutcome recompute(MethodCatalog catalog, Line line) {
        return batches.recompute(catalog, line);
    }

    private void assertEqualsEvaluate(MethodCatalog catalog, List<byte[]> runs) {
        assertThat(Batches.contents(batches.stored())).isEqualTo(Batches.contents(Batches.evaluated(catalog, runs)));
    }

    private List<String> rows() {
        return TABLES.stream()
                .flatMap(table ->
                        query("SELECT whole::text FROM " + table + " whole ORDER BY 1", row -> row.getString(1))
                                .stream())
                .toList();
    }

    private int count(String rows) {
        return query("SELECT count(*) FROM " + rows, row -> row.getInt(1)).get(0);
    }

    private <T> List<T> query(String statement, Sql.RowReader<T> reader) {
        return batches.transactions().call(sql -> sql.query(statement, reader));
    }
}
