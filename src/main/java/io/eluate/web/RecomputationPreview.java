package io.eluate.web;

import io.eluate.fact.Difference;
import io.eluate.fact.Flag;
import io.eluate.fact.ResultChange;
import io.eluate.fact.ResultEntry;
import io.eluate.store.batch.RecomputationOutcome;
import io.eluate.store.batch.Recomputer;
import io.eluate.store.batch.RejectedRun;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What recomputing a line would do, as the API tells it.
 *
 * @param results newest first; {@code outcome} counts those that are past the list's limit too
 * @param rejectedRuns likewise, in the order of injection
 */
public record RecomputationPreview(
        RecomputationOutcome outcome, List<DifferingResult> results, List<RejectedRevision> rejectedRuns) {
    /** Of each list, which is held in memory. */
    static final int MOST_LISTED = 20_000;

    /** {@code entries} are those that would read otherwise. */
    public record DifferingResult(
            String id, String sample, OffsetDateTime acquiredAt, Difference difference, List<DifferingEntry> entries) {}

    public record DifferingEntry(
            String analyte,
            @Nullable EntryReading before,
            @Nullable EntryReading after) {}

    /** An entry's fields of the same names. */
    public record EntryReading(
            String status,
            @Nullable String reason,
            @Nullable BigDecimal value,
            @Nullable BigDecimal uncertainty,
            @Nullable String text,
            @Nullable String basis,
            List<String> flags) {
        static @Nullable EntryReading of(@Nullable ResultEntry entry) {
            return entry == null
                    ? null
                    : new EntryReading(
                            entry.status().code(),
                            entry.reason() == null ? null : entry.reason().code(),
                            entry.value(),
                            entry.uncertainty(),
                            entry.text(),
                            entry.basis() == null ? null : entry.basis().code(),
                            entry.flags().stream().map(Flag::code).toList());
        }
    }

    /** {@code counts} says that it takes part until the line is recomputed. */
    public record RejectedRevision(String runId, int revision, boolean counts, List<ProblemDetail.Mistake> problems) {}

    static final class Builder implements Recomputer.Listener {
        private final List<DifferingResult> results = new ArrayList<>();
        private final List<RejectedRevision> rejectedRuns = new ArrayList<>();

        @Override
        public void rejected(RejectedRun run) {
            if (rejectedRuns.size() < MOST_LISTED) {
                rejectedRuns.add(new RejectedRevision(
                        run.runId(), run.revision(), run.counts(), ProblemDetail.mistakes(run.problems())));
            }
        }

        @Override
        public void differs(ResultChange change) {
            if (results.size() < MOST_LISTED) {
                results.add(new DifferingResult(
                        change.id(),
                        change.result().sample(),
                        change.result().acquiredAt(),
                        change.difference(),
                        change.entries().stream()
                                .map(it -> new DifferingEntry(
                                        it.analyte(), EntryReading.of(it.before()), EntryReading.of(it.after())))
                                .toList()));
            }
        }

        RecomputationPreview build(RecomputationOutcome outcome) {
            return new RecomputationPreview(outcome, results, rejectedRuns);
        }
    }
}
