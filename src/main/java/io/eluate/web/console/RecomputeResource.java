package io.eluate.web.console;

import io.eluate.fact.Recomputation;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.store.batch.OutdatedPreviewException;
import io.eluate.store.batch.Recomputer;
import io.eluate.store.repository.LineRepository;
import io.eluate.store.repository.RecomputationRepository;
import io.eluate.web.access.Roles;
import io.eluate.wording.MethodWording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line's recomputations: the earlier ones, the preview of the next, and the order to apply it. */
@Path("/recompute")
public class RecomputeResource {
    /** {@code problem} says why the last form changed nothing. */
    @CheckedTemplate(basePath = "console")
    record Recompute(
            Line line,
            MethodWording method,
            boolean earlierDefinition,
            @Nullable PreviewView preview,
            String reason,
            @Nullable String problem,
            List<Recomputation> history)
            implements TemplateInstance {}

    private final PageRequest request;
    private final Recomputer recomputer;
    private final LineRepository lines;
    private final RecomputationRepository recomputations;
    private final MethodCatalog catalog;

    RecomputeResource(
            PageRequest request,
            Recomputer recomputer,
            LineRepository lines,
            RecomputationRepository recomputations,
            MethodCatalog catalog) {
        this.request = request;
        this.recomputer = recomputer;
        this.lines = lines;
        this.recomputations = recomputations;
        this.catalog = catalog;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response history() {
        return request.show(page(line(), null, "", null));
    }

    /** A form with no digest asks for the preview, and one with the preview's digest applies it. */
    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response recompute(MultivaluedMap<String, String> fields) {
        Line line = line();
        Form form = Form.of(fields);
        String reason = form.value("reason");
        if (!form.has("digest")) {
            return request.show(previewed(line, "", null));
        }
        if (!Recomputation.isReason(reason)) {
            return request.show(
                    Response.Status.BAD_REQUEST,
                    previewed(line, reason, request.words().fill("recompute.no-reason", Recomputation.LONGEST_REASON)));
        }
        try {
            return recomputer
                    .apply(line, form.value("digest"), request.actor(), reason)
                    .map(applied -> FormNotice.RECOMPUTED.after(Links.onLine("/recompute", line)))
                    .orElseThrow(request::notFound);
        } catch (OutdatedPreviewException e) {
            return request.show(
                    Response.Status.CONFLICT,
                    previewed(line, reason, request.words().say("recompute.outdated")));
        }
    }

    private Line line() {
        Line line = request.query().line();
        if (!lines.has(line)) {
            throw request.notFound();
        }
        return line;
    }

    private Recompute previewed(Line line, String reason, @Nullable String problem) {
        var preview = new PreviewView.Builder(wording(line));
        return page(
                line, preview.build(recomputer.preview(line, preview).orElseThrow(request::notFound)), reason, problem);
    }

    private Recompute page(Line line, @Nullable PreviewView preview, String reason, @Nullable String problem) {
        return new Recompute(
                line,
                wording(line),
                lines.isUnderEarlierDefinition(line),
                preview,
                reason,
                problem,
                recomputations.of(line));
    }

    private MethodWording wording(Line line) {
        return request.glossary(catalog.methodFor(line).definition());
    }
}
