package io.eluate.intake;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import io.eluate.fact.RunProblem;
import io.eluate.run.Change;
import io.eluate.run.RevisionReason;
import io.eluate.run.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * What some arriving runs add to one line.
 *
 * @param refused a run and revision that is already known with other content, where the first received stands; or one that lacks a
 *     reason that is required
 * @param repeats how many were already known with the same content
 * @param changes one for each run whose highest revision changed
 */
public record ArrivedRevisions(
        List<AdmittedRevision> admitted, List<RejectedInput> refused, int repeats, List<Change> changes) {

    public static ArrivedRevisions of(List<AcceptedInput> stored, List<AcceptedInput> arriving, Intake intake) {
        return of(stored, arriving, intake, false);
    }

    /**
     * Sorts the arrivals.
     *
     * @param stored every kept revision of the arriving runs
     * @param arriving in the order received
     * @param intake reads a correction again where it takes over the edits that were made in the console
     */
    public static ArrivedRevisions of(
            List<AcceptedInput> stored, List<AcceptedInput> arriving, Intake intake, boolean needReasons) {
        var sorter = new Sorter(intake, needReasons);
        stored.forEach(sorter::know);
        arriving.forEach(sorter::sort);
        return new ArrivedRevisions(
                List.copyOf(sorter.admitted),
                List.copyOf(sorter.refused.values()),
                sorter.repeats,
                changes(stored, Lists.transform(sorter.admitted, AdmittedRevision::kept)));
    }

    /** The revisions to store. */
    public List<AcceptedInput> fresh() {
        return Lists.transform(admitted, AdmittedRevision::kept);
    }

    private static List<Change> changes(List<AcceptedInput> stored, List<AcceptedInput> fresh) {
        Map<String, Run> before = highest(stored);
        return highest(fresh).values().stream()
                .map(after -> new Change(before.get(after.runId()), after))
                .filter(change -> change.before() == null
                        || change.before().revision() < change.after().revision())
                .toList();
    }

    private static Map<String, Run> highest(List<AcceptedInput> revisions) {
        return revisions.stream()
                .map(AcceptedInput::run)
                .collect(toMap(
                        Run::runId, run -> run, BinaryOperator.maxBy(comparingInt(Run::revision)), LinkedHashMap::new));
    }

    private static final class Sorter {
        private final Intake intake;
        private final boolean needReasons;
        private final Map<String, NavigableMap<Integer, AcceptedInput>> known = new HashMap<>();
        private final List<AdmittedRevision> admitted = new ArrayList<>();
        private final Map<String, RejectedInput> refused = new LinkedHashMap<>();
        private int repeats;

        Sorter(Intake intake, boolean needReasons) {
            this.intake = intake;
            this.needReasons = needReasons;
        }

        void know(AcceptedInput revision) {
            revisionsOf(revision).put(revision.run().revision(), revision);
        }

        void sort(AcceptedInput arrival) {
            AcceptedInput first = revisionsOf(arrival).get(arrival.run().revision());
            if (first == null) {
                admit(arrival, arrival);
            } else if (ParsedInput.sameContent(first.original(), arrival.original())) {
                repeats++;
            } else {
                renumber(arrival, new Renumbering(arrival, revisionsOf(arrival).values(), intake));
            }
        }

        private void renumber(AcceptedInput arrival, Renumbering renumbering) {
            if (renumbering.isRepeat()) {
                repeats++;
            } else {
                renumbering
                        .renumbered()
                        .ifPresentOrElse(
                                kept -> admit(arrival, kept),
                                () -> refuse(arrival, "revision", RunProblem.REVISION_TAKEN));
            }
        }

        private void admit(AcceptedInput sent, AcceptedInput kept) {
            NavigableMap<Integer, AcceptedInput> revisions = revisionsOf(kept);
            Map.Entry<Integer, AcceptedInput> previous =
                    revisions.lowerEntry(kept.run().revision());
            var revision = new AdmittedRevision(
                    sent,
                    kept,
                    previous == null ? null : previous.getValue(),
                    RevisionReason.of(kept.run(), Collections2.transform(revisions.values(), AcceptedInput::run))
                            .orElse(null));
            if (needReasons && revision.lacksReason()) {
                refuse(sent, "notes", RunProblem.NO_REASON);
            } else {
                know(kept);
                admitted.add(revision);
            }
        }

        private void refuse(AcceptedInput arrival, String field, RunProblem problem) {
            RejectedInput rejected =
                    RejectedInput.of(arrival, field, problem.with(arrival.run().revision()));
            refused.putIfAbsent(rejected.rejection().id(), rejected);
        }

        private NavigableMap<Integer, AcceptedInput> revisionsOf(AcceptedInput revision) {
            return known.computeIfAbsent(revision.run().runId(), id -> new TreeMap<>());
        }
    }
}
