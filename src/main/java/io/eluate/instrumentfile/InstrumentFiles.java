package io.eluate.instrumentfile;

import io.eluate.instrumentfile.andi.AndiReader;
import io.eluate.instrumentfile.asm.AsmReader;
import java.util.List;

/** Reads an instrument's export. Its content tells the format, never its name. */
public final class InstrumentFiles {
    private InstrumentFiles() {}

    public static InstrumentFile read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        return read(bytes, limits, CellOptions.NONE);
    }

    public static InstrumentFile read(byte[] bytes, FileLimits limits, CellOptions cellOptions)
            throws UnreadableFileException {
        SheetFiles.checkSize(bytes, limits);
        if (AndiReader.recognises(bytes)) {
            return AndiReader.read(bytes, limits);
        }
        if (SheetFiles.isWorkbook(bytes)) {
            InstrumentFile file = read(SheetFiles.read(bytes, limits, cellOptions), limits);
            return XlsReader.recognises(bytes) && file.format().equals("xlsx")
                    ? new InstrumentFile("xls", file.header(), file.channels(), file.remarks())
                    : file;
        }
        TextDecoding.Text text = TextDecoding.text(bytes);
        return fromText(text.content(), limits, cellOptions).remarking(text.remarks());
    }

    /** An export that has already been taken apart into cells. */
    public static InstrumentFile read(List<Sheet> sheets, FileLimits limits) throws UnreadableFileException {
        return fromSheets(sheets, limits)
                .remarking(sheets.stream().flatMap(sheet -> sheet.remarks().stream()).toList());
    }

    private static InstrumentFile fromText(String text, FileLimits limits, CellOptions cellOptions)
            throws UnreadableFileException {
        if (AsmReader.recognises(text)) {
            return AsmReader.read(text, limits);
        }
        if (ChemStationReader.recognises(text)) {
            return ChemStationReader.read(text);
        }
        Sheet sheet = DelimitedText.read(text).with(cellOptions, List.of());
        TextEnding.check(text, sheet);
        return fromSheets(List.of(sheet), limits);
    }

    private static InstrumentFile fromSheets(List<Sheet> sheets, FileLimits limits) throws UnreadableFileException {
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
