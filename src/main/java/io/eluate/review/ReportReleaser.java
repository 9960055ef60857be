package io.eluate.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.eluate.audit.Actor;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.intake.RejectedInput;
import io.eluate.pipeline.metrics.PipelineMeters;
import io.eluate.release.Concern;
import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.review.RefusedException.Refusal;
import io.eluate.settings.ReportSettings;
import io.eluate.store.audit.AuditTrail;
import io.eluate.store.report.ReportWriter;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a reviewer does with a report. Each method throws a {@link RefusedException} if it changed nothing. */
@Singleton
public final class ReportReleaser {
    /** Releases take their numbers in turn, so those of one instance need not compete for them. */
    private final Object oneAtATime = new Object();

    private final Reviews reviews;
    private final ReportWriter writer;
    private final ReportPrinter printer;
    private final AuditTrail trail;
    private final PipelineMeters meters;
    private final Clock clock;
    private final boolean allowSelfRelease;

    ReportReleaser(
            Reviews reviews,
            ReportWriter writer,
            ReportPrinter printer,
            AuditTrail trail,
            PipelineMeters meters,
            Clock clock,
            ReportSettings settings) {
        this.reviews = reviews;
        this.writer = writer;
        this.printer = printer;
        this.trail = trail;
        this.meters = meters;
        this.clock = clock;
        this.allowSelfRelease = settings.allowSelfRelease();
    }

    /** Whether the reviewer may not release it, having submitted it. With no login, one person does both. */
    public boolean isOwn(Report report, Actor reviewer) {
        Report.Step submitter = report.submitter();
        return !allowSelfRelease
                && reviewer.authenticated()
                && submitter.authenticated()
                && requireNonNull(reviewer.user()).equalsIgnoreCase(submitter.user());
    }

    /**
     * Signs a report, for a reviewer who has just proved who they are.
     *
     * @param concernsSeen the {@link Concern#digest} of those that the comment answers, where the caller showed them
     */
    public Report release(String id, Actor reviewer, @Nullable String comment, @Nullable String concernsSeen) {
        String answer = Remarks.checked("comment", comment);
        synchronized (oneAtATime) {
            while (true) {
                Review review = releasable(id, reviewer, answer, concernsSeen);
                // It is printed outside the transaction, so that no line waits for a PDF.
                Report signed = review.report()
                        .released(
                                writer.nextNumber(),
                                Report.Step.of(ReportState.RELEASED, clock.instant(), reviewer, answer));
                byte[] pdf = printer.print(new Review(signed, review.results(), null, review.replaced()));
                Report released = signed.printedAs(new Report.Pdf(RejectedInput.sha256(pdf), printer.seals()));
                ReportWriter.Outcome outcome = writer.release(released, pdf, review.replaced());
                if (outcome.obstacle() == null) {
                    meters.issued(outcome.issued());
                    return released;
                }
                if (outcome.obstacle() == ReportWriter.Obstacle.RESULT_REVISED) {
                    throw new RefusedException(Refusal.RESULT_CHANGED);
                }
                // Another instance came first. The next round names the report's new state, or takes the next number.
            }
        }
    }

    private Review releasable(String id, Actor reviewer, @Nullable String answer, @Nullable String concernsSeen) {
        Report report = reviews.report(id);
        if (isOwn(report, reviewer)) {
            trail.add(new AuditEntry(
                    clock.instant(),
                    AuditAction.RELEASE_REFUSED,
                    reviewer,
                    "Its submitter may not release it",
                    AuditEntry.About.report(
                            id, report.revision(), report.submission().sample()),
                    AuditDetails.NONE));
            throw new RefusedException(Refusal.OWN_REPORT);
        }
        if (report.state() != ReportState.SUBMITTED) {
            throw new RefusedException(Refusal.WRONG_STATE, report.state());
        }
        Review review = reviews.of(report, report.submission().language());
        if (review.outdated() != null) {
            throw new RefusedException(review.outdated());
        }
        List<Concern> concerns = review.report().concerns();
        if (concernsSeen != null && !concerns.isEmpty() && !concernsSeen.equals(Concern.digest(concerns))) {
            throw new RefusedException(Refusal.CONCERNS_CHANGED);
        }
        if (!concerns.isEmpty() && answer == null) {
            throw new RefusedException(
                    Refusal.UNANSWERED_CONCERNS,
                    concerns.stream().map(Concern::message).collect(joining(" ")));
        }
        return review;
    }

    public Report sendBack(String id, Actor reviewer, @Nullable String comment) {
        return takeBack(id, ReportState.RETURNED, state -> state == ReportState.SUBMITTED, reviewer, comment);
    }

    public Report withdraw(String id, Actor reviewer, @Nullable String comment) {
        return takeBack(id, ReportState.WITHDRAWN, ReportState::isOut, reviewer, comment);
    }

    private Report takeBack(
            String id, ReportState to, Predicate<ReportState> from, Actor reviewer, @Nullable String comment) {
        String why = Remarks.checked("comment", comment);
        while (true) {
            Report report = reviews.report(id);
            if (!from.test(report.state())) {
                throw new RefusedException(Refusal.WRONG_STATE, report.state());
            }
            if (why == null) {
                throw new RefusedException(Refusal.NO_COMMENT);
            }
            Report next = report.takenBack(Report.Step.of(to, clock.instant(), reviewer, why));
            ReportWriter.Outcome outcome = writer.takeBack(next);
            if (outcome.obstacle() == null) {
                meters.issued(outcome.issued());
                return next;
            }
        }
    }
}
