package io.eluate.method;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.run.AreaScale;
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
        return schedule.hold(conditions, analyte, at())
                .or(() -> mixesAreas(analyte) ? Optional.of(Reason.MIXED_AREA_SOURCES) : Optional.empty());
    }

    /** Whether its areas are of another source or unit than those of the analyte's governing calibration. */
    public boolean mixesAreas(String analyte) {
        Response response = conditions.governing().get(analyte);
        return response != null
                && !run.peaks().isEmpty()
                && !run.areaScale().matches(requireNonNullElse(response.areas(), AreaScale.STATED));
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
