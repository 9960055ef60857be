package io.eluate.web.console;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.eluate.fact.Problem;
import io.eluate.intake.InputLimits;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Role;
import io.eluate.store.repository.LineRepository;
import io.eluate.web.access.Roles;
import io.eluate.wording.MethodWording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.server.multipart.FileItem;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The forms by which an analyst enters a run: a weighing, maintenance, or an instrument's export. */
@Path("/enter/{kind:weighing|maintenance|upload}")
public class EntryResource {
    /** Spikes and controls need a figure for each analyte, and come through a gateway. */
    private static final List<Role> UPLOADED =
            List.of(Role.SAMPLE, Role.CALIBRATION, Role.REFERENCE, Role.CHECK, Role.BLANK, Role.SUITABILITY);

    @CheckedTemplate(basePath = "console")
    record Enter(String kind, String title, String hint, LineChoices choices, List<Role> roles, List<Problem> problems)
            implements TemplateInstance {}

    private final PageRequest request;
    private final LineRepository lines;
    private final MethodCatalog catalog;
    private final InputLimits limits;
    private final RunSender sender;

    EntryResource(
            PageRequest request, LineRepository lines, MethodCatalog catalog, InputLimits limits, RunSender sender) {
        this.request = request;
        this.lines = lines;
        this.catalog = catalog;
        this.limits = limits;
        this.sender = sender;
    }

    /** The ticket goes into the run's id, so that a form sent twice makes one run. */
    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response form(@PathParam("kind") String kind) {
        Form form = request.query().with("ticket", UUID.randomUUID().toString().substring(0, 8));
        return request.show(page(kind, form, List.of()));
    }

    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response enter(@PathParam("kind") String kind, MultipartFormDataInput input) throws IOException {
        Form form = Form.of(Maps.transformValues(
                input.getValues(),
                values -> values.stream()
                        .filter(it -> !it.isFileItem())
                        .map(FormValue::getValue)
                        .toList()));
        Function<List<Problem>, TemplateInstance> again = problems -> page(kind, form, problems);
        Function<List<Problem>, Response> backToForm =
                problems -> request.show(Response.Status.BAD_REQUEST, again.apply(problems));
        if (!form.has("why")) {
            return backToForm.apply(List.of(new Problem("why", request.words().say("enter.why-missing"))));
        }
        var run = new EnteredRun(form, request.analyst());
        if (!kind.equals("upload")) {
            return sender.send(kind.equals("weighing") ? run.weighing() : run.maintenance(), again);
        }
        FormValue upload = Iterables.getFirst(input.getValues().getOrDefault("file", List.of()), null);
        FileItem file = upload == null || !upload.isFileItem() ? null : upload.getFileItem();
        int most = limits.files().fileBytes();
        if (upload == null || file == null || file.getFileSize() == 0 || file.getFileSize() > most) {
            return backToForm.apply(List.of(new Problem("file", request.words().fill("enter.file-size", most))));
        }
        try (InputStream bytes = file.getInputStream()) {
            return sender.send(run.injection(upload.getFileName(), bytes.readAllBytes()), again);
        }
    }

    private Enter page(String kind, Form form, List<Problem> problems) {
        LineChoices all = LineChoices.of(form, request, lines, catalog);
        List<MethodWording> methods = all.methods().stream()
                .filter(method -> !kind.equals("weighing") || method.takesWeighings())
                .toList();
        return new Enter(
                kind,
                request.words().say("enter." + kind),
                request.words().say("enter." + kind + ".hint"),
                new LineChoices(form, all.instruments(), all.complete(), methods),
                UPLOADED,
                problems);
    }
}
