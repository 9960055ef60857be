package io.eluate.web.console;

import com.google.common.net.PercentEscaper;
import io.eluate.audit.AuditEntry;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Problem;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.ExclusionRevision;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Recording;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.plot.Chromatograms;
import io.eluate.run.Code;
import io.eluate.run.ReceivedRun;
import io.eluate.run.Run;
import io.eluate.store.audit.AuditTrail;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.store.repository.LineStates;
import io.eluate.store.repository.RunRepository;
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
import java.util.Comparator;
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
    private final RunRepository runs;
    private final LineStates lines;
    private final FactRevisionRepository history;
    private final MethodCatalog catalog;
    private final InputLimits limits;
    private final RunSender sender;
    private final AuditTrail trail;

    RunResource(
            PageRequest request,
            RunRepository runs,
            LineStates lines,
            FactRevisionRepository history,
            MethodCatalog catalog,
            InputLimits limits,
            RunSender sender,
            AuditTrail trail) {
        this.trail = trail;
        this.request = request;
        this.runs = runs;
        this.lines = lines;
        this.history = history;
        this.catalog = catalog;
        this.limits = limits;
        this.sender = sender;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response run() {
        return request.show(page(revisions(), "", List.of()));
    }

    /** Excludes the run, or lets it count again. The form names the revision that the analyst saw. */
    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response amend(MultivaluedMap<String, String> fields) {
        Form form = Form.of(fields);
        List<ReceivedRun> revisions = revisions();
        Run latest = revisions.get(0).run();
        String why = form.value("why");
        if (!form.value("revision").equals(Integer.toString(latest.revision()))) {
            return request.show(Response.Status.CONFLICT, page(revisions, "", problem("revision", "run.stale")));
        }
        if (!form.has("why")) {
            return request.show(Response.Status.BAD_REQUEST, page(revisions, why, problem("why", "enter.why-missing")));
        }
        byte[] next = ExclusionRevision.of(
                new AcceptedInput(latest, original(latest)), latest.excluded() == null, why, request.analyst());
        return sender.send(next, problems -> page(revisions, why, problems));
    }

    @GET
    @Path("plots")
    @RolesAllowed(Roles.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    public Response plots() {
        Run run = revision();
        Code code = lines.useAt(run.line(), run.subject(), run.position().at());
        String id = Fact.idOf(run.line(), FactType.RESULT, List.of(code.key()));
        Result result = history.latest(Result.class, id).map(Published::content).orElse(null);
        return Response.ok(Json.bytes(
                        Chromatograms.of(run, view(run).method(), Recording.of(original(run), limits), result)))
                .build();
    }

    @GET
    @Path("file")
    @RolesAllowed(Roles.VIEWER)
    public Response file() {
        Recording.OriginalFile file = Recording.of(original(revision()), limits).file();
        if (file == null) {
            throw request.notFound();
        }
        return Response.ok(file.bytes(), MediaType.APPLICATION_OCTET_STREAM)
                .header(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''" + new PercentEscaper("-_.", false).escape(file.name()))
                .build();
    }

    private List<ReceivedRun> revisions() {
        Form query = request.query();
        List<ReceivedRun> revisions =
                runs.ofRuns(query.line(), List.of(query.value("runId"))).revisions();
        if (revisions.isEmpty() || catalog.method(query.line().method()).isEmpty()) {
            throw request.notFound();
        }
        return revisions.stream()
                .sorted(Comparator.comparing(entry -> -entry.run().revision()))
                .toList();
    }

    private Run revision() {
        return revisions().stream()
                .map(ReceivedRun::run)
                .filter(run -> request.query().value("revision").equals(Integer.toString(run.revision())))
                .findFirst()
                .orElseThrow(request::notFound);
    }

    private byte[] original(Run run) {
        return runs.original(run.line(), run.runId(), run.revision()).orElseThrow();
    }

    private RunPage page(List<ReceivedRun> revisions, String why, List<Problem> problems) {
        Run latest = revisions.get(0).run();
        Map<Integer, AuditEntry> entries = trail.ofRun(latest.line(), latest.runId());
        return new RunPage(
                view(latest),
                revisions.stream()
                        .map(it -> new Revision(
                                it.run(), it.receivedAt(), entries.get(it.run().revision())))
                        .toList(),
                why,
                problems);
    }

    private RunView view(Run run) {
        return new RunView(run, request.glossary(catalog.methodFor(run.line()).definition()));
    }

    private List<Problem> problem(String field, String phrase) {
        return List.of(new Problem(field, request.words().say(phrase)));
    }
}
