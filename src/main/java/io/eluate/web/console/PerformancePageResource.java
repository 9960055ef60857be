package io.eluate.web.console;

import static java.util.Objects.requireNonNullElse;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.performance.Performance;
import io.eluate.performance.Period;
import io.eluate.store.repository.LineRepository;
import io.eluate.store.repository.LineStates;
import io.eluate.store.repository.PerformanceReader;
import io.eluate.web.access.Roles;
import io.eluate.wording.PerformanceWording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The laboratory's own figures beside the method's. The page doesn't poll, since it reads every result of its period. */
@Path("/performance")
public class PerformancePageResource {
    /** With more lines than a page of them, there are no {@code figures} until they are asked for. */
    @CheckedTemplate(basePath = "console")
    record PerformancePage(LineChoices choices, @Nullable PerformanceWording figures) implements TemplateInstance {}

    private final PageRequest request;
    private final PerformanceReader reader;
    private final LineRepository lines;
    private final MethodCatalog catalog;
    private final Clock clock;

    PerformancePageResource(
            PageRequest request, PerformanceReader reader, LineRepository lines, MethodCatalog catalog, Clock clock) {
        this.request = request;
        this.reader = reader;
        this.lines = lines;
        this.catalog = catalog;
        this.clock = clock;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response performance() {
        Form query = request.query();
        LocalDate to = request.parameter("to", Period::day);
        // A click on the tab must not read the whole archive.
        LocalDate from = requireNonNullElse(
                request.parameter("from", Period::day),
                requireNonNullElse(to, LocalDate.now(clock)).minusYears(1).plusDays(1));
        var period = new Period(from, to);
        if (period.endsBeforeItStarts()) {
            return request.show(
                    Response.Status.BAD_REQUEST,
                    new PageRequest.Trouble(request.words().say("performance.backwards")));
        }
        var filter = new LineStates.Filter(query.optional("instrument"), query.optional("method"));
        LineChoices choices = LineChoices.of(query.with("from", from.toString()), request, lines, catalog);
        if (!query.has("all") && reader.hasMoreLines(filter, LinePage.SIZE)) {
            return request.show(new PerformancePage(choices, null));
        }
        Performance performance = reader.performance(filter, period);
        return request.show(new PerformancePage(
                choices,
                new PerformanceWording(
                        request.words().language(),
                        performance,
                        line -> catalog.methodFor(line).definition())));
    }
}
