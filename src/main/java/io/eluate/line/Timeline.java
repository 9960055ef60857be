package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.fact.Rule;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.LaterEvent;
import io.eluate.method.LineConditions;
import io.eluate.method.Method;
import io.eluate.method.Procedure;
import io.eluate.run.Position;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The conditions in force at every point of a line, and the QC injections that are judged under them. Every changed subject is
 * {@linkplain #enter entered} first, then the timeline is {@linkplain #settle settled}, and only then does {@link #injection} give
 * the conditions as they are now.
 */
final class Timeline implements IncrementalFold.Folder<LineEvent, LineConditions> {
    private final Method method;
    private final ControlSchedule schedule;
    private final FactCollector collector;
    private final FailedChecks failedChecks;
    private final ControlOutcomes outcomes;
    private final AwaitedChecks awaited;
    private final IncrementalFold<LineEvent, LineConditions> events;
    private final CalibrationDates calibrations;

    /** Where injections may have gained, lost or changed their closing check. */
    private final RangeSet<Position> reclosed = TreeRangeSet.create();

    Timeline(
            Method method,
            Checkpoints checkpoints,
            FactCollector collector,
            FailedChecks failedChecks,
            ControlOutcomes outcomes,
            AwaitedChecks awaited) {
        this.method = method;
        this.schedule = method.definition().schedule();
        this.collector = collector;
        this.failedChecks = failedChecks;
        this.outcomes = outcomes;
        this.awaited = awaited;
        this.events = open(checkpoints);
        this.calibrations = new CalibrationDates(method.procedure().coversBefore(), events, checkpoints);
    }

    static IncrementalFold<LineEvent, LineConditions> open(Checkpoints checkpoints) {
        return checkpoints.fold("conditions", LineEvent.class, LineConditions.class, LineConditions.NEW_LINE);
    }

    /** Takes in a changed subject other than a sample. */
    void enter(RunGroups.Group group) {
        if (group.subject().kind() == Subject.Kind.CALIBRATION) {
            for (RunGroup use : group.stale()) {
                calibrations.remove(use.first().position());
                collector.replace(use.owner());
            }
            group.fresh().forEach(use -> calibrations.put(use.first().position(), calibrate(use)));
            return;
        }
        for (RunGroup use : Iterables.concat(group.stale(), group.fresh())) {
            if (isMaintenance(use)) {
                calibrations.maintenanceChanged(datedAt(use));
            }
        }
        group.stale().forEach(use -> events.remove(datedAt(use)));
        group.fresh()
                .forEach(use -> events.put(
                        datedAt(use),
                        isMaintenance(use) ? new LineEvent.Maintained() : new LineEvent.Controlled(use.runs())));
    }

    /** Returns where injections must be read again. */
    RangeSet<Position> settle() {
        calibrations.settle();
        RangeSet<Position> changed = events.refold(this);
        changed.addAll(reclosed);
        return changed;
    }

    Injection injection(Run run, Set<Role> due) {
        Position at = run.position();
        return new Injection(
                run,
                events.before(at),
                schedule,
                due,
                () -> events.after(at)
                        .map(link -> new LaterEvent(
                                link.getKey(),
                                checkIn(link.getValue().input()),
                                link.getValue().after())));
    }

    @Override
    public LineConditions step(Position at, LineEvent event, LineConditions before, List<Finding> findings) {
        if (event instanceof LineEvent.Calibrated calibration) {
            return before.calibrated(calibration.responses(), method.procedure().calibratesInParts());
        }
        if (!(event instanceof LineEvent.Controlled control)) {
            return before.maintained();
        }
        if (checkIn(event) != null) {
            awaited.checkChanged(at);
        }
        Procedure.Judged judged = method.procedure().judge(control.runs(), before);
        var failures = new HashMap<String, Finding>();
        for (Finding finding : judged.findings()) {
            String analyte = finding.about().analyte();
            // A failure's alert lists samples, which can change without it. A check with a cause was not read, and
            // casts no doubt.
            if (finding.rule() == Rule.BLANK) {
                outcomes.record(
                        at,
                        finding,
                        requireNonNull(before.governing().get(analyte)).start());
                outcomes.report(at, finding, findings);
            } else if (finding.rule() == Rule.CALIBRATION_STABILITY
                    && finding.failed()
                    && finding.figures().cause() == null) {
                failures.put(requireNonNull(analyte), finding);
            } else {
                findings.add(finding);
            }
        }
        if (checkIn(event) != null) {
            // Its times count too, and they can change while its outcome doesn't.
            diverged(at, before, before, judged.after());
        }
        judged.doubted()
                .forEach(analyte ->
                        failedChecks.raise(analyte, before.stability(analyte).since(), at, failures.get(analyte)));
        return judged.after();
    }

    @Override
    public void undo(Position at, LineEvent event) {
        if (checkIn(event) != null) {
            failedChecks.clear(at);
            awaited.checkChanged(at);
        } else if (event instanceof LineEvent.Controlled control
                && control.runs().get(0).role() == Role.BLANK) {
            outcomes.forget(at, null);
            method.definition().analytes().forEach(analyte -> outcomes.retract(analyte.id(), at));
        }
    }

    @Override
    public void diverged(Position at, LineConditions before, LineConditions was, LineConditions now) {
        if (schedule.needsClosingCheck()) {
            before.governing().keySet().stream()
                    .filter(analyte -> now.differFor(analyte, was))
                    .forEach(analyte ->
                            reclosed.add(Range.open(before.stability(analyte).since(), at)));
        }
    }

    private LineEvent.Calibrated calibrate(RunGroup use) {
        Procedure.Fitted fitted = method.procedure().calibrate(use.code(), use.runs());
        collector.add(use.owner(), fitted.calibration());
        fitted.findings().forEach(finding -> collector.add(use.owner(), finding));
        return new LineEvent.Calibrated(fitted.responses());
    }

    private static @Nullable Run checkIn(LineEvent event) {
        return event instanceof LineEvent.Controlled control
                        && control.runs().get(0).role() == Role.CHECK
                ? control.runs().get(0)
                : null;
    }

    private static boolean isMaintenance(RunGroup use) {
        return use.first().role() == Role.MAINTENANCE;
    }

    /** A suitability test counts from its last injection. */
    private static Position datedAt(RunGroup use) {
        return (use.first().role() == Role.SUITABILITY ? use.last() : use.first()).position();
    }
}
