package io.eluate.store.repository;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.eluate.line.Checkpoint;
import io.eluate.line.ControlChart;
import io.eluate.run.Line;
import io.eluate.run.Position;
import io.eluate.store.InTransaction;
import io.eluate.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;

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

    private final LineRepository lines;

    ChartRepository(LineRepository lines) {
        this.lines = lines;
    }

    /** In no particular order. */
    public List<LineChart> charts(LineStates.Filter filter) {
        Map<Long, Line> byId =
                lines.page(filter, null, Integer.MAX_VALUE).stream().collect(toMap(row -> row.id, LineEntity::line));
        return getSession()
                .createSelectionQuery(TRACKS, Track.class)
                .setParameterList("lines", byId.keySet())
                .setParameter("prefix", ControlChart.TRACKS)
                .setParameter("pattern", ControlChart.TRACKS + "%")
                .list()
                .stream()
                .map(track -> new LineChart(
                        track.lineId(), requireNonNull(byId.get(track.lineId())), ControlChart.ofTrack(track.name())))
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
