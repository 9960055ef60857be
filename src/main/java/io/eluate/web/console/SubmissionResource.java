package io.eluate.web.console;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.json.Coded;
import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.review.RefusedException;
import io.eluate.review.ReportSubmitter;
import io.eluate.review.ResultLoader;
import io.eluate.store.Direction;
import io.eluate.store.report.ReportReader;
import io.eluate.web.access.Roles;
import io.eluate.wording.Language;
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
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The form by which an analyst submits a sample's results for review. */
@Path("/reports/new")
public class SubmissionResource {
    public record Choice(Published<Result> fact, MethodWording method, boolean ticked) {}

    /** @param replaceable the sample's reports that an amended one could replace */
    @CheckedTemplate(basePath = "console")
    record SubmissionPage(
            String sample, List<Choice> choices, List<Report> replaceable, List<Report> waiting, Form form)
            implements TemplateInstance {}

    private final PageRequest request;
    private final ResultLoader results;
    private final ReportReader reports;
    private final ReportSubmitter submitter;

    SubmissionResource(PageRequest request, ResultLoader results, ReportReader reports, ReportSubmitter submitter) {
        this.request = request;
        this.results = results;
        this.reports = reports;
        this.submitter = submitter;
    }

    /** The latest tests are ticked, and a report of theirs that is out is the one to replace. */
    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response form() {
        Form query = request.query();
        List<String> latest = Lists.transform(results.latestTests(query.value("sample")), Published::id);
        Optional<Report> replaced = query.has("replaces")
                ? reports.withId(query.value("replaces"))
                : reports.holding(query.value("sample"), latest).stream()
                        .filter(it -> it.state().isOut())
                        .findFirst();
        Form form = replaced.map(it -> new Form(Map.of(
                        "replaces",
                        it.id(),
                        "language",
                        it.submission().language().code(),
                        "annex",
                        it.submission().annex() ? "1" : "")))
                .orElseGet(() ->
                        new Form(Map.of("language", request.words().language().code())));
        return request.show(page(latest, form));
    }

    /** Each result comes with the revision that the analyst saw. */
    @POST
    @RolesAllowed(Roles.ANALYST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response submit(MultivaluedMap<String, String> fields) {
        Form form = Form.of(fields);
        Map<String, Integer> ticked = Maps.toMap(
                Lists.transform(fields.getOrDefault("result", List.of()), request::factId),
                id -> requireNonNullElse(Ints.tryParse(form.value("revision-" + id)), 0));
        if (ticked.isEmpty()) {
            return request.refuse(
                    Response.Status.BAD_REQUEST.getStatusCode(),
                    page(List.of(), form),
                    request.words().say("submit.none-ticked"));
        }
        var order = new ReportSubmitter.Order(
                request.query().value("sample"),
                ticked,
                Coded.parse(Language.class, form.value("language")).orElseThrow(() -> request.badRequest("language")),
                form.has("annex"),
                form.optional("replaces"),
                form.optional("reason"));
        try {
            return FormNotice.SUBMITTED.after(
                    "/reports/" + submitter.submit(order, request.actor()).id());
        } catch (RefusedException refused) {
            return request.refuse(refused, page(ticked.keySet(), form));
        }
    }

    private SubmissionPage page(Collection<String> ticked, Form form) {
        String sample = request.query().value("sample");
        List<Published<Result>> all = results.ofSample(sample);
        if (all.isEmpty()) {
            throw request.notFound();
        }
        List<Report> earlier = reports.page(sample, null, Direction.NEWEST_FIRST, null, Paging.SIZE)
                .reports();
        return new SubmissionPage(
                sample,
                all.stream()
                        .map(fact -> new Choice(fact, request.glossary(fact), ticked.contains(fact.id())))
                        .toList(),
                earlier.stream()
                        .filter(report -> report.state().mayBeReplaced())
                        .toList(),
                earlier.stream()
                        .filter(report -> report.state() == ReportState.SUBMITTED)
                        .toList(),
                form);
    }
}
