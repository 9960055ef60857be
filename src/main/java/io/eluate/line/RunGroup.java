package io.eluate.line;

import io.eluate.run.Code;
import io.eluate.run.Run;
import java.util.List;

/**
 * The runs that are judged together: one test of a sample, one calibration, one suitability test, or a run alone.
 *
 * @param runs in order, and at least one
 * @param again whether the subject's code has been used before
 */
record RunGroup(List<Run> runs, boolean again) {

    Run first() {
        return runs.get(0);
    }

    Run last() {
        return runs.get(runs.size() - 1);
    }

    Code code() {
        return new Code(first().subject().name(), again ? first().runId() : null);
    }

    /** Of its facts. */
    String owner() {
        return first().subject().kind().code() + ":" + code().key();
    }
}
