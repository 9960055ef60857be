package io.eluate.web.console;

import com.google.common.collect.Lists;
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
import io.eluate.store.repository.LineRepository;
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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How the laboratory stands, and what to do next. */
@Path("/")
public class OverviewResource {
    private static final int ALERTS_A_LINE = 3;
    private static final int RESULTS_TO_DO = 20;
    private static final int REJECTIONS = 5;

    public record LineView(
            Line line,
            MethodWording method,
            LineState state,
            int openAlerts,
            List<AlertView> alerts,
            boolean earlierDefinition) {
        public String age(LineState.Governing calibration) {
            Duration age = Duration.ofSeconds(calibration.ageSeconds());
            return age.toHours() < 48
                    ? method.words().fill("age.hours", age.toHours())
                    : method.words().fill("age.days", age.toDays());
        }
    }

    @CheckedTemplate(basePath = "console")
    record Overview(
            List<LineView> lines,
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
    private final LineRepository storedLines;
    private final FactRepository facts;

    private final MethodCatalog catalog;
    private final RunSubmitter submitter;
    private final ReportReader reports;
    private final Clock clock;

    OverviewResource(
            PageRequest request,
            LineStates lines,
            LineRepository storedLines,
            FactRepository facts,
            MethodCatalog catalog,
            RunSubmitter submitter,
            ReportReader reports,
            Clock clock) {
        this.reports = reports;
        this.clock = clock;
        this.request = request;
        this.lines = lines;
        this.storedLines = storedLines;
        this.facts = facts;

        this.catalog = catalog;
        this.submitter = submitter;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response overview(UriInfo uri) {
        Map<Line, FactRepository.OpenAlerts> open = facts.openAlerts(ALERTS_A_LINE);
        Set<Line> earlier = storedLines.underEarlierDefinitions();
        List<LineView> views = lines.states(LineStates.Filter.ALL, null, Integer.MAX_VALUE).stream()
                .sorted(Comparator.comparing(LineState::inControl))
                .map(state -> view(state, open, earlier))
                .toList();
        FactPage<Result> unfinished = facts.newest(Result.class, FactSearch.UNFINISHED, RESULTS_TO_DO);
        FactPage<Rejection> rejected = facts.newest(Rejection.class, FactSearch.ALL, REJECTIONS);
        List<TodoItem> tasks = Stream.concat(
                        views.stream()
                                .flatMap(view ->
                                        TodoItem.of(view.line(), view.state(), request.words(), clock.instant())),
                        unfinished.facts().stream().flatMap(result -> TodoItem.of(result, request.glossary(result))))
                .toList();
        return request.show(new Overview(
                views,
                views.stream().filter(view -> !view.state().inControl()).count(),
                views.stream().mapToInt(LineView::openAlerts).sum(),
                reports.count(ReportState.SUBMITTED),
                reports.count(ReportState.IN_DOUBT),
                catalog.settingsUnusedBy(Lists.transform(views, LineView::line)),
                tasks,
                unfinished.next() != null,
                rejected.dated(),
                rejected.next() != null,
                uri.getBaseUri().resolve("api/v1/runs").toString(),
                submitter.topic()));
    }

    private LineView view(LineState state, Map<Line, FactRepository.OpenAlerts> open, Set<Line> earlier) {
        var line = new Line(state.instrument(), state.method());
        FactRepository.OpenAlerts alerts = open.getOrDefault(line, FactRepository.OpenAlerts.NONE);
        return new LineView(
                line,
                request.glossary(catalog.methodFor(line).definition()),
                state,
                alerts.count(),
                alerts.newest().stream()
                        .map(alert -> AlertView.of(alert, request))
                        .toList(),
                earlier.contains(line));
    }
}
