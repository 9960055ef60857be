package io.eluate.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.comparison.Comparison;
import io.eluate.method.comparison.ComparisonRequest;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Compares two laboratories' results. Nothing is stored. */
@Path("/api/v1/comparisons")
@Tag(name = "Comparisons")
public class ComparisonsResource {
    private static final List<String> FIELDS = List.of("method", "analyte", "x1", "x2", "n1", "n2");

    private final MethodCatalog catalog;

    ComparisonsResource(MethodCatalog catalog) {
        this.catalog = catalog;
    }

    @POST
    @RolesAllowed(Roles.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Compare two laboratories' results")
    @RequestBody(
            description = "Numbers may be sent as numbers or as text. n1 and n2 are 2 unless given.",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "ComparisonRequest")))
    @APIResponse(
            responseCode = "200",
            description = "Compatible or not",
            content = @Content(schema = @Schema(implementation = Comparison.class)))
    @APIResponse(responseCode = "default", ref = "Problem")
    public Response compare(InputStream body) {
        JsonNode json = JsonBody.read(body, "method, analyte, x1 and x2");
        // A misspelt n1 would otherwise change the limit unseen.
        var problems = new ArrayList<>(JsonBody.unknownFields(json, FIELDS));
        Comparison comparison = new ComparisonRequest(
                        text(json, "method"),
                        text(json, "analyte"),
                        text(json, "x1"),
                        text(json, "x2"),
                        text(json, "n1"),
                        text(json, "n2"))
                .judge(catalog, problems)
                .filter(verdict -> problems.isEmpty())
                .orElseThrow(() -> ProblemDetail.ofParameters(problems).exception());
        return Response.ok(Json.bytes(comparison)).build();
    }

    private static String text(JsonNode json, String field) {
        JsonNode value = json.path(field);
        return value.isContainerNode() ? value.toString() : value.asText("");
    }
}
