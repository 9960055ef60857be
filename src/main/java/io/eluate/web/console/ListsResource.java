package io.eluate.web.console;

import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Content;
import io.eluate.fact.Published;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultReadiness;
import io.eluate.fact.Status;
import io.eluate.json.Coded;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.report.ResultSheet;
import io.eluate.run.Role;
import io.eluate.store.Direction;
import io.eluate.store.repository.Definitions;
import io.eluate.store.repository.FactPage;
import io.eluate.store.repository.FactRepository;
import io.eluate.store.repository.FactSearch;
import io.eluate.store.repository.LineRepository;
import io.eluate.web.access.Roles;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists of current facts, with their filters. */
@Path("/")
public class ListsResource {
    public record ResultRow(Published<Result> fact, Result result, ResultReadiness readiness, MethodWording method) {
        /** A sample of dyes has a dozen that were not found. */
        public List<ResultEntry> found() {
            return result.analytes().stream()
                    .filter(entry -> entry.status().isFinal() && entry.status() != Status.NOT_DETECTED)
                    .toList();
        }

        public String about() {
            Stream<String> role = result.role() == Role.SAMPLE
                    ? Stream.of()
                    : Stream.of(method.words().of(result.role()));
            return Stream.concat(role, result.labels().values().stream()).collect(Collectors.joining(" · "));
        }

        /** Without its confidence level, which the result's own page gives. */
        public String brief(ResultEntry entry) {
            return method.words().brief(entry);
        }

        public long notDetected() {
            return result.analytes().stream()
                    .filter(entry -> entry.status() == Status.NOT_DETECTED)
                    .count();
        }

        public List<Reason> reasons() {
            return List.copyOf(result.obstacles().keySet());
        }
    }

    public record CalibrationRow(Published<Calibration> fact, Calibration calibration, MethodWording method) {
        public List<String> analytes(Calibration.Standing standing) {
            return calibration.analytes().stream()
                    .filter(entry -> entry.status() == standing)
                    .map(Calibration.AnalyteFit::analyte)
                    .toList();
        }

        public List<Calibration.Standing> standings() {
            return calibration.analytes().stream()
                    .map(Calibration.AnalyteFit::status)
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    /** The causes that have come equally far. */
    public record AlertSection(AlertGroup.Progress progress, List<AlertGroup> groups) {}

    @CheckedTemplate(basePath = "console")
    record Results(
            LineChoices choices,
            List<ResultReadiness> statuses,
            List<ResultRow> rows,
            Paging paging,
            String csv,
            String xlsx)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "console")
    record Calibrations(LineChoices choices, List<CalibrationRow> rows, Paging paging) implements TemplateInstance {}

    @CheckedTemplate(basePath = "console")
    record Alerts(LineChoices choices, List<AlertSection> sections, Paging paging) implements TemplateInstance {}

    @CheckedTemplate(basePath = "console")
    record Rejections(List<FactPage.Dated<Rejection>> rejections, Paging paging) implements TemplateInstance {}

    private final PageRequest request;
    private final FactRepository facts;
    private final LineRepository lines;
    private final MethodCatalog catalog;
    private final Definitions definitions;
    private final AlertGroups groups;

    ListsResource(
            PageRequest request,
            FactRepository facts,
            LineRepository lines,
            MethodCatalog catalog,
            Definitions definitions,
            AlertGroups groups) {
        this.request = request;
        this.facts = facts;
        this.lines = lines;
        this.catalog = catalog;
        this.definitions = definitions;
        this.groups = groups;
    }

    @GET
    @Path("results")
    @RolesAllowed(Roles.VIEWER)
    public Response results() {
        FactPage<Result> page = page(Result.class);
        Form filter = request.query()
                .without("before", FormNotice.KEY)
                .with("lang", request.words().language().code());
        return request.show(new Results(
                choices(),
                List.of(ResultReadiness.values()),
                page.facts().stream()
                        .map(it -> new ResultRow(it, it.content(), it.content().readiness(), request.glossary(it)))
                        .toList(),
                Paging.of("/results", request, page),
                Links.to("/results.csv", filter),
                Links.to("/results.xlsx", filter)));
    }

    @GET
    @Path("results.{format:csv|xlsx}")
    @RolesAllowed(Roles.VIEWER)
    public Response spreadsheet(@PathParam("format") String format) {
        ResultSheet sheet = Coded.parse(ResultSheet.class, format).orElseThrow();
        Iterator<Published<Result>> results = facts.all(Result.class, search());
        Language language = request.words().language();
        StreamingOutput body = out -> sheet.write(results, definitions::of, language, out);
        return Response.ok(body, sheet.mediaType())
                .header("Content-Disposition", "attachment; filename=eluate-results." + sheet.code())
                .build();
    }

    @GET
    @Path("calibrations")
    @RolesAllowed(Roles.VIEWER)
    public Response calibrations() {
        FactPage<Calibration> page = page(Calibration.class);
        return request.show(new Calibrations(
                choices(),
                page.facts().stream()
                        .map(it -> new CalibrationRow(it, it.content(), request.glossary(it)))
                        .toList(),
                Paging.of("/calibrations", request, page)));
    }

    @GET
    @Path("alerts")
    @RolesAllowed(Roles.VIEWER)
    public Response alerts() {
        FactPage<Alert> page = page(Alert.class);
        List<AlertGroup> found = groups.of(page.facts());
        return request.show(new Alerts(
                choices(),
                Arrays.stream(AlertGroup.Progress.values())
                        .map(progress -> new AlertSection(
                                progress,
                                found.stream()
                                        .filter(it -> it.progress() == progress)
                                        .toList()))
                        .filter(section -> !section.groups().isEmpty())
                        .toList(),
                Paging.of("/alerts", request, page)));
    }

    @GET
    @Path("rejections")
    @RolesAllowed(Roles.VIEWER)
    public Response rejections() {
        FactPage<Rejection> page = page(Rejection.class);
        return request.show(new Rejections(page.dated(), Paging.of("/rejections", request, page)));
    }

    private <C extends Content> FactPage<C> page(Class<C> type) {
        return facts.page(type, search(), Direction.NEWEST_FIRST, Paging.before(request), Paging.SIZE);
    }

    private FactSearch search() {
        Form query = request.query();
        return new FactSearch(
                query.optional("instrument"),
                query.optional("method"),
                null,
                query.optional("q"),
                request.parameter("readiness", code -> Coded.parse(ResultReadiness.class, code)),
                request.parameter("from", day -> FormTimes.day(day, 0)),
                request.parameter("to", day -> FormTimes.day(day, 1)),
                query.has("open"));
    }

    private LineChoices choices() {
        return LineChoices.of(request.query(), request, lines, catalog);
    }
}
