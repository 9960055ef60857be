package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.util.RawValue;
import io.eluate.fact.FactType;
import io.eluate.fact.Recomputation;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.run.RunKey;
import io.eluate.store.repository.DefinitionRepository;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The audit trail. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History")
@APIResponse(responseCode = "default", ref = "Problem")
public class HistoryResource {
    record Revision(
            Instant issuedAt,
            List<RunKey> cause,
            @Nullable Recomputation recomputation,
            @Schema(ref = "Fact") RawValue fact) {}

    record Revisions(List<Revision> items) {}

    private final FactRevisionRepository history;
    private final DefinitionRepository definitions;

    HistoryResource(FactRevisionRepository history, DefinitionRepository definitions) {
        this.history = history;
        this.definitions = definitions;
    }

    @GET
    @Path("{type:result|calibration|check|alert}s/{id:[0-9a-f]+}/revisions")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List every revision of a fact, with when and why it was issued")
    @APIResponse(
            responseCode = "200",
            description = "Oldest first",
            content = @Content(schema = @Schema(implementation = Revisions.class)))
    public byte[] revisions(
            @Parameter(
                            schema =
                                    @Schema(
                                            type = SchemaType.STRING,
                                            enumeration = {"result", "calibration", "check", "alert"}))
                    @PathParam("type")
                    String type,
            @PathParam("id") String id) {
        List<Revision> revisions = history
                .revisions(Coded.parse(FactType.class, type).orElseThrow(), id)
                .stream()
                .map(it -> new Revision(
                        it.issuedAt(), it.causes(), it.recomputation(), new RawValue(new String(it.body(), UTF_8))))
                .toList();
        if (revisions.isEmpty()) {
            throw ProblemDetail.of(Response.Status.NOT_FOUND, "No " + type + " has the id " + id + ".")
                    .exception();
        }
        return Json.bytes(new Revisions(revisions));
    }

    @GET
    @Path("definitions/{hash:[0-9a-f]+}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Get the method definition that a fact was made with")
    @APIResponse(
            responseCode = "200",
            description = "The definition",
            content = @Content(schema = @Schema(ref = "Definition")))
    public byte[] definition(@PathParam("hash") String hash) {
        return definitions
                .json(hash)
                .orElseThrow(
                        () -> ProblemDetail.of(Response.Status.NOT_FOUND, "No definition has the hash " + hash + ".")
                                .exception());
    }
}
