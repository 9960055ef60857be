package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * One injection as a file has it.
 *
 * @param number its place in a file of several injections
 * @param fileDigest of the whole file, or of the part that is its content
 * @param row its peaks, if no file goes with the run
 * @param content the file, if it goes with the run
 * @param channel the file's format and channel, if it has just one
 * @param asOverruled the file's peak table, if it can be read only by the gateway's flags, which the service doesn't have
 */
@SuppressWarnings("ArrayRecordComponent") // compared by its digest
record ExportedInjection(
        WatchedFolder.Item file,
        @Nullable Integer number,
        String fileDigest,
        InstrumentFile.Header header,
        @Nullable TableRow row,
        byte @Nullable [] content,
        @Nullable String channel,
        InstrumentFile.@Nullable Channel asOverruled) {

    static ExportedInjection of(WatchedFolder.Item file, String fileDigest, TableRow row) {
        return new ExportedInjection(file, row.number(), fileDigest, row.header(), row, null, null, null);
    }

    ExportedInjection numbered(int inFile) {
        return new ExportedInjection(file, inFile, fileDigest, header, row, content, channel, asOverruled);
    }

    /** What rows and patterns know it by. */
    String sampleName() {
        return requireNonNullElse(header.sampleName(), file.stem());
    }

    /** How messages name it. */
    String title() {
        return number == null ? file.name() : "%s, injection %d (%s)".formatted(file.name(), number, sampleName());
    }

    /** Where it lies. Another injection may lie there later. */
    String place() {
        return number == null ? file.name() : file.name() + "#" + (row == null ? "" : row.sequence()) + "#" + number;
    }

    /** Of what was measured, so that a table's other rows have no bearing on it. */
    String digest() {
        return row == null ? fileDigest : Json.digest(row.peaks());
    }
}
