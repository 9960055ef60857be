package io.eluate.store.repository;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEvidence;
import io.eluate.fact.ResultEvidence.Edition;
import io.eluate.json.Json;
import io.eluate.run.Run;
import io.eluate.run.RunKey;
import io.eluate.run.Subject;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what stands behind a revision of a result. Runs and revisions are only added, so the answer stays the same. */
@Singleton
public final class EvidenceReader {
    private record Receipt(Run run, Instant at) {
        RunKey key() {
            return new RunKey(run.runId(), run.revision());
        }
    }

    private final FactRevisionRepository history;
    private final Transactions transactions;

    public EvidenceReader(FactRevisionRepository history, Transactions transactions) {
        this.history = history;
        this.transactions = transactions;
    }

    /** With no {@code revision}, the newest. */
    public Optional<ResultEvidence> of(String id, @Nullable Integer revision) {
        List<FactRevisionRepository.Revision> all = history.revisions(FactType.RESULT, id);
        int count = requireNonNullElse(revision, all.size());
        if (count < 1 || count > all.size()) {
            return Optional.empty();
        }
        Instant supersededAt = count < all.size() ? all.get(count).issuedAt() : null;
        return Optional.of(transactions.call(sql -> gather(sql, all.subList(0, count), supersededAt)));
    }

    private static ResultEvidence gather(
            Sql sql, List<FactRevisionRepository.Revision> revisions, @Nullable Instant supersededAt) {
        FactRevisionRepository.Revision last = revisions.get(revisions.size() - 1);
        Published<Result> fact = Published.read(last.body(), Result.class);
        List<Receipt> receipts = receipts(
                sql,
                fact,
                revisions.stream()
                        .flatMap(EvidenceReader::causes)
                        .map(RunKey::runId)
                        .collect(toSet()));
        Map<RunKey, Run> runs = receipts.stream().collect(toMap(Receipt::key, Receipt::run));
        List<Edition> editions = revisions.stream()
                .map(it -> new Edition(
                        Published.read(it.body(), Result.class),
                        it.issuedAt(),
                        causes(it).map(runs::get).filter(Objects::nonNull).toList()))
                .toList();
        // Instances' clocks may differ, so a run that the result names counts whatever its time.
        Set<RunKey> named = fact.content().runs().stream()
                .map(source -> new RunKey(source.runId(), source.revision()))
                .collect(toSet());
        List<Run> known = receipts.stream()
                .filter(it -> !it.at().isAfter(last.issuedAt()) || named.contains(it.key()))
                .map(Receipt::run)
                .toList();
        Subject sample = Subject.sample(fact.content().sample());
        Set<String> own = known.stream()
                .filter(run -> run.subject().equals(sample))
                .map(Run::runId)
                .collect(toSet());
        return new ResultEvidence(
                editions.get(editions.size() - 1),
                editions.subList(0, editions.size() - 1),
                supersededAt,
                known.stream().filter(run -> own.contains(run.runId())).toList(),
                calibrations(sql, fact, last.issuedAt()));
    }

    private static Stream<RunKey> causes(FactRevisionRepository.Revision revision) {
        return revision.causes().stream();
    }

    private static List<Receipt> receipts(Sql sql, Published<Result> fact, Set<String> others) {
        return sql.query(
                """
                WITH own AS (SELECT id FROM line WHERE instrument = ? AND method = ?)
                SELECT decoded, received_at FROM run WHERE line_id = (TABLE own) AND run_id = ANY (?::text[] || ARRAY(
                    SELECT run_id FROM run WHERE subject = ? AND subject_kind = 'sample' AND line_id = (TABLE own)))
                ORDER BY run_id, revision""",
                row -> new Receipt(Json.read(row.getBytes(1), Run.class), Sql.instant(row, "received_at")),
                fact.line().instrument(),
                fact.line().method(),
                Sql.texts(others),
                fact.content().sample());
    }

    private static List<Calibration> calibrations(Sql sql, Published<Result> fact, Instant at) {
        Set<String> ids = fact.content().analytes().stream()
                .flatMap(entry -> entry.determinations().stream())
                .flatMap(it -> Stream.concat(
                        it.calibrationCode().stream(),
                        Stream.ofNullable(it.fat()).map(Determination.FatFigures::tagCalibrationCode)))
                .map(code -> Fact.idOf(fact.line(), FactType.CALIBRATION, List.of(code.key())))
                .collect(toSet());
        return sql.query("""
                SELECT DISTINCT ON (fact_id) body FROM fact_revision
                WHERE fact_id = ANY (?::text[]) AND issued_at <= ?::timestamptz ORDER BY fact_id, revision DESC""", row -> Json.read(row.getBytes(1), Calibration.class), Sql.texts(ids), Sql.time(at));
    }
}
