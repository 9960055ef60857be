package io.eluate.store.repository;

import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Stored runs, for people to look at. */
@Singleton
public final class RunRepository {
    private static final String OF_LINE = "line_id = (SELECT id FROM line WHERE instrument = ? AND method = ?)";

    /** One revision of a run. */
    public record StoredRun(Run run, Instant receivedAt) {}

    private final Transactions transactions;

    RunRepository(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Every revision of these runs, in the order of injection and then of revision. */
    public List<StoredRun> ofRuns(Line line, Collection<String> runIds) {
        return transactions.call(sql -> sql.query(
                "SELECT decoded, received_at FROM run WHERE " + OF_LINE
                        + " AND run_id = ANY (?::text[]) ORDER BY acquired_at, run_id, revision",
                row -> new StoredRun(Json.read(row.getBytes(1), Run.class), Sql.instant(row, "received_at")),
                line.instrument(),
                line.method(),
                Sql.texts(runIds)));
    }

    /** Likewise, of the runs that have ever been of this sample or calibration. */
    public List<StoredRun> ofSubject(Line line, Subject subject) {
        return ofRuns(
                line,
                transactions.call(sql -> sql.query(
                        "SELECT DISTINCT run_id FROM run WHERE " + OF_LINE + " AND subject = ? AND subject_kind = ?",
                        row -> row.getString(1),
                        line.instrument(),
                        line.method(),
                        subject.name(),
                        subject.kind().code())));
    }

    /** Of each run, the highest revision that had been received by then. */
    public static List<Run> latest(List<StoredRun> entries, Instant then) {
        var latest = new LinkedHashMap<String, Run>();
        entries.stream()
                .filter(entry -> !entry.receivedAt().isAfter(then))
                .map(StoredRun::run)
                .forEach(run -> latest.merge(
                        run.runId(), run, (one, other) -> one.revision() > other.revision() ? one : other));
        return List.copyOf(latest.values());
    }

    public Optional<byte[]> original(Line line, String runId, int revision) {
        return transactions
                .call(sql -> sql.query(
                        "SELECT original FROM run WHERE " + OF_LINE + " AND run_id = ? AND revision = ?",
                        row -> row.getBytes(1),
                        line.instrument(),
                        line.method(),
                        runId,
                        revision))
                .stream()
                .findFirst();
    }
}
