package io.eluate.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.fact.Problem;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.ConsoleRevision;
import io.eluate.intake.Intake;
import io.eluate.intake.IntakeOutcome;
import io.eluate.intake.RejectedInput;
import io.eluate.json.Json;
import io.eluate.run.Change;
import io.eluate.run.PeakEdit;
import io.eluate.run.Run;
import io.eluate.store.batch.RevisionPreviewer;
import io.eluate.web.access.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The editor in which an analyst corrects a run's peaks by hand. */
@Path("/run/integration")
public class IntegrationResource {
    public record Standard(
            String runId, String calibration, @Nullable Integer level, String plots) {}

    public record Choice(String id, String name) {}

    /** {@code draft} holds the edits to start from, as JSON, where they are not the stored ones. */
    @CheckedTemplate(basePath = "console")
    record IntegrationPage(
            RunView view,
            List<Choice> compounds,
            List<Standard> standards,
            @Nullable String draft,
            String why,
            List<Problem> problems)
            implements TemplateInstance {}

    private final PageRequest request;
    private final RequestedRun requested;
    private final Intake intake;
    private final RevisionPreviewer previewer;
    private final RunSender sender;

    IntegrationResource(
            PageRequest request, RequestedRun requested, Intake intake, RevisionPreviewer previewer, RunSender sender) {
        this.request = request;
        this.requested = requested;
        this.intake = intake;
        this.previewer = previewer;
        this.sender = sender;
    }

    /** With {@code undo} it starts from no edits, so that undoing them is previewed too. */
    @GET
    @RolesAllowed(Roles.ANALYST)
    public Response editor() {
        return request.show(page(latest(), request.query().has("undo") ? List.of() : null, "", List.of()));
    }

    /** The run is read afresh, as its next revision will be: the stored peaks may be an earlier integrator's. */
    @GET
    @Path("peaks")
    @RolesAllowed(Roles.ANALYST)
    @Produces(MediaType.APPLICATION_JSON)
    public Response peaks() {
        Run stored = requested.revision();
        Run run = intake.read(requested.stored(stored).original()) instanceof AcceptedInput read ? read.run() : stored;
        return json(EditorData.of(
                requested.view(run),
                requested.recording(stored),
                requested.result(stored).orElse(null)));
    }

    /** Stores nothing. */
    @POST
    @Path("preview")
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Produces(MediaType.APPLICATION_JSON)
    public Response preview(MultivaluedMap<String, String> fields) {
        Run latest = latest();
        if (!Form.of(fields).isOfRevision(latest)) {
            return json(EditorPreview.refused(request.problem("revision", "run.stale"), request.words()));
        }
        IntakeOutcome outcome = intake.read(
                ConsoleRevision.ofEdits(requested.stored(latest), edits(fields), "preview", request.analyst()));
        return json(
                outcome instanceof AcceptedInput next
                        ? EditorPreview.of(
                                requested.view(next.run()),
                                requested.result(latest).orElse(null),
                                previewer.of(new Change(latest, next.run())))
                        : EditorPreview.refused(
                                ((RejectedInput) outcome).content().problems(), request.words()));
    }

    /** The form names the revision that the analyst saw. */
    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(MultivaluedMap<String, String> fields) {
        Form form = Form.of(fields);
        Run latest = latest();
        String why = form.value("why");
        if (!form.isOfRevision(latest)) {
            // The edits are not offered again, since the new revision may have another recording.
            return request.show(
                    Response.Status.CONFLICT, page(latest, null, why, request.problem("revision", "run.stale")));
        }
        List<PeakEdit> edits = edits(fields);
        Function<List<Problem>, TemplateInstance> again = problems -> page(latest, edits, why, problems);
        if (!form.has("why")) {
            return request.show(Response.Status.BAD_REQUEST, again.apply(request.problem("why", "enter.why-missing")));
        }
        if (edits.equals(latest.edits())) {
            return request.show(Response.Status.BAD_REQUEST, again.apply(request.problem("edit", "edit.unchanged")));
        }
        return sender.send(ConsoleRevision.ofEdits(requested.stored(latest), edits, why, request.analyst()), again);
    }

    private Run latest() {
        Run latest = requested.revisions().get(0).run();
        if (!latest.role().isInjection()) {
            throw request.notFound();
        }
        return latest;
    }

    /** Each is a field of its own, since one field holds only 2 kB. */
    private List<PeakEdit> edits(MultivaluedMap<String, String> fields) {
        try {
            return fields.getOrDefault("edit", List.of()).stream()
                    .map(text -> Optional.ofNullable(Json.read(text.getBytes(UTF_8), PeakEdit.class))
                            .orElseThrow(() -> request.badRequest("edit")))
                    .toList();
        } catch (UncheckedIOException e) {
            throw request.badRequest("edit");
        }
    }

    private IntegrationPage page(Run run, @Nullable List<PeakEdit> draft, String why, List<Problem> problems) {
        RunView view = requested.view(run);
        return new IntegrationPage(
                view,
                view.method().definition().compounds().stream()
                        .map(it -> new Choice(it.id(), view.method().name(it.id())))
                        .toList(),
                standards(run),
                draft == null ? null : new String(Json.bytes(draft), UTF_8),
                why,
                problems);
    }

    private List<Standard> standards(Run run) {
        return requested.calibrations(run).stream()
                .flatMap(calibration -> calibration.analytes().stream()
                        .flatMap(fit -> fit.points().stream())
                        .filter(point -> !point.runId().equals(run.runId()))
                        .map(point -> new Standard(
                                point.runId(),
                                calibration.calibration(),
                                point.level(),
                                Links.ofRevision("/run/plots", run.line(), point.runId(), point.revision()) + "&lang="
                                        + request.words().language().code())))
                .distinct()
                .toList();
    }

    private static Response json(Object body) {
        return Response.ok(Json.bytes(body))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
