package io.eluate.web.console;

import io.eluate.fact.Difference;
import io.eluate.fact.ResultChange;
import io.eluate.fact.ResultEntry;
import io.eluate.store.batch.RecomputationOutcome;
import io.eluate.store.batch.RecomputationOutcome.FactCounts;
import io.eluate.store.batch.Recomputer;
import io.eluate.store.batch.RejectedRun;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What recomputing a line would do, as its page shows it. Each list is the start of what there is.
 *
 * @param readOtherwise the results that would appear or be withdrawn, or have an entry that would read otherwise
 * @param readAlike those in which only what lies behind the entries would change
 */
public record PreviewView(
        RecomputationOutcome outcome,
        List<RejectedRun> rejected,
        List<ResultRow> readOtherwise,
        List<ResultRow> readAlike) {
    private static final int MOST_LISTED = 500;

    /** {@code link} is absent while the result does not stand. */
    public record ResultRow(
            @Nullable String link,
            String sample,
            OffsetDateTime acquiredAt,
            Difference difference,
            List<EntryRow> entries) {
        /** In rows of the table. */
        public int height() {
            return Math.max(1, entries.size());
        }
    }

    public record EntryRow(String analyte, LinkedText before, LinkedText after) {}

    public record CountRow(String key, FactCounts counts) {}

    public List<CountRow> counts() {
        return List.of(
                new CountRow("results", outcome.results()),
                new CountRow("calibrations", outcome.calibrations()),
                new CountRow("recompute.checks", outcome.checks()),
                new CountRow("alerts", outcome.alerts()),
                new CountRow("conformity", outcome.conformity()));
    }

    public int unlistedResults() {
        return outcome.results().differing() - readOtherwise.size() - readAlike.size();
    }

    public int unlistedRuns() {
        return outcome.runs().rejected() - rejected.size();
    }

    static final class Builder implements Recomputer.Listener {
        private final MethodWording method;
        private final List<RejectedRun> counting = new ArrayList<>();
        private final List<RejectedRun> notCounting = new ArrayList<>();
        private final List<ResultRow> readOtherwise = new ArrayList<>();
        private final List<ResultRow> readAlike = new ArrayList<>();

        Builder(MethodWording method) {
            this.method = method;
        }

        @Override
        public void rejected(RejectedRun run) {
            list(run.counts() ? counting : notCounting, run);
        }

        @Override
        public void differs(ResultChange change) {
            List<EntryRow> entries = change.entries().stream()
                    .map(it -> new EntryRow(
                            method.name(it.analyte()),
                            reading(it.before(), it.after()),
                            reading(it.after(), it.before())))
                    .toList();
            list(
                    entries.isEmpty() && change.difference() == Difference.CHANGED ? readAlike : readOtherwise,
                    new ResultRow(
                            change.before() == null ? null : "/results/" + change.id(),
                            change.result().sample(),
                            change.result().acquiredAt(),
                            change.difference(),
                            entries));
        }

        /** With its status or basis, where the other side's is another and the text would not show it. */
        private LinkedText reading(@Nullable ResultEntry entry, @Nullable ResultEntry other) {
            if (entry == null) {
                return LinkedText.of("—");
            }
            Phrases words = method.words();
            LinkedText reading = RevisionView.reading(entry, words);
            if (other == null || !reading.equals(RevisionView.reading(other, words))) {
                return reading;
            }
            return reading.then(", "
                    + (entry.basis() == null || entry.status() != other.status()
                            ? words.of(entry.status())
                            : words.of(entry.basis())));
        }

        private static <T> void list(List<T> listed, T next) {
            if (listed.size() < MOST_LISTED) {
                listed.add(next);
            }
        }

        PreviewView build(RecomputationOutcome outcome) {
            return new PreviewView(
                    outcome,
                    Stream.concat(counting.stream(), notCounting.stream()).toList(),
                    readOtherwise,
                    readAlike);
        }
    }
}
