package io.eluate.store.batch;

import io.eluate.fact.Problem;
import java.util.List;

/**
 * A stored revision of a run that today's definition rejects.
 *
 * @param counts whether it takes part until the line is recomputed, which excludes it
 */
public record RejectedRun(String runId, int revision, boolean counts, List<Problem> problems) {}
