package io.eluate.line;

import com.google.common.collect.RangeSet;
import io.eluate.method.Conditions;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.Procedure;
import io.eluate.run.Position;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.util.List;

/** The conditions in force at every point of a line. */
final class Timeline implements Chain.Fold<Event, Conditions> {
    private final Procedure procedure;
    private final Docket docket;
    private final Chain<Event, Conditions> events;

    Timeline(Procedure procedure, Notebook notebook, Docket docket) {
        this.procedure = procedure;
        this.docket = docket;
        this.events = notebook.chain("conditions", Event.class, Conditions.class, Conditions.NEW_LINE);
    }

    /** Takes in a changed subject other than a sample. */
    void enter(Roster.Group group) {
        if (!group.before().isEmpty()) {
            events.remove(group.before().get(0).position());
        }
        String owner = Docket.owner(group.subject());
        docket.reopen(owner);
        if (group.now().isEmpty()) {
            return;
        }
        Run first = group.now().get(0);
        if (group.subject().kind() == Subject.Kind.CALIBRATION) {
            Procedure.Fitted fitted = procedure.calibrate(group.subject().name(), group.now());
            docket.file(owner, fitted.calibration());
            fitted.findings().forEach(finding -> docket.file(owner, finding));
            events.put(first.position(), new Event.Calibrated(fitted.responses()));
        } else if (first.role() == Role.MAINTENANCE) {
            events.put(first.position(), new Event.Maintained());
        }
    }

    /** Returns where the conditions have changed. */
    RangeSet<Position> settle() {
        return events.refold(this);
    }

    Injection injection(Run run) {
        return new Injection(run, events.before(run.position()));
    }

    @Override
    public Conditions step(Position at, Event event, Conditions before, List<Finding> findings) {
        return event instanceof Event.Calibrated calibration
                ? before.calibrated(calibration.responses(), procedure.calibratesInParts())
                : before.maintained();
    }
}
