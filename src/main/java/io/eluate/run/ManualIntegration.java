package io.eluate.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edits that a run's peaks have had by hand. The reason travels with them, since a later revision has notes of its own.
 *
 * @param by whoever the run says made them. Only the audit trail can vouch for a name
 * @param replaced the peaks that the edits took away or named, as they were before
 */
public record ManualIntegration(String reason, @Nullable String by, List<PeakEdit> edits, List<Peak> replaced) {
    /** The reason, after its author where one is named. */
    public String signedReason() {
        return by == null ? reason : by + ": " + reason;
    }
}
