package io.eluate.method;

import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.run.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A run, and what was in force when it was made. */
public record Injection(Run run, Conditions conditions, Schedule schedule) {
    private static final Duration ONE_DAY = Duration.ofHours(24);

    public Instant at() {
        return run.acquiredAt().toInstant();
    }

    public Optional<Reason> hold(String analyte) {
        return schedule.hold(conditions, analyte, at());
    }

    public Set<Flag> overdue(String analyte) {
        return schedule.overdue(conditions, analyte, at());
    }

    /** Whether parallel determinations, in order, span too long to have been made under repeatability conditions. */
    public static boolean apart(List<Run> runs) {
        return !runs.isEmpty()
                && Duration.between(
                                        runs.get(0).acquiredAt(),
                                        runs.get(runs.size() - 1).acquiredAt())
                                .compareTo(ONE_DAY)
                        > 0;
    }
}
