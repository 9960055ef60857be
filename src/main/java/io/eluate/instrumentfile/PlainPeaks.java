package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.PlainReader.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plain peak table: one channel, or one for each value of its channel and wavelength columns. */
final class PlainPeaks {
    private record Source(
            String name,
            @Nullable Double wavelengthNm,
            @Nullable String detector) {}

    private static final Source ONLY = new Source("Peaks", null, null);

    private static final Set<Kind> UNREAD = EnumSet.of(Kind.OTHER, Kind.SHARE, Kind.STEP, Kind.AMOUNT);
    private static final int MOST_LISTED = 64;

    private PlainPeaks() {}

    static List<Channel> read(Table table) throws UnreadableFileException {
        Sheet body = table.body();
        long areas = table.headings().stream()
                .filter(heading -> heading.kind() == Kind.AREA)
                .count();
        if (areas != 1) {
            throw new UnreadableFileException(
                    areas == 0 ? FileProblem.NO_AREA_COLUMN.with() : FileProblem.SEVERAL_AREA_COLUMNS.with(areas));
        }
        // That column marks a ChemStation report that was copied into a spreadsheet.
        boolean listsSought = table.headings().stream()
                .anyMatch(heading -> Units.key(heading.title()).startsWith("amtarea"));
        PeakTable reader = new PeakTable(table.headings(), body, listsSought);
        Map<Source, List<TablePeak>> found = new LinkedHashMap<>();
        String sample = "";
        List<Row> rows = body.rows().stream()
                .filter(row -> !isTotal(row, reader) && !isRemark(row, reader))
                .toList();
        requireWholeNumbers(table, reader, rows);
        for (Row row : rows) {
            if (ColumnHeading.of(reader.cell(row, Kind.AREA)).kind() == Kind.AREA) {
                throw new UnreadableFileException(FileProblem.SECOND_PEAK_TABLE, body.at(row));
            }
            String own = reader.cell(row, Kind.SAMPLE);
            if (!sample.isEmpty() && !own.isEmpty() && !own.equals(sample)) {
                throw new UnreadableFileException(FileProblem.SECOND_SAMPLE, body.at(row));
            }
            sample = own.isEmpty() ? sample : own;
            for (Kind kind : List.of(Kind.NAME, Kind.WAVELENGTH, Kind.CHANNEL)) {
                if (TableNumbers.isError(reader.cell(row, kind))
                        && !body.cellOptions().errorIsAbsent()) {
                    throw TableNumbers.error(body, row, reader.column(kind));
                }
            }
            TablePeak peak = reader.peak(row);
            if (peak != null) {
                found.computeIfAbsent(source(reader, row, table), source -> new ArrayList<>())
                        .add(peak);
            }
        }
        if (found.isEmpty()) {
            found.put(ONLY, List.of());
        }
        return found.entrySet().stream()
                .map(entry -> new Channel(
                        entry.getKey().name(),
                        entry.getKey().wavelengthNm(),
                        null,
                        entry.getValue(),
                        reader.areaUnit(),
                        entry.getKey().detector()))
                .toList();
    }

    private static void requireWholeNumbers(Table table, PeakTable reader, List<Row> rows)
            throws UnreadableFileException {
        var splits = new SplitNumbers(
                table.body(),
                table.headings().stream().map(ColumnHeading::title).toList(),
                rows,
                List.of(new SplitNumbers.Figures(
                        reader.column(Kind.TIME), reader.column(Kind.AREA), reader.column(Kind.HEIGHT))));
        Optional<Phrase> fault =
                rows.stream().flatMap(row -> splits.fault(row).stream()).findFirst();
        if (fault.isPresent()) {
            throw new UnreadableFileException(fault.get());
        }
    }

    /** The titles of the columns that nothing is taken from. */
    static List<String> unread(Table table) {
        List<ColumnHeading> headings = table.headings();
        return IntStream.range(0, headings.size())
                .filter(column -> UNREAD.contains(headings.get(column).kind())
                        || ColumnHeading.peakColumn(
                                        headings, headings.get(column).kind())
                                != column)
                .mapToObj(column -> headings.get(column).written())
                .filter(title ->
                        !title.isEmpty() && StatedCondition.labelled(title).isEmpty())
                .limit(MOST_LISTED)
                .toList();
    }

    /** A peak may have "Sum" as its type or its comment. */
    private static boolean isTotal(Row row, PeakTable table) {
        String name = table.cell(row, Kind.NAME);
        boolean isPeak = name.isEmpty()
                ? TableNumbers.isAboveZero(table.cell(row, Kind.TIME))
                        && !PeakTable.isTotal(new Row(0, List.of(row.cell(0))))
                : !TableNumbers.isAbsent(name)
                        && !TableNumbers.isNumber(name)
                        && !PeakTable.isTotal(new Row(0, List.of(name, row.cell(0))));
        return !isPeak && PeakTable.isTotal(row);
    }

    /** Text with no figure in it, outside the names' column or set apart from the table. */
    private static boolean isRemark(Row row, PeakTable table) {
        int area = table.column(Kind.AREA);
        boolean lone = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
        boolean noFigure = row.cell(area).isEmpty()
                && row.cells().stream().noneMatch(cell -> TableNumbers.isNumber(cell) || TableNumbers.isError(cell));
        if (area == 0 || !noFigure || row.cell(0).matches("\\d.*+")) {
            return false;
        }
        boolean named = !row.cell(table.column(Kind.NAME)).isEmpty();
        return !named || row.cell(0).contains(":") || (!lone && table.column(Kind.TIME) >= 0);
    }

    private static Source source(PeakTable reader, Row row, Table table) {
        String channel = reader.cell(row, Kind.CHANNEL);
        String stated = reader.cell(row, Kind.WAVELENGTH);
        Double wavelength = ColumnHeading.wavelength(stated.isEmpty() ? channel : stated);
        String suffix = wavelength == null || stated.isEmpty()
                ? ""
                : BigDecimal.valueOf(wavelength).stripTrailingZeros().toPlainString() + " nm";
        String name = (channel + " " + suffix).strip();
        boolean isDetector = !channel.isEmpty()
                && StatedCondition.labelled(table.headings()
                                .get(reader.column(Kind.CHANNEL))
                                .title())
                        .isPresent();
        return name.isEmpty() ? ONLY : new Source(name, wavelength, isDetector ? Detectors.of(channel) : null);
    }
}
