package io.eluate.web.console;

import com.google.common.collect.Lists;
import io.eluate.fact.Severity;
import io.eluate.line.ControlChart;
import io.eluate.method.Compound;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.metrology.ChartKind;
import io.eluate.metrology.ChartRule;
import io.eluate.plot.Plot;
import io.eluate.plot.Plot.Kind;
import io.eluate.plot.Plot.Segment;
import io.eluate.run.Line;
import io.eluate.store.repository.ChartRepository;
import io.eluate.store.repository.FactRepository;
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
            return inSigmas(chart, point, words);
        }
    }

    @CheckedTemplate(basePath = "console")
    record Charts(
            LinePage page,
            Line line,
            MethodWording method,
            List<String> analytes,
            String analyte,
            List<ChartView> charts)
            implements TemplateInstance {}

    private final PageRequest request;
    private final LineStates lines;
    private final ChartRepository repository;
    private final FactRepository facts;
    private final MethodCatalog catalog;

    ChartsResource(
            PageRequest request,
            LineStates lines,
            ChartRepository repository,
            FactRepository facts,
            MethodCatalog catalog) {
        this.facts = facts;
        this.request = request;
        this.lines = lines;
        this.repository = repository;
        this.catalog = catalog;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response charts() {
        Form query = request.query();
        List<LineStates.Reading> all = lines.all().stream()
                .filter(it -> catalog.methodFor(it.line())
                        .procedure()
                        .controlSamples()
                        .isPresent())
                .toList();
        LinePage page =
                LinePage.of("/charts", request, all, facts.openAlertCounts().keySet());
        // A search that finds nothing still shows a line, and the field to search again.
        Optional<Line> chosen = Stream.concat(page.shown().stream(), all.stream())
                .map(LineStates.Reading::line)
                .filter(it -> !query.has("instrument") || it.equals(query.line()))
                .findFirst();
        if (chosen.isEmpty()) {
            return request.show(new PageRequest.Trouble(request.words().say("charts.none")));
        }
        Line line = chosen.get();
        List<ChartRepository.LineChart> charts = repository.charts(line);
        List<String> analytes = catalog.methodFor(line).definition().analytes().stream()
                .map(Compound::id)
                .filter(id ->
                        charts.stream().anyMatch(it -> it.chart().analyte().equals(id)))
                .toList();
        String analyte = query.has("analyte") || analytes.isEmpty() ? query.value("analyte") : analytes.get(0);
        Instant at = request.parameter("at", text -> FormTimes.parse(text, Instant::parse));
        return request.show(new Charts(
                page,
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
                .mapToObj(i -> mark(of, i, points.get(i)))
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

    private Plot.Point mark(ChartRepository.LineChart of, int place, ControlChart.Point point) {
        Phrases words = request.words();
        Kind kind = point.signals().contains(ChartRule.ACTION_LIMIT)
                ? Kind.ACTION
                : point.signals().isEmpty() ? Kind.PLAIN : Kind.WARNING;
        String title = Stream.concat(
                        Stream.of(
                                point.sample(),
                                words.time(point.acquiredAt()),
                                inSigmas(of.chart(), point, words) + " σ"),
                        point.signals().stream().map(words::of))
                .collect(Collectors.joining(" · "));
        return new Plot.Point(
                place,
                point.point().doubleValue(),
                kind,
                title,
                Links.result(of.line(), point.sample(), point.firstRun()));
    }

    private static String inSigmas(ControlChart chart, ControlChart.Point point, Phrases words) {
        ChartKind.Lines lines = chart.kind().lines();
        return words.beside(
                point.point(),
                2,
                Stream.of(lines.centre(), lines.halfWay(), lines.warning(), lines.action())
                        .flatMap(level -> Stream.of(level, level.negate()))
                        .toList());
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
