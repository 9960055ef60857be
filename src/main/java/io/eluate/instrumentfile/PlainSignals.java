package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.PlainReader.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A plain table of signals. Each column belongs to the nearest time on its left, but a lone one may come first. */
final class PlainSignals {
    private static final ColumnHeading UNTITLED = ColumnHeading.of("");
    private static final int MOST_COLUMNS = 64;

    private PlainSignals() {}

    static List<Channel> read(Table table, FileLimits limits) throws UnreadableFileException {
        Sheet body = withoutFooter(table.body());
        Row first = body.rows().get(0);
        List<ColumnHeading> headings = table.headings();
        // A heading may be empty, but not all those of the signals.
        int width = headings.size() > table.column(Kind.TIME) + 1 ? Math.max(2, headings.size()) : headings.size() + 1;
        int time = table.column(Kind.TIME) >= 0 ? table.column(Kind.TIME) : SignalTable.firstFilled(first);
        if (headings.isEmpty()) {
            width = first.width();
            checkNotSplit(body, time);
        }
        if (width > MOST_COLUMNS) {
            throw new UnreadableFileException(FileProblem.TOO_MANY_SIGNAL_COLUMNS, width, MOST_COLUMNS);
        }
        // Rows can be short, so a file's size alone doesn't bound its points.
        if (width > 2 && (long) body.rows().size() * width > Math.max(limits.points(), limits.fileBytes() / 2)) {
            throw new UnreadableFileException(
                    FileProblem.TOO_MANY_SIGNAL_CELLS, body.rows().size(), width);
        }
        Map<Integer, Integer> timeOf = new LinkedHashMap<>();
        for (int column = time + 1; column < width; column++) {
            Kind kind = heading(headings, column).kind();
            if (kind == Kind.TIME) {
                time = column;
            } else if (kind != Kind.STEP && hasNumber(body, column)) {
                timeOf.put(column, time);
            }
        }
        if (timeOf.isEmpty() && time == 1 && !heading(headings, 0).title().isEmpty() && hasNumber(body, 0)) {
            timeOf.put(0, time);
        }
        if (timeOf.isEmpty()) {
            throw new UnreadableFileException(FileProblem.TIMES_WITHOUT_SIGNAL, body.at(first));
        }
        PeakTableSigns.requireNoPeakColumns(body, headings);
        List<Channel> channels = new ArrayList<>();
        for (var entry : timeOf.entrySet()) {
            ColumnHeading heading = heading(headings, entry.getKey());
            Double wavelength = ColumnHeading.wavelength(heading.title());
            Double inUnit = ColumnHeading.wavelength(heading.unit());
            var trace = new SignalTable(body, entry.getValue(), heading(headings, entry.getValue()), width)
                    .trace(entry.getKey(), 1, inUnit == null ? heading.unit() : null, timeOf.size() > 1, limits);
            PeakTableSigns.requireSampledTimes(body, entry.getValue(), heading(headings, entry.getValue()), trace);
            String name = inUnit != null ? heading.title() + " " + heading.unit() : heading.title();
            if (name.isEmpty()) {
                name = timeOf.size() == 1 ? "Signal" : "Signal " + (channels.size() + 1);
            }
            channels.add(new Channel(name, wavelength != null ? wavelength : inUnit, trace, null, null));
        }
        return channels;
    }

    private static ColumnHeading heading(List<ColumnHeading> headings, int column) {
        return column < headings.size() ? headings.get(column) : UNTITLED;
    }

    private static boolean hasNumber(Sheet body, int column) {
        return body.find(row -> TableNumbers.isNumber(row.cell(column))) >= 0;
    }

    /** With no headings to count, 0,5,12 could be three cells or a decimal comma. Its "times" then repeat. */
    private static void checkNotSplit(Sheet body, int time) throws UnreadableFileException {
        Row first = body.rows().get(0);
        if (first.width() > time + 2
                && body.rows().size() > 1
                && first.cell(time).matches("-?\\d++")
                && first.cell(time).equals(body.rows().get(1).cell(time))) {
            throw new UnreadableFileException(FileProblem.AMBIGUOUS_COMMA, body.at(first));
        }
    }

    /** Drops closing words such as "End of data", and a total. */
    private static Sheet withoutFooter(Sheet body) {
        int end = body.rows().size();
        while (end > 1 && isFooter(body.rows().get(end - 1))) {
            end--;
        }
        return body.head(end);
    }

    private static boolean isFooter(Row row) {
        return PeakTable.isTotal(row) || row.cell(SignalTable.firstFilled(row)).matches("(?s)[#*= -]*+\\p{L}{2}.*+");
    }
}
