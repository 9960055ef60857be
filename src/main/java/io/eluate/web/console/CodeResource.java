package io.eluate.web.console;

import static java.util.Objects.requireNonNullElse;

import io.eluate.run.Code;
import io.eluate.run.Subject;
import io.eluate.store.repository.LineStates;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;

/** Leads to the result or the calibration that a code stood for at some time, since a code may be used again. */
@Path("/use")
public class CodeResource {
    private final PageRequest request;
    private final LineStates lines;

    CodeResource(PageRequest request, LineStates lines) {
        this.request = request;
        this.lines = lines;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response use() {
        Form query = request.query();
        Subject.Kind kind = query.has(Subject.Kind.SAMPLE.code()) ? Subject.Kind.SAMPLE : Subject.Kind.CALIBRATION;
        Instant at = request.parameter("at", text -> FormTimes.parse(text, Instant::parse));
        Code code = lines.useAt(
                query.line(), new Subject(kind, query.value(kind.code())), requireNonNullElse(at, Instant.MAX));
        return Links.seeOther(Links.of(query.line(), kind, code));
    }
}
