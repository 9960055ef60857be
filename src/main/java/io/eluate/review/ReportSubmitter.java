package io.eluate.review;

import static java.util.Comparator.comparing;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import io.eluate.audit.Actor;
import io.eluate.fact.Published;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.pipeline.metrics.PipelineMeters;
import io.eluate.release.ConformityStatement;
import io.eluate.release.Report;
import io.eluate.release.ReportChanges;
import io.eluate.release.ResultUnderReview;
import io.eluate.release.Submission;
import io.eluate.review.RefusedException.Refusal;
import io.eluate.store.report.ReportReader;
import io.eluate.store.report.ReportWriter;
import io.eluate.wording.Language;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Fixes one sample's final results as a report that waits for its reviewer. */
@Singleton
public final class ReportSubmitter {
    /**
     * What an analyst asks for.
     *
     * @param results the revision that the analyst saw of each, by id, or 0 for the newest. With none, the sample's latest test on each line.
     */
    public record Order(
            String sample,
            Map<String, Integer> results,
            Language language,
            boolean annex,
            @Nullable String replaces,
            @Nullable String reason) {}

    private final ResultLoader loader;
    private final Reviews reviews;
    private final ReportReader reports;
    private final ReportWriter writer;
    private final MethodCatalog catalog;
    private final PipelineMeters meters;
    private final Clock clock;

    ReportSubmitter(
            ResultLoader loader,
            Reviews reviews,
            ReportReader reports,
            ReportWriter writer,
            MethodCatalog catalog,
            PipelineMeters meters,
            Clock clock) {
        this.loader = loader;
        this.reviews = reviews;
        this.reports = reports;
        this.writer = writer;
        this.catalog = catalog;
        this.meters = meters;
        this.clock = clock;
    }

    /** Throws a {@link RefusedException} with the cause, if nothing was submitted. */
    public Report submit(Order order, Actor analyst) {
        String sample = Normalizer.normalize(CharMatcher.whitespace().trimFrom(order.sample()), Normalizer.Form.NFC);
        String reason = Remarks.checked("reason", order.reason());
        Report replaced = order.replaces() == null ? null : replaced(order.replaces(), sample, reason);
        List<ResultUnderReview> results = results(sample, order.results());
        List<ConformityStatement> conformity = ConformityStatement.of(results, catalog, order.language());
        var compare = new ReportChanges(order.language());
        var submission = new Submission(
                sample,
                order.language(),
                order.annex(),
                results.stream().map(ResultUnderReview::fixed).toList(),
                conformity,
                order.replaces(),
                reason,
                replaced == null
                        ? List.of()
                        : compare.inAmendment(
                                stated(loader.of(replaced), compare),
                                replaced.submission().conformity(),
                                stated(results, compare),
                                conformity));
        Report report = Report.submitted(
                UUID.randomUUID().toString().replace("-", ""),
                submission,
                reviews.concerns(submission, results, order.language()),
                analyst,
                clock.instant());
        ReportWriter.Outcome outcome = writer.submit(report, results);
        if (outcome.obstacle() != null) {
            throw new RefusedException(Refusal.RESULT_CHANGED);
        }
        meters.issued(outcome.issued());
        // Judging by today's specifications may have raised an alert.
        return outcome.issued().size() > 1 ? reviews.current(report) : report;
    }

    private Report replaced(String id, String sample, @Nullable String reason) {
        Report report = reports.withId(id)
                .filter(found -> found.submission().sample().equals(sample))
                .orElseThrow(() -> new RefusedException(Refusal.UNKNOWN_REPLACED, id, sample));
        if (!report.state().mayBeReplaced()) {
            throw new RefusedException(Refusal.NOT_REPLACEABLE);
        }
        if (reason == null) {
            throw new RefusedException(Refusal.NO_REASON);
        }
        return report;
    }

    private List<ResultUnderReview> results(String sample, Map<String, Integer> seen) {
        Collection<String> ids =
                seen.isEmpty() ? Lists.transform(loader.latestTests(sample), Published::id) : seen.keySet();
        if (ids.isEmpty()) {
            throw new RefusedException(Refusal.NO_RESULTS, sample);
        }
        var results = new ArrayList<ResultUnderReview>();
        for (String id : ids) {
            ResultUnderReview found =
                    loader.load(id, null).orElseThrow(() -> new RefusedException(Refusal.UNKNOWN_RESULT, id));
            if (!found.result().sample().equals(sample)) {
                throw new RefusedException(
                        Refusal.OTHER_SAMPLE, id, found.result().sample(), sample);
            }
            if (!found.evidence().releasable()) {
                throw new RefusedException(
                        Refusal.NOT_FINAL,
                        sample,
                        found.fixed().instrument(),
                        found.fixed().method());
            }
            int wanted = seen.getOrDefault(id, 0);
            if (wanted != 0 && wanted != found.fixed().revision()) {
                throw new RefusedException(Refusal.RESULT_CHANGED);
            }
            results.add(found);
        }
        results.sort(comparing((ResultUnderReview it) -> it.fixed().method())
                .thenComparing(it -> it.result().acquiredAt())
                .thenComparing(it -> it.fixed().id()));
        return results;
    }

    private static List<ReportChanges.Stated> stated(List<ResultUnderReview> results, ReportChanges compare) {
        return Lists.transform(results, it -> new ReportChanges.Stated(it.result(), it.wording(compare.words())));
    }
}
