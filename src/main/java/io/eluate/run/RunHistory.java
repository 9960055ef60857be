package io.eluate.run;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Every revision of some runs of one line, in the order of injection and then of revision. */
public record RunHistory(List<ReceivedRun> revisions) {
    public RunHistory {
        revisions = revisions.stream()
                .sorted(comparing(ReceivedRun::run, comparing(Run::position).thenComparing(Run::revision)))
                .toList();
    }

    /** The highest revision of each run, in the order of injection. */
    public static List<Run> latestOf(List<Run> revisions) {
        return revisions.stream()
                .collect(toMap(Run::runId, run -> run, BinaryOperator.maxBy(comparing(Run::revision))))
                .values()
                .stream()
                .sorted(comparing(Run::position))
                .toList();
    }

    /** The highest of the run's revisions under this one. */
    public static Optional<Run> before(Run run, List<Run> revisions) {
        return revisions.stream()
                .filter(other -> other.runId().equals(run.runId()) && other.revision() < run.revision())
                .max(comparing(Run::revision));
    }

    public List<Run> runs() {
        return Lists.transform(revisions, ReceivedRun::run);
    }

    public List<Run> latest() {
        return latestOf(runs());
    }

    public Optional<Run> find(RunKey key) {
        return runs().stream().filter(run -> RunKey.of(run).equals(key)).findFirst();
    }
}
