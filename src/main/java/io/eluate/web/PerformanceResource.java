package io.eluate.web;

import io.eluate.fact.Problem;
import io.eluate.json.Json;
import io.eluate.performance.Performance;
import io.eluate.performance.Period;
import io.eluate.store.repository.LineStates;
import io.eluate.store.repository.PerformanceReader;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The laboratory's own precision, bias and uncertainty over a period. */
@Path("/api/v1/performance")
@Tag(name = "Lines")
public class PerformanceResource {
    private static final String DATE = "must be a date such as 2026-03-02";

    /** Describes the parameters to OpenAPI. */
    public static class Filters {
        @QueryParam("instrument")
        @Nullable
        String instrument;

        @QueryParam("method")
        @Nullable
        String method;

        @QueryParam("from")
        @Parameter(
                description = "The first day, by each instrument's own clock",
                schema = @Schema(type = SchemaType.STRING, format = "date"))
        @Nullable
        String from;

        @QueryParam("to")
        @Parameter(
                description = "The last day, which is included",
                schema = @Schema(type = SchemaType.STRING, format = "date"))
        @Nullable
        String to;
    }

    private final PerformanceReader reader;
    private final UriInfo uri;

    PerformanceResource(PerformanceReader reader, UriInfo uri) {
        this.reader = reader;
        this.uri = uri;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Work out the laboratory's own precision, bias and uncertainty, beside the method's")
    @APIResponse(
            responseCode = "200",
            description = "The figures of each line, and the YAML that would adopt them",
            content = @Content(schema = @Schema(implementation = Performance.class)))
    @APIResponse(responseCode = "default", ref = "Problem")
    public byte[] performance(@BeanParam Filters filters) {
        var query = new QueryParameters(uri, "instrument", "method", "from", "to");
        var period = new Period(query.parsed("from", DATE, Period::day), query.parsed("to", DATE, Period::day));
        query.check();
        if (period.endsBeforeItStarts()) {
            throw ProblemDetail.ofParameters(List.of(new Problem("to", "must not be before from")))
                    .exception();
        }
        return Json.bytes(reader.performance(new LineStates.Filter(filters.instrument, filters.method), period));
    }
}
