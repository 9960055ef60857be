package io.eluate.web.console;

import static java.util.Objects.requireNonNullElse;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.performance.Performance;
import io.eluate.performance.Period;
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

/** The laboratory's own figures beside the method's. The page doesn't poll, since it reads every result of its period. */
@Path("/performance")
public class PerformancePageResource {
    @CheckedTemplate(basePath = "console")
    record PerformancePage(LineChoices choices, PerformanceWording figures) implements TemplateInstance {}

    private final PageRequest request;
    private final PerformanceReader reader;
    private final LineStates lines;
    private final MethodCatalog catalog;
    private final Clock clock;

    PerformancePageResource(
            PageRequest request, PerformanceReader reader, LineStates lines, MethodCatalog catalog, Clock clock) {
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
        Performance performance = reader.performance(
                new LineStates.Filter(query.optional("instrument"), query.optional("method")), period);
        return request.show(new PerformancePage(
                LineChoices.of(query.with("from", from.toString()), request, lines, catalog),
                new PerformanceWording(
                        request.words().language(),
                        performance,
                        line -> catalog.methodFor(line).definition())));
    }
}
