package io.eluate.web.console;

import com.google.common.net.PercentEscaper;
import io.eluate.audit.AuditEntry;
import io.eluate.fact.Problem;
import io.eluate.intake.ConsoleRevision;
import io.eluate.intake.Recording;
import io.eluate.json.Json;
import io.eluate.plot.Chromatograms;
import io.eluate.run.ReceivedRun;
import io.eluate.run.Run;
import io.eluate.store.audit.AuditTrail;
import io.eluate.web.access.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run: what was recorded, its revisions, and whether it counts. */
@Path("/run")
public class RunResource {
    /** {@code entry} is absent if it was stored before there was a trail. */
    public record Revision(
            Run run, Instant receivedAt, @Nullable AuditEntry entry) {}

    @CheckedTemplate(basePath = "console")
    record RunPage(RunView view, List<Revision> revisions, String why, List<Problem> problems)
            implements TemplateInstance {}

    private final PageRequest request;
    private final RequestedRun requested;
    private final RunSender sender;
    private final AuditTrail trail;

    RunResource(PageRequest request, RequestedRun requested, RunSender sender, AuditTrail trail) {
        this.request = request;
        this.requested = requested;
        this.sender = sender;
        this.trail = trail;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response run() {
        return request.show(page(requested.revisions(), "", List.of()));
    }

    /** Excludes the run, or lets it count again. The form names the revision that the analyst saw. */
    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response amend(MultivaluedMap<String, String> fields) {
        Form form = Form.of(fields);
        List<ReceivedRun> revisions = requested.revisions();
        Run latest = revisions.get(0).run();
        String why = form.value("why");
        if (!form.isOfRevision(latest)) {
            return request.show(
                    Response.Status.CONFLICT, page(revisions, "", request.problem("revision", "run.stale")));
        }
        if (!form.has("why")) {
            return request.show(
                    Response.Status.BAD_REQUEST, page(revisions, why, request.problem("why", "enter.why-missing")));
        }
        byte[] next = ConsoleRevision.ofExclusion(
                requested.stored(latest), latest.excluded() == null, why, request.analyst());
        return sender.send(next, problems -> page(revisions, why, problems));
    }

    @GET
    @Path("plots")
    @RolesAllowed(Roles.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    public Response plots() {
        Run run = requested.revision();
        return Response.ok(Json.bytes(Chromatograms.of(
                        run,
                        requested.view(run).method(),
                        requested.recording(run),
                        requested.result(run).orElse(null))))
                .build();
    }

    @GET
    @Path("file")
    @RolesAllowed(Roles.VIEWER)
    public Response file() {
        Recording.OriginalFile file = requested.recording(requested.revision()).file();
        if (file == null) {
            throw request.notFound();
        }
        return Response.ok(file.bytes(), MediaType.APPLICATION_OCTET_STREAM)
                .header(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''" + new PercentEscaper("-_.", false).escape(file.name()))
                .build();
    }

    private RunPage page(List<ReceivedRun> revisions, String why, List<Problem> problems) {
        Run latest = revisions.get(0).run();
        Map<Integer, AuditEntry> entries = trail.ofRun(latest.line(), latest.runId());
        return new RunPage(
                requested.view(latest),
                revisions.stream()
                        .map(it -> new Revision(
                                it.run(), it.receivedAt(), entries.get(it.run().revision())))
                        .toList(),
                why,
                problems);
    }
}
