package io.eluate.gateway;

import io.eluate.export.Export;
import io.eluate.export.ExportException;
import io.eluate.export.Exports;
import io.eluate.export.Sheet;
import io.eluate.export.Sheets;
import io.eluate.json.Json;
import java.util.List;

/**
 * What one file of the folder holds.
 *
 * @param strayRows the places of a table's rows that look like injections but cannot be told apart
 * @param remarks what is not read
 */
record ExportedFile(List<ExportedInjection> injections, List<String> strayRows, List<String> remarks) {
    static ExportedFile read(Folder.Item file, byte[] content, Setup setup) throws Unusable {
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
        Export export;
        Export.Channel asOverruled = null;
        try {
            export = Exports.read(content, setup.limits());
        } catch (ExportException refusal) {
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

    private static Export leniently(byte[] content, Setup setup, ExportException refusal) throws Unusable {
        if (refusal.fault() == null) {
            throw new Unusable(String.valueOf(refusal.getMessage()));
        }
        try {
            Export export = Exports.read(content, setup.limits(), setup.ofFiles());
            if (export.channels().size() > 1 || export.channels().get(0).peaks() == null) {
                throw new Unusable(
                        refusal.getMessage() + ". A flag can overrule that only in a peak table of one channel");
            }
            return export;
        } catch (ExportException still) {
            Objection objection = Objection.of(still);
            Overrule kind = objection.kind();
            throw new Unusable(objection.message() + (kind == null ? "" : kind.flagAdvice()));
        }
    }

    private static List<Sheet> worksheets(byte[] content, Setup setup) {
        try {
            return Sheets.read(content, setup.limits(), setup.ofTables());
        } catch (ExportException noTable) {
            return List.of();
        }
    }
}
