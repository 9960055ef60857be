package io.eluate.instrumentfile;

import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.signal.Trace;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Empower's .arw: the fields that the export method lists, then minutes and values with no headings. */
final class WatersReader {
    private static final Pattern FIELD = Pattern.compile(
            "SampleName|Sample (?:Set (?:Name|Id)|Type)|Channel(?: Name| Description| Id| Type)?|Vial|Injection(?: Id| Volume)?"
                    + "|Date Acquired|Acquired By|System Name|Instrument Method Name|Acq Method Set");
    private static final int HEAD_ROWS = 200;

    private WatersReader() {}

    static boolean recognises(Sheet sheet) {
        int start = start(sheet);
        Sheet head = sheet.head(Math.max(0, start));
        return head.find(row -> row.cells().stream().anyMatch(FIELD.asMatchPredicate())) >= 0
                && sheet.rows().get(start).width() == 2
                && head.find(row -> ColumnHeading.of(row.cell(0)).kind() == Kind.TIME
                                || ColumnHeading.of(row.cell(1)).kind() == Kind.AREA)
                        < 0;
    }

    static InstrumentFile read(Sheet sheet, FileLimits limits) throws UnreadableFileException {
        int start = start(sheet);
        Sheet fields = fields(sheet.head(start));
        Trace trace =
                new SignalTable(sheet.from(start), 0, ColumnHeading.of("min"), 2).trace(1, 1, null, false, limits);
        String name = Objects.requireNonNullElse(fields.value("Channel", "Channel Name"), "Signal");
        // A bare number in the name is the detector's model.
        Double wavelength = ColumnHeading.wavelength(name + " " + fields.value("Channel Description"));
        var stated = new StatedConditions().labelledIn(fields);
        String detector =
                stated.detector() != null ? stated.detector() : Detectors.of(fields.value("Channel", "Channel Name"));
        Header header = stated.header(
                fields.value("SampleName", "Sample Name"), fields.value("Date Acquired"), fields.value("Acquired By"));
        return new InstrumentFile(
                "waters",
                header,
                List.of(new Channel(name, wavelength, trace, null, null, detector)),
                stated.remarks());
    }

    /** The first row of the signal. Values under a row of names may be numbers too. */
    private static int start(Sheet sheet) {
        int start = sheet.head(HEAD_ROWS).find(SignalTable::isPoint);
        return start > 0
                        && start + 1 < sheet.rows().size()
                        && isNames(sheet.rows().get(start - 1))
                ? start + 1
                : start;
    }

    private static boolean isNames(Row row) {
        return row.cells().stream().filter(FIELD.asMatchPredicate()).count() > (row.width() == 2 ? 1 : 0);
    }

    /** A name and its value in each row, whichever way they were written. */
    private static Sheet fields(Sheet head) {
        int at = head.find(WatersReader::isNames);
        if (at < 0 || at + 2 != head.rows().size()) {
            return head;
        }
        Row names = head.rows().get(at);
        Row values = head.last();
        return new Sheet(
                head.name(),
                IntStream.range(0, names.width())
                        .mapToObj(column -> new Row(values.number(), List.of(names.cell(column), values.cell(column))))
                        .toList());
    }
}
