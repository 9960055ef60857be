package io.eluate.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Booleans;
import io.eluate.json.Json;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The latest revision that the gateway has given a run, and what it was made from.
 *
 * @param reason why it is a revision
 * @param bodyDigest of the bytes that this revision stands for, for ever
 * @param deliveredTo absent until the broker has it
 * @param abridged whether an earlier release sent it, without something that its source now has
 */
record SentRevision(
        String runId,
        int revision,
        @Nullable String reason,
        String bodyDigest,
        Source source,
        @Nullable String deliveredTo,
        boolean abridged) {

    /**
     * What the {@link FirstRelease} didn't keep of a source.
     *
     * @param writtenTime the file's own, even where the entry gives another
     * @param exportedAgain the entry's reason for the latest export of a file with no time
     * @param methodsDilution as its {@link SequenceEntry} has it
     */
    record Details(
            long bytes,
            @Nullable String writtenTime,
            @Nullable String channel,
            @Nullable Double injectionUl,
            boolean byRow,
            @Nullable String exportedAgain,
            @Nullable String methodsDilution) {}

    /** Enough of a {@link RunDraft} to know its injection again, and to tell what has changed. */
    record Source(
            String file,
            long modified,
            String place,
            String fileDigest,
            String digest,
            @Nullable String sampleName,
            @Nullable String ownTime,
            OffsetDateTime acquiredAt,
            Map<String, String> fields,
            @Nullable Details details) {

        static Source of(RunDraft draft) {
            var fields = new TreeMap<String, String>();
            draft.fields()
                    .properties()
                    .forEach(field -> fields.put(field.getKey(), new String(Json.bytes(field.getValue()), UTF_8)));
            ExportedInjection injection = draft.injection();
            return new Source(
                    injection.file().name(),
                    injection.file().modified(),
                    injection.place(),
                    injection.fileDigest(),
                    injection.digest(),
                    injection.header().sampleName(),
                    draft.ownTime(),
                    draft.acquiredAt(),
                    fields,
                    new Details(
                            injection.file().size(),
                            injection.header().acquired(),
                            injection.channel(),
                            draft.injectionUl(),
                            draft.entry().isRow(),
                            draft.entry().get(SequenceColumn.EXPORTED_AGAIN),
                            draft.entry().methodsDilution()));
        }

        @Nullable
        String writtenTime() {
            return details == null ? ownTime : details.writtenTime();
        }

        /**
         * An instrument injects one thing at a time, so its own time tells an injection whatever the file is called. A typed
         * time may be repeated or corrected, so it takes two of the place, the content and the time.
         */
        boolean isSameInjection(Source other) {
            boolean sameTime = acquiredAt.isEqual(other.acquiredAt);
            boolean sameFile = fileDigest.equals(other.fileDigest) && row().equals(other.row());
            if (sameFile && writtenTime() != null && other.writtenTime() != null) {
                return true; // however its time was read, or whatever time was typed for a copy
            }
            if (ownTime != null && other.ownTime != null) {
                return sameTime || ownTime.equals(other.ownTime);
            }
            boolean samePlace = place.equals(other.place);
            boolean sameRow = !row().isEmpty() && row().equals(other.row());
            return Booleans.countTrue(sameTime, samePlace, sameFile) >= 2 || (sameRow && sameTime);
        }

        boolean isExcluded() {
            return fields.containsKey("excluded");
        }

        boolean overrules(Overrule kind) {
            return fields.getOrDefault("overruled", "").contains(kind.code());
        }

        private String row() {
            return place.startsWith(file) ? place.substring(file.length()) : place;
        }
    }

    SentRevision with(Source newer, @Nullable String destination, boolean isAbridged) {
        return new SentRevision(runId, revision, reason, bodyDigest, newer, destination, isAbridged);
    }
}
