package io.eluate.web;

import static java.util.Comparator.comparing;

import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.line.ControlChart;
import io.eluate.line.LineState;
import io.eluate.metrology.ChartKind;
import io.eluate.run.Line;
import io.eluate.store.repository.LineStates;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** How each line stands. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
public class LinesResource {
    private static final int MOST_POINTS_ON_A_PAGE = 20_000;

    record Page<T>(List<T> items, @Nullable String next) {}

    record ChartItem(
            String instrument,
            String method,
            Rule rule,
            String analyte,
            @Nullable String material,
            ChartKind.Lines lines,
            List<ControlChart.Point> points) {}

    record ChartCursor(String instrument, String method, String track) {
        static ChartCursor of(LineStates.LineChart chart) {
            return new ChartCursor(
                    chart.line().instrument(),
                    chart.line().method(),
                    chart.chart().track());
        }
    }

    private static final Comparator<ChartCursor> CHART_ORDER = comparing(ChartCursor::instrument)
            .thenComparing(ChartCursor::method)
            .thenComparing(ChartCursor::track);

    private final LineStates lines;
    private final UriInfo uri;

    LinesResource(LineStates lines, UriInfo uri) {
        this.lines = lines;
        this.uri = uri;
    }

    @GET
    @Path("lines")
    @Operation(summary = "List lines: in control or not and why, their calibrations, and what is due")
    public byte[] lines(@BeanParam ListParameters parameters) {
        var query = new QueryParameters(uri, "instrument", "method", "limit", "after");
        int limit = query.count("limit");
        Line after = query.after(Line.class);
        query.check();
        List<LineState> states =
                lines.states(new LineStates.Filter(parameters.instrument, parameters.method), after, limit + 1);
        return page(states, limit, state -> state, state -> new Line(state.instrument(), state.method()));
    }

    @GET
    @Path("charts")
    @Operation(
            summary = "List control charts with their last points",
            description = "Also takes analyte, rule, material, points (up to 1000), from and to.")
    public byte[] charts(@BeanParam ListParameters parameters) {
        var query = new QueryParameters(
                uri, "instrument", "method", "analyte", "rule", "material", "points", "from", "to", "limit", "after");
        int points = query.count("points");
        int limit = Math.min(query.count("limit"), MOST_POINTS_ON_A_PAGE / points);
        Instant from = query.time("from", Instant.MIN);
        Instant to = query.time("to", Instant.MAX);
        ChartCursor after = query.after(ChartCursor.class);
        query.check();
        List<LineStates.LineChart> charts =
                lines.charts(new LineStates.Filter(parameters.instrument, parameters.method)).stream()
                        .filter(it -> matches(query.text("analyte"), it.chart().analyte())
                                && matches(query.text("rule"), it.chart().rule().code())
                                && matches(query.text("material"), it.chart().material()))
                        .filter(it -> after == null || CHART_ORDER.compare(ChartCursor.of(it), after) > 0)
                        .sorted(comparing(ChartCursor::of, CHART_ORDER))
                        .toList();
        return page(charts, limit, it -> item(it, lines.points(it, from, to, points)), ChartCursor::of);
    }

    private static ChartItem item(LineStates.LineChart of, List<ControlChart.Point> points) {
        ControlChart chart = of.chart();
        return new ChartItem(
                of.line().instrument(),
                of.line().method(),
                chart.rule(),
                chart.analyte(),
                chart.material(),
                chart.kind().lines(),
                points);
    }

    private static boolean matches(@Nullable String wanted, @Nullable String value) {
        return wanted == null || wanted.equals(value);
    }

    private static <T> byte[] page(List<T> found, int limit, Function<T, Object> item, Function<T, Object> cursor) {
        String next = found.size() > limit ? Cursors.write(cursor.apply(found.get(limit - 1))) : null;
        return Json.bytes(new Page<>(found.stream().limit(limit).map(item).toList(), next));
    }
}
