package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The peaks of TotalChrom's ASCII report, .TX0: headings in two rows, a ruler, the peaks, another ruler and their totals. */
final class TotalChromReader {
    private static final Pattern CHANNEL = Pattern.compile("(?i)channel");
    private static final Pattern ACQUIRED = Pattern.compile("(?i)data acquisition time");
    private static final Pattern REST_OF_NUMBER = Pattern.compile("\\d++[eE][-+]\\d++");
    private static final Pattern AFTER_TABLE = Pattern.compile("No peaks|Group Report|Missing Component|Report stored");
    private static final int HEAD_ROWS = 60;

    /** Clipped peaks differ in height only by their baselines. */
    private static final double AS_TALL = 0.9;

    private TotalChromReader() {}

    static boolean recognises(Sheet sheet) {
        Sheet head = sheet.head(HEAD_ROWS);
        int ruler = head.find(TotalChromReader::isRuler);
        return (head.find(TotalChromReader::beginsReport) >= 0 && PlainReader.labelled(head, ACQUIRED) != null)
                || (ruler >= 2 && head.rows().get(ruler - 1).cell(0).equals("#") && headsPeaks(head, ruler));
    }

    static InstrumentFile read(Sheet sheet) throws UnreadableFileException {
        int first = sheet.find(TotalChromReader::beginsReport) + 1;
        int second = sheet.from(first).find(TotalChromReader::beginsReport);
        if (second >= 0) {
            throw new UnreadableFileException(
                    FileProblem.SECOND_REPORT, sheet.at(sheet.rows().get(first + second)));
        }
        var remarks = new ArrayList<String>();
        sheet.rows().stream()
                .filter(row -> row.cell(0).startsWith("Warning"))
                .limit(5)
                .forEach(row -> remarks.add(
                        "says \"%s\" at %s".formatted(Ascii.truncate(row.cell(0), 100, "…"), sheet.place(row))));
        String name = requireNonNullElse(PlainReader.labelled(sheet.head(HEAD_ROWS), CHANNEL), "Peaks");
        int ruler = nextTable(sheet, 0);
        if (ruler < 0) {
            if (sheet.find(row -> row.cell(0).startsWith("No peaks")) < 0) {
                throw new UnreadableFileException(FileProblem.NO_REPORT_TABLE, sheet.at(sheet.last()));
            }
            return report(new Channel(name, null, null, List.of(), null), remarks);
        }
        List<ColumnHeading> headings = ColumnHeading.of(titles(sheet, ruler));
        int end = end(sheet, ruler, headings);
        int further = nextTable(sheet, end + 1);
        if (further >= 0) {
            remarks.add("has a further table at %s, such as of a group, which is not read"
                    .formatted(sheet.place(sheet.rows().get(further - 2))));
        }
        Sheet body = sheet.with(sheet.part(ruler + 1, end).rows().stream()
                .filter(row -> isPeak(row, headings))
                .map(TotalChromReader::withWholeNumbers)
                .toList());
        var table = new PeakTable(headings, body, false);
        var peaks = new ArrayList<TablePeak>();
        for (Row row : body.rows()) {
            TablePeak peak = table.peak(row);
            if (peak != null) {
                peaks.add(peak);
            }
        }
        if (isRuler(sheet.rows().get(end))) {
            AreaTotal.check(
                    body,
                    withWholeNumbers(sheet.rows().get(end + 1)),
                    table.column(Kind.TIME),
                    table.column(Kind.AREA));
        }
        boolean overRange = sheet.find(
                        row -> row.cell(0).startsWith("Warning") && row.cell(0).contains("out-of-range"))
                >= 0;
        return report(
                new Channel(name, null, null, overRange ? withTallestClipped(peaks) : peaks, table.areaUnit()),
                remarks);
    }

    /** The warning names no peak. Any without a height may be the one. */
    private static List<TablePeak> withTallestClipped(List<TablePeak> peaks) {
        double tallest = peaks.stream()
                .mapToDouble(peak -> requireNonNullElse(peak.height(), 0.0))
                .max()
                .orElse(0);
        return peaks.stream()
                .map(peak -> requireNonNullElse(peak.height(), tallest) >= AS_TALL * tallest ? peak.asClipped() : peak)
                .toList();
    }

    private static InstrumentFile report(Channel channel, List<String> remarks) {
        return new InstrumentFile("totalchrom", Header.NONE, List.of(channel), remarks);
    }

    private static boolean beginsReport(Row row) {
        return row.cell(0).startsWith("Software Version");
    }

    /** The ruler under its headings, or -1. */
    private static int nextTable(Sheet sheet, int from) {
        return IntStream.range(Math.max(2, from), sheet.rows().size())
                .filter(at -> isRuler(sheet.rows().get(at)) && headsPeaks(sheet, at))
                .findFirst()
                .orElse(-1);
    }

    /** The ruler above the totals, which have no time, or else the text that follows a table without totals. */
    private static int end(Sheet sheet, int ruler, List<ColumnHeading> headings) throws UnreadableFileException {
        int time = ColumnHeading.column(headings, Kind.TIME);
        for (int at = ruler + 1; at < sheet.rows().size(); at++) {
            Row row = sheet.rows().get(at);
            boolean aboveTotals = isRuler(row)
                    && at + 1 < sheet.rows().size()
                    && sheet.rows().get(at + 1).cell(time).isEmpty();
            if (aboveTotals || AFTER_TABLE.matcher(row.cell(0)).lookingAt()) {
                return at;
            }
        }
        throw new UnreadableFileException(FileProblem.CUT_IN_TABLE, sheet.at(sheet.last()));
    }

    private static boolean headsPeaks(Sheet sheet, int ruler) {
        return PrintedReport.headsPeaks(titles(sheet, ruler));
    }

    private static Row titles(Sheet sheet, int ruler) {
        Row upper = sheet.rows().get(ruler - 2);
        Row lower = sheet.rows().get(ruler - 1);
        return new Row(
                upper.number(),
                IntStream.range(0, Math.max(upper.width(), lower.width()))
                        .mapToObj(column -> (upper.cell(column) + " " + lower.cell(column)).strip())
                        .toList());
    }

    private static boolean isRuler(Row row) {
        return row.width() > 1 && row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.startsWith("---"));
    }

    /** Not the text of a page break, nor a component that wasn't found, which has a dash for its number. */
    private static boolean isPeak(Row row, List<ColumnHeading> headings) {
        String area = row.cell(ColumnHeading.column(headings, Kind.AREA));
        if (TableNumbers.isDash(row.cell(0))) {
            return TableNumbers.isAboveZero(area);
        }
        return !row.cell(0).endsWith(":") && row.cells().stream().anyMatch(TableNumbers::isNumber);
    }

    /** A number too wide for its column is written as 1,97e+06, without quotes. */
    private static Row withWholeNumbers(Row row) {
        var cells = new ArrayList<String>();
        for (String cell : row.cells()) {
            if (!cells.isEmpty()
                    && REST_OF_NUMBER.matcher(cell).matches()
                    && cells.get(cells.size() - 1).matches("-?\\d")) {
                cells.add(cells.remove(cells.size() - 1) + "," + cell);
            } else {
                cells.add(cell);
            }
        }
        return new Row(row.number(), cells);
    }
}
