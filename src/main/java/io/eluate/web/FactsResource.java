package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.util.RawValue;
import io.eluate.fact.FactType;
import io.eluate.json.Json;
import io.eluate.store.repository.CurrentFacts;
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
                        schema = @Schema(implementation = FactsResource.FactPage.class)))
@APIResponse(
        responseCode = "400",
        description = "A parameter is wrong",
        content =
                @Content(mediaType = ProblemDetail.MEDIA_TYPE, schema = @Schema(implementation = ProblemDetail.class)))
public class FactsResource {
    /** The last page has no {@code next}. */
    public record FactPage(
            @Schema(implementation = Object[].class) List<RawValue> items,
            @Nullable String next) {}

    private final CurrentFacts facts;
    private final UriInfo uri;

    FactsResource(CurrentFacts facts, UriInfo uri) {
        this.facts = facts;
        this.uri = uri;
    }

    @GET
    @Path("results")
    @Operation(summary = "List results")
    public byte[] results(@BeanParam ListParameters.OfFacts parameters) {
        return list(FactType.RESULT, parameters);
    }

    @GET
    @Path("calibrations")
    @Operation(summary = "List calibrations")
    public byte[] calibrations(@BeanParam ListParameters.OfFacts parameters) {
        return list(FactType.CALIBRATION, parameters);
    }

    @GET
    @Path("checks")
    @Operation(summary = "List control checks, passed or failed")
    public byte[] checks(@BeanParam ListParameters.OfFacts parameters) {
        return list(FactType.CHECK, parameters);
    }

    @GET
    @Path("alerts")
    @Operation(summary = "List the alerts that still hold")
    public byte[] alerts(@BeanParam ListParameters.OfFacts parameters) {
        return list(FactType.ALERT, parameters);
    }

    @GET
    @Path("rejections")
    @Operation(summary = "List input that could not be used")
    public byte[] rejections(@BeanParam ListParameters.OfFacts parameters) {
        return list(FactType.REJECTION, parameters);
    }

    private byte[] list(FactType type, ListParameters.OfFacts parameters) {
        var query = new QueryParameters(uri, "instrument", "method", "sample", "limit", "after");
        int limit = query.count("limit");
        CurrentFacts.Cursor after = query.after(CurrentFacts.Cursor.class);
        query.check();
        CurrentFacts.Page page = facts.page(
                new CurrentFacts.Filter(type, parameters.instrument, parameters.method, parameters.sample),
                after,
                limit);
        List<RawValue> items = page.bodies().stream()
                .map(body -> new RawValue(new String(body, UTF_8)))
                .toList();
        return Json.bytes(new FactPage(items, page.next() == null ? null : Cursors.write(page.next())));
    }
}
