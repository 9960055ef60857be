package io.eluate.line;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Rule;
import io.eluate.method.ControlSamples;
import io.eluate.method.Finding;
import io.eluate.run.Position;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.util.Collection;
import java.util.List;

/**
 * The control checks that rest on results: spikes and charts. What earlier tests brought is removed before anything is added, and
 * spikes are settled before charts.
 */
final class SampleControls {
    private final ControlSamples method;
    private final ControlOutcomes outcomes;
    private final SpikeSequence spikes;
    private final ControlCharts charts;

    SampleControls(List<String> analytes, ControlSamples method, Checkpoints checkpoints, ControlOutcomes outcomes) {
        this.method = method;
        this.outcomes = outcomes;
        this.spikes = new SpikeSequence(analytes, checkpoints, outcomes);
        this.charts = new ControlCharts(analytes, method, checkpoints, outcomes);
    }

    /** How a spike's recoveries or a control's trueness came out, by analyte. */
    static List<Finding> verdicts(ControlSamples method, AssessedSamples.Assessed sample, AssessedSamples samples) {
        return sample.result().material() != null
                ? method.trueness(sample.result())
                : samples.unspiked(sample)
                        .map(without -> method.recoveries(sample.result(), without.result()))
                        .orElse(List.of());
    }

    /** Replaces what the earlier tests brought to the checks with what the reassessed ones bring now. */
    void settle(Collection<RunGroup> earlier, List<AssessedSamples.Assessed> reassessed, AssessedSamples samples) {
        earlier.forEach(this::remove);
        for (AssessedSamples.Assessed sample : reassessed) {
            Position at = sample.test().first().position();
            List<Finding> verdicts = verdicts(method, sample, samples);
            charts.add(at, sample.assessment(), verdicts);
            for (Finding verdict : verdicts) {
                if (verdict.rule() != Rule.CHART_TRUENESS) {
                    spikes.add(at, verdict);
                }
                if (verdict.rule() != Rule.SPIKE_AMOUNT) {
                    outcomes.record(
                            at,
                            verdict,
                            sample.calibrated(requireNonNull(verdict.about().analyte())));
                }
            }
        }
        spikes.settle();
        charts.settle();
    }

    private void remove(RunGroup test) {
        Run first = test.first();
        charts.remove(test.runs());
        if (first.role() == Role.SPIKE) {
            spikes.remove(first.position());
        }
        if (first.role() != Role.SAMPLE) {
            outcomes.forget(first.position(), first.subject().name());
        }
    }
}
