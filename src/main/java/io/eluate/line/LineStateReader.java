package io.eluate.line;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.eluate.fact.Calibration;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Reason;
import io.eluate.line.LineState.Due;
import io.eluate.line.LineState.Hold;
import io.eluate.line.LineState.Task;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.ColumnState;
import io.eluate.method.Compound;
import io.eluate.method.ControlSchedule;
import io.eluate.method.LineConditions;
import io.eluate.method.Method;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Role;
import io.eluate.signal.Integrator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a line's latest conditions at a given time. */
final class LineStateReader {
    private final ControlSchedule schedule;
    private final LineConditions conditions;
    private final Set<Role> controlsDue;
    private final Instant now;

    /** The calibrated analytes, and any that the method can't do without. */
    private final List<String> analytes;

    LineStateReader(Method method, LineConditions conditions, Set<Role> controlsDue, Instant now) {
        this.schedule = method.definition().schedule();
        this.conditions = conditions;
        this.controlsDue = controlsDue;
        this.now = now;
        Set<String> needed =
                Sets.union(conditions.governing().keySet(), method.procedure().alwaysCalibrated());
        this.analytes = method.definition().analytes().stream()
                .map(Compound::id)
                .filter(needed::contains)
                .toList();
    }

    LineState state(Line line) {
        List<Hold> holds = holds();
        return new LineState(line.instrument(), line.method(), holds.isEmpty(), holds, calibrations(), due());
    }

    /** When a calibration next expires, or a check or a test falls due. The clock changes nothing else but ages. */
    Optional<Instant> nextChange() {
        return Streams.concat(
                        conditions.governing().values().stream().flatMap(it -> Stream.ofNullable(it.end())),
                        analytes.stream().flatMap(analyte -> schedule.checkDue(conditions, analyte).stream()),
                        schedule.testDue(conditions.column()).stream())
                .filter(time -> !time.isBefore(now))
                .min(naturalOrder());
    }

    private List<Hold> holds() {
        ListMultimap<Hold, String> held =
                MultimapBuilder.linkedHashKeys().arrayListValues().build();
        for (String analyte : analytes) {
            schedule.hold(conditions, analyte, now, controlsDue)
                    .map(Diagnosis::reason)
                    .filter(reason -> reason != Reason.SUITABILITY_FAILED)
                    .ifPresent(reason -> held.put(
                            new Hold(
                                    reason,
                                    List.of(),
                                    response(analyte)
                                            .map(AnalyteResponse::calibration)
                                            .orElse(null),
                                    null),
                            analyte));
        }
        var holds = new ArrayList<Hold>();
        if (analytes.isEmpty()) {
            holds.add(new Hold(Reason.NO_CALIBRATION, List.of(), null, null));
        }
        for (ColumnState.Failure failure : conditions.column().failures()) {
            held.get(new Hold(Reason.SUITABILITY_FAILED, List.of(), failure.test(), failure.rule()))
                    .add(requireNonNullElse(failure.analyte(), ""));
        }
        held.asMap()
                .forEach((hold, ids) -> holds.add(new Hold(
                        hold.reason(),
                        ids.stream().filter(id -> !id.isEmpty()).toList(),
                        hold.subject(),
                        hold.rule())));
        return holds;
    }

    private List<LineState.Governing> calibrations() {
        Map<Code, List<String>> byCalibration = analytes.stream()
                .filter(conditions.governing()::containsKey)
                .collect(groupingBy(
                        analyte -> response(analyte).orElseThrow().code(), LinkedHashMap::new, Collectors.toList()));
        return byCalibration.values().stream()
                .map(ids -> {
                    AnalyteResponse response = response(ids.get(0)).orElseThrow();
                    return new LineState.Governing(
                                    response.calibration(),
                                    response.firstRun(),
                                    ids,
                                    response.start().at(),
                                    0,
                                    response.end())
                            .agedTo(now);
                })
                .toList();
    }

    private List<Due> due() {
        return Stream.of(
                        calibration(),
                        check(),
                        test(),
                        control(Role.SPIKE, Task.SPIKE),
                        control(Role.CONTROL, Task.CONTROL))
                .flatMap(Optional::stream)
                .sorted(comparing(due -> requireNonNullElse(due.at(), Instant.MIN)))
                .toList();
    }

    private Optional<Due> calibration() {
        boolean outdated =
                conditions.governing().values().stream().anyMatch(it -> it.isOfOtherIntegratorThan(Integrator.VERSION));
        if (analytes.isEmpty() || outdated || analytes.stream().anyMatch(analyte -> !mendableByCheck(analyte))) {
            return Optional.of(atOnce(Task.CALIBRATION, List.of()));
        }
        return earliest(
                Task.CALIBRATION,
                analytes.stream().flatMap(analyte -> response(analyte).map(AnalyteResponse::end).stream()),
                List.of());
    }

    private Optional<Due> check() {
        List<String> checkable = analytes.stream().filter(this::mendableByCheck).toList();
        List<Integer> failing = checkable.stream()
                .flatMap(analyte -> conditions.stability(analyte).failing().stream())
                .distinct()
                .sorted()
                .toList();
        return failing.isEmpty()
                ? earliest(
                        Task.STABILITY_CHECK,
                        checkable.stream().flatMap(analyte -> schedule.checkDue(conditions, analyte).stream()),
                        schedule.checkLevels())
                : Optional.of(atOnce(Task.STABILITY_CHECK, failing));
    }

    private Optional<Due> test() {
        ColumnState column = conditions.column();
        return !column.failures().isEmpty() || schedule.testOverdue(column, now)
                ? Optional.of(atOnce(Task.SUITABILITY_TEST, List.of()))
                : earliest(Task.SUITABILITY_TEST, schedule.testDue(column).stream(), List.of());
    }

    private Optional<Due> control(Role role, Task task) {
        return controlsDue.contains(role) ? Optional.of(atOnce(task, List.of())) : Optional.empty();
    }

    /** Whether the calibration is sound, or at worst waits for a check to pass. */
    private boolean mendableByCheck(String analyte) {
        return response(analyte)
                        .filter(it -> it.standing() == Calibration.Standing.ACCEPTED && !it.expiredAt(now))
                        .isPresent()
                && !conditions.stability(analyte).voided();
    }

    private Optional<Due> earliest(Task task, Stream<Instant> times, List<Integer> levels) {
        return times.min(naturalOrder()).map(at -> new Due(task, at, now.isAfter(at), levels));
    }

    private static Due atOnce(Task task, List<Integer> levels) {
        return new Due(task, null, true, levels);
    }

    private Optional<AnalyteResponse> response(String analyte) {
        return Optional.ofNullable(conditions.governing().get(analyte));
    }
}
