package io.eluate.line;

import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Result;
import io.eluate.method.ControlSamples;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Set;

/** The control checks that rest on results: spikes and charts. */
final class SampleControls {
    private final ControlSamples method;
    private final ControlOutcomes outcomes;
    private final Spikes spikes;
    private final Charts charts;

    SampleControls(List<String> analytes, ControlSamples method, Notebook notebook, ControlOutcomes outcomes) {
        this.method = method;
        this.outcomes = outcomes;
        this.spikes = new Spikes(analytes, notebook, outcomes);
        this.charts = new Charts(analytes, method, notebook, outcomes);
    }

    /** Replaces what these samples brought to the checks with what they bring now. */
    void settle(List<Samples.Assessed> reassessed, Samples samples) {
        reassessed.stream()
                .map(sample -> sample.group().before())
                .filter(runs -> !runs.isEmpty())
                .forEach(this::remove);
        Set<String> spiked = reassessed.stream()
                .flatMap(sample -> sample.assessment().map(it -> it.result().spikeOf()).stream())
                .collect(toSet());
        var unspiked = new HashMap<String, Result>();
        samples.named(spiked)
                .forEach(sample -> sample.assessment()
                        .ifPresent(it -> unspiked.put(it.result().sample(), it.result())));
        for (Samples.Assessed sample : reassessed) {
            sample.assessment().ifPresent(assessment -> {
                Run first = sample.group().now().get(0);
                charts.add(first, assessment);
                Result without = unspiked.get(assessment.result().spikeOf());
                if (without != null) {
                    method.recoveries(assessment.result(), without).forEach(recovery -> spikes.add(first, recovery));
                }
            });
        }
        spikes.settle();
        charts.settle();
    }

    private void remove(List<Run> runs) {
        Run first = runs.get(0);
        charts.remove(runs);
        if (first.role() == Role.SPIKE) {
            spikes.remove(first);
        }
        if (first.role() != Role.SAMPLE) {
            outcomes.forget(first.position(), first.subject().name());
        }
    }
}
