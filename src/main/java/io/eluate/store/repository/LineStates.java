package io.eluate.store.repository;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import io.eluate.line.Checkpoint;
import io.eluate.line.CodeLookup;
import io.eluate.line.ControlChart;
import io.eluate.line.LineState;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Subject;
import io.eluate.store.Sql;
import io.eluate.store.StoredLineHistory;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads each line's state and charts, without taking its lock. */
@Singleton
public final class LineStates {
    /** Either may be left open. */
    public record Filter(
            @Nullable String instrument, @Nullable String method) {
        public static final Filter ALL = new Filter(null, null);
    }

    public record LineChart(Line line, ControlChart chart) {}

    private record Row(long id, Line line) {}

    private final Transactions transactions;
    private final MethodCatalog catalog;
    private final Clock clock;

    public LineStates(Transactions transactions, MethodCatalog catalog, Clock clock) {
        this.transactions = transactions;
        this.catalog = catalog;
        this.clock = clock;
    }

    /** By instrument, then method. A line whose method has left the catalog has no state. */
    public List<LineState> states(Filter filter, @Nullable Line after, int limit) {
        Instant now = clock.instant();
        return transactions.call(sql -> rows(sql, filter, after, limit).stream()
                .map(row -> LineState.of(
                        catalog.methodFor(row.line()), row.line(), new StoredLineHistory(sql, row.id()), now))
                .toList());
    }

    /** The use of a sample's or a calibration's code that had last begun by then. */
    public Code useAt(Line line, Subject subject, Instant then) {
        return transactions.call(sql -> rows(sql, new Filter(line.instrument(), line.method()), null, 1).stream()
                .findFirst()
                .map(row -> CodeLookup.at(
                        catalog.methodFor(line), line, new StoredLineHistory(sql, row.id()), subject, then))
                .orElseGet(() -> new Code(subject.name(), null)));
    }

    public List<Line> all() {
        return transactions.call(sql -> Lists.transform(rows(sql, Filter.ALL, null, Integer.MAX_VALUE), Row::line));
    }

    /** By line, then track. Each track is found by one step through the index, however many points it has. */
    public List<LineChart> charts(Filter filter) {
        return transactions.call(sql -> rows(sql, filter, null, Integer.MAX_VALUE).stream()
                .flatMap(row -> sql
                        .query(
                                """
                        WITH RECURSIVE tracks (track) AS (
                            SELECT min(track) FROM memo WHERE line_id = ? AND track > ?
                            UNION ALL
                            SELECT (SELECT min(memo.track) FROM memo WHERE line_id = ? AND memo.track > tracks.track)
                            FROM tracks WHERE starts_with(track, ?))
                        SELECT track FROM tracks WHERE starts_with(track, ?)""",
                                track -> new LineChart(row.line(), ControlChart.ofTrack(track.getString(1))),
                                row.id(),
                                ControlChart.TRACKS,
                                row.id(),
                                ControlChart.TRACKS,
                                ControlChart.TRACKS)
                        .stream())
                .toList());
    }

    /** The last points in a span of time, oldest first. */
    public List<ControlChart.Point> points(LineChart of, Instant from, Instant to, int most) {
        String track = of.chart().track();
        List<Checkpoint> memos = transactions.call(sql -> sql.query(
                """
                SELECT at, run_id, json FROM memo
                WHERE line_id = (SELECT id FROM line WHERE instrument = ? AND method = ?) AND track = ?
                AND at BETWEEN ?::timestamptz AND ?::timestamptz ORDER BY at DESC, run_id DESC LIMIT ?""",
                row -> StoredLineHistory.memo(track, row),
                of.line().instrument(),
                of.line().method(),
                track,
                Sql.bound(from),
                Sql.bound(to),
                most));
        return Lists.reverse(memos).stream()
                .flatMap(memo -> ControlChart.pointIn(memo).stream())
                .toList();
    }

    private List<Row> rows(Sql sql, Filter filter, @Nullable Line after, int limit) {
        Line start = after != null ? after : new Line("", "");
        List<String> methods = catalog.methods().stream()
                .map(Method::id)
                .filter(id -> filter.method() == null || id.equals(filter.method()))
                .toList();
        String instrument = requireNonNullElse(filter.instrument(), "");
        return sql.query(
                """
                SELECT id, instrument, method FROM line
                WHERE (instrument, method) > (?, ?) AND method = ANY (?::text[]) AND (? OR instrument = ?)
                ORDER BY instrument, method LIMIT ?""",
                row -> new Row(row.getLong(1), new Line(row.getString(2), row.getString(3))),
                start.instrument(),
                start.method(),
                Sql.texts(methods),
                filter.instrument() == null,
                instrument,
                limit);
    }
}
