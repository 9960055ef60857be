package io.eluate.fact;

import static java.util.stream.Collectors.toSet;

import io.eluate.run.ReceivedRun;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.run.RunKey;
import io.eluate.run.Subject;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a result, with what was known when it was issued.
 *
 * @param earlier the revisions before it, oldest first
 * @param supersededAt when the next revision was issued
 * @param runs every revision, by then, of each run that was ever this sample's
 * @param calibrations those that its determinations were read from
 */
public record ResultEvidence(
        Edition edition,
        List<Edition> earlier,
        @Nullable Instant supersededAt,
        List<Run> runs,
        List<Calibration> calibrations) {

    /** {@code causes} are the line's runs in the batch that brought it, unless a recomputation did. */
    public record Edition(
            Published<Result> fact,
            Instant issuedAt,
            List<Run> causes,
            @Nullable Recomputation recomputation) {
        public Result result() {
            return fact.content();
        }

        /** Whether it could be released while it was the newest. */
        public boolean wasFinal() {
            return !fact.withdrawn() && result().releasable();
        }
    }

    /**
     * Gathers the evidence of one revision.
     *
     * @param revisions all of the result's, oldest first
     * @param revision the one that is wanted, from 1
     * @param ofSample the runs that were ever the sample's
     * @param causes the runs that the revisions name as their causes
     * @param calibrations those of {@link #calibrationIds}, as they stood at that revision
     */
    public static ResultEvidence of(
            List<FactRevision> revisions,
            int revision,
            RunHistory ofSample,
            RunHistory causes,
            List<Calibration> calibrations) {
        List<Edition> editions = revisions.subList(0, revision).stream()
                .map(it -> new Edition(
                        it.as(Result.class),
                        it.issuedAt(),
                        it.causes().stream()
                                .flatMap(key -> causes.find(key).stream())
                                .toList(),
                        it.recomputation()))
                .toList();
        Edition edition = editions.get(revision - 1);
        return new ResultEvidence(
                edition,
                editions.subList(0, revision - 1),
                revision < revisions.size() ? revisions.get(revision).issuedAt() : null,
                knownAt(edition, ofSample),
                calibrations);
    }

    /** The ids of the calibrations that a result's determinations were read from. */
    public static List<String> calibrationIds(Published<Result> fact) {
        return fact.content().analytes().stream()
                .flatMap(entry -> entry.determinations().stream())
                .flatMap(Determination::calibrations)
                .distinct()
                .map(code -> Fact.idOf(fact.line(), FactType.CALIBRATION, List.of(code.key())))
                .sorted()
                .toList();
    }

    private static List<Run> knownAt(Edition edition, RunHistory ofSample) {
        // Instances' clocks may differ, so a run that the result names counts whatever its time.
        Set<RunKey> named = edition.result().runs().stream()
                .map(source -> new RunKey(source.runId(), source.revision()))
                .collect(toSet());
        List<Run> known = ofSample.revisions().stream()
                .filter(it -> !it.receivedAt().isAfter(edition.issuedAt()) || named.contains(RunKey.of(it.run())))
                .map(ReceivedRun::run)
                .toList();
        // A run that was moved to this sample only later is left out.
        Subject sample = Subject.sample(edition.result().sample());
        Set<String> own = known.stream()
                .filter(run -> run.subject().equals(sample))
                .map(Run::runId)
                .collect(toSet());
        return known.stream().filter(run -> own.contains(run.runId())).toList();
    }

    public Result result() {
        return edition.result();
    }

    public boolean withdrawn() {
        return edition.fact().withdrawn();
    }

    public boolean releasable() {
        return supersededAt == null && edition.wasFinal();
    }
}
