package io.eluate.line;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.run.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line's spikes in order, by analyte: a failed recovery calls for action if the one before it failed too. */
final class SpikeSequence implements IncrementalFold.Folder<Finding, Boolean> {
    private final List<String> analytes;
    private final Checkpoints checkpoints;
    private final ControlOutcomes outcomes;
    private final Map<String, IncrementalFold<Finding, Boolean>> folds = new LinkedHashMap<>();

    SpikeSequence(List<String> analytes, Checkpoints checkpoints, ControlOutcomes outcomes) {
        this.analytes = analytes;
        this.checkpoints = checkpoints;
        this.outcomes = outcomes;
    }

    /** Takes out the spike that began here. */
    void remove(Position first) {
        analytes.forEach(analyte -> fold(analyte).remove(first));
    }

    void add(Position first, Finding recovery) {
        fold(requireNonNull(recovery.about().analyte())).put(first, recovery);
    }

    void settle() {
        folds.values().forEach(fold -> fold.refold(this));
    }

    @Override
    public Boolean step(Position at, Finding spike, Boolean lastFailed, List<Finding> findings) {
        if (spike.rule() != Rule.SPIKE_RECOVERY) {
            findings.add(spike);
            return lastFailed;
        }
        outcomes.report(at, spike.failed() && lastFailed ? spike.action() : spike, findings);
        return spike.failed();
    }

    @Override
    public void undo(Position at, Finding spike) {
        outcomes.retract(requireNonNull(spike.about().analyte()), at);
    }

    private IncrementalFold<Finding, Boolean> fold(String analyte) {
        return folds.computeIfAbsent(
                analyte, key -> checkpoints.fold("spikes/" + analyte, Finding.class, Boolean.class, false));
    }
}
