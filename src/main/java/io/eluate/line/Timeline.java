package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.RangeSet;
import io.eluate.fact.Rule;
import io.eluate.method.Conditions;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.Method;
import io.eluate.method.Procedure;
import io.eluate.run.Position;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.util.HashMap;
import java.util.List;

/** The conditions in force at every point of a line, and the QC injections that are judged under them. */
final class Timeline implements Chain.Fold<Event, Conditions> {
    private final Method method;
    private final Docket docket;
    private final Doubts doubts;
    private final ControlOutcomes outcomes;
    private final Chain<Event, Conditions> events;

    Timeline(Method method, Notebook notebook, Docket docket, Doubts doubts, ControlOutcomes outcomes) {
        this.method = method;
        this.docket = docket;
        this.doubts = doubts;
        this.outcomes = outcomes;
        this.events = open(notebook);
    }

    static Chain<Event, Conditions> open(Notebook notebook) {
        return notebook.chain("conditions", Event.class, Conditions.class, Conditions.NEW_LINE);
    }

    /** Takes in a changed subject other than a sample. */
    void enter(Roster.Group group) {
        if (!group.before().isEmpty()) {
            events.remove(datedAt(group.before()));
        }
        if (group.subject().kind() == Subject.Kind.CALIBRATION) {
            calibrate(group);
        } else if (!group.now().isEmpty()) {
            events.put(
                    datedAt(group.now()),
                    group.now().get(0).role() == Role.MAINTENANCE
                            ? new Event.Maintained()
                            : new Event.Controlled(group.now()));
        }
    }

    /** Returns where the conditions have changed. */
    RangeSet<Position> settle() {
        return events.refold(this);
    }

    Injection injection(Run run) {
        return new Injection(
                run, events.before(run.position()), method.definition().schedule());
    }

    @Override
    public Conditions step(Position at, Event event, Conditions before, List<Finding> findings) {
        if (event instanceof Event.Calibrated calibration) {
            return before.calibrated(calibration.responses(), method.procedure().calibratesInParts());
        }
        if (!(event instanceof Event.Controlled control)) {
            return before.maintained();
        }
        Procedure.Judged judged = method.procedure().judge(control.runs(), before);
        var failedChecks = new HashMap<String, Finding>();
        for (Finding finding : judged.findings()) {
            if (finding.rule() == Rule.BLANK) {
                outcomes.record(at, finding);
            }
            // A check with a cause could not be read, and so casts no doubt.
            if (finding.rule() == Rule.CALIBRATION_STABILITY
                    && finding.failed()
                    && finding.figures().cause() == null) {
                // Its alert lists samples, which can change without it.
                failedChecks.put(requireNonNull(finding.about().analyte()), finding);
            } else {
                findings.add(finding);
            }
        }
        judged.doubted()
                .forEach(analyte ->
                        doubts.raise(analyte, before.stability(analyte).since(), at, failedChecks.get(analyte)));
        return judged.after();
    }

    @Override
    public void undo(Position at, Event event) {
        if (event instanceof Event.Controlled control) {
            Role role = control.runs().get(0).role();
            if (role == Role.CHECK) {
                doubts.clear(at);
            } else if (role == Role.BLANK) {
                outcomes.forget(at, null);
            }
        }
    }

    private void calibrate(Roster.Group group) {
        String owner = Docket.owner(group.subject());
        docket.reopen(owner);
        if (!group.now().isEmpty()) {
            Procedure.Fitted fitted = method.procedure().calibrate(group.name(), group.now());
            docket.file(owner, fitted.calibration());
            fitted.findings().forEach(finding -> docket.file(owner, finding));
            events.put(datedAt(group.now()), new Event.Calibrated(fitted.responses()));
        }
    }

    /** A calibration governs from its first injection. A suitability test counts from its last. */
    private static Position datedAt(List<Run> runs) {
        return runs.get(runs.get(0).role() == Role.SUITABILITY ? runs.size() - 1 : 0)
                .position();
    }
}
