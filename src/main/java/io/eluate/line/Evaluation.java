package io.eluate.line;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.fact.Determination;
import io.eluate.fact.Flag;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.method.Procedure;
import io.eluate.run.Change;
import io.eluate.run.Line;
import io.eluate.run.Position;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out what some changed runs do to a line's facts. The outcome is what evaluating the whole line afresh would give,
 * but only the part of the line that they can bear on is read.
 *
 * <p>Influence flows one way, so one pass is enough: from calibrations and QC injections to results, from results to
 * spikes and charts, and from all of those to the results' flags.
 */
public final class Evaluation {
    private final Procedure procedure;
    private final List<String> controlled;
    private final Roster roster;
    private final Docket docket;
    private final Notebook notebook;
    private final Doubts doubts;
    private final ControlOutcomes outcomes;
    private final Timeline timeline;

    private Evaluation(Method method, Line line, Archive archive, List<Change> changes) {
        this.procedure = method.procedure();
        this.controlled = procedure.controlSamples().isEmpty()
                ? List.of()
                : method.compounds().stream().map(Compound::id).toList();
        this.roster = new Roster(archive, changes);
        this.docket = new Docket(method, line);
        this.notebook = new Notebook(archive, docket);
        this.doubts = new Doubts(controlled, notebook);
        this.outcomes = new ControlOutcomes(controlled, notebook);
        this.timeline = new Timeline(method, notebook, docket, doubts, outcomes);
    }

    /** The archive must be as it was before the changes. */
    public static Update of(Method method, Line line, Archive archive, List<Change> changes) {
        return new Evaluation(method, line, archive, changes).update();
    }

    private Update update() {
        Map<Boolean, List<Roster.Group>> changed = roster.changed().stream()
                .collect(Collectors.partitioningBy(group -> group.subject().kind() == Subject.Kind.SAMPLE));
        List<Roster.Group> changedSamples = requireNonNull(changed.get(true));
        requireNonNull(changed.get(false)).forEach(timeline::enter);

        var concerned = new TreeSet<>(roster.samplesStoredIn(timeline.settle()));
        for (Roster.Group sample : changedSamples) {
            concerned.add(sample.name());
            Stream.concat(sample.before().stream(), sample.now().stream())
                    .map(Run::position)
                    .distinct()
                    .forEach(doubts::touch);
        }
        var samples = new Samples(procedure, roster, timeline, changedSamples);
        procedure.controlSamples().ifPresent(method -> {
            concerned.addAll(roster.spikesStoredOf(concerned));
            new SampleControls(controlled, method, notebook, outcomes).settle(samples.named(concerned), samples);
        });
        Expiries.settle(notebook, samples.named(concerned));

        RangeSet<Position> reflagged = TreeRangeSet.create(doubts.settle(roster, docket));
        reflagged.addAll(outcomes.changed());
        concerned.addAll(roster.samplesStoredIn(reflagged));
        samples.named(concerned).forEach(this::state);
        return new Update(docket.facts(), notebook.memos());
    }

    private void state(Samples.Assessed sample) {
        String owner = Docket.owner(sample.group().subject());
        docket.reopen(owner);
        sample.assessment().ifPresent(assessment -> {
            Result result = assessment.result();
            docket.file(
                    owner,
                    result.with(result.analytes().stream()
                            .map(entry -> flagged(entry, sample.group()))
                            .toList()));
            assessment.findings().forEach(finding -> docket.file(owner, finding));
        });
    }

    /** The flags that other runs give an entry, by its deciding injections or, while it has none, by its usable ones. */
    private ResultEntry flagged(ResultEntry entry, Roster.Group sample) {
        boolean decided = entry.determinations().stream().anyMatch(Determination::used);
        Set<String> bearing = entry.determinations().stream()
                .filter(it -> decided ? it.used() : it.reason() == null)
                .map(Determination::runId)
                .collect(toSet());
        var flags = EnumSet.noneOf(Flag.class);
        for (Run run : sample.now()) {
            if (bearing.contains(run.runId()) && doubts.cover(entry.analyte(), run.position())) {
                flags.add(Flag.BEFORE_FAILED_CHECK);
            }
            if (bearing.contains(run.runId())
                    && outcomes.failedBefore(entry.analyte(), run.position(), sample.name())) {
                flags.add(Flag.AFTER_FAILED_CONTROL);
            }
        }
        return flags.isEmpty() ? entry : entry.flagged(flags);
    }
}
