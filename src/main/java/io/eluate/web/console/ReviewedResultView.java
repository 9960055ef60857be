package io.eluate.web.console;

import com.google.common.collect.Lists;
import io.eluate.audit.FieldChange;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEvidence;
import io.eluate.release.ReportChanges;
import io.eluate.release.ResultUnderReview;
import io.eluate.run.Line;
import io.eluate.run.RunHistory;
import io.eluate.store.Direction;
import io.eluate.store.audit.AuditTrail;
import io.eluate.store.repository.FactRepository;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.store.repository.FactSearch;
import io.eluate.wording.MethodWording;
import jakarta.enterprise.context.RequestScoped;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One result of a report, with all that a reviewer looks at.
 *
 * @param changes how it differs now from the revision in the report
 */
public record ReviewedResultView(
        Published<Result> fact,
        MethodWording method,
        boolean superseded,
        List<FieldChange> changes,
        List<ResultResource.EntryView> entries,
        List<SentRunView> runs,
        List<Curves> calibrations,
        List<Check> controls) {

    public record Curves(Calibration calibration, List<CurveView> curves) {}

    /** Makes them. */
    @RequestScoped
    static class Reader {
        /** Of the checks on either side of the sample. */
        private static final int CONTROLS = 12;

        private final PageRequest request;
        private final FactRepository facts;
        private final FactRevisionRepository history;
        private final AuditTrail trail;

        Reader(PageRequest request, FactRepository facts, FactRevisionRepository history, AuditTrail trail) {
            this.request = request;
            this.facts = facts;
            this.history = history;
            this.trail = trail;
        }

        ReviewedResultView of(ResultUnderReview reviewed) {
            ResultEvidence evidence = reviewed.evidence();
            Published<Result> fact = evidence.edition().fact();
            Result result = fact.content();
            MethodWording method = request.glossary(fact);
            return new ReviewedResultView(
                    fact,
                    method,
                    reviewed.isSuperseded(),
                    changes(reviewed),
                    result.analytes().stream()
                            .map(entry -> new ResultResource.EntryView(
                                    entry, method.steps().of(result, entry, evidence.calibrations()), false))
                            .toList(),
                    RunHistory.latestOf(evidence.runs()).stream()
                            .filter(run -> result.includes(
                                    run, method.definition().schedule().newTestAfter()))
                            .map(run -> SentRunView.of(new RunView(run, method), trail))
                            .toList(),
                    evidence.calibrations().stream()
                            .map(it -> curves(fact, it, method))
                            .toList(),
                    controls(fact, method));
        }

        private List<FieldChange> changes(ResultUnderReview reviewed) {
            if (!reviewed.isSuperseded()) {
                return List.of();
            }
            var compare = new ReportChanges(request.words().language());
            Published<Result> now =
                    history.latest(Result.class, reviewed.fixed().id()).orElseThrow();
            MethodWording method = reviewed.wording(compare.words());
            var reported = new ReportChanges.Stated(reviewed.result(), method);
            return now.withdrawn()
                    ? compare.inResult(reported, null)
                    : compare.inAmendment(
                            List.of(reported),
                            List.of(),
                            List.of(new ReportChanges.Stated(now.content(), method)),
                            List.of());
        }

        private static Curves curves(Published<Result> fact, Calibration calibration, MethodWording method) {
            return new Curves(
                    calibration,
                    calibration.analytes().stream()
                            .map(fit -> new CurveView(
                                    fact.line(), fit, method.explainer().curve(fit), method))
                            .toList());
        }

        private List<Check> controls(Published<Result> fact, MethodWording method) {
            Instant at = fact.content().acquiredAt().toInstant();
            return Stream.concat(
                            Lists.reverse(checks(fact.line(), null, at, Direction.NEWEST_FIRST)).stream(),
                            checks(fact.line(), at, null, Direction.OLDEST_FIRST).stream())
                    .map(check -> method.reworded(check.content()))
                    .toList();
        }

        private List<Published<Check>> checks(
                Line line, @Nullable Instant from, @Nullable Instant until, Direction order) {
            var search = new FactSearch(line.instrument(), line.method(), null, null, null, from, until, false);
            return facts.page(Check.class, search, order, null, CONTROLS).facts();
        }
    }
}
