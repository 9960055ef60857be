package io.eluate.line;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.run.Run;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line's spikes in order, by analyte: a failed recovery calls for action if the one before it failed too. */
final class Spikes {
    private final List<String> analytes;
    private final Notebook notebook;
    private final ControlOutcomes outcomes;
    private final Map<String, Chain<Finding, Boolean>> chains = new LinkedHashMap<>();

    Spikes(List<String> analytes, Notebook notebook, ControlOutcomes outcomes) {
        this.analytes = analytes;
        this.notebook = notebook;
        this.outcomes = outcomes;
    }

    /** Takes out the spike that began with this run. */
    void remove(Run first) {
        analytes.forEach(analyte -> chain(analyte).remove(first.position()));
    }

    void add(Run first, Finding recovery) {
        chain(requireNonNull(recovery.about().analyte())).put(first.position(), recovery);
        if (recovery.rule() == Rule.SPIKE_RECOVERY) {
            outcomes.record(first.position(), recovery);
        }
    }

    void settle() {
        chains.values()
                .forEach(chain -> chain.refold((at, spike, lastFailed, findings) -> {
                    boolean judged = spike.rule() == Rule.SPIKE_RECOVERY;
                    findings.add(judged && spike.failed() && lastFailed ? spike.action() : spike);
                    return judged ? spike.failed() : lastFailed;
                }));
    }

    private Chain<Finding, Boolean> chain(String analyte) {
        return chains.computeIfAbsent(
                analyte, key -> notebook.chain("spikes/" + analyte, Finding.class, Boolean.class, false));
    }
}
