package io.eluate.store.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.eluate.intake.AcceptedInput;
import io.eluate.line.LineHistory;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.store.Sql;
import io.eluate.store.StoredLineHistory;
import io.eluate.store.StoredRun;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lines of a batch, locked for its transaction, and what is stored of them. */
final class LockedLines {
    private record Row(long id, List<String> definitions) {}

    private final Sql sql;
    private final Map<Line, Row> rows;

    /** Locks in one order everywhere, so that two batches can't wait for each other. */
    LockedLines(Sql sql, Set<Line> lines) {
        this.sql = sql;
        this.rows = ImmutableMap.copyOf(sql.query(
                """
                INSERT INTO line (instrument, method, last_batch_at)
                SELECT *, now() FROM unnest(?::text[], ?::text[]) ORDER BY 1, 2
                ON CONFLICT (instrument, method) DO UPDATE SET last_batch_at = excluded.last_batch_at
                RETURNING instrument, method, id, definitions""",
                row -> Map.entry(
                        new Line(row.getString(1), row.getString(2)), new Row(row.getLong(3), List.of((String[])
                                row.getArray(4).getArray()))),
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
                row -> new StoredRun(row.getBytes(1), row.getBytes(2)).input(),
                Sql.numbers(runs, run -> id(run.line())),
                Sql.texts(runs, Run::runId));
    }

    /** Notes the definitions that the lines have been evaluated under. It is rare for one to be new. */
    void noteDefinitions(List<EvaluatedLine> lines) {
        for (EvaluatedLine line : lines) {
            Row row = row(line.line());
            if (!row.definitions().contains(line.method().hash())) {
                sql.execute(
                        "UPDATE line SET definitions = definitions || ?::text WHERE id = ?",
                        line.method().hash(),
                        row.id());
            }
        }
    }

    long id(Line line) {
        return row(line).id();
    }

    private Row row(Line line) {
        return requireNonNull(rows.get(line), "the line is not locked");
    }
}
