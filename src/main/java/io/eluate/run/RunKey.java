package io.eluate.run;

/** Names one revision of a run on its line. */
public record RunKey(String runId, int revision) {
    public static RunKey of(Run run) {
        return new RunKey(run.runId(), run.revision());
    }
}
