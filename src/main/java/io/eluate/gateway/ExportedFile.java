package io.eluate.gateway;

import io.eluate.fact.FileProblem;
import io.eluate.fact.ProblemCode;
import io.eluate.instrumentfile.ExportPart;
import io.eluate.instrumentfile.ExportParts;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.SheetFiles;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one file of the folder holds.
 *
 * @param faults why rows or parts of the file give no injection, by their places
 * @param remarks what is not read
 */
record ExportedFile(List<ExportedInjection> injections, Map<String, String> faults, List<String> remarks) {
    /** What is said of a table whose headings are not understood. */
    private static final Set<ProblemCode> OF_LAYOUT = Set.of(
            FileProblem.UNKNOWN_FORMAT,
            FileProblem.NO_AREA_COLUMN,
            FileProblem.SEVERAL_AREA_COLUMNS,
            FileProblem.SECOND_SAMPLE,
            FileProblem.SECOND_PEAK_TABLE);

    static ExportedFile read(WatchedFolder.Item file, byte[] content, InstrumentSetup setup)
            throws UnusableInputException {
        String digest = Json.digestOf(content);
        List<Sheet> worksheets = worksheets(content, setup);
        SequenceTable table =
                WorkbookTables.read(worksheets, setup.tableOptions()).orElse(null);
        if (table != null) {
            var faults = new LinkedHashMap<String, String>();
            table.strayRows()
                    .forEach(place -> faults.put(
                            place,
                            "has areas, but lacks the injection's number or name; fill that in, or take the row out"));
            return new ExportedFile(
                    table.rows().stream()
                            .map(row -> ExportedInjection.of(file, digest, row))
                            .toList(),
                    faults,
                    table.remarks());
        }
        List<Sheet> meant = worksheets.stream()
                .map(sheet -> setup.headings().ofPeaks(sheet).with(setup.ofFiles(), List.of()))
                .toList();
        boolean mapped = worksheets.stream().anyMatch(setup.headings()::bearsOnPeaks);
        List<ExportPart> parts = List.of();
        UnusableInputException asSeveral = null;
        try {
            parts = ExportParts.of(content, meant, setup.limits());
        } catch (UnreadableFileException e) {
            asSeveral = refusal(e);
        }
        if (parts.size() > 1) {
            return PartedExport.read(file, digest, parts, setup);
        }
        try {
            return SingleExport.read(file, content, mapped ? meant : List.of(), setup);
        } catch (UnusableInputException asOne) {
            if (parts.isEmpty()) {
                throw asSeveral != null ? asSeveral : asOne;
            }
            return PartedExport.read(file, digest, parts, setup);
        }
    }

    /** A reader knows nothing of the flags that could clear its fault. */
    static UnusableInputException refusal(UnreadableFileException cause) {
        Objection objection = Objection.of(cause);
        Overrule kind = objection.kind();
        return new UnusableInputException(
                objection.message() + (kind != null ? kind.flagAdvice() : isOfLayout(cause) ? HeadingMap.ADVICE : ""));
    }

    static boolean isOfLayout(UnreadableFileException cause) {
        return OF_LAYOUT.contains(cause.phrase().code());
    }

    static List<Sheet> worksheets(byte[] content, InstrumentSetup setup) {
        try {
            return SheetFiles.read(content, setup.limits(), setup.ofTables());
        } catch (UnreadableFileException noTable) {
            return List.of();
        }
    }
}
