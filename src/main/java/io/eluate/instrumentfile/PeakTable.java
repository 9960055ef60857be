package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows under the headings of a peak table, whoever wrote it. */
final class PeakTable {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:(?:grand )?totals?|sum|summe|сумма|итого|всего|итог)(?: (?:area|площад\\p{L}+))?[ :.]*+");
    /** Far more than any integrator reports. */
    private static final int MOST_PEAKS = 20_000;

    private final Sheet body;
    private final List<ColumnHeading> headings;
    private final Map<Kind, Integer> columns = new EnumMap<>(Kind.class);
    private final TableNumbers tableNumbers;
    private final boolean listsSought;
    private @Nullable AreaToHeight scale;

    /** @param listsSought whether its layout has a dash, beside the expected time, for a compound that wasn't found */
    PeakTable(List<ColumnHeading> headings, Sheet body, boolean listsSought) throws UnreadableFileException {
        this.listsSought = listsSought;
        this.body = body;
        this.headings = headings;
        for (Kind kind : Kind.values()) {
            columns.put(kind, ColumnHeading.peakColumn(headings, kind));
        }
        if (body.rows().size() > MOST_PEAKS) {
            throw new UnreadableFileException(
                    FileProblem.TOO_MANY_PEAK_ROWS, body.rows().size(), MOST_PEAKS);
        }
        int time = column(Kind.TIME);
        tableNumbers = TableNumbers.of(body, time >= 0 && headings.get(time).perMinute() == 1 ? time : -1);
    }

    static boolean isTotal(Row row) {
        return row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    /** The peaks, where each that has no name takes that of the same peak in another table. */
    static List<TablePeak> named(List<TablePeak> peaks, List<TablePeak> compounds) {
        Map<List<Object>, String> names = new HashMap<>();
        for (TablePeak compound : compounds) {
            if (compound.name() != null) {
                names.putIfAbsent(identity(compound), compound.name());
            }
        }
        return peaks.stream()
                .map(peak -> new TablePeak(
                        peak.name() != null ? peak.name() : names.get(identity(peak)),
                        peak.retentionMin(),
                        peak.area(),
                        peak.height(),
                        peak.widthHalfMin(),
                        peak.widthBaseMin(),
                        peak.leftTenthMin(),
                        peak.rightTenthMin(),
                        peak.startMin(),
                        peak.endMin()))
                .toList();
    }

    /** The compounds that were found, and that none of these peaks is named for. */
    static List<TablePeak> lackedBy(List<TablePeak> peaks, List<TablePeak> compounds) {
        Set<String> names =
                peaks.stream().map(TablePeak::name).filter(Objects::nonNull).collect(Collectors.toSet());
        return compounds.stream()
                .filter(it -> it.name() != null && it.area() != 0 && !names.contains(it.name()))
                .toList();
    }

    private static List<Object> identity(TablePeak peak) {
        return List.of(Optional.ofNullable(peak.retentionMin()), peak.area());
    }

    @Nullable
    String areaUnit() {
        return column(Kind.AREA) < 0 ? null : headings.get(column(Kind.AREA)).unit();
    }

    String cell(Row row, Kind kind) {
        return row.cell(column(kind));
    }

    @Nullable
    Double number(Row row, int column) throws UnreadableFileException {
        return tableNumbers.read(row, column);
    }

    /** Null for a compound that wasn't found. */
    @Nullable
    TablePeak peak(Row row) throws UnreadableFileException {
        return peak(row, minutes(row, Kind.BASE_WIDTH));
    }

    @Nullable
    TablePeak peak(Row row, @Nullable Double widthBaseMin) throws UnreadableFileException {
        if (row.width() > headings.size()) {
            throw new UnreadableFileException(
                    FileProblem.CELLS_BEYOND_HEADINGS, row.width(), body.at(row), headings.size());
        }
        String label = cell(row, Kind.NAME);
        String name = TableNumbers.isAbsent(label) || TableNumbers.isError(label) || label.equals("?") ? null : label;
        Double time = minutes(row, Kind.TIME);
        Double area = number(row, column(Kind.AREA));
        Double height = number(row, column(Kind.HEIGHT));
        if (area == null || (area == 0 && beliesZero(row, time, height))) {
            String stated = cell(row, Kind.AREA);
            boolean measured = (height != null && height != 0) || TableNumbers.isAboveZero(cell(row, Kind.AMOUNT));
            boolean noSignOfPeak = time == null && (column(Kind.TIME) >= 0 || !stated.isEmpty());
            boolean notFound = TableNumbers.saysNotFound(stated) || (listsSought && TableNumbers.isDash(stated));
            if ((!measured && (noSignOfPeak || notFound))
                    || TableNumbers.isError(stated) // it was let through as no value
                    || body.cellOptions().emptyAreaIsNoPeak()) {
                return null;
            }
            throw new UnreadableFileException(FileProblem.EMPTY_AREA, body.at(row, column(Kind.AREA)));
        }
        if (area == 0 && (time == null ? column(Kind.TIME) >= 0 : time == 0)) {
            return null;
        }
        if (name == null && time == null) {
            throw new UnreadableFileException(FileProblem.UNIDENTIFIED_ROW, body.at(row));
        }
        return new TablePeak(
                name,
                time,
                area,
                height,
                positive(minutes(row, Kind.HALF_WIDTH)),
                positive(widthBaseMin),
                positive(minutes(row, Kind.LEFT_TENTH)),
                positive(minutes(row, Kind.RIGHT_TENTH)),
                minutes(row, Kind.START),
                minutes(row, Kind.END));
    }

    /** A time alone doesn't: software prints the one at which it sought a compound. */
    private boolean beliesZero(Row row, @Nullable Double time, @Nullable Double height) {
        if (scale == null) {
            scale = AreaToHeight.of(body.rows(), column(Kind.AREA), column(Kind.HEIGHT), tableNumbers);
        }
        return scale.wouldShow(height)
                || (time != null && time > 0 && TableNumbers.isAboveZero(cell(row, Kind.AMOUNT)));
    }

    /** A width or a limit with no unit of its own is in that of the retention time. */
    @Nullable
    Double minutes(Row row, Kind kind) throws UnreadableFileException {
        Double value = number(row, column(kind));
        if (value == null) {
            return null;
        }
        ColumnHeading own = headings.get(column(kind));
        return value
                / (own.unit() == null && column(Kind.TIME) >= 0 ? headings.get(column(Kind.TIME)) : own).perMinute();
    }

    /** Vendors print 0 for a width that they could not measure. */
    private static @Nullable Double positive(@Nullable Double width) {
        return width != null && width > 0 ? width : null;
    }

    int column(Kind kind) {
        return columns.getOrDefault(kind, -1);
    }
}
