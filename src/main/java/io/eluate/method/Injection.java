package io.eluate.method;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A run, and what was in force when it was made.
 *
 * @param due those of a spike and a control that should have come before it
 * @param later in order, and read only as far as they are asked for
 */
public record Injection(
        Run run,
        LineConditions conditions,
        ControlSchedule schedule,
        Set<Role> due,
        Supplier<Stream<LaterEvent>> later) {
    /** What still counts as one series of injections. */
    public static final Duration ONE_DAY = Duration.ofHours(24);

    /** A QC injection, which is judged by what came before it alone. */
    public static Injection ofQc(Run run, LineConditions conditions, ControlSchedule schedule) {
        return new Injection(run, conditions, schedule, Set.of(), Stream::empty);
    }

    public Injection under(LineConditions other) {
        return new Injection(run, other, schedule, due, later);
    }

    public Instant at() {
        return run.acquiredAt().toInstant();
    }

    public Optional<Diagnosis> hold(String analyte) {
        return schedule.hold(conditions, analyte, at(), due).or(() -> incomparable(analyte));
    }

    /** Why its areas can't be set against those of the analyte's governing calibration. */
    public Optional<Diagnosis> incomparable(String analyte) {
        return Optional.ofNullable(conditions.governing().get(analyte)).flatMap(it -> Comparability.differs(run, it));
    }

    /** Those that the line and the runs behind it give an analyte with a governing calibration. */
    public Set<Flag> flags(String analyte) {
        Set<Flag> flags = schedule.overdue(conditions, analyte, at(), due);
        flags.addAll(RunSlips.flags(List.of(run)));
        AnalyteResponse calibration = requireNonNull(conditions.governing().get(analyte));
        flags.addAll(calibration.flags());
        if (run.integratorVersion().stream().anyMatch(calibration::isOfOtherIntegratorThan)) {
            flags.add(Flag.INTEGRATOR_CHANGED);
        }
        flags.addAll(conditions.stability(analyte).flags());
        return flags;
    }

    /** The line's next check, if it comes within a day and under the same calibrations. */
    public Optional<Injection> nextCheck() {
        Instant end = at().plus(ONE_DAY);
        return later.get()
                .takeWhile(event -> !event.at().at().isAfter(end)
                        && event.after().governing().equals(conditions.governing()))
                .map(LaterEvent::check)
                .filter(Objects::nonNull)
                .findFirst()
                .map(check -> ofQc(check, conditions, schedule));
    }

    /**
     * Why an injection that is otherwise usable still lacks the passed check that its schedule asks for.
     *
     * @param objection to a check that passed
     */
    public Optional<Diagnosis> unclosed(String analyte, Function<Run, Optional<Diagnosis>> objection) {
        if (!schedule.needsClosingCheck()) {
            return Optional.empty();
        }
        Optional<LaterEvent> next = later.get()
                .filter(event -> event.after().differFor(analyte, conditions))
                .findFirst();
        if (next.isEmpty()) {
            return Optional.of(Fault.AWAITING_CHECK.diagnosis());
        }
        Run check = next.get().check();
        if (check == null) {
            return Optional.of(Fault.NEVER_CHECKED
                    .diagnosis()
                    .inRuns(List.of(next.get().at().runId())));
        }
        return next.get().after().stability(analyte).holdsResults()
                ? Optional.of(Fault.NEXT_CHECK_FAILED.in(check))
                : objection.apply(check);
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
