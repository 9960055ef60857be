package io.eluate.gateway;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.SheetFiles;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.json.Json;
import java.util.List;

/**
 * What one file of the folder holds.
 *
 * @param strayRows the places of a table's rows that look like injections but cannot be told apart
 * @param remarks what is not read
 */
record ExportedFile(List<ExportedInjection> injections, List<String> strayRows, List<String> remarks) {
    static ExportedFile read(WatchedFolder.Item file, byte[] content, InstrumentSetup setup)
            throws UnusableInputException {
        String digest = Json.digestOf(content);
        SequenceTable table = SequenceTable.read(worksheets(content, setup), setup.method(), setup.worksheet())
                .orElse(null);
        if (table != null) {
            return new ExportedFile(
                    table.rows().stream()
                            .map(row -> new ExportedInjection(file, digest, row.header(), row, null, null, null))
                            .toList(),
                    table.strayRows(),
                    table.remarks());
        }
        InstrumentFile export;
        InstrumentFile.Channel asOverruled = null;
        try {
            export = InstrumentFiles.read(content, setup.limits());
        } catch (UnreadableFileException refusal) {
            export = leniently(content, setup, refusal);
            asOverruled = export.channels().get(0);
        }
        String channel = export.channels().size() == 1
                ? export.format() + ":" + export.channels().get(0).name()
                : null;
        return new ExportedFile(
                List.of(new ExportedInjection(file, digest, export.header(), null, content, channel, asOverruled)),
                List.of(),
                export.remarks());
    }

    private static InstrumentFile leniently(byte[] content, InstrumentSetup setup, UnreadableFileException refusal)
            throws UnusableInputException {
        if (!refusal.dependsOnCellOptions()) {
            throw new UnusableInputException(String.valueOf(refusal.getMessage()));
        }
        try {
            InstrumentFile export = InstrumentFiles.read(content, setup.limits(), setup.ofFiles());
            if (export.channels().size() > 1 || export.channels().get(0).peaks() == null) {
                throw new UnusableInputException(
                        refusal.getMessage() + ". A flag can overrule that only in a peak table of one channel");
            }
            return export;
        } catch (UnreadableFileException still) {
            Objection objection = Objection.of(still);
            Overrule kind = objection.kind();
            throw new UnusableInputException(objection.message() + (kind == null ? "" : kind.flagAdvice()));
        }
    }

    private static List<Sheet> worksheets(byte[] content, InstrumentSetup setup) {
        try {
            return SheetFiles.read(content, setup.limits(), setup.ofTables());
        } catch (UnreadableFileException noTable) {
            return List.of();
        }
    }
}
