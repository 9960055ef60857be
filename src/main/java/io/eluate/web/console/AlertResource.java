package io.eluate.web.console;

import com.google.common.primitives.Ints;
import io.eluate.fact.Acknowledgement;
import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.store.audit.Acknowledgements;
import io.eluate.store.repository.AcknowledgementRepository;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.store.repository.RunRepository;
import io.eluate.web.access.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One alert, and the analyst's answer to it. */
@Path("/alerts/{id}")
public class AlertResource {
    /** {@code run} is absent unless the alert's subject is one. */
    @CheckedTemplate(basePath = "console")
    record AlertPage(AlertView view, @Nullable String run, List<Acknowledgement> answers, boolean open)
            implements TemplateInstance {}

    private final PageRequest request;
    private final FactRevisionRepository history;
    private final RunRepository runs;
    private final AcknowledgementRepository acknowledgements;
    private final Acknowledgements writer;
    private final Clock clock;

    AlertResource(
            PageRequest request,
            FactRevisionRepository history,
            RunRepository runs,
            AcknowledgementRepository acknowledgements,
            Acknowledgements writer,
            Clock clock) {
        this.writer = writer;
        this.request = request;
        this.history = history;
        this.runs = runs;
        this.acknowledgements = acknowledgements;
        this.clock = clock;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response alert(@PathParam("id") String id) {
        Published<Alert> alert = latest(id);
        String subject = alert.content().subject();
        List<Acknowledgement> answers = acknowledgements.of(List.of(id)).get(id);
        return request.show(new AlertPage(
                AlertView.of(alert, request),
                runs.ofRuns(alert.line(), List.of(subject)).revisions().isEmpty()
                        ? null
                        : Links.run(alert.line(), subject),
                answers,
                !alert.withdrawn() && answers.stream().noneMatch(answer -> answer.answers(alert))));
    }

    /** The form names the revision that the analyst saw, so that a newer one stays open. */
    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response acknowledge(@PathParam("id") String id, MultivaluedMap<String, String> fields) {
        Published<Alert> alert = latest(id);
        Form form = Form.of(fields);
        for (String field : List.of("cause", "action")) {
            if (!form.has(field)) {
                throw request.badRequest(field);
            }
        }
        Integer revision = Ints.tryParse(form.value("revision"));
        if (revision == null || revision < 1 || revision > alert.revision()) {
            throw request.badRequest("revision");
        }
        writer.add(
                alert,
                new Acknowledgement(
                        revision, clock.instant(), request.analyst(), form.value("cause"), form.value("action")),
                request.actor());
        return FormNotice.ACKNOWLEDGED.after("/alerts/" + id);
    }

    private Published<Alert> latest(String id) {
        return history.latest(Alert.class, request.factId(id)).orElseThrow(request::notFound);
    }
}
