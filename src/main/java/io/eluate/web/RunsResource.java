package io.eluate.web;

import com.google.common.collect.AbstractIterator;
import io.eluate.audit.Via;
import io.eluate.intake.InputLimits;
import io.eluate.intake.RunStream;
import io.eluate.pipeline.RunSubmitter;
import io.eluate.web.access.Caller;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Puts runs on the runs topic, where they are judged like any others. */
@Path("/api/v1/runs")
@Tag(name = "Runs")
public class RunsResource {
    /** How many runs the broker has taken. */
    public record Receipt(int received) {}

    private final RunSubmitter submitter;
    private final InputLimits limits;
    private final Caller caller;

    RunsResource(RunSubmitter submitter, InputLimits limits, Caller caller) {
        this.caller = caller;
        this.submitter = submitter;
        this.limits = limits;
    }

    @POST
    @RolesAllowed({Roles.GATEWAY, Roles.ANALYST})
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Send runs",
            description =
                    "A run that cannot be used appears under /api/v1/rejections. After an error, sending all again is safe.")
    @RequestBody(
            description = "One run, an array of runs, or JSON Lines",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Object.class)),
                @Content(mediaType = "application/x-ndjson", schema = @Schema(implementation = String.class))
            })
    @APIResponse(
            responseCode = "202",
            description = "The broker has every run",
            content = @Content(schema = @Schema(implementation = Receipt.class)))
    @APIResponse(responseCode = "default", ref = "Problem")
    public Response submit(InputStream body, @Context HttpHeaders headers) throws IOException {
        int received = submitter.submit(
                new Runs(new RunStream(body, charset(headers.getMediaType()), limits), limits.recordBytes()),
                Actors.of(caller, Via.API));
        if (received == 0) {
            throw ProblemDetail.of(Response.Status.BAD_REQUEST, "The body holds no run. Send JSON or JSON Lines.")
                    .exception();
        }
        return Response.accepted(new Receipt(received)).build();
    }

    private static Charset charset(@Nullable MediaType type) {
        String name = type == null ? "UTF-8" : type.getParameters().getOrDefault("charset", "UTF-8");
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw ProblemDetail.of(Response.Status.UNSUPPORTED_MEDIA_TYPE, "The charset '" + name + "' is unknown.")
                    .exception();
        }
    }

    /** The body's runs, read as they are sent on. */
    private static final class Runs extends AbstractIterator<byte[]> {
        private final RunStream stream;
        private final int largest;

        Runs(RunStream stream, int largest) {
            this.stream = stream;
            this.largest = largest;
        }

        @Override
        protected byte @Nullable [] computeNext() {
            RunStream.Piece piece;
            try {
                piece = stream.next();
            } catch (IOException e) {
                throw ProblemDetail.of(
                                Response.Status.BAD_REQUEST, "The body could not be read to its end: " + e.getMessage())
                        .exception();
            }
            if (piece == null) {
                return endOfData();
            }
            if (piece.bytes().length > largest) {
                String detail =
                        "The run at line %d is over %d bytes. Send the others again without it: a repeat changes nothing."
                                .formatted(piece.line(), largest);
                throw ProblemDetail.of(Response.Status.REQUEST_ENTITY_TOO_LARGE, detail)
                        .exception();
            }
            return piece.bytes();
        }
    }
}
