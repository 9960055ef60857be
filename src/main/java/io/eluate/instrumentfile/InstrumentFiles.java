package io.eluate.instrumentfile;

import com.google.common.base.Joiner;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.andi.AndiReader;
import io.eluate.instrumentfile.asm.AsmReader;
import io.eluate.instrumentfile.lcd.LcdReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Reads an instrument's own file, or its export. Its content tells the format, never its name. */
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
        if (AgilentSignalReader.recognises(bytes)) {
            return AgilentSignalReader.read(bytes, limits);
        }
        if (ZipArchive.recognises(bytes)) {
            InstrumentFile folder = ZippedFolder.read(bytes, limits);
            return folder != null ? folder : read(SheetFiles.read(bytes, limits, cellOptions), limits);
        }
        if (CompoundFile.recognises(bytes)) {
            InstrumentFile lcd = LcdReader.read(bytes, limits);
            InstrumentFile file = lcd != null ? lcd : read(SheetFiles.read(bytes, limits, cellOptions), limits);
            return file.format().equals("xlsx")
                    ? new InstrumentFile("xls", file.header(), file.channels(), file.remarks())
                    : file;
        }
        return readText(bytes, limits, cellOptions);
    }

    static InstrumentFile readText(byte[] bytes, FileLimits limits, CellOptions cellOptions)
            throws UnreadableFileException {
        TextDecoding.Text text = TextDecoding.text(bytes);
        return fromText(text.content(), limits, cellOptions).remarking(text.remarks());
    }

    /** As {@link #read}, but for showing: the injections of a file that has several become its channels. */
    public static InstrumentFile readAll(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        try {
            return read(bytes, limits);
        } catch (UnreadableFileException asOne) {
            List<ExportPart> parts = ExportParts.of(bytes, sheetsOrNone(bytes, limits), limits);
            if (parts.isEmpty()) {
                throw asOne;
            }
            return asChannels(parts);
        }
    }

    private static List<Sheet> sheetsOrNone(byte[] bytes, FileLimits limits) {
        try {
            return SheetFiles.read(bytes, limits);
        } catch (UnreadableFileException noTable) {
            return List.of();
        }
    }

    private static InstrumentFile asChannels(List<ExportPart> parts) throws UnreadableFileException {
        var channels = new ArrayList<Channel>();
        var remarks =
                new LinkedHashSet<>(List.of("has " + parts.size() + " injections, which the gateway sends one by one"));
        String format = "";
        for (ExportPart part : parts) {
            InstrumentFile own = part.reading().read();
            format = own.format();
            remarks.addAll(own.remarks());
            String injection = Joiner.on(", ")
                    .skipNulls()
                    .join(part.number(), own.header().sampleName(), own.header().acquired());
            own.channels().forEach(channel -> channels.add(channel.named(injection + ": " + channel.name())));
        }
        return new InstrumentFile(format, InstrumentFile.Header.NONE, channels, List.copyOf(remarks));
    }

    /** An export that has already been taken apart into cells. */
    public static InstrumentFile read(List<Sheet> sheets, FileLimits limits) throws UnreadableFileException {
        return fromSheets(sheets, limits)
                .remarking(sheets.stream()
                        .flatMap(sheet -> sheet.remarks().stream())
                        .toList());
    }

    private static InstrumentFile fromText(String text, FileLimits limits, CellOptions cellOptions)
            throws UnreadableFileException {
        UnreadFormat.refuseText(text);
        if (AsmReader.recognises(text)) {
            return AsmReader.read(text, limits);
        }
        if (ChemStationReader.recognises(text)) {
            return ChemStationReader.read(text);
        }
        Sheet sheet = SheetFiles.cells(text).with(cellOptions, List.of());
        PrintedReport report = PrintedReport.of(sheet, text);
        if (report != null) {
            return report.read(sheet);
        }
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
            PrintedReport report = sheets.size() == 1 ? PrintedReport.of(sheet, null) : null;
            if (report != null) {
                return report.read(sheet);
            }
            if (WatersReader.recognises(sheet)) {
                return WatersReader.read(sheet, limits);
            }
        }
        return PlainReader.read(sheets, limits);
    }
}
