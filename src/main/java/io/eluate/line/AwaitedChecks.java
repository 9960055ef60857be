package io.eluate.line;

import io.eluate.method.Injection;
import io.eluate.run.Position;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The injections whose peaks the next check can vouch for. Only these are read again when a check comes or goes. */
final class AwaitedChecks {
    /** The sample of each. */
    private final CheckpointSeries<String> injections;

    private final Map<Position, String> concerned = new HashMap<>();

    AwaitedChecks(Checkpoints checkpoints) {
        this.injections = checkpoints.series("awaited-checks", String.class);
    }

    void checkChanged(Position check) {
        var dayBefore = new Position(check.at().minus(Injection.ONE_DAY), "");
        injections
                .following(dayBefore)
                .takeWhile(injection -> injection.getKey().compareTo(check) < 0)
                .forEach(injection -> concerned.put(injection.getKey(), injection.getValue()));
    }

    /** Those that a changed check may bear on, each with its sample. */
    Map<Position, String> concerned() {
        return concerned;
    }

    void note(RunGroup test, Set<Position> resting) {
        test.runs()
                .forEach(run -> injections.set(
                        run.position(),
                        resting.contains(run.position()) ? test.code().name() : null));
    }
}
