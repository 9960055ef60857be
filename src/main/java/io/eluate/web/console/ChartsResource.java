package io.eluate.web.console;

import com.google.common.collect.Lists;
import io.eluate.fact.Severity;
import io.eluate.line.ControlChart;
import io.eluate.method.Compound;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.metrology.ChartKind;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import io.eluate.plot.Plot;
import io.eluate.plot.Plot.Kind;
import io.eluate.plot.Plot.Segment;
import io.eluate.run.Line;
import io.eluate.store.repository.ChartRepository;
import io.eluate.store.repository.LineStates;
import io.eluate.web.access.Roles;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The control charts of one analyte on one line. */
@Path("/charts")
public class ChartsResource {
    private static final int POINTS = 60;
    private static final Comparator<ControlChart> ORDER =
            Comparator.comparing(ControlChart::rule).reversed().thenComparing(ControlChart::track);

    public record ChartView(ControlChart chart, Plot plot, List<ControlChart.Point> signalled) {
        public String sigmas(ControlChart.Point point, Phrases words) {
            return words.exact(Decimals.round(point.point(), 2));
        }
    }

    @CheckedTemplate(basePath = "console")
    record Charts(
            List<Line> lines,
            Line line,
            MethodWording method,
            List<String> analytes,
            String analyte,
            List<ChartView> charts)
            implements TemplateInstance {}

    private final PageRequest request;
    private final LineStates lines;
    private final ChartRepository repository;
    private final MethodCatalog catalog;

    ChartsResource(PageRequest request, LineStates lines, ChartRepository repository, MethodCatalog catalog) {
        this.request = request;
        this.lines = lines;
        this.repository = repository;
        this.catalog = catalog;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response charts() {
        Form query = request.query();
        List<Line> all = lines.all().stream()
                .filter(it ->
                        request.glossary(catalog.methodFor(it).definition()).hasControlCharts())
                .toList();
        Optional<Line> chosen = all.stream()
                .filter(it -> !query.has("instrument") || it.equals(query.line()))
                .findFirst();
        if (chosen.isEmpty()) {
            return request.show(new PageRequest.Trouble(request.words().say("charts.none")));
        }
        Line line = chosen.get();
        List<ChartRepository.LineChart> charts =
                repository.charts(new LineStates.Filter(line.instrument(), line.method()));
        List<String> analytes = catalog.methodFor(line).definition().analytes().stream()
                .map(Compound::id)
                .filter(id ->
                        charts.stream().anyMatch(it -> it.chart().analyte().equals(id)))
                .toList();
        String analyte = query.has("analyte") || analytes.isEmpty() ? query.value("analyte") : analytes.get(0);
        Instant at = request.parameter("at", text -> FormTimes.parse(text, Instant::parse));
        return request.show(new Charts(
                all,
                line,
                request.glossary(catalog.methodFor(line).definition()),
                analytes,
                analyte,
                charts.stream()
                        .filter(it -> it.chart().analyte().equals(analyte))
                        .sorted(Comparator.comparing(ChartRepository.LineChart::chart, ORDER))
                        .map(it -> view(it, points(it, at)))
                        .toList()));
    }

    /** The latest, unless the moment asked for lies before them. */
    private List<ControlChart.Point> points(ChartRepository.LineChart chart, @Nullable Instant at) {
        List<ControlChart.Point> latest = repository.points(chart, Instant.MIN, Instant.MAX, POINTS);
        boolean earlier = at != null
                && latest.size() >= POINTS - 1
                && at.isBefore(latest.get(0).acquiredAt().toInstant());
        return at != null && earlier ? repository.points(chart, Instant.MIN, at, POINTS) : latest;
    }

    private ChartView view(ChartRepository.LineChart of, List<ControlChart.Point> points) {
        Phrases words = request.words();
        List<Plot.Point> marks = IntStream.range(0, points.size())
                .mapToObj(i -> mark(of.line(), i, points.get(i)))
                .toList();
        var plot = new Plot(
                "",
                "σ",
                Lists.transform(marks, Plot.Point::x),
                Lists.transform(marks, Plot.Point::y),
                guides(of.chart().kind().lines(), Math.max(points.size(), 10)),
                marks,
                Lists.transform(points, point -> words.date(point.acquiredAt())),
                false);
        return new ChartView(
                of.chart(),
                plot,
                Lists.reverse(points).stream()
                        .filter(point -> !point.signals().isEmpty())
                        .toList());
    }

    private Plot.Point mark(Line line, int place, ControlChart.Point point) {
        Phrases words = request.words();
        Kind kind = point.signals().contains(ChartRule.ACTION_LIMIT)
                ? Kind.ACTION
                : point.signals().isEmpty() ? Kind.PLAIN : Kind.WARNING;
        String title = Stream.concat(
                        Stream.of(
                                point.sample(),
                                words.time(point.acquiredAt()),
                                words.exact(Decimals.round(point.point(), 2)) + " σ"),
                        point.signals().stream().map(words::of))
                .collect(Collectors.joining(" · "));
        return new Plot.Point(
                place, point.point().doubleValue(), kind, title, Links.result(line, point.sample(), point.firstRun()));
    }

    private List<Segment> guides(ChartKind.Lines levels, int count) {
        Phrases words = request.words();
        var guides = new ArrayList<Segment>();
        double end = count - 0.5;
        guides.add(Segment.level(-0.5, end, levels.centre().doubleValue(), Kind.QUIET, words.say("charts.centre")));
        for (int side : levels.twoSided() ? List.of(1, -1) : List.of(1)) {
            guides.add(Segment.level(
                    -0.5, end, side * levels.warning().doubleValue(), Kind.WARNING, words.of(Severity.WARNING)));
            guides.add(Segment.level(
                    -0.5, end, side * levels.action().doubleValue(), Kind.ACTION, words.of(Severity.ACTION)));
        }
        return guides;
    }
}
