package io.eluate.gateway;

import io.eluate.export.Export;
import io.eluate.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * One injection as a file has it.
 *
 * @param fileDigest of the whole file
 * @param row absent if the file is this injection's alone
 * @param content the file, if it goes with the run
 */
@SuppressWarnings("ArrayRecordComponent") // compared by its digest
record ExportedInjection(
        Folder.Item file,
        String fileDigest,
        Export.Header header,
        SequenceTable.@Nullable Line row,
        byte @Nullable [] content) {

    /** How messages name it. */
    String title() {
        return row == null ? file.name() : "%s, injection %d (%s)".formatted(file.name(), row.number(), row.name());
    }

    /** Where it lies. Another injection may lie there later. */
    String place() {
        return row == null ? file.name() : file.name() + "#" + row.sequence() + "#" + row.number();
    }

    /** Of what was measured, so that a table's other rows have no bearing on it. */
    String digest() {
        return row == null ? fileDigest : Json.digest(row.peaks());
    }
}
