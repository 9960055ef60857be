package io.eluate.store.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.eluate.intake.AcceptedInput;
import io.eluate.json.Json;
import io.eluate.line.Checkpoint;
import io.eluate.line.LineHistory;
import io.eluate.run.Line;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.store.Sql;
import io.eluate.store.StoredLineHistory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lines of a batch, locked for its transaction, with their runs and checkpoints. */
final class LockedLines {
    private record LineCheckpoint(long line, Checkpoint checkpoint) {}

    private final Sql sql;
    private final Map<Line, Long> ids;

    /** Locks in one order everywhere, so that two batches can't wait for each other. */
    LockedLines(Sql sql, Set<Line> lines) {
        this.sql = sql;
        this.ids = ImmutableMap.copyOf(sql.query(
                """
                INSERT INTO line (instrument, method, last_batch_at)
                SELECT *, now() FROM unnest(?::text[], ?::text[]) ORDER BY 1, 2
                ON CONFLICT (instrument, method) DO UPDATE SET last_batch_at = excluded.last_batch_at
                RETURNING instrument, method, id""",
                row -> Map.entry(new Line(row.getString(1), row.getString(2)), row.getLong(3)),
                Sql.texts(lines, Line::instrument),
                Sql.texts(lines, Line::method)));
    }

    LineHistory history(Line line) {
        return new StoredLineHistory(sql, id(line));
    }

    List<AcceptedInput> revisionsOf(List<Run> runs) {
        return sql.query(
                """
                SELECT decoded, original
                FROM (SELECT DISTINCT * FROM unnest(?::bigint[], ?::text[])) AS wanted (line, id), LATERAL (
                    SELECT decoded, original FROM run WHERE run_id = id AND line_id = line OFFSET 0) one_at_a_time""",
                row -> new AcceptedInput(Json.read(row.getBytes(1), Run.class), row.getBytes(2)),
                Sql.numbers(runs, run -> id(run.line())),
                Sql.texts(runs, Run::runId));
    }

    void addRuns(List<AcceptedInput> received, Instant now) {
        if (received.isEmpty()) {
            return;
        }
        List<Run> runs = received.stream().map(AcceptedInput::run).toList();
        sql.execute(
                """
                INSERT INTO run (received_at, line_id, run_id, revision, acquired_at, subject_kind, subject,
                                 injection, spike_of, excluded, decoded, original)
                SELECT ?::timestamptz, * FROM unnest(?::bigint[], ?::text[], ?::bigint[], ?::timestamptz[], ?::text[],
                    ?::text[], ?::boolean[], ?::text[], ?::boolean[], ?::bytea[], ?::bytea[])""",
                Sql.time(now),
                Sql.numbers(runs, run -> id(run.line())),
                Sql.texts(runs, Run::runId),
                Sql.numbers(runs, Run::revision),
                Sql.texts(runs, run -> Sql.time(run.position().at())),
                Sql.texts(runs, run -> run.subject().kind().code()),
                Sql.texts(runs, run -> run.subject().name()),
                Sql.flags(runs, run -> run.role().isInjection()),
                Sql.texts(runs, run -> run.purpose() instanceof Purpose.Spike spike ? spike.spikeOf() : null),
                Sql.flags(runs, run -> run.excluded() != null),
                Sql.bytes(runs, Json::bytes),
                Sql.bytes(received, AcceptedInput::original));
    }

    void writeCheckpoints(List<EvaluatedLine> lines) {
        List<LineCheckpoint> rows = lines.stream()
                .flatMap(line ->
                        line.update().checkpoints().stream().map(it -> new LineCheckpoint(id(line.line()), it)))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        sql.execute(
                """
                MERGE INTO memo
                USING unnest(?::bigint[], ?::text[], ?::timestamptz[], ?::text[], ?::bytea[])
                    AS new (line_id, track, at, run_id, json)
                ON (memo.line_id, memo.track, memo.at, memo.run_id) = (new.line_id, new.track, new.at, new.run_id)
                WHEN MATCHED AND new.json IS NULL THEN DELETE
                WHEN MATCHED THEN UPDATE SET json = new.json
                WHEN NOT MATCHED AND new.json IS NOT NULL
                    THEN INSERT VALUES (new.line_id, new.track, new.at, new.run_id, new.json)""",
                Sql.numbers(rows, LineCheckpoint::line),
                Sql.texts(rows, row -> row.checkpoint.track()),
                Sql.texts(rows, row -> Sql.time(row.checkpoint.position().at())),
                Sql.texts(rows, row -> row.checkpoint.position().runId()),
                Sql.bytes(rows, row -> row.checkpoint.json()));
    }

    private long id(Line line) {
        return requireNonNull(ids.get(line), "the line is not locked");
    }
}
