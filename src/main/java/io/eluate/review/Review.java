package io.eluate.review;

import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.release.ResultUnderReview;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report with its results, as they stand to it today.
 *
 * @param report while it waits, with today's concerns
 * @param outdated why it can no longer be released, if it waits and can't
 * @param replaced the report that it amends
 */
public record Review(
        Report report,
        List<ResultUnderReview> results,
        RefusedException.@Nullable Refusal outdated,
        @Nullable Report replaced) {

    /** Whether it can be released with no comment. */
    public boolean isClear() {
        return report.state() == ReportState.SUBMITTED
                && outdated == null
                && report.concerns().isEmpty();
    }
}
