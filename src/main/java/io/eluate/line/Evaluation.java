package io.eluate.line;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.fact.Determination;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.Compound;
import io.eluate.method.ControlSamples;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.Method;
import io.eluate.method.Procedure;
import io.eluate.method.RunSlips;
import io.eluate.run.Change;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Position;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Works out what some changed runs do to a line's facts. The outcome is what evaluating the whole line afresh would give,
 * but only the part of the line that they can bear on is read.
 *
 * <p>Influence flows one way, so one pass is enough, and the order of the steps in {@link #update} must be kept:
 *
 * <ol>
 *   <li>Duplicates are set aside and runs are grouped, as {@link LineRuns} is made.
 *   <li>Calibrations, maintenance and QC injections settle the conditions along the {@link Timeline}. Only then is it known which
 *       checks came or went, and which samples they concern.
 *   <li>The spikes and controls that are due are counted, since an overdue one can hold a result.
 *   <li>Samples are assessed, and then the spikes and controls among them are judged and charted. An assessment is made once, so
 *       none may be asked for before this step.
 *   <li>Failed checks and controls list their samples, and add the results whose flags may have changed.
 *   <li>Stale facts are withdrawn, and the results are stated with those flags.
 * </ol>
 */
public final class Evaluation {
    private final Method method;
    private final Procedure procedure;
    private final ControlSchedule schedule;
    private final List<String> controlled;
    private final FactCollector collector;
    private final Checkpoints checkpoints;
    private final LineRuns lineRuns;
    private final FailedChecks failedChecks;
    private final ControlOutcomes outcomes;
    private final AwaitedChecks awaited;
    private final DueControls due;
    private final Timeline timeline;

    /** The tests that no longer stand as they were evaluated. */
    private final List<RunGroup> stale = new ArrayList<>();

    /** The tests to be stated, some of them unchanged since they were last evaluated. */
    private final Map<Code, RunGroup> concerned = new LinkedHashMap<>();

    private final Set<Code> fresh = new HashSet<>();

    private Evaluation(Method method, LineHistory history, List<Change> changes) {
        this.method = method;
        this.procedure = method.procedure();
        this.schedule = method.definition().schedule();
        this.controlled = controlledBy(method);
        this.collector = new FactCollector();
        this.checkpoints = new Checkpoints(history, collector);
        this.lineRuns = new LineRuns(
                history,
                new RunGroups(schedule, checkpoints),
                new Duplicates(history, checkpoints, collector),
                changes);
        this.failedChecks = new FailedChecks(controlled, checkpoints);
        this.outcomes = new ControlOutcomes(controlled, checkpoints);
        this.awaited = new AwaitedChecks(checkpoints);
        this.due = new DueControls(schedule, checkpoints);
        this.timeline = new Timeline(method, checkpoints, collector, failedChecks, outcomes, awaited);
    }

    /** The history must be as it was before the changes. */
    public static LineUpdate of(Method method, Line line, LineHistory history, List<Change> changes) {
        return new Evaluation(method, history, changes).update();
    }

    /** The analytes that have checks, spikes and controls. */
    static List<String> controlledBy(Method method) {
        return method.procedure().controlSamples().isEmpty()
                ? List.of()
                : method.definition().analytes().stream().map(Compound::id).toList();
    }

    private LineUpdate update() {
        lineRuns.moves().forEach(this::noteSlips);
        lineRuns.changed().forEach(this::enter);
        concern(lineRuns.testsIn(timeline.settle()));
        concern(lineRuns.testsWith(awaited.concerned()));
        concern(lineRuns.testsIn(due.settle(lineRuns.moves())));

        AssessedSamples samples =
                procedure.controlSamples().map(this::judgeControls).orElseGet(() -> samples(this::injection));
        CalibrationExpiries.settle(checkpoints, earlier(), samples.of(concerned.values()));

        concern(lineRuns.testsIn(settleFailures()));

        for (RunGroup test : stale) {
            collector.replace(test.owner());
            awaited.note(test, Set.of());
        }
        samples.of(concerned.values()).forEach(this::state);
        return new LineUpdate(collector.facts(), checkpoints.changes());
    }

    /** Returns where results may have gained or lost the flag of a failed check or control. */
    private RangeSet<Position> settleFailures() {
        for (Duplicates.Move move : lineRuns.moves()) {
            Stream.of(move.before(), move.after())
                    .filter(run -> run != null && run.subject().kind() == Subject.Kind.SAMPLE)
                    .map(Run::position)
                    .forEach(position -> {
                        failedChecks.touch(position);
                        outcomes.touch(position);
                    });
        }
        RangeSet<Position> reflagged = TreeRangeSet.create(failedChecks.settle(lineRuns, collector));
        reflagged.addAll(outcomes.settle(lineRuns, collector));
        return reflagged;
    }

    private void noteSlips(Duplicates.Move move) {
        String owner = "slips@" + move.runId();
        if (move.before() != null && !RunSlips.findings(move.before()).isEmpty()) {
            collector.replace(owner);
        }
        if (move.after() != null) {
            RunSlips.findings(move.after()).forEach(finding -> collector.add(owner, finding));
        }
    }

    private void enter(RunGroups.Group group) {
        if (group.subject().kind() == Subject.Kind.SAMPLE) {
            stale.addAll(group.stale());
            concern(group.fresh());
            fresh.addAll(Lists.transform(group.fresh(), RunGroup::code));
        } else {
            timeline.enter(group);
        }
    }

    private void concern(List<RunGroup> tests) {
        tests.forEach(test -> concerned.putIfAbsent(test.code(), test));
    }

    /** The tests, as they were last evaluated, whose checkpoints are about to be replaced. */
    private List<RunGroup> earlier() {
        return Stream.concat(stale.stream(), concerned.values().stream().filter(test -> !fresh.contains(test.code())))
                .toList();
    }

    /**
     * Returns the samples as they stand once spikes and controls are judged. Voiding comes first, from results that ignore it, and
     * the samples are assessed again under it before anything is charted.
     */
    private AssessedSamples judgeControls(ControlSamples controls) {
        concern(lineRuns.spikesOf(concerned.values(), stale));
        AssessedSamples samples = samples(this::injection);
        if (schedule.voidsOnFailedControl()) {
            var voided = new VoidedCalibrations(controlled, checkpoints);
            concern(lineRuns.testsIn(voided.settle(controls, earlier(), samples.of(concerned.values()), samples)));
            concern(lineRuns.spikesOf(concerned.values(), List.of()));
            samples = samples(run -> {
                Injection injection = injection(run);
                return injection.under(voided.at(run.position(), injection.conditions()));
            });
        }
        new SampleControls(controlled, controls, checkpoints, outcomes)
                .settle(earlier(), samples.of(concerned.values()), samples);
        return samples;
    }

    private Injection injection(Run run) {
        return timeline.injection(run, due.before(run));
    }

    private AssessedSamples samples(Function<Run, Injection> inForce) {
        return new AssessedSamples(procedure, lineRuns, inForce);
    }

    private void state(AssessedSamples.Assessed sample) {
        RunGroup test = sample.test();
        Result result = sample.result();
        Optional<RunGroup> unspiked = lineRuns.unspiked(test);
        Result flagged = result.with(
                result.analytes().stream().map(entry -> flagged(entry, test)).toList());
        collector.add(
                test.owner(), unspiked.map(it -> flagged.heldAgainst(it.code())).orElse(flagged));
        ConformityFacts.of(method.conformities(flagged)).forEach(conclusion -> collector.put(test.owner(), conclusion));
        sample.assessment().findings().forEach(finding -> collector.add(test.owner(), finding));
        if (result.spikeOf() != null
                && unspiked.isEmpty()
                && result.analytes().stream().anyMatch(entry -> entry.status().isFinal())) {
            collector.add(
                    test.owner(),
                    Finding.about(Rule.SPIKE_UNMATCHED, Finding.About.result(result, null))
                            .diagnosed(Fault.NO_UNSPIKED
                                    .diagnosis()
                                    .of(result.sample())
                                    .finding(result.spikeOf(), null))
                            .warning());
        }
        awaited.note(test, sample.assessment().restingOnNextCheck());
    }

    /** The flags that other runs give an entry, by its deciding injections or, while it has none, by its usable ones. */
    private ResultEntry flagged(ResultEntry entry, RunGroup test) {
        boolean decided = entry.determinations().stream().anyMatch(Determination::used);
        Set<String> bearing = entry.determinations().stream()
                .filter(it -> decided ? it.used() : it.reason() == null)
                .map(Determination::runId)
                .collect(toSet());
        var flags = EnumSet.noneOf(Flag.class);
        for (Run run : Iterables.filter(test.runs(), it -> bearing.contains(it.runId()))) {
            if (failedChecks.cover(entry.analyte(), run.position())) {
                flags.add(Flag.BEFORE_FAILED_CHECK);
            }
            if (outcomes.failedBefore(entry.analyte(), run.position(), test)) {
                flags.add(Flag.AFTER_FAILED_CONTROL);
            }
            if (outcomes.failsAfter(entry.analyte(), run.position(), test)) {
                flags.add(Flag.BEFORE_FAILED_CONTROL);
            }
        }
        return flags.isEmpty() ? entry : entry.flagged(flags);
    }
}
