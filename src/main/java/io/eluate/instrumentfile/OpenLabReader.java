package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The peaks of an OpenLab report in {@link BoxedText}: a table for each signal, which may run on across pages. */
final class OpenLabReader {
    private static final Pattern SIGNAL = Pattern.compile("(?i)signal(?: name| description)?");
    private static final String UNTITLED = "Peaks";

    private final Sheet sheet;
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private String signal = UNTITLED;
    private @Nullable Row titles;

    private OpenLabReader(Sheet sheet) {
        this.sheet = sheet;
    }

    static InstrumentFile read(Sheet sheet) throws UnreadableFileException {
        var reader = new OpenLabReader(sheet);
        for (Row row : sheet.rows()) {
            reader.take(row);
        }
        reader.closeTable();
        if (reader.channels.isEmpty()) {
            throw new UnreadableFileException(FileProblem.NO_REPORT_TABLE, sheet.at(sheet.last()));
        }
        return new InstrumentFile("openlab", Header.NONE, List.copyOf(reader.channels.values()));
    }

    private void take(Row row) throws UnreadableFileException {
        if (PrintedReport.headsPeaks(row)) {
            if (titles == null || !titles.cells().equals(row.cells())) {
                closeTable();
            }
            titles = row;
            return;
        }
        String named = PlainReader.labelled(sheet.with(List.of(row)), SIGNAL);
        long numbers = row.cells().stream().filter(TableNumbers::isNumber).count();
        if (named != null) {
            if (!named.equals(signal)) {
                closeTable();
            }
            signal = named;
        } else if (titles != null && row.cells().size() == titles.cells().size() && numbers > 0) {
            add(row, ColumnHeading.of(titles));
        } else if (numbers > 1 && TableNumbers.isNumber(row.cell(0)) && (titles != null || !channels.isEmpty())) {
            throw new UnreadableFileException(FileProblem.PEAK_OUTSIDE_TABLE, sheet.at(row));
        }
    }

    private void add(Row row, List<ColumnHeading> headings) throws UnreadableFileException {
        int time = ColumnHeading.peakColumn(headings, Kind.TIME);
        if (PeakTable.isTotal(row) && !TableNumbers.isNumber(row.cell(time))) {
            AreaTotal.check(sheet.with(rows), row, time, ColumnHeading.column(headings, Kind.AREA));
            closeTable();
            return;
        }
        // With no sum between them, only the times show that the table on a new page is another injection's.
        Row above = Iterables.getLast(rows, null);
        if (above != null && above.number() < requireNonNull(titles).number()) {
            TableNumbers times = TableNumbers.of(sheet, time);
            Double before = times.read(above, time);
            Double now = times.read(row, time);
            if (before != null && now != null && now <= before) {
                throw new UnreadableFileException(FileProblem.SECOND_PEAK_TABLE, sheet.at(row));
            }
        }
        rows.add(row);
    }

    private void closeTable() throws UnreadableFileException {
        if (titles == null) {
            return;
        }
        for (Channel table : PrintedReport.peaksOfOneInjection(
                new PlainReader.Table(sheet.head(0), ColumnHeading.of(titles), sheet.with(List.copyOf(rows))))) {
            Channel channel = signal.equals(UNTITLED) || !table.name().equals(UNTITLED)
                    ? table
                    : new Channel(
                            signal,
                            ColumnHeading.wavelength(signal),
                            null,
                            table.peaks(),
                            table.areaUnit(),
                            Detectors.of(signal));
            if (channels.put(channel.name(), channel) != null) {
                throw new UnreadableFileException(FileProblem.SECOND_PEAK_TABLE, sheet.at(titles));
            }
        }
        rows.clear();
        titles = null;
    }
}
