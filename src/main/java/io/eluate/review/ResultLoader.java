package io.eluate.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.FactType;
import io.eluate.fact.Flag;
import io.eluate.fact.Published;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEvidence;
import io.eluate.fact.Rule;
import io.eluate.intake.RejectedInput;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.release.Report;
import io.eluate.release.ReportedResult;
import io.eluate.release.ResultUnderReview;
import io.eluate.release.SampleContext;
import io.eluate.release.Submission;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.run.Subject;
import io.eluate.store.repository.Definitions;
import io.eluate.store.repository.EvidenceReader;
import io.eluate.store.repository.FactPage;
import io.eluate.store.repository.FactRepository;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.store.repository.FactSearch;
import io.eluate.store.repository.RunRepository;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads a result with all that its review needs. */
@Singleton
public final class ResultLoader {
    private static final int MOST_REJECTIONS = 100;
    /** An instrument's clock may be ahead of the service's. */
    private static final Duration CLOCKS_APART = Duration.ofDays(1);

    private final EvidenceReader evidence;
    private final FactRepository facts;
    private final FactRevisionRepository revisions;
    private final RunRepository runs;
    private final Definitions definitions;
    private final MethodCatalog catalog;

    ResultLoader(
            EvidenceReader evidence,
            FactRepository facts,
            FactRevisionRepository revisions,
            RunRepository runs,
            Definitions definitions,
            MethodCatalog catalog) {
        this.evidence = evidence;
        this.facts = facts;
        this.revisions = revisions;
        this.runs = runs;
        this.definitions = definitions;
        this.catalog = catalog;
    }

    /** The sample's current results, newest first. */
    public List<Published<Result>> ofSample(String sample) {
        return ImmutableList.copyOf(facts.all(Result.class, FactSearch.of(null, null, sample)));
    }

    /** The latest of the sample's tests on each line. */
    public List<Published<Result>> latestTests(String sample) {
        var lines = new HashSet<Line>();
        return ofSample(sample).stream()
                .filter(result -> lines.add(result.line()))
                .toList();
    }

    public List<ResultUnderReview> of(Report report) {
        return report.submission().contents().stream()
                .map(fixed -> load(fixed.id(), fixed.revision()).orElseThrow())
                .toList();
    }

    /** With no {@code revision}, the newest. */
    Optional<ResultUnderReview> load(String id, @Nullable Integer revision) {
        return evidence.of(id, revision).map(this::complete);
    }

    private ResultUnderReview complete(ResultEvidence found) {
        Published<Result> fact = found.edition().fact();
        Line line = fact.line();
        Result result = fact.content();
        Definition made = definitions.of(requireNonNull(fact.heading().definition()));
        Duration gap = made.schedule().newTestAfter();
        RunHistory ofSample = runs.ofSubject(line, Subject.sample(result.sample()));
        List<Run> own = withAllRevisions(ofSample, run -> result.includes(run, gap));
        List<Run> standards = found.calibrations().stream()
                .flatMap(calibration -> withAllRevisions(
                        runs.ofSubject(line, new Subject(Subject.Kind.CALIBRATION, calibration.calibration())),
                        run -> calibration.isNear(run.acquiredAt()))
                        .stream())
                .toList();
        List<Run> known =
                Stream.concat(own.stream(), standards.stream()).distinct().toList();
        byte[] body = revisions
                .revisions(FactType.RESULT, fact.id())
                .get(fact.revision() - 1)
                .body();
        return new ResultUnderReview(
                found,
                new ReportedResult(
                        fact.id(), fact.revision(), line.instrument(), line.method(), RejectedInput.sha256(body)),
                made,
                methodOf(fact),
                known,
                openAlerts(line, found, gap, standards),
                confirmed(line, result),
                rejected(line, found, known),
                laterTest(fact));
    }

    private static List<Run> withAllRevisions(RunHistory history, Predicate<Run> wanted) {
        Set<String> ids = history.runs().stream().filter(wanted).map(Run::runId).collect(toSet());
        return history.runs().stream().filter(run -> ids.contains(run.runId())).toList();
    }

    private List<Published<Alert>> openAlerts(Line line, ResultEvidence found, Duration gap, List<Run> standards) {
        Result result = found.result();
        var open = new LinkedHashMap<String, Published<Alert>>();
        unacknowledged(line, result.sample(), null, null)
                .filter(alert -> alert.content().rule() != Rule.REPORT_IN_DOUBT
                        && result.isNear(alert.content().acquiredAt(), gap))
                .forEach(alert -> open.put(alert.id(), alert));
        Set<String> standardIds = standards.stream().map(Run::runId).collect(toSet());
        for (Calibration calibration : found.calibrations()) {
            Instant start = calibration.acquiredAt().toInstant();
            // An expiry is about later injections: had it borne on this result, that would not be final.
            unacknowledged(line, null, start, start.plus(Calibration.SPAN))
                    .filter(alert ->
                            alert.content().sample() == null && alert.content().rule() != Rule.CALIBRATION_EXPIRED)
                    .filter(alert -> alert.content().subject().equals(calibration.calibration())
                            || standardIds.contains(alert.content().subject()))
                    .forEach(alert -> open.put(alert.id(), alert));
        }
        return List.copyOf(open.values());
    }

    private Stream<Published<Alert>> unacknowledged(
            Line line, @Nullable String sample, @Nullable Instant from, @Nullable Instant until) {
        return Streams.stream(facts.all(
                Alert.class, new FactSearch(line.instrument(), line.method(), sample, null, null, from, until, true)));
    }

    private Set<String> confirmed(Line line, Result result) {
        Set<String> wanted = result.analytes().stream()
                .filter(entry -> entry.flags().contains(Flag.IDENTIFIED_BY_TIME))
                .map(ResultEntry::analyte)
                .collect(toSet());
        if (wanted.isEmpty()) {
            return Set.of();
        }
        Instant last = result.runs().get(result.runs().size() - 1).acquiredAt().toInstant();
        var confirmed = new HashSet<String>();
        Iterator<Published<Check>> later = facts.all(
                Check.class, new FactSearch(line.instrument(), line.method(), null, null, null, last, null, false));
        while (!confirmed.containsAll(wanted) && later.hasNext()) {
            Check check = later.next().content();
            if (check.rule() == Rule.CALIBRATION_STABILITY && check.passed() && check.analyte() != null) {
                confirmed.add(check.analyte());
            }
        }
        return confirmed;
    }

    /** The rejected runs of a result's sample, and rejected corrections of its runs, that nobody has put right. */
    public List<Rejection> rejected(ResultEvidence found) {
        return rejected(found.edition().fact().line(), found, found.runs());
    }

    /** A rejection is dated when it was issued, which is after the injection that it is of. */
    private List<Rejection> rejected(Line line, ResultEvidence found, List<Run> known) {
        Result result = found.result();
        Set<String> ids = known.stream().map(Run::runId).collect(toSet());
        OffsetDateTime start = Stream.concat(
                        Stream.of(result.acquiredAt()),
                        found.calibrations().stream().map(Calibration::acquiredAt))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return Stream.concat(
                        rejections(line, result.sample(), result.acquiredAt()),
                        rejections(line, null, start)
                                .filter(it -> ids.contains(it.fact().content().runId())))
                .filter(it -> !isPutRight(line, it))
                .map(it -> it.fact().content())
                .distinct()
                .toList();
    }

    private Stream<FactPage.Dated<Rejection>> rejections(Line line, @Nullable String sample, OffsetDateTime since) {
        var search = new FactSearch(
                line.instrument(),
                line.method(),
                sample,
                null,
                null,
                since.toInstant().minus(CLOCKS_APART),
                null,
                false);
        return facts.newest(Rejection.class, search, MOST_REJECTIONS).dated().stream();
    }

    /** By new data, or by an exclusion that stands. */
    private boolean isPutRight(Line line, FactPage.Dated<Rejection> rejection) {
        String runId = rejection.fact().content().runId();
        RunHistory stored = runId == null ? new RunHistory(List.of()) : runs.ofRuns(line, List.of(runId));
        return stored.latest().stream().anyMatch(run -> run.excluded() != null)
                || stored.revisions().stream()
                        .anyMatch(it -> it.receivedAt().isAfter(rejection.at())
                                && RunHistory.before(it.run(), stored.runs())
                                        .filter(it.run()::hasDataOf)
                                        .isEmpty());
    }

    /** The latest tests of the sample that are not among these, and those under its id in upper or lower case. */
    public List<SampleContext.OtherTest> leftOut(Submission submission) {
        String sample = submission.sample();
        Set<String> reported =
                submission.contents().stream().map(ReportedResult::id).collect(toSet());
        return Stream.of(sample, sample.toUpperCase(Locale.ROOT), sample.toLowerCase(Locale.ROOT))
                .distinct()
                .flatMap(id -> latestTests(id).stream())
                .filter(fact -> !reported.contains(fact.id()))
                .map(fact -> new SampleContext.OtherTest(fact, methodOf(fact)))
                .toList();
    }

    /** A method that has left the catalog still judges by today's specifications. */
    private Method methodOf(Published<Result> fact) {
        return catalog.method(fact.line().method()).isPresent()
                ? catalog.methodFor(fact.line())
                : new Method(definitions.of(requireNonNull(fact.heading().definition())))
                        .judgedBy(catalog.specifications());
    }

    private @Nullable String laterTest(Published<Result> fact) {
        return latestTests(fact.content().sample()).stream()
                .filter(other -> other.line().equals(fact.line())
                        && other.content().acquiredAt().isAfter(fact.content().acquiredAt()))
                .map(Published::id)
                .findFirst()
                .orElse(null);
    }
}
