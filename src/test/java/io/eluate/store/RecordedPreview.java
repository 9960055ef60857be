package io.eluate.store;

import io.eluate.fact.ResultChange;
import io.eluate.run.Line;
import io.eluate.store.batch.RecomputationOutcome;
import io.eluate.store.batch.Recomputer;
import io.eluate.store.batch.RejectedRun;
import java.util.ArrayList;
import java.util.List;

/** A preview with all that it tells. */
record RecordedPreview(RecomputationOutcome outcome, List<ResultChange> results, List<RejectedRun> rejected) {
    static RecordedPreview of(Recomputer recomputer, Line line) {
        var results = new ArrayList<ResultChange>();
        var rejected = new ArrayList<RejectedRun>();
        RecomputationOutcome outcome = recomputer
                .preview(line, new Recomputer.Listener() {
                    @Override
                    public void rejected(RejectedRun run) {
                        rejected.add(run);
                    }

                    @Override
                    public void differs(ResultChange result) {
                        results.add(result);
                    }
                })
                .orElseThrow();
        return new RecordedPreview(outcome, results, rejected);
    }
}
