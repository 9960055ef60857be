package io.eluate.export;

import io.eluate.export.andi.AndiReader;
import io.eluate.export.asm.AsmReader;
import java.util.List;

/** Reads an instrument's export. Its content tells the format, never its name. */
public final class Exports {
    private Exports() {}

    public static Export read(byte[] bytes, FileLimits limits) throws ExportException {
        Sheets.checkSize(bytes, limits);
        if (AndiReader.recognises(bytes)) {
            return AndiReader.read(bytes, limits);
        }
        if (Workbook.is(bytes)) {
            return fromSheets(Workbook.read(bytes, limits), limits);
        }
        String text = Decoding.text(bytes);
        if (AsmReader.recognises(text)) {
            return AsmReader.read(text, limits);
        }
        if (ChemStationReader.recognises(text)) {
            return ChemStationReader.read(text);
        }
        Sheet sheet = Delimited.read(text);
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
            if (WatersReader.recognises(sheet)) {
                return WatersReader.read(sheet, limits);
            }
        }
        return PlainReader.read(sheets, limits);
    }
}
