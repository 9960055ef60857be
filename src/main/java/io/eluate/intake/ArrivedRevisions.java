package io.eluate.intake;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import io.eluate.fact.RunProblem;
import io.eluate.run.Change;
import io.eluate.run.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * What some arriving runs add to one line.
 *
 * @param fresh the revisions to keep
 * @param conflicts a run and revision that is already known with other content; the first received stands
 * @param repeats how many were already known with the same content
 * @param changes one for each run whose highest revision changed
 */
public record ArrivedRevisions(
        List<AcceptedInput> fresh, List<RejectedInput> conflicts, int repeats, List<Change> changes) {
    private record Revision(String runId, int number) {
        static Revision of(AcceptedInput accepted) {
            return new Revision(accepted.run().runId(), accepted.run().revision());
        }
    }

    /**
     * Sorts the arrivals.
     *
     * @param stored every kept revision of the arriving runs
     * @param arriving in the order received
     */
    public static ArrivedRevisions of(List<AcceptedInput> stored, List<AcceptedInput> arriving) {
        var known = new HashMap<Revision, AcceptedInput>();
        stored.forEach(kept -> known.put(Revision.of(kept), kept));
        var fresh = new ArrayList<AcceptedInput>();
        var conflicts = new LinkedHashMap<String, RejectedInput>();
        int repeats = 0;
        for (AcceptedInput arrival : arriving) {
            AcceptedInput first = known.putIfAbsent(Revision.of(arrival), arrival);
            if (first == null) {
                fresh.add(arrival);
            } else if (ParsedInput.sameContent(first.original(), arrival.original())) {
                repeats++;
            } else {
                RejectedInput conflict = conflict(arrival);
                conflicts.putIfAbsent(conflict.rejection().id(), conflict);
            }
        }
        return new ArrivedRevisions(
                List.copyOf(fresh), List.copyOf(conflicts.values()), repeats, changes(stored, fresh));
    }

    private static RejectedInput conflict(AcceptedInput arrival) {
        return RejectedInput.of(
                arrival,
                "revision",
                RunProblem.REVISION_TAKEN.with(arrival.run().revision()));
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
}
