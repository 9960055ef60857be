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
        SequenceTable table = WorkbookTables.read(worksheets(content, setup), setup.tableOptions())
                .orElse(null);
        if (table != null) {
            return new ExportedFile(
                    table.rows().stream()
                            .map(row -> new ExportedInjection(file, digest, row.header(), row, null, null, null))
                            .toList(),
                    table.strayRows(),
                    table.remarks());
        }
        InstrumentFile instrumentFile;
        InstrumentFile.Channel asOverruled = null;
        try {
            instrumentFile = InstrumentFiles.read(content, setup.limits());
        } catch (UnreadableFileException unreadable) {
            instrumentFile = withCellOptions(content, setup, unreadable);
            asOverruled = instrumentFile.channels().get(0);
        }
        String channel = instrumentFile.channels().size() == 1
                ? instrumentFile.format() + ":"
                        + instrumentFile.channels().get(0).name()
                : null;
        return new ExportedFile(
                List.of(new ExportedInjection(
                        file, digest, instrumentFile.header(), null, content, channel, asOverruled)),
                List.of(),
                instrumentFile.remarks());
    }

    private static InstrumentFile withCellOptions(
            byte[] content, InstrumentSetup setup, UnreadableFileException unreadable) throws UnusableInputException {
        if (!unreadable.dependsOnCellOptions()) {
            throw new UnusableInputException(String.valueOf(unreadable.getMessage()));
        }
        try {
            InstrumentFile instrumentFile = InstrumentFiles.read(content, setup.limits(), setup.ofFiles());
            if (instrumentFile.channels().size() > 1
                    || instrumentFile.channels().get(0).peaks() == null) {
                throw new UnusableInputException(
                        unreadable.getMessage() + ". A flag can overrule that only in a peak table of one channel");
            }
            return instrumentFile;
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
