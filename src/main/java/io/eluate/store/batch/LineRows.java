package io.eluate.store.batch;

import io.eluate.intake.AcceptedInput;
import io.eluate.line.Checkpoint;
import io.eluate.run.Line;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.store.Compression;
import io.eluate.store.Sql;
import io.eluate.store.StoredRun;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Writes lines' runs and checkpoints, to tables that are shaped like {@code run} and {@code memo}. */
final class LineRows {
    private record LineCheckpoint(long line, Checkpoint checkpoint) {
        byte @Nullable [] stored() {
            return checkpoint.json() == null ? null : Compression.compress(checkpoint.json());
        }
    }

    private final Sql sql;
    private final ToLongFunction<Line> ids;
    private final String runTable;
    private final String checkpointTable;

    LineRows(Sql sql, ToLongFunction<Line> ids, String runTable, String checkpointTable) {
        this.sql = sql;
        this.ids = ids;
        this.runTable = runTable;
        this.checkpointTable = checkpointTable;
    }

    void addRuns(List<AcceptedInput> received, Instant now) {
        if (received.isEmpty()) {
            return;
        }
        List<Run> runs = received.stream().map(AcceptedInput::run).toList();
        List<StoredRun> stored = received.stream().map(StoredRun::of).toList();
        sql.execute(
                """
                INSERT INTO %s (received_at, line_id, run_id, revision, acquired_at, subject_kind, subject,
                                 injection, spike_of, excluded, decoded, original, size)
                SELECT ?::timestamptz, * FROM unnest(?::bigint[], ?::text[], ?::bigint[], ?::timestamptz[], ?::text[],
                    ?::text[], ?::boolean[], ?::text[], ?::boolean[], ?::bytea[], ?::bytea[], ?::bigint[])""".formatted(runTable),
                Sql.time(now),
                Sql.numbers(runs, run -> ids.applyAsLong(run.line())),
                Sql.texts(runs, Run::runId),
                Sql.numbers(runs, Run::revision),
                Sql.texts(runs, run -> Sql.time(run.position().at())),
                Sql.texts(runs, run -> run.subject().kind().code()),
                Sql.texts(runs, run -> run.subject().name()),
                Sql.flags(runs, run -> run.role().isInjection()),
                Sql.texts(runs, run -> run.purpose() instanceof Purpose.Spike spike ? spike.spikeOf() : null),
                Sql.flags(runs, run -> run.excluded() != null),
                Sql.bytes(stored, StoredRun::decoded),
                Sql.bytes(stored, StoredRun::original),
                Sql.numbers(received, input -> input.original().length));
    }

    void writeCheckpoints(List<EvaluatedLine> lines) {
        List<LineCheckpoint> rows = lines.stream()
                .flatMap(line -> line.update().checkpoints().stream()
                        .map(it -> new LineCheckpoint(ids.applyAsLong(line.line()), it)))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        sql.execute(
                """
                MERGE INTO %s memo
                USING unnest(?::bigint[], ?::text[], ?::timestamptz[], ?::text[], ?::bytea[])
                    AS new (line_id, track, at, run_id, json)
                ON (memo.line_id, memo.track, memo.at, memo.run_id) = (new.line_id, new.track, new.at, new.run_id)
                WHEN MATCHED AND new.json IS NULL THEN DELETE
                WHEN MATCHED THEN UPDATE SET json = new.json
                WHEN NOT MATCHED AND new.json IS NOT NULL
                    THEN INSERT VALUES (new.line_id, new.track, new.at, new.run_id, new.json)""".formatted(checkpointTable),
                Sql.numbers(rows, LineCheckpoint::line),
                Sql.texts(rows, row -> row.checkpoint.track()),
                Sql.texts(rows, row -> Sql.time(row.checkpoint.position().at())),
                Sql.texts(rows, row -> row.checkpoint.position().runId()),
                Sql.bytes(rows, LineCheckpoint::stored));
    }

    /** Without locking it. Empty if the line has sent no run. */
    static Optional<Long> idOf(Sql sql, Line line) {
        return sql
                .query(
                        "SELECT id FROM line WHERE instrument = ? AND method = ?",
                        row -> row.getLong(1),
                        line.instrument(),
                        line.method())
                .stream()
                .findFirst();
    }
}
