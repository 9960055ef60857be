package io.eluate.web.console;

import io.eluate.json.Coded;
import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.review.RefusedException;
import io.eluate.review.ReportReleaser;
import io.eluate.review.Review;
import io.eluate.review.Reviews;
import io.eluate.store.Direction;
import io.eluate.store.report.ReportReader;
import io.eluate.store.repository.FactPage;
import io.eluate.web.Signatures;
import io.eluate.web.access.Roles;
import io.eluate.web.access.Signing;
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
import java.util.ArrayList;
import java.util.List;

/** The reports that wait for a reviewer, and all the others. */
@Path("/reports")
public class ReportQueueResource {
    /** A waiting report. {@code own} is whether the reader submitted it, and so cannot release it. */
    public record Waiting(Review review, boolean own) {
        public Report report() {
            return review.report();
        }

        public boolean releasable() {
            return review.isClear() && !own;
        }
    }

    @CheckedTemplate(basePath = "console")
    record Reports(
            List<Waiting> queue,
            long waiting,
            boolean together,
            SigningView signing,
            List<Report> inDoubt,
            List<Report> reports,
            Form form,
            List<ReportState> states,
            Paging paging)
            implements TemplateInstance {}

    private final PageRequest request;
    private final ReportReader reports;
    private final Reviews reviews;
    private final ReportReleaser releaser;
    private final Signing signing;

    ReportQueueResource(
            PageRequest request, ReportReader reports, Reviews reviews, ReportReleaser releaser, Signing signing) {
        this.request = request;
        this.reports = reports;
        this.reviews = reviews;
        this.releaser = releaser;
        this.signing = signing;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response list() {
        return request.show(page());
    }

    /** Each is released by itself and with no comment, so one that has gained a concern is refused, and the rest go through. */
    @POST
    @RolesAllowed(Roles.REVIEWER)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response releaseTogether(MultivaluedMap<String, String> fields) {
        List<String> ids = fields.getOrDefault("report", List.of()).stream()
                .distinct()
                .map(request::factId)
                .toList();
        if (ids.isEmpty()) {
            return request.refuse(
                    Response.Status.BAD_REQUEST.getStatusCode(),
                    page(),
                    request.words().say("reports.none-ticked"));
        }
        try {
            Signatures.require(signing, fields.getFirst("password"));
        } catch (RefusedException refused) {
            return request.refuse(refused, page());
        }
        var refusals = new ArrayList<String>();
        for (String id : ids) {
            try {
                var unused = releaser.release(id, request.actor(), null, null);
            } catch (RefusedException refused) {
                refusals.add(reports.withId(id)
                                .map(report -> report.submission().sample())
                                .orElse(id) + ": "
                        + refused.message(request.words().language()));
            }
        }
        return refusals.isEmpty()
                ? FormNotice.RELEASED.after("/reports")
                : request.refuse(
                        Response.Status.CONFLICT.getStatusCode(),
                        page(),
                        request.words()
                                .fill(
                                        "reports.partly",
                                        ids.size() - refusals.size(),
                                        ids.size(),
                                        String.join(" ", refusals)));
    }

    private Reports page() {
        Form form = request.query();
        List<Waiting> queue = oldest(ReportState.SUBMITTED).stream()
                .map(report -> new Waiting(
                        reviews.of(report, request.words().language()), releaser.isOwn(report, request.actor())))
                .toList();
        FactPage.Cursor before = Paging.before(request);
        ReportReader.Page page = reports.page(
                form.optional("sample"),
                request.parameter("state", code -> Coded.parse(ReportState.class, code)),
                Direction.NEWEST_FIRST,
                before == null ? null : new ReportReader.Cursor(before.at(), before.id()),
                Paging.SIZE);
        ReportReader.Cursor next = page.next();
        return new Reports(
                queue,
                reports.count(ReportState.SUBMITTED),
                queue.stream().anyMatch(Waiting::releasable),
                SigningView.of(signing, "/reports"),
                oldest(ReportState.IN_DOUBT),
                page.reports(),
                form,
                List.of(ReportState.values()),
                Paging.of("/reports", request, next == null ? null : new FactPage.Cursor(next.at(), next.id())));
    }

    private List<Report> oldest(ReportState state) {
        return reports.page(null, state, Direction.OLDEST_FIRST, null, Paging.SIZE)
                .reports();
    }
}
