package io.eluate.web;

import io.eluate.audit.AuditEntry;
import io.eluate.json.Json;
import io.eluate.store.Direction;
import io.eluate.store.audit.AuditTrail;
import io.eluate.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The audit trail. */
@Path("/api/v1/audit")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "History")
public class AuditResource {
    record Entries(List<AuditEntry> items, @Nullable String next) {}

    private final AuditTrail trail;

    AuditResource(AuditTrail trail) {
        this.trail = trail;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List who did what, by which way and when")
    @APIResponse(responseCode = "200", ref = "AuditEntries")
    @APIResponse(responseCode = "default", ref = "Problem")
    public byte[] entries(@BeanParam ListParameters.OfAudit filter, @Context UriInfo uri) {
        var query = new QueryParameters(uri, "sample", "runId", "user", "limit", "after");
        int limit = query.count("limit");
        AuditTrail.Cursor after = query.after(AuditTrail.Cursor.class);
        query.check();
        AuditTrail.Page page = trail.page(
                new AuditTrail.Search(filter.sample, filter.runId, filter.user), Direction.OLDEST_FIRST, after, limit);
        return Json.bytes(new Entries(page.entries(), page.next() == null ? null : Cursors.write(page.next())));
    }
}
