package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.util.RawValue;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Conformity;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.store.Direction;
import io.eluate.store.repository.FactPage;
import io.eluate.store.repository.FactRepository;
import io.eluate.store.repository.FactSearch;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Current facts, in the very bytes that were published. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Facts")
@APIResponse(
        responseCode = "200",
        description = "A page of current facts, oldest first",
        content =
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = FactsResource.FactList.class)))
@APIResponse(responseCode = "default", ref = "Problem")
public class FactsResource {
    /** The last page has no {@code next}. */
    public record FactList(
            @Schema(required = true, implementation = PublishedFact[].class)
            List<RawValue> items,

            @Nullable String next) {}

    private final FactRepository facts;
    private final UriInfo uri;

    FactsResource(FactRepository facts, UriInfo uri) {
        this.facts = facts;
        this.uri = uri;
    }

    @GET
    @Path("results")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List results")
    public byte[] results(@BeanParam ListParameters.OfFacts parameters) {
        return list(Result.class, parameters);
    }

    @GET
    @Path("calibrations")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List calibrations")
    public byte[] calibrations(@BeanParam ListParameters.OfFacts parameters) {
        return list(Calibration.class, parameters);
    }

    @GET
    @Path("checks")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List control checks, passed or failed")
    public byte[] checks(@BeanParam ListParameters.OfFacts parameters) {
        return list(Check.class, parameters);
    }

    @GET
    @Path("alerts")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List the alerts that still hold")
    public byte[] alerts(@BeanParam ListParameters.OfFacts parameters) {
        return list(Alert.class, parameters);
    }

    @GET
    @Path("conformity")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List results as held against their specifications")
    public byte[] conformity(@BeanParam ListParameters.OfFacts parameters) {
        return list(Conformity.class, parameters);
    }

    @GET
    @Path("rejections")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List input that could not be used")
    public byte[] rejections(@BeanParam ListParameters.OfFacts parameters) {
        return list(Rejection.class, parameters);
    }

    private byte[] list(Class<? extends io.eluate.fact.Content> type, ListParameters.OfFacts parameters) {
        var query = new QueryParameters(uri, "instrument", "method", "sample", "limit", "after");
        int limit = query.count("limit");
        FactPage.Cursor after = query.after(FactPage.Cursor.class);
        query.check();
        FactPage<?> page = facts.page(
                type,
                FactSearch.of(parameters.instrument, parameters.method, parameters.sample),
                Direction.OLDEST_FIRST,
                after,
                limit);
        List<RawValue> items = page.rows().stream()
                .map(row -> new RawValue(new String(row.body(), UTF_8)))
                .toList();
        return Json.bytes(new FactList(items, page.next() == null ? null : Cursors.write(page.next())));
    }
}
