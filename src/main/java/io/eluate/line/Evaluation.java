package io.eluate.line;

import com.google.common.collect.Sets;
import io.eluate.method.Assessment;
import io.eluate.method.Injection;
import io.eluate.method.Method;
import io.eluate.method.Procedure;
import io.eluate.run.Change;
import io.eluate.run.Line;
import io.eluate.run.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/**
 * Works out what some changed runs do to a line's facts. The outcome is what evaluating the whole line afresh would give,
 * but only the part of the line that they can bear on is read.
 */
public final class Evaluation {
    private final Procedure procedure;
    private final Roster roster;
    private final Docket docket;
    private final Notebook notebook;
    private final Timeline timeline;
    private final Expiries expiries;

    private Evaluation(Method method, Line line, Archive archive, List<Change> changes) {
        this.procedure = method.procedure();
        this.roster = new Roster(archive, changes);
        this.docket = new Docket(method, line);
        this.notebook = new Notebook(archive, docket);
        this.timeline = new Timeline(procedure, notebook, docket);
        this.expiries = new Expiries(notebook);
    }

    /** The archive must be as it was before the changes. */
    public static Update of(Method method, Line line, Archive archive, List<Change> changes) {
        return new Evaluation(method, line, archive, changes).update();
    }

    private Update update() {
        var samples = new LinkedHashMap<String, Roster.Group>();
        for (Roster.Group group : roster.changed()) {
            if (group.subject().kind() == Subject.Kind.SAMPLE) {
                samples.put(group.subject().name(), group);
            } else {
                timeline.enter(group);
            }
        }
        Set<String> underOtherConditions = roster.samplesStoredIn(timeline.settle());
        roster.samples(Sets.difference(underOtherConditions, samples.keySet()))
                .forEach(group -> samples.put(group.subject().name(), group));
        samples.values().forEach(this::state);
        expiries.settle();
        return new Update(docket.facts(), notebook.memos());
    }

    private void state(Roster.Group sample) {
        String owner = Docket.owner(sample.subject());
        docket.reopen(owner);
        List<Injection> injections =
                sample.now().stream().map(timeline::injection).toList();
        expiries.enter(sample.before(), injections);
        if (!injections.isEmpty()) {
            Assessment assessment = procedure.assess(injections);
            docket.file(owner, assessment.result());
            assessment.findings().forEach(finding -> docket.file(owner, finding));
        }
    }
}
