package io.eluate.web.console;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.line.LineState;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.catalog.UnusedSettings;
import io.eluate.pipeline.RunSubmitter;
import io.eluate.release.ReportState;
import io.eluate.run.Line;
import io.eluate.store.report.ReportReader;
import io.eluate.store.repository.FactPage;
import io.eluate.store.repository.FactRepository;
import io.eluate.store.repository.FactSearch;
import io.eluate.store.repository.LineStates;
import io.eluate.web.access.Roles;
import io.eluate.wording.MethodWording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How the laboratory stands, and what to do next. */
@Path("/")
public class OverviewResource {
    /** The newest are looked at. A line's own list has the rest. */
    private static final int ALERTS_A_LINE = 24;

    private static final int CAUSES_A_LINE = 3;
    private static final int RESULTS_TO_DO = 20;
    private static final int REJECTIONS = 5;

    public record LineView(
            Line line,
            MethodWording method,
            LineState state,
            int openAlerts,
            List<AlertGroup> causes,
            boolean earlierDefinition) {
        public List<AlertGroup> shownCauses() {
            return causes.stream().limit(CAUSES_A_LINE).toList();
        }

        public String age(LineState.Governing calibration) {
            Duration age = Duration.ofSeconds(calibration.ageSeconds());
            return age.toHours() < 48
                    ? method.words().fill("age.hours", age.toHours())
                    : method.words().fill("age.days", age.toDays());
        }
    }

    @CheckedTemplate(basePath = "console")
    record Overview(
            LinePage page,
            List<LineView> lines,
            int allLines,
            long outOfControl,
            int openAlerts,
            long reportsWaiting,
            long reportsInDoubt,
            List<UnusedSettings> unusedSettings,
            List<TodoItem> tasks,
            boolean moreTasks,
            List<FactPage.Dated<Rejection>> rejections,
            boolean moreRejections,
            String runsAddress,
            String runsTopic)
            implements TemplateInstance {}

    private final PageRequest request;
    private final LineStates lines;
    private final AlertGroups groups;
    private final FactRepository facts;
    private final MethodCatalog catalog;
    private final RunSubmitter submitter;
    private final ReportReader reports;
    private final Clock clock;

    OverviewResource(
            PageRequest request,
            LineStates lines,
            AlertGroups groups,
            FactRepository facts,
            MethodCatalog catalog,
            RunSubmitter submitter,
            ReportReader reports,
            Clock clock) {
        this.request = request;
        this.lines = lines;
        this.groups = groups;
        this.facts = facts;
        this.catalog = catalog;
        this.submitter = submitter;
        this.reports = reports;
        this.clock = clock;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response overview(UriInfo uri) {
        Map<Line, Integer> open = facts.openAlertCounts();
        List<LineStates.Reading> all = lines.all();
        LinePage page = LinePage.of("/", request, all, open.keySet());
        List<LineView> views = views(page, open);
        FactPage<Result> unfinished = facts.newest(Result.class, FactSearch.UNFINISHED, RESULTS_TO_DO);
        FactPage<Rejection> rejected = facts.newest(Rejection.class, FactSearch.ALL, REJECTIONS);
        List<TodoItem> tasks = Stream.concat(
                        views.stream()
                                .flatMap(view ->
                                        TodoItem.of(view.line(), view.state(), request.words(), clock.instant())),
                        unfinished.facts().stream().flatMap(result -> TodoItem.of(result, request.glossary(result))))
                .toList();
        return request.show(new Overview(
                page,
                views,
                all.size(),
                all.stream().filter(it -> !it.inControl()).count(),
                all.stream().mapToInt(it -> open.getOrDefault(it.line(), 0)).sum(),
                reports.count(ReportState.SUBMITTED),
                reports.count(ReportState.IN_DOUBT),
                catalog.settingsUnusedBy(Lists.transform(all, LineStates.Reading::line)),
                tasks,
                unfinished.next() != null,
                rejected.dated(),
                rejected.next() != null,
                uri.getBaseUri().resolve("api/v1/runs").toString(),
                submitter.topic()));
    }

    private List<LineView> views(LinePage page, Map<Line, Integer> open) {
        List<Line> alerted = page.shown().stream()
                .map(LineStates.Reading::line)
                .filter(open::containsKey)
                .toList();
        ListMultimap<Line, AlertGroup> causes = Multimaps.index(
                groups.of(facts.openAlerts(alerted, ALERTS_A_LINE), alert -> false),
                group -> group.first().fact().line());
        return page.shown().stream()
                .map(it -> new LineView(
                        it.line(),
                        request.glossary(catalog.methodFor(it.line()).definition()),
                        it.lasting().at(clock.instant()),
                        open.getOrDefault(it.line(), 0),
                        causes.get(it.line()),
                        it.earlierDefinition()))
                .toList();
    }
}
