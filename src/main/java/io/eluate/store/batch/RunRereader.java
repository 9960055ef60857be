package io.eluate.store.batch;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Fact;
import io.eluate.fact.Rejection;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.Intake;
import io.eluate.intake.IntakeOutcome;
import io.eluate.intake.RejectedInput;
import io.eluate.json.Json;
import io.eluate.run.Position;
import io.eluate.run.Run;
import io.eluate.store.Sql;
import io.eluate.store.StoredRun;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a line's stored runs again from their original bytes, a few at a time and in the order of injection. */
final class RunRereader {
    private static final int MOST_RUNS = 250;

    /** A page ends with the run that takes it past this, so that reading it can't outlast the transaction's idle time. */
    private static final int MOST_BYTES = 4 << 20;

    /**
     * One revision of a run, under today's definition.
     *
     * @param run what it decodes to. A rejected one stays as it is stored, but is excluded if it counted
     * @param differs from the stored run
     * @param rejection if today's definition rejects it
     */
    record Reread(
            Run run,
            boolean highest,
            boolean differs,
            @Nullable Fact rejection) {
        boolean counts() {
            return highest && run.excluded() == null;
        }
    }

    private record Stored(Instant at, String runId, int revision, boolean highest, AcceptedInput input) {}

    private final Sql sql;
    private final long line;
    private final Intake intake;
    private final Language language;
    private Position after = new Position(Instant.MIN, "");
    private int afterRevision;

    RunRereader(Sql sql, long line, Intake intake, Language language) {
        this.sql = sql;
        this.line = line;
        this.intake = intake;
        this.language = language;
    }

    /** Empty at the end of the line. */
    List<Reread> next() {
        String at = Sql.bound(after.at());
        List<Stored> page = sql.query(
                """
                SELECT acquired_at, run_id, revision, decoded, original, revision = (
                    SELECT max(revision) FROM run WHERE run_id = sized.run_id AND line_id = sized.line_id)
                FROM (
                    SELECT *, sum(bytes) OVER (ORDER BY acquired_at, run_id, revision) - bytes AS bytes_before FROM (
                        SELECT *, coalesce(size, octet_length(original)) AS bytes FROM run
                        WHERE line_id = ? AND (acquired_at, run_id) >= (?::timestamptz, ?)
                            AND (acquired_at, run_id, revision) > (?::timestamptz, ?, ?)
                        ORDER BY acquired_at, run_id, revision LIMIT %d) page) sized
                WHERE bytes_before < %d ORDER BY acquired_at, run_id, revision""".formatted(MOST_RUNS, MOST_BYTES),
                row -> new Stored(
                        Sql.instant(row, "acquired_at"),
                        row.getString(2),
                        row.getInt(3),
                        row.getBoolean(6),
                        new StoredRun(row.getBytes(4), row.getBytes(5)).input()),
                line,
                at,
                after.runId(),
                at,
                after.runId(),
                afterRevision);
        if (!page.isEmpty()) {
            Stored last = page.get(page.size() - 1);
            after = new Position(last.at(), last.runId());
            afterRevision = last.revision();
        }
        return page.stream().map(this::reread).toList();
    }

    private Reread reread(Stored stored) {
        IntakeOutcome outcome = intake.read(stored.input().original());
        // Through a Run, since an earlier release may have written the same one in other bytes.
        Run before = stored.input().run();
        if (outcome instanceof AcceptedInput accepted) {
            boolean differs = !Arrays.equals(Json.bytes(before), Json.bytes(accepted.run()));
            return new Reread(accepted.run(), stored.highest(), differs, null);
        }
        var rejected = (RejectedInput) outcome;
        boolean counted = stored.highest() && before.excluded() == null;
        return new Reread(
                counted ? excluded(before, rejected.content()) : before,
                stored.highest(),
                counted,
                rejected.rejection());
    }

    /** So a result's page and report still show the run, and why it takes no part. */
    private Run excluded(Run run, Rejection rejection) {
        var words = new Phrases(language, "terms");
        String problems = rejection.problems().stream()
                .map(problem -> problem.field() + ": " + words.message(problem))
                .collect(joining("; "));
        ObjectNode json = Json.read(Json.bytes(run), ObjectNode.class)
                .put("excluded", words.fill("rejected-on-recomputing", problems));
        return Json.read(Json.bytes(json), Run.class);
    }
}
