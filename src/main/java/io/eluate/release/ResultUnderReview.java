package io.eluate.release;

import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEvidence;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.run.Run;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a result, with what is known around it today.
 *
 * @param made the definition that it was made with
 * @param method today's, with today's specifications
 * @param runs every revision of the runs of this test, and of its calibrations
 * @param openAlerts on it or on its calibrations
 * @param confirmed the analytes for which a later check has passed
 * @param rejected input for this test or its calibrations that has not been put right
 * @param laterTest the id of a newer result of the sample on its line
 */
public record ResultUnderReview(
        ResultEvidence evidence,
        ReportedResult fixed,
        Definition made,
        Method method,
        List<Run> runs,
        List<Published<Alert>> openAlerts,
        Set<String> confirmed,
        List<Rejection> rejected,
        @Nullable String laterTest) {

    public Result result() {
        return evidence.result();
    }

    public boolean isSuperseded() {
        return evidence.supersededAt() != null;
    }

    public MethodWording wording(Phrases words) {
        return new MethodWording(words, made);
    }
}
