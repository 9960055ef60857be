package io.eluate.gateway;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import io.eluate.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a draft differs from what was last sent of its injection.
 *
 * @param measured whether its file or its peaks are others
 * @param fields each that differs, in words
 * @param fuller whether it has more than an earlier release sent of the same file and entry
 */
record DraftChange(
        SentRevision.Source before, SentRevision.Source after, boolean measured, List<String> fields, boolean fuller) {
    static DraftChange of(SentRevision last, RunDraft draft, SentRevision.Source after, InstrumentSetup setup) {
        SentRevision.Source before = last.source();
        boolean early = FirstRelease.wrote(before);
        boolean fuller = last.abridged();
        boolean measured = !before.digest().equals(after.digest());
        if (measured
                && early
                && (before.fileDigest().equals(after.fileDigest())
                        || FirstRelease.forms(draft, setup.method()).stream()
                                .anyMatch(form -> form.injection().digest().equals(before.digest())))) {
            measured = false;
            fuller = true;
        }
        // What a mapped heading adds is the analyst's doing, and no release's.
        boolean sameTable = draft.injection().row() != null
                && before.fileDigest().equals(after.fileDigest())
                && setup.headings().isEmpty();
        if (measured
                && sameTable
                && EarlierTables.forms(draft).stream()
                        .anyMatch(form -> form.injection().digest().equals(before.digest()))) {
            measured = false;
            fuller = true;
        }
        var fields = new ArrayList<String>();
        String notes = null;
        for (String field : new TreeSet<>(
                Sets.union(before.fields().keySet(), after.fields().keySet()))) {
            String was = before.fields().get(field);
            String is = after.fields().get(field);
            if ((early && FirstRelease.lacked(field))
                    || (sameTable
                            && !before.fields().containsKey(field)
                            && EarlierTables.conditions(draft).contains(field))) {
                fuller = true;
            } else if (field.equals("notes") && is != null && !is.equals(was)) {
                // The note itself follows the reason.
                notes = was == null ? "a note was added" : "the note replaces " + FieldText.of(field, was);
            } else if (!Objects.equals(was, is)) {
                fields.add(
                        "%s changed from %s to %s".formatted(field, FieldText.of(field, was), FieldText.of(field, is)));
            }
        }
        Optional.ofNullable(notes).ifPresent(fields::add);
        return new DraftChange(before, after, measured, fields, fuller);
    }

    boolean isNone() {
        return !measured && fields.isEmpty();
    }

    /** For the revision's notes. */
    String reason() {
        String why = newReason();
        return Stream.concat(
                        measured
                                ? Stream.of("Exported again as " + after.file() + (why == null ? "" : ": " + why))
                                : Stream.of(),
                        fields.stream())
                .collect(Collectors.joining("; "));
    }

    /** Whether a row described the injection and now only a pattern does, which would undo an exclusion or a dilution. */
    boolean hasLostItsRow() {
        return before.details() != null
                && before.details().byRow()
                && !requireNonNull(after.details()).byRow();
    }

    /** The dilution that was sent, if the method's sequence gave it and now gives another, perhaps for a later sequence. */
    Optional<String> formerMethodsDilution() {
        String now = requireNonNull(after.details()).methodsDilution();
        return Optional.ofNullable(before.details())
                .map(SentRevision.Details::methodsDilution)
                .filter(sent -> now != null && !now.equals(sent));
    }

    /**
     * Whether other measurements have taken the place of those that were sent, with nothing to show that they are of the
     * same injection.
     *
     * @param sameSequence whether another row of the table is as it was
     */
    boolean mayBeAnotherInjection(ExportedInjection injection, boolean sameSequence) {
        boolean sameOwnTime = after.ownTime() != null
                || (after.writtenTime() != null && after.writtenTime().equals(before.writtenTime()));
        return measured && !sameOwnTime && !sameSequence && !hasGrown(injection) && newReason() == null;
    }

    /** A file that was taken while it was still being written. */
    private boolean hasGrown(ExportedInjection injection) {
        byte[] content = injection.content();
        long bytes =
                before.details() == null ? Long.MAX_VALUE : before.details().bytes();
        return content != null
                && bytes < content.length
                && Json.digestOf(Arrays.copyOf(content, (int) bytes)).equals(before.fileDigest());
    }

    /** One that was there before speaks of an earlier export. */
    private @Nullable String newReason() {
        String reason = requireNonNull(after.details()).exportedAgain();
        return reason == null
                        || TypedText.isNo(reason)
                        || (before.details() != null
                                && reason.equals(before.details().exportedAgain()))
                ? null
                : reason;
    }
}
