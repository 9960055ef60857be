package io.eluate.fact;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as it stands, and as it would. One that would appear has no {@code before}, and one that would be withdrawn no {@code after}. */
public record ResultChange(
        String id, @Nullable Result before, @Nullable Result after) {
    /** Either side is absent where the result has no entry for the analyte. */
    public record EntryChange(
            String analyte,
            @Nullable ResultEntry before,
            @Nullable ResultEntry after) {
        /** By what a report prints, and not by the figures behind it. */
        boolean readsAlike() {
            return before != null
                    && after != null
                    && before.status() == after.status()
                    && before.reason() == after.reason()
                    && Objects.equals(before.text(), after.text())
                    && Objects.equals(before.basis(), after.basis())
                    && before.flags().equals(after.flags());
        }
    }

    public Difference difference() {
        return Difference.between(before != null, after != null);
    }

    /** The newer of the two. */
    public Result result() {
        return after != null ? after : requireNonNull(before);
    }

    /** Those that would read otherwise. With none, only what lies behind the entries would change. */
    public List<EntryChange> entries() {
        return Stream.concat(Stream.ofNullable(after), Stream.ofNullable(before))
                .flatMap(result -> result.analytes().stream())
                .map(ResultEntry::analyte)
                .distinct()
                .map(analyte -> new EntryChange(analyte, entry(before, analyte), entry(after, analyte)))
                .filter(change -> !change.readsAlike())
                .toList();
    }

    private static @Nullable ResultEntry entry(@Nullable Result result, String analyte) {
        return result == null ? null : result.entry(analyte).orElse(null);
    }
}
