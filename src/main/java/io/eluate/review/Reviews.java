package io.eluate.review;

import com.google.common.collect.Lists;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.release.Concern;
import io.eluate.release.Concerns;
import io.eluate.release.ConformityStatement;
import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.release.ReportedResult;
import io.eluate.release.ResultUnderReview;
import io.eluate.release.SampleContext;
import io.eluate.release.Submission;
import io.eluate.review.RefusedException.Refusal;
import io.eluate.store.report.ReportReader;
import io.eluate.wording.Language;
import jakarta.inject.Singleton;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a report beside what is known today. */
@Singleton
public final class Reviews {
    private final ReportReader reports;
    private final ResultLoader loader;
    private final MethodCatalog catalog;

    Reviews(ReportReader reports, ResultLoader loader, MethodCatalog catalog) {
        this.reports = reports;
        this.loader = loader;
        this.catalog = catalog;
    }

    /** Throws a {@link RefusedException} if there is none. */
    public Report report(String id) {
        return reports.withId(id).orElseThrow(() -> new RefusedException(Refusal.UNKNOWN_REPORT, id));
    }

    /** A waiting report's concerns come and go, and are worded in its own language. */
    public Report current(Report report) {
        return report.state() == ReportState.SUBMITTED
                ? of(report, report.submission().language()).report()
                : report;
    }

    /** A waiting report's concerns are worded in this language. */
    public Review of(Report report, Language language) {
        Submission submission = report.submission();
        List<ResultUnderReview> results = loader.of(report);
        Report replaced = submission.replaces() == null ? null : report(submission.replaces());
        if (report.state() != ReportState.SUBMITTED) {
            return new Review(report, results, null, replaced);
        }
        return new Review(
                report.concerning(concerns(submission, results, language)),
                results,
                outdated(submission, results, replaced),
                replaced);
    }

    /** Of a report that is out, the concerns that its reviewer never saw. */
    public List<Concern> sinceRelease(Review review, Language language) {
        Report report = review.report();
        return report.state().isOut()
                ? concerns(report.submission(), review.results(), language).stream()
                        .filter(concern -> !concern.isAmong(report.concerns())
                                && !concern.subject().equals(report.id()))
                        .toList()
                : List.of();
    }

    List<Concern> concerns(Submission submission, List<ResultUnderReview> results, Language language) {
        List<Report> inDoubt =
                reports
                        .holding(submission.sample(), Lists.transform(submission.contents(), ReportedResult::id))
                        .stream()
                        .filter(other -> other.state() == ReportState.IN_DOUBT
                                && !other.id().equals(submission.replaces()))
                        .toList();
        List<OffsetDateTime> replacedTests = Stream.ofNullable(submission.replaces())
                .flatMap(id -> loader.of(report(id)).stream())
                .map(it -> it.result().acquiredAt())
                .toList();
        return Concerns.of(
                results,
                submission.conformity(),
                new SampleContext(loader.leftOut(submission), inDoubt, replacedTests),
                language);
    }

    private @Nullable Refusal outdated(
            Submission submission, List<ResultUnderReview> results, @Nullable Report replaced) {
        if (results.stream().anyMatch(ResultUnderReview::isSuperseded)) {
            return Refusal.RESULT_CHANGED;
        }
        if (replaced != null && !replaced.state().mayBeReplaced()) {
            return Refusal.NOT_REPLACEABLE;
        }
        return ConformityStatement.of(results, catalog, submission.language()).equals(submission.conformity())
                ? null
                : Refusal.SPECIFICATION_CHANGED;
    }
}
