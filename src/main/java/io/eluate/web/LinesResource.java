package io.eluate.web;

import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.line.ControlChart;
import io.eluate.line.LineState;
import io.eluate.metrology.ChartKind;
import io.eluate.run.Line;
import io.eluate.store.repository.ChartRepository;
import io.eluate.store.repository.LineStates;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** How each line stands. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
@APIResponse(responseCode = "default", ref = "Problem")
public class LinesResource {
    private static final int MOST_POINTS_ON_A_PAGE = 20_000;

    record LineList(List<LineState> items, @Nullable String next) {}

    record ChartList(List<ChartItem> items, @Nullable String next) {}

    record ChartItem(
            String instrument,
            String method,
            Rule rule,
            String analyte,
            @Nullable String material,
            ChartKind.Lines lines,
            List<ControlChart.Point> points) {}

    record ChartCursor(String instrument, String method, String track) {
        static ChartCursor of(ChartRepository.LineChart chart) {
            return new ChartCursor(
                    chart.line().instrument(),
                    chart.line().method(),
                    chart.chart().track());
        }

        Line line() {
            return new Line(instrument, method);
        }

        /** Of a chart on this line or a later one. */
        boolean precedes(ChartRepository.LineChart chart) {
            return !chart.line().equals(line()) || chart.chart().track().compareTo(track) > 0;
        }
    }

    private final LineStates lines;
    private final ChartRepository charts;
    private final UriInfo uri;

    LinesResource(LineStates lines, ChartRepository charts, UriInfo uri) {
        this.lines = lines;
        this.charts = charts;
        this.uri = uri;
    }

    @GET
    @Path("lines")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List lines: in control or not and why, their calibrations, and what is due")
    @APIResponse(
            responseCode = "200",
            description = "A page of lines, by instrument and then method",
            content = @Content(schema = @Schema(implementation = LineList.class)))
    public byte[] lines(@BeanParam ListParameters.OfLines parameters) {
        var query = new QueryParameters(uri, "instrument", "method", "limit", "after");
        int limit = query.count("limit");
        Line after = query.after(Line.class);
        query.check();
        List<LineState> states =
                lines.states(new LineStates.Filter(parameters.instrument, parameters.method), after, limit + 1);
        return Json.bytes(new LineList(
                first(states, limit), next(states, limit, state -> new Line(state.instrument(), state.method()))));
    }

    @GET
    @Path("charts")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List control charts with their last points")
    @APIResponse(
            responseCode = "200",
            description = "A page of charts, by line",
            content = @Content(schema = @Schema(implementation = ChartList.class)))
    public byte[] charts(@BeanParam ListParameters.OfCharts parameters) {
        var query = new QueryParameters(
                uri, "instrument", "method", "analyte", "rule", "material", "points", "from", "to", "limit", "after");
        int points = query.count("points");
        int limit = Math.min(query.count("limit"), MOST_POINTS_ON_A_PAGE / points);
        Instant from = query.time("from", Instant.MIN);
        Instant to = query.time("to", Instant.MAX);
        ChartCursor after = query.after(ChartCursor.class);
        query.check();
        List<ChartRepository.LineChart> found = charts.charts(
                new LineStates.Filter(parameters.instrument, parameters.method),
                after == null ? null : after.line(),
                it -> matches(parameters.analyte, it.chart().analyte())
                        && matches(parameters.rule, it.chart().rule().code())
                        && matches(parameters.material, it.chart().material())
                        && (after == null || after.precedes(it)),
                limit + 1);
        List<ChartItem> items = charts.points(first(found, limit), from, to, points).entrySet().stream()
                .map(chart -> item(chart.getKey(), chart.getValue()))
                .toList();
        return Json.bytes(new ChartList(items, next(found, limit, ChartCursor::of)));
    }

    private static ChartItem item(ChartRepository.LineChart of, List<ControlChart.Point> points) {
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

    private static <T> List<T> first(List<T> found, int limit) {
        return found.stream().limit(limit).toList();
    }

    private static <T> @Nullable String next(List<T> found, int limit, Function<T, Object> cursor) {
        return found.size() > limit ? Cursors.write(cursor.apply(found.get(limit - 1))) : null;
    }
}
