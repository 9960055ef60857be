package io.eluate.web.console;

import io.eluate.web.access.Roles;
import io.eluate.wording.CodeLegend;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** What each code means, and what to do about it. Other pages link to its anchors, such as {@code #reason-clipped-peak}. */
@Path("/codes")
public class LegendResource {
    @CheckedTemplate(basePath = "console")
    record LegendPage(CodeLegend legend) implements TemplateInstance {}

    private final PageRequest request;

    LegendResource(PageRequest request) {
        this.request = request;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response legend() {
        return request.show(new LegendPage(new CodeLegend(request.words().language())));
    }
}
