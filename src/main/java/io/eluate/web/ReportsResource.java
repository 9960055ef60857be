package io.eluate.web;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import io.eluate.audit.Actor;
import io.eluate.audit.Via;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.report.SignedReport;
import io.eluate.review.ReportPrinter;
import io.eluate.review.ReportReleaser;
import io.eluate.review.ReportSubmitter;
import io.eluate.review.Reviews;
import io.eluate.store.Direction;
import io.eluate.store.report.ReportReader;
import io.eluate.web.access.Caller;
import io.eluate.web.access.Roles;
import io.eluate.web.access.Signing;
import io.eluate.wording.Language;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Submitting, releasing and reading reports. */
@Path("/api/v1/reports")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Reports")
@APIResponse(responseCode = "default", ref = "Problem")
public class ReportsResource {
    private static final String ID = "{id:[0-9a-f]+}";

    record ReportList(List<Report> items, @Nullable String next) {}

    private final ReportSubmitter submitter;
    private final ReportReleaser releaser;
    private final Reviews reviews;
    private final ReportReader reports;
    private final ReportPrinter printer;
    private final Caller caller;
    private final Signing signing;
    private final Language usual;

    ReportsResource(
            ReportSubmitter submitter,
            ReportReleaser releaser,
            Reviews reviews,
            ReportReader reports,
            ReportPrinter printer,
            Caller caller,
            Signing signing,
            Language usual) {
        this.submitter = submitter;
        this.releaser = releaser;
        this.reviews = reviews;
        this.reports = reports;
        this.printer = printer;
        this.caller = caller;
        this.signing = signing;
        this.usual = usual;
    }

    @POST
    @RolesAllowed(Roles.ANALYST)
    @Operation(summary = "Submit a sample's final results for review. The answer is 409 if one is not final")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "SubmissionRequest")))
    @APIResponse(responseCode = "201", ref = "Report")
    public Response submit(InputStream body) {
        var fields = new RequestFields(body, "sample", "results", "language", "annex", "replaces", "reason");
        Optional<Language> language =
                Coded.parse(Language.class, requireNonNullElse(fields.text("language"), usual.code()));
        fields.require(language.isPresent(), "language", "must be en or ru");
        var order = new ReportSubmitter.Order(
                fields.requiredText("sample"),
                Maps.toMap(fields.texts("results"), id -> 0),
                language.orElse(usual),
                fields.flag("annex"),
                fields.text("replaces"),
                fields.text("reason"));
        fields.check();
        Report report = submitter.submit(order, actor());
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, "/api/v1/reports/" + report.id())
                .entity(Json.bytes(report))
                .build();
    }

    @POST
    @Path(ID + "/release")
    @RolesAllowed(Roles.REVIEWER)
    @Operation(
            summary = "Sign a submitted report",
            description =
                    "403 for its submitter or a wrong password, 409 if a result has changed, 422 if it has concerns and there is no comment.")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "ReleaseRequest")))
    @APIResponse(responseCode = "200", ref = "Report")
    public byte[] release(@PathParam("id") String id, InputStream body) {
        var fields = new RequestFields(body, "password", "comment");
        String password = fields.text("password");
        String comment = fields.text("comment");
        fields.check();
        Signatures.require(signing, password);
        return Json.bytes(releaser.release(id, actor(), comment, null));
    }

    @POST
    @Path(ID + "/return")
    @RolesAllowed(Roles.REVIEWER)
    @Operation(summary = "Send a submitted report back to its analyst")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "CommentRequest")))
    @APIResponse(responseCode = "200", ref = "Report")
    public byte[] sendBack(@PathParam("id") String id, InputStream body) {
        return Json.bytes(releaser.sendBack(id, actor(), comment(body)));
    }

    @POST
    @Path(ID + "/withdraw")
    @RolesAllowed(Roles.REVIEWER)
    @Operation(summary = "Take a released report back")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "CommentRequest")))
    @APIResponse(responseCode = "200", ref = "Report")
    public byte[] withdraw(@PathParam("id") String id, InputStream body) {
        return Json.bytes(releaser.withdraw(id, actor(), comment(body)));
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List reports, in the order of their submission")
    @APIResponse(responseCode = "200", ref = "Reports")
    public byte[] list(@BeanParam ListParameters.OfReports filter, @Context UriInfo uri) {
        var query = new QueryParameters(uri, "sample", "state", "limit", "after");
        ReportState state = query.parsed(
                "state",
                "must be submitted, returned, released, in-doubt, replaced or withdrawn",
                code -> Coded.parse(ReportState.class, code));
        int limit = query.count("limit");
        ReportReader.Cursor after = query.after(ReportReader.Cursor.class);
        query.check();
        ReportReader.Page page = reports.page(filter.sample, state, Direction.OLDEST_FIRST, after, limit);
        return Json.bytes(new ReportList(
                page.reports().stream().map(reviews::current).toList(),
                page.next() == null ? null : Cursors.write(page.next())));
    }

    @GET
    @Path(ID)
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Get a report")
    @APIResponse(responseCode = "200", ref = "Report")
    public byte[] report(@PathParam("id") String id) {
        return Json.bytes(reviews.current(reviews.report(id)));
    }

    @GET
    @Path(ID + "/report.pdf")
    @RolesAllowed(Roles.VIEWER)
    @Produces("application/pdf")
    @Operation(
            summary = "Get a report's PDF: the stored bytes once it has been released, and a barred draft before that")
    @APIResponse(
            responseCode = "200",
            description = "The header Eluate-Report-State says where the report stands now",
            content = @Content(schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response pdf(@PathParam("id") String id) {
        Report report = reviews.report(id);
        Language language = report.submission().language();
        byte[] pdf = report.pdf() == null
                ? printer.print(reviews.of(report, language))
                : reports.pdf(id).orElseThrow();
        return Response.ok(pdf)
                .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"" + SignedReport.fileName(report) + "\"")
                .header(HttpHeaders.CONTENT_LANGUAGE, language.code())
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("Eluate-Report-State", report.state().code())
                .build();
    }

    private static @Nullable String comment(InputStream body) {
        var fields = new RequestFields(body, "comment");
        String comment = fields.text("comment");
        fields.check();
        return comment;
    }

    private Actor actor() {
        return Actors.of(caller, Via.API);
    }
}
