package io.eluate.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.audit.Via;
import io.eluate.fact.Problem;
import io.eluate.fact.Recomputation;
import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.store.batch.OutdatedPreviewException;
import io.eluate.store.batch.Recomputer;
import io.eluate.web.access.Caller;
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
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Brings a whole line under today's definition. A preview is a POST too, since it costs as much as the line is long. */
@Path("/api/v1/recomputations")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Recomputations")
@APIResponse(responseCode = "default", ref = "Problem")
public class RecomputationsResource {
    private final Recomputer recomputer;
    private final Caller caller;

    RecomputationsResource(Recomputer recomputer, Caller caller) {
        this.recomputer = recomputer;
        this.caller = caller;
    }

    @POST
    @Path("preview")
    @RolesAllowed(Roles.ANALYST)
    @Operation(summary = "Show what evaluating a line afresh under today's definition would change, and change nothing")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "PreviewRequest")))
    @APIResponse(
            responseCode = "200",
            description = "The counts, the digest to apply, and the results and runs concerned",
            content = @Content(schema = @Schema(implementation = RecomputationPreview.class)))
    public Response preview(InputStream body) {
        Line line = lineIn(texts(body, List.of("instrument", "method")));
        var preview = new RecomputationPreview.Builder();
        return answer(line, recomputer.preview(line, preview).map(preview::build));
    }

    @POST
    @Path("apply")
    @RolesAllowed(Roles.ANALYST)
    @Operation(
            summary = "Revise a line's facts as a preview showed. The answer is 409 if the outcome is no longer that")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "RecomputationRequest")))
    @APIResponse(
            responseCode = "200",
            description = "What was recorded, and the counts",
            content = @Content(schema = @Schema(implementation = Recomputer.Applied.class)))
    public Response apply(InputStream body) {
        JsonNode order = texts(body, List.of("instrument", "method", "digest", "reason"));
        Line line = lineIn(order);
        try {
            return answer(
                    line,
                    recomputer.apply(
                            line,
                            order.get("digest").asText(),
                            Actors.of(caller, Via.API),
                            order.get("reason").asText().strip()));
        } catch (OutdatedPreviewException e) {
            throw ProblemDetail.of(Response.Status.CONFLICT, requireNonNull(e.getMessage()))
                    .exception();
        }
    }

    /** An object with just these fields, each a text. */
    private static JsonNode texts(InputStream body, List<String> fields) {
        JsonNode json = JsonBody.read(body, String.join(", ", fields));
        var problems = new ArrayList<>(JsonBody.unknownFields(json, fields));
        for (String field : fields) {
            String text = json.path(field).isTextual() ? json.get(field).asText() : "";
            if (field.equals("reason") && !Recomputation.isReason(text)) {
                problems.add(new Problem(
                        field,
                        "must say why, in a text of at most %d characters".formatted(Recomputation.LONGEST_REASON)));
            } else if (text.isBlank() || text.indexOf(0) >= 0) {
                problems.add(new Problem(field, "must be a text that is not blank and has no NUL"));
            }
        }
        if (!problems.isEmpty()) {
            throw ProblemDetail.ofParameters(problems).exception();
        }
        return json;
    }

    private static Line lineIn(JsonNode json) {
        return new Line(json.get("instrument").asText(), json.get("method").asText());
    }

    private static Response answer(Line line, Optional<?> found) {
        return Response.ok(Json.bytes(found.orElseThrow(() -> ProblemDetail.of(
                                Response.Status.NOT_FOUND,
                                "There is no line of the instrument %s on the method %s. /api/v1/lines lists the lines."
                                        .formatted(line.instrument(), line.method()))
                        .exception())))
                .build();
    }
}
