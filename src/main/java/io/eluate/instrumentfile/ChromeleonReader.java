package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.signal.Trace;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The text export of one channel from Chromeleon 6 or 7: labelled values, then time, step and value. */
final class ChromeleonReader {
    private static final Pattern SECTION = Pattern.compile("(?:Raw|Chromatogram) Data(?: Header)?(?: Information)?:");
    private static final Pattern DATA = Pattern.compile("(?:Raw|Chromatogram) Data:");
    private static final int HEAD_ROWS = 200;

    private ChromeleonReader() {}

    static boolean recognises(Sheet sheet) {
        return sheet.head(HEAD_ROWS).find(row -> SECTION.matcher(row.cell(0)).matches()) >= 0;
    }

    static InstrumentFile read(Sheet sheet, FileLimits limits) throws UnreadableFileException {
        int start = sheet.find(row -> DATA.matcher(row.cell(0)).matches());
        if (start < 0 || start + 1 == sheet.rows().size()) {
            throw new UnreadableFileException(FileProblem.CUT_BEFORE_SIGNAL, sheet.at(sheet.last()));
        }
        Sheet settings = sheet.head(start);
        Row titles = sheet.rows().get(start + 1);
        List<ColumnHeading> headings = ColumnHeading.of(titles);
        if (headings.size() < 2
                || headings.size() > 3
                || headings.get(0).kind() != Kind.TIME
                || headings.get(headings.size() - 1).kind() == Kind.STEP) {
            throw new UnreadableFileException(FileProblem.NO_SIGNAL_HEADINGS, sheet.at(titles));
        }
        Sheet body = sheet.from(start + 2);
        String declared = settings.value("Data Points");
        if (declared != null) {
            SignalTable.checkCount(body, titles, declared, FileProblem.WRONG_POINT_COUNT);
        }
        int value = headings.size() - 1;
        Trace trace = new SignalTable(body, 0, headings.get(0), headings.size())
                .trace(value, 1, headings.get(value).unit(), false, limits);
        String name = Objects.requireNonNullElse(settings.value("Channel"), "Signal");
        Double wavelength = ColumnHeading.wavelength(settings.value("Wavelength", "Signal Info"));
        var stated = new StatedConditions().labelledIn(settings);
        return new InstrumentFile(
                "chromeleon",
                header(settings, stated),
                List.of(new Channel(name, wavelength, trace, null, null, stated.detector())),
                stated.remarks());
    }

    private static Header header(Sheet settings, StatedConditions stated) {
        String day = settings.value("Injection Date", "Date");
        String time = settings.value("Injection Time", "Time");
        return stated.header(
                settings.value("Injection", "Sample"),
                day == null || time == null ? day : day + " " + time,
                settings.value("Operator"));
    }
}
