package io.eluate.web.console;

import io.eluate.audit.AuditEntry;
import io.eluate.store.Direction;
import io.eluate.store.audit.AuditTrail;
import io.eluate.store.repository.FactPage;
import io.eluate.web.access.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The audit trail, newest first. */
@Path("/audit")
public class TrailResource {
    private static final Pattern PLACE = Pattern.compile("(\\d{1,18})_(\\d{1,18})");

    @CheckedTemplate(basePath = "console")
    record Trail(List<AuditEntry> entries, Form form, Paging paging) implements TemplateInstance {}

    private final PageRequest request;
    private final AuditTrail trail;

    TrailResource(PageRequest request, AuditTrail trail) {
        this.request = request;
        this.trail = trail;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response entries() {
        Form form = request.query();
        AuditTrail.Page page = trail.page(
                new AuditTrail.Search(form.optional("sample"), form.optional("runId"), form.optional("user")),
                Direction.NEWEST_FIRST,
                before(),
                Paging.SIZE);
        AuditTrail.Cursor next = page.next();
        return request.show(new Trail(
                page.entries(),
                form,
                Paging.of(
                        "/audit",
                        request,
                        next == null ? null : new FactPage.Cursor(next.at(), next.chain() + "_" + next.number()))));
    }

    private AuditTrail.@Nullable Cursor before() {
        FactPage.Cursor before = Paging.before(request);
        if (before == null) {
            return null;
        }
        Matcher place = PLACE.matcher(before.id());
        if (!place.matches()) {
            throw request.badRequest("before");
        }
        return new AuditTrail.Cursor(before.at(), Long.parseLong(place.group(1)), Long.parseLong(place.group(2)));
    }
}
