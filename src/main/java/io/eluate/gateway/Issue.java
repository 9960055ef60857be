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
 */
record Issue(
        String runId,
        int revision,
        @Nullable String reason,
        String bodyDigest,
        Source source,
        @Nullable String deliveredTo) {

    /** Enough of a {@link Draft} to know its injection again, and to tell what has changed. */
    record Source(
            String file,
            long modified,
            String place,
            String fileDigest,
            String digest,
            @Nullable String sampleName,
            @Nullable String ownTime,
            OffsetDateTime acquiredAt,
            Map<String, String> fields) {

        static Source of(Draft draft) {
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
                    fields);
        }

        /**
         * An instrument injects one thing at a time, so its own time tells an injection whatever the file is called. A typed
         * time may be repeated or corrected, so it takes two of the place, the content and the time.
         */
        boolean isSameInjection(Source other) {
            boolean sameTime = acquiredAt.isEqual(other.acquiredAt);
            if (ownTime != null && other.ownTime != null) {
                return sameTime || ownTime.equals(other.ownTime);
            }
            boolean samePlace = place.equals(other.place);
            boolean sameFile = fileDigest.equals(other.fileDigest) && row().equals(other.row());
            boolean sameRow = !row().isEmpty() && row().equals(other.row());
            return Booleans.countTrue(sameTime, samePlace, sameFile) >= 2 || (sameRow && sameTime);
        }

        private String row() {
            return place.startsWith(file) ? place.substring(file.length()) : place;
        }
    }

    Issue with(Source newer, @Nullable String destination) {
        return new Issue(runId, revision, reason, bodyDigest, newer, destination);
    }
}
