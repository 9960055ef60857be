package io.eluate.run;

import static java.util.Comparator.comparing;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a revision was made, as far as its sender has said. */
public final class RevisionReason {
    private RevisionReason() {}

    /**
     * A new exclusion's reason, or else the notes. Notes that the first revision already had are about the run, and explain no
     * change.
     *
     * @param others revisions of any runs, among them this one's earlier ones
     */
    public static Optional<String> of(Run run, Collection<Run> others) {
        List<Run> earlier = others.stream()
                .filter(other -> other.runId().equals(run.runId()) && other.revision() < run.revision())
                .sorted(comparing(Run::revision))
                .toList();
        String excludedBefore =
                earlier.isEmpty() ? null : earlier.get(earlier.size() - 1).excluded();
        String firstNotes = earlier.isEmpty() || earlier.get(0).revision() > 1
                ? null
                : earlier.get(0).notes();
        return stated(run.excluded(), excludedBefore).or(() -> stated(run.notes(), firstNotes));
    }

    private static Optional<String> stated(@Nullable String text, @Nullable String old) {
        return Optional.ofNullable(text).filter(it -> !CharMatcher.whitespace().matchesAllOf(it) && !it.equals(old));
    }
}
