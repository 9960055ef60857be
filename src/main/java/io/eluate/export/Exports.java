package io.eluate.export;

import io.eluate.export.andi.AndiReader;
import io.eluate.export.asm.AsmReader;
import java.util.List;

/** Reads an instrument's export. Its content tells the format, never its name. */
public final class Exports {
    private Exports() {}

    public static Export read(byte[] bytes, FileLimits limits) throws ExportException {
        return read(bytes, limits, Leniency.NONE);
    }

    public static Export read(byte[] bytes, FileLimits limits, Leniency leniency) throws ExportException {
        Sheets.checkSize(bytes, limits);
        if (AndiReader.recognises(bytes)) {
            return AndiReader.read(bytes, limits);
        }
        if (Workbook.is(bytes)) {
            List<Sheet> sheets = Sheets.read(bytes, limits, leniency);
            return fromSheets(sheets, limits)
                    .remarking(sheets.stream()
                            .flatMap(sheet -> sheet.remarks().stream())
                            .toList());
        }
        Decoding.Text text = Decoding.text(bytes);
        return fromText(text.content(), limits, leniency).remarking(text.remarks());
    }

    private static Export fromText(String text, FileLimits limits, Leniency leniency) throws ExportException {
        if (AsmReader.recognises(text)) {
            return AsmReader.read(text, limits);
        }
        if (ChemStationReader.recognises(text)) {
            return ChemStationReader.read(text);
        }
        Sheet sheet = Delimited.read(text).with(leniency, List.of());
        Ending.check(text, sheet);
        return fromSheets(List.of(sheet), limits);
    }

    private static Export fromSheets(List<Sheet> sheets, FileLimits limits) throws ExportException {
        for (Sheet sheet : sheets) {
            if (ShimadzuReader.recognises(sheet)) {
                return ShimadzuReader.read(sheet, limits);
            }
            if (ChromeleonReader.recognises(sheet)) {
                return ChromeleonReader.read(sheet, limits);
            }
            if (ChemStationCsvReader.recognises(sheet)) {
                return ChemStationCsvReader.read(sheet);
            }
            if (WatersReader.recognises(sheet)) {
                return WatersReader.read(sheet, limits);
            }
        }
        return PlainReader.read(sheets, limits);
    }
}
