package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.util.RawValue;
import io.eluate.fact.FactType;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.store.repository.FactRevisionRepository;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The audit trail. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History")
public class HistoryResource {
    record Revision(Instant issuedAt, RawValue cause, RawValue fact) {}

    record Revisions(List<Revision> items) {}

    private final FactRevisionRepository history;

    HistoryResource(FactRevisionRepository history) {
        this.history = history;
    }

    @GET
    @Path("{type:result|calibration|check|alert}s/{id:[0-9a-f]+}/revisions")
    @Operation(summary = "List every revision of a fact, with when and why it was issued")
    public byte[] revisions(@PathParam("type") String type, @PathParam("id") String id) {
        List<Revision> revisions = history
                .revisions(Coded.parse(FactType.class, type).orElseThrow(), id)
                .stream()
                .map(it -> new Revision(
                        it.issuedAt(), new RawValue(it.cause()), new RawValue(new String(it.body(), UTF_8))))
                .toList();
        if (revisions.isEmpty()) {
            throw ProblemDetail.of(Response.Status.NOT_FOUND, "No " + type + " has the id " + id + ".")
                    .exception();
        }
        return Json.bytes(new Revisions(revisions));
    }

    @GET
    @Path("definitions/{hash:[0-9a-f]+}")
    @Operation(summary = "Get the method definition that a fact was made with")
    public byte[] definition(@PathParam("hash") String hash) {
        return history.definition(hash)
                .orElseThrow(
                        () -> ProblemDetail.of(Response.Status.NOT_FOUND, "No definition has the hash " + hash + ".")
                                .exception());
    }
}
