package io.eluate.store.repository;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import io.eluate.line.Checkpoint;
import io.eluate.line.ControlChart;
import io.eluate.run.Line;
import io.eluate.run.Position;
import io.eluate.store.InTransaction;
import io.eluate.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Control charts, read from the checkpoints that evaluation leaves on their tracks. */
@ApplicationScoped
@InTransaction
public class ChartRepository implements PanacheRepositoryBase<CheckpointEntity, CheckpointEntity.Key> {
    public record LineChart(long lineId, Line line, ControlChart chart) {}

    record Track(long lineId, String name) {}

    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    record Row(Instant acquiredAt, String runId, byte[] json) {}

    /** Each track is found by one step through the index, however many points it has. */
    private static final String TRACKS = """
            with tracks as (
                select l.id as lineId,
                    (select min(c.track) from CheckpointEntity c where c.lineId = l.id and c.track > :prefix) as track
                from LineEntity l where l.id in :lines
                union all
                select t.lineId,
                    (select min(c.track) from CheckpointEntity c where c.lineId = t.lineId and c.track > t.track)
                from tracks t where t.track like :pattern)
            select t.lineId, t.track from tracks t where t.track like :pattern""";

    private static final int LINES_AT_A_TIME = 32;

    private final LineRepository lines;

    ChartRepository(LineRepository lines) {
        this.lines = lines;
    }

    /** By track. */
    public List<LineChart> charts(Line line) {
        return chartsOf(lines.among(Set.of(line)));
    }

    /** The first that are wanted, by line and then track, from one line on. Lines are read only until there are enough. */
    public List<LineChart> charts(
            LineStates.Filter filter, @Nullable Line from, Predicate<LineChart> wanted, int most) {
        var found = new ArrayList<LineChart>();
        if (from != null && filter.matches(from)) {
            charts(from).stream().filter(wanted).forEach(found::add);
        }
        for (Line after = from; found.size() < most; ) {
            List<StoredLine> some = lines.page(filter, after, LINES_AT_A_TIME);
            chartsOf(some).stream().filter(wanted).forEach(found::add);
            if (some.size() < LINES_AT_A_TIME) {
                break;
            }
            after = some.get(some.size() - 1).line();
        }
        return found.stream().limit(most).toList();
    }

    private List<LineChart> chartsOf(List<StoredLine> rows) {
        ListMultimap<Long, Track> tracks = Multimaps.index(
                getSession()
                        .createSelectionQuery(TRACKS, Track.class)
                        .setParameterList("lines", Lists.transform(rows, StoredLine::id))
                        .setParameter("prefix", ControlChart.TRACKS)
                        .setParameter("pattern", ControlChart.TRACKS + "%")
                        .list(),
                Track::lineId);
        return rows.stream()
                .flatMap(row -> tracks.get(row.id()).stream()
                        .map(Track::name)
                        .sorted()
                        .map(track -> new LineChart(row.id(), row.line(), ControlChart.ofTrack(track))))
                .toList();
    }

    /** The last points in a span of time, oldest first. */
    public List<ControlChart.Point> points(LineChart of, Instant from, Instant to, int most) {
        String track = of.chart().track();
        List<Row> rows = find("""
                        select acquiredAt, runId, json from CheckpointEntity
                        where lineId = ?1 and track = ?2 and acquiredAt between ?3 and ?4
                        order by acquiredAt desc, runId desc""", of.lineId(), track, Sql.storable(from), Sql.storable(to))
                .project(Row.class)
                .page(0, most)
                .list();
        return Lists.reverse(rows).stream()
                .map(row -> new Checkpoint(track, new Position(row.acquiredAt(), row.runId()), row.json()))
                .flatMap(checkpoint -> ControlChart.pointIn(checkpoint).stream())
                .toList();
    }

    /** Likewise for several charts, in their order and in one transaction. */
    public Map<LineChart, List<ControlChart.Point>> points(List<LineChart> charts, Instant from, Instant to, int most) {
        return Maps.toMap(charts, chart -> points(chart, from, to, most));
    }
}
