package io.eluate.web.console;

import com.google.common.collect.Lists;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.release.Concern;
import io.eluate.release.Report;
import io.eluate.release.SampleContext;
import io.eluate.review.RefusedException;
import io.eluate.review.ReportReleaser;
import io.eluate.review.ResultLoader;
import io.eluate.review.Review;
import io.eluate.review.Reviews;
import io.eluate.store.report.ReportReader;
import io.eluate.web.Signatures;
import io.eluate.web.access.Roles;
import io.eluate.web.access.Signing;
import io.eluate.wording.ConformityWording;
import io.eluate.wording.Language;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One report: all that a reviewer needs on one page, and what they do with it. */
@Path("/reports/{id}")
public class ReviewResource {
    /**
     * @param outdated why a waiting report can no longer be released
     * @param others that are out with any of its results, and that it does not replace
     * @param leftOut the sample's latest tests that are not in it
     */
    @CheckedTemplate(basePath = "console")
    record ReviewPage(
            Report report,
            @Nullable Report replaced,
            @Nullable String outdated,
            boolean own,
            String concernsSeen,
            List<ReviewedResultView> results,
            List<Concern> sinceRelease,
            List<Report> others,
            List<Published<Result>> leftOut,
            ConformityWording limits,
            SigningView signing,
            String comment)
            implements TemplateInstance {}

    private final PageRequest request;
    private final ReportReader reports;
    private final Reviews reviews;
    private final ResultLoader loader;
    private final ReviewedResultView.Reader views;
    private final ReportReleaser releaser;
    private final Signing signing;

    ReviewResource(
            PageRequest request,
            ReportReader reports,
            Reviews reviews,
            ResultLoader loader,
            ReviewedResultView.Reader views,
            ReportReleaser releaser,
            Signing signing) {
        this.request = request;
        this.reports = reports;
        this.reviews = reviews;
        this.loader = loader;
        this.views = views;
        this.releaser = releaser;
        this.signing = signing;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response report(@PathParam("id") String id) {
        return request.show(page(id, ""));
    }

    @POST
    @RolesAllowed(Roles.REVIEWER)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response decide(@PathParam("id") String id, MultivaluedMap<String, String> fields) {
        Form form = Form.of(fields);
        String comment = form.value("comment");
        try {
            Report report = switch (form.value("decision")) {
                case "release" -> {
                    Signatures.require(signing, fields.getFirst("password"));
                    yield releaser.release(request.factId(id), request.actor(), comment, form.value("concerns"));
                }
                case "return" -> releaser.sendBack(request.factId(id), request.actor(), comment);
                case "withdraw" -> releaser.withdraw(request.factId(id), request.actor(), comment);
                default -> throw request.badRequest("decision");
            };
            return FormNotice.valueOf(report.state().name()).after("/reports/" + id);
        } catch (RefusedException refused) {
            return request.refuse(refused, page(id, comment));
        }
    }

    private ReviewPage page(String id, String comment) {
        Language language = request.words().language();
        Review review = reviews.of(reports.withId(request.factId(id)).orElseThrow(request::notFound), language);
        Report report = review.report();
        RefusedException.Refusal outdated = review.outdated();
        return new ReviewPage(
                report,
                review.replaced(),
                outdated == null ? null : new RefusedException(outdated).message(language),
                releaser.isOwn(report, request.actor()),
                Concern.digest(report.concerns()),
                review.results().stream().map(views::of).toList(),
                reviews.sinceRelease(review, language),
                reports.holding(report.submission().sample(), report.results()).stream()
                        .filter(other -> other.state().isOut()
                                && !other.id().equals(id)
                                && !other.id().equals(report.submission().replaces()))
                        .toList(),
                Lists.transform(loader.leftOut(report.submission()), SampleContext.OtherTest::fact),
                new ConformityWording(request.words()),
                SigningView.of(signing, "/reports/" + id),
                comment);
    }
}
