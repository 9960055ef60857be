package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** ChemStation's REPORT01.CSV: one signal's peaks with no headings, told by the integrator's peak types. */
final class ChemStationCsvReader {
    private static final Pattern PEAK_TYPE = Pattern.compile("[BVPHMF]{2}[ A-Z+]{0,3}");
    private static final List<String> WITH_HEIGHTS =
            List.of("No", "RT", "Type", "Half width", "Area", "Height", "Area %");
    private static final List<String> WITH_NAMES = List.of("No", "RT", "Type", "Half width", "Area", "Area %", "Name");
    private static final List<String> WITH_AMOUNTS =
            List.of("RT", "Type", "Area", "Amt/Area", "Amount", "Group", "Name");
    private static final int MOST_ROWS = 20_000;

    /** The least that rounded percentages add up to. */
    private static final double WHOLE_PERCENT = 99.5;

    private ChemStationCsvReader() {}

    static boolean recognises(Sheet sheet) {
        return isDescription(sheet) || !titles(sheet).isEmpty();
    }

    static InstrumentFile read(Sheet sheet) throws UnreadableFileException {
        if (isDescription(sheet)) {
            throw new UnreadableFileException(FileProblem.REPORT_WITHOUT_PEAKS);
        }
        var channel = new Channel("Peaks", null, null, peaks(sheet, titles(sheet)), null);
        return new InstrumentFile("chemstation", Header.NONE, List.of(channel));
    }

    static List<TablePeak> peaks(Sheet sheet, List<String> titles) throws UnreadableFileException {
        var table = new PeakTable(titles.stream().map(ColumnHeading::of).toList(), sheet, true);
        List<TablePeak> peaks = new ArrayList<>();
        for (Row row : sheet.rows()) {
            if (row.cells().size() < titles.size()) {
                throw new UnreadableFileException(FileProblem.INCOMPLETE_ROW, sheet.at(row));
            }
            TablePeak peak = table.peak(
                    ChemStationReader.withMeasuredWidth(row, titles.indexOf("Type"), titles.indexOf("Half width")));
            if (peak != null) {
                peaks.add(peak);
            }
        }
        if (titles.get(titles.size() - 1).replace(" ", "").equals("Area%")) {
            requireWhole(sheet, table, titles.size() - 1, peaks);
        }
        return peaks;
    }

    /** A file that lost its last rows is otherwise well formed, but its percentages fall short. */
    private static void requireWhole(Sheet sheet, PeakTable table, int column, List<TablePeak> peaks)
            throws UnreadableFileException {
        double percent = 0;
        for (Row row : sheet.rows()) {
            percent += requireNonNullElse(table.number(row, column), 0.0);
        }
        if (!peaks.isEmpty() && percent > 0 && percent < WHOLE_PERCENT) {
            throw new UnreadableFileException(FileProblem.CUT_IN_TABLE, sheet.at(sheet.last()));
        }
    }

    private static boolean isDescription(Sheet sheet) {
        Sheet head = sheet.head(200);
        return head.value("Number of Signals") != null && head.value("Number of Columns") != null;
    }

    /** Those of the standard report that the rows fit, or none. */
    static List<String> titles(Sheet sheet) {
        List<Row> rows = sheet.rows();
        if (rows.isEmpty()
                || rows.size() > MOST_ROWS
                || !TableNumbers.isNumber(rows.get(0).cell(0))
                || rows.get(0).cells().size() < WITH_HEIGHTS.size()
                || rows.get(0).width() > WITH_HEIGHTS.size()) {
            return List.of();
        }
        boolean endsInNumbers = rows.stream().anyMatch(row -> TableNumbers.isNumber(row.cell(WITH_HEIGHTS.size() - 1)));
        if (holdsTypes(rows, 2) && rows.get(0).cell(0).equals("1")) {
            return endsInNumbers ? WITH_HEIGHTS : WITH_NAMES;
        }
        return holdsTypes(rows, 1) && !endsInNumbers ? WITH_AMOUNTS : List.of();
    }

    /** A compound that was not found has no type. */
    private static boolean holdsTypes(List<Row> rows, int column) {
        return rows.stream().anyMatch(row -> PEAK_TYPE.matcher(row.cell(column)).matches())
                && rows.stream().noneMatch(row -> TableNumbers.isNumber(row.cell(column)));
    }
}
