package io.eluate.intake;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import io.eluate.fact.Problem;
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
public record Admission(List<Received> fresh, List<Refused> conflicts, int repeats, List<Change> changes) {
    private record Revision(String runId, int number) {
        static Revision of(Received received) {
            return new Revision(received.run().runId(), received.run().revision());
        }
    }

    /**
     * Sorts the arrivals.
     *
     * @param stored every kept revision of the arriving runs
     * @param arriving in the order received
     */
    public static Admission of(List<Received> stored, List<Received> arriving) {
        var known = new HashMap<Revision, Received>();
        stored.forEach(kept -> known.put(Revision.of(kept), kept));
        var fresh = new ArrayList<Received>();
        var conflicts = new LinkedHashMap<String, Refused>();
        int repeats = 0;
        for (Received arrival : arriving) {
            Received first = known.putIfAbsent(Revision.of(arrival), arrival);
            if (first == null) {
                fresh.add(arrival);
            } else if (Document.sameContent(first.original(), arrival.original())) {
                repeats++;
            } else {
                Refused conflict = conflict(arrival);
                conflicts.putIfAbsent(conflict.rejection().id(), conflict);
            }
        }
        return new Admission(List.copyOf(fresh), List.copyOf(conflicts.values()), repeats, changes(stored, fresh));
    }

    private static Refused conflict(Received arrival) {
        return Refused.of(
                arrival,
                new Problem(
                        "revision",
                        "is " + arrival.run().revision()
                                + ", which this run already has with other content; the first received stands, so send a correction under a higher revision"));
    }

    private static List<Change> changes(List<Received> stored, List<Received> fresh) {
        Map<String, Run> before = highest(stored);
        return highest(fresh).values().stream()
                .map(after -> new Change(before.get(after.runId()), after))
                .filter(change -> change.before() == null
                        || change.before().revision() < change.after().revision())
                .toList();
    }

    private static Map<String, Run> highest(List<Received> revisions) {
        return revisions.stream()
                .map(Received::run)
                .collect(toMap(
                        Run::runId, run -> run, BinaryOperator.maxBy(comparingInt(Run::revision)), LinkedHashMap::new));
    }
}
