package io.eluate.store;

import com.google.common.collect.BoundType;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import io.eluate.line.Checkpoint;
import io.eluate.line.LineHistory;
import io.eluate.run.Position;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line's past, answered from indexes inside the transaction that holds its lock. */
public final class StoredLineHistory implements LineHistory {
    /** Reading the end of every track costs about as much as this many pages. */
    private static final int PAGES_BEFORE_ENDS = 2;
    /** A line gains tracks with each control material. Past this many, pages are the cheaper way. */
    private static final int MOST_ENDS = 500;

    private final Sql sql;
    private final long line;
    private final String runs;
    private final String checkpoints;
    private int pagesRead;
    /** Each track's last checkpoint, once they have been read. */
    private @Nullable Map<String, Checkpoint> ends;

    public StoredLineHistory(Sql sql, long line) {
        this(sql, line, "counting_run", "memo");
    }

    /** From tables that are shaped like {@code counting_run} and {@code memo}. */
    public StoredLineHistory(Sql sql, long line, String runs, String checkpoints) {
        this.runs = runs;
        this.checkpoints = checkpoints;
        this.sql = sql;
        this.line = line;
    }

    @Override
    public List<Run> runsOf(Set<Subject> subjects) {
        if (subjects.isEmpty()) {
            return List.of();
        }
        return sql.query(
                """
                SELECT one_at_a_time.* FROM unnest(?::text[], ?::text[]) AS wanted (kind, name), LATERAL (
                    SELECT %s FROM %s WHERE subject = name AND subject_kind = kind AND line_id = ?
                    OFFSET 0) one_at_a_time""".formatted(StoredRun.DECODED, runs),
                row -> StoredRun.run(row.getBytes(1)),
                Sql.texts(subjects, subject -> subject.kind().code()),
                Sql.texts(subjects, Subject::name),
                line);
    }

    @Override
    public List<Run> runsAt(Set<Instant> times) {
        if (times.isEmpty()) {
            return List.of();
        }
        return sql.query(
                """
                SELECT one_at_a_time.* FROM unnest(?::timestamptz[]) wanted, LATERAL (
                    SELECT %s FROM %s WHERE line_id = ? AND acquired_at = wanted OFFSET 0) one_at_a_time""".formatted(StoredRun.DECODED, runs),
                row -> StoredRun.run(row.getBytes(1)),
                Sql.texts(times, Sql::time),
                line);
    }

    @Override
    public Map<Position, String> sampleInjectionsIn(Range<Position> window) {
        Position from = window.lowerEndpoint();
        Position to = window.hasUpperBound() ? window.upperEndpoint() : new Position(Instant.MAX, "");
        String above = window.lowerBoundType() == BoundType.CLOSED ? ">=" : ">";
        String below = window.hasUpperBound() && window.upperBoundType() == BoundType.CLOSED ? "<=" : "<";
        return ImmutableMap.copyOf(sql.query(
                """
                SELECT acquired_at, run_id, subject FROM %s
                WHERE line_id = ? AND subject_kind = 'sample' AND injection
                AND (acquired_at, run_id) %s (?::timestamptz, ?) AND (acquired_at, run_id) %s (?::timestamptz, ?)""".formatted(runs, above, below),
                row -> Map.entry(
                        new Position(Sql.instant(row, "acquired_at"), row.getString("run_id")),
                        row.getString("subject")),
                line,
                Sql.bound(from.at()),
                from.runId(),
                Sql.bound(to.at()),
                to.runId()));
    }

    @Override
    public Set<String> spikesOf(Set<String> samples) {
        if (samples.isEmpty()) {
            return Set.of();
        }
        return Set.copyOf(sql.query("""
                SELECT subject FROM unnest(?::text[]) wanted, LATERAL (
                    SELECT subject FROM %s WHERE spike_of = wanted AND line_id = ? OFFSET 0) one_at_a_time""".formatted(runs), row -> row.getString(1), Sql.texts(samples), line));
    }

    /** Runs mostly come in order, so most pages lie past their track's end, and one query answers them all. */
    @Override
    public Page page(String track, Position around, int size) {
        if (pagesRead++ == PAGES_BEFORE_ENDS) {
            ends = readEnds();
        }
        if (ends != null) {
            Checkpoint last = ends.get(track);
            if (last == null || last.position().compareTo(around) < 0) {
                return new Page(last == null ? List.of() : List.of(last), List.of());
            }
        }
        return readPage(track, around, size);
    }

    /** Steps back through the primary key a track at a time. Null where there are too many. */
    private @Nullable Map<String, Checkpoint> readEnds() {
        List<Checkpoint> found = sql.query(
                """
                WITH RECURSIVE last AS (
                    (SELECT track, at, run_id, json FROM %1$s WHERE line_id = ?
                     ORDER BY track DESC, at DESC, run_id DESC LIMIT 1)
                    UNION ALL
                    SELECT earlier.* FROM last, LATERAL (
                        SELECT track, at, run_id, json FROM %1$s WHERE line_id = ? AND track < last.track
                        ORDER BY track DESC, at DESC, run_id DESC LIMIT 1) earlier)
                SELECT * FROM last LIMIT ?""".formatted(checkpoints), row -> checkpoint(row.getString("track"), row), line, line, MOST_ENDS + 1);
        return found.size() > MOST_ENDS ? null : Maps.uniqueIndex(found, Checkpoint::track);
    }

    private Page readPage(String track, Position around, int size) {
        String at = Sql.bound(around.at());
        List<Checkpoint> found = sql.query(
                """
                (SELECT at, run_id, json FROM %1$s WHERE line_id = ? AND track = ? AND (at, run_id) < (?::timestamptz, ?)
                 ORDER BY at DESC, run_id DESC LIMIT 1)
                UNION ALL
                (SELECT at, run_id, json FROM %1$s WHERE line_id = ? AND track = ? AND (at, run_id) >= (?::timestamptz, ?)
                 ORDER BY at, run_id LIMIT ?)
                ORDER BY at, run_id""".formatted(checkpoints),
                row -> checkpoint(track, row),
                line,
                track,
                at,
                around.runId(),
                line,
                track,
                at,
                around.runId(),
                size);
        int before = !found.isEmpty() && found.get(0).position().compareTo(around) < 0 ? 1 : 0;
        return new Page(found.subList(0, before), found.subList(before, found.size()));
    }

    private static Checkpoint checkpoint(String track, ResultSet row) throws SQLException {
        return new Checkpoint(
                track, new Position(Sql.instant(row, "at"), row.getString("run_id")), Sql.json(row, "json"));
    }
}
