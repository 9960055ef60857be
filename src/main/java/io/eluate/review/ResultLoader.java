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
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads a result with all that its review needs. */
@Singleton
public final class ResultLoader {
    private static final int MOST_REJECTIONS = 100;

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
        byte[] body = revisions
                .revisions(FactType.RESULT, fact.id())
                .get(fact.revision() - 1)
                .body();
        return new ResultUnderReview(
                found,
                new ReportedResult(
                        fact.id(), fact.revision(), line.instrument(), line.method(), RejectedInput.sha256(body)),
                made,
                catalog.method(line.method()).isPresent()
                        ? catalog.methodFor(line)
                        : new Method(made).judgedBy(catalog.specifications()),
                Stream.concat(own.stream(), standards.stream()).distinct().toList(),
                openAlerts(line, found, gap, standards),
                confirmed(line, result),
                rejected(line, result, ofSample),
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

    /** A rejection is dated when it was issued, which is after the injection that it is of. */
    private List<Rejection> rejected(Line line, Result result, RunHistory stored) {
        FactPage<Rejection> page = facts.newest(
                Rejection.class,
                new FactSearch(
                        line.instrument(),
                        line.method(),
                        result.sample(),
                        null,
                        null,
                        result.acquiredAt().toInstant(),
                        null,
                        false),
                MOST_REJECTIONS);
        return page.dated().stream()
                .filter(rejection -> stored.revisions().stream()
                        .noneMatch(run -> run.run()
                                        .runId()
                                        .equals(rejection.fact().content().runId())
                                && run.receivedAt().isAfter(rejection.at())))
                .map(rejection -> rejection.fact().content())
                .toList();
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
