package io.eluate.web;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.eluate.fact.Problem;
import io.eluate.json.Json;
import io.eluate.wording.ProblemWording;
import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An error, as RFC 9457 has it. */
@Schema(description = "An RFC 9457 problem detail")
public record ProblemDetail(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Mistake> problems) {
    /** One thing wrong with a request. */
    @Schema(name = "Problem")
    public record Mistake(String field, String message) {}

    public static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDetail of(Response.StatusType status, String detail) {
        return new ProblemDetail("about:blank", status.getReasonPhrase(), status.getStatusCode(), detail, List.of());
    }

    static ProblemDetail of(int status, String detail) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDetail("about:blank", title, status, detail, List.of());
    }

    static ProblemDetail ofParameters(List<Problem> problems) {
        List<Mistake> mistakes = mistakes(problems);
        String detail =
                mistakes.stream().map(it -> it.field() + " " + it.message()).collect(joining("; "));
        return new ProblemDetail("about:blank", "Bad Request", 400, detail, mistakes);
    }

    static List<Mistake> mistakes(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Mistake(problem.field(), ProblemWording.ENGLISH.message(problem)))
                .toList();
    }

    Response response() {
        return Response.status(status).type(MEDIA_TYPE).entity(Json.bytes(this)).build();
    }

    WebApplicationException exception() {
        return new WebApplicationException(response());
    }
}
