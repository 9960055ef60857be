package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** CSV, XLSX or XLS of no particular vendor, holding a peak table or signals. */
final class PlainReader {
    private static final Pattern SAMPLE =
            Pattern.compile("(?iu)sample(?: ?name)?|injection name|проба|образец|(?:имя|название) (?:пробы|образца)");
    private static final Pattern SAMPLE_ID = Pattern.compile("(?iu)sample ?(?:id|code)|шифр(?: пробы)?");
    private static final Pattern ACQUIRED =
            Pattern.compile("(?iu)(?:date )?acquired|injection date(?:/time)?|дата (?:и время|анализа|ввода)");
    private static final Pattern OPERATOR = Pattern.compile("(?iu)operator(?: name)?|analyst|оператор|аналитик");
    private static final int HEAD_ROWS = 500;
    private static final int HEAD_COLUMNS = 64;

    /** A sheet's headings, and the rows above and below them. */
    record Table(Sheet above, List<ColumnHeading> headings, Sheet body) {
        int column(Kind kind) {
            return ColumnHeading.column(headings, kind);
        }
    }

    private PlainReader() {}

    static InstrumentFile read(List<Sheet> sheets, FileLimits limits) throws UnreadableFileException {
        List<Channel> channels = new ArrayList<>();
        Header header = Header.NONE;
        List<Table> tables =
                sheets.stream().map(PlainReader::table).filter(Objects::nonNull).toList();
        if (tables.isEmpty()) {
            throw new UnreadableFileException(FileProblem.UNKNOWN_FORMAT);
        }
        StatedConditions stated = conditions(sheets, tables);
        List<String> remarks = new ArrayList<>(stated.remarks());
        // A report may go on to the same peaks' widths, or to their calibration, on sheets of their own.
        if (tables.stream().anyMatch(table -> table.column(Kind.AREA) >= 0)) {
            Map<Boolean, List<Table>> lacksAreas = tables.stream()
                    .collect(Collectors.partitioningBy(
                            table -> isPeaks(table.headings()) && table.column(Kind.AREA) < 0));
            tables = lacksAreas.getOrDefault(false, List.of());
            lacksAreas
                    .getOrDefault(true, List.of())
                    .forEach(table -> remarks.add("the sheet %s has no areas, and is not read"
                            .formatted(Sheet.quoted(table.body().name()))));
        }
        for (Table table : tables) {
            List<String> unread = isPeaks(table.headings()) ? PlainPeaks.unread(table) : List.of();
            if (!unread.isEmpty()) {
                remarks.add("these columns are not read: " + String.join(", ", unread));
            }
            Header own = header(table);
            if (header.sampleName() != null
                    && own.sampleName() != null
                    && !own.sampleName().equals(header.sampleName())) {
                throw new UnreadableFileException(
                        FileProblem.SECOND_SAMPLE_SHEET,
                        Sheet.brief(table.body().name()));
            }
            header = header.sampleName() == null && !own.equals(Header.NONE) ? own : header;
            for (Channel channel :
                    isPeaks(table.headings()) ? PlainPeaks.read(table) : PlainSignals.read(table, limits)) {
                channels.add(
                        tables.size() == 1
                                ? channel
                                : channel.named(table.body().name() + ": " + channel.name()));
            }
        }
        return new InstrumentFile(
                sheets.get(0).inWorkbook() ? "xlsx" : "csv",
                stated.header(header.sampleName(), header.acquired(), header.operator())
                        .withSampleId(labelled(tables.get(0).above(), SAMPLE_ID)),
                paired(unique(channels)).stream()
                        .map(channel -> completed(channel, stated))
                        .toList(),
                remarks);
    }

    /** The sample that a sheet names, if it has a table of areas. */
    static @Nullable String sampleOfPeaks(Sheet sheet) {
        Table table = table(sheet);
        return table == null || table.column(Kind.AREA) < 0 ? null : labelled(table.above(), SAMPLE);
    }

    /** They may stand above a table, in its columns, under it, or on a sheet of their own. */
    private static StatedConditions conditions(List<Sheet> sheets, List<Table> tables) {
        var stated = new StatedConditions();
        for (Table table : tables) {
            stated.labelledIn(table.above());
            if (isPeaks(table.headings())) {
                stated.inColumns(table.headings(), table.body());
            }
            int end = table.body().rows().size();
            while (end > 0 && table.body().rows().get(end - 1).cells().stream().noneMatch(TableNumbers::isNumber)) {
                end--;
            }
            stated.labelledIn(table.body().from(end));
        }
        Set<String> tabulated =
                tables.stream().map(table -> table.body().name()).collect(Collectors.toSet());
        sheets.stream().filter(sheet -> !tabulated.contains(sheet.name())).forEach(stated::labelledIn);
        return stated;
    }

    private static Channel completed(Channel channel, StatedConditions stated) {
        return new Channel(
                channel.name(),
                channel.wavelengthNm(),
                channel.trace(),
                channel.peaks(),
                channel.areaUnit() != null || channel.peaks() == null ? channel.areaUnit() : stated.areaUnit(),
                channel.detector() != null ? channel.detector() : stated.detector());
    }

    private static @Nullable Table table(Sheet sheet) {
        Sheet head = sheet.head(HEAD_ROWS);
        int peaks = head.find(row -> isPeaks(firstHeadings(row)));
        if (peaks >= 0) {
            return headed(sheet, peaks);
        }
        int first = head.find(SignalTable::isPoint);
        // A title may have a line for the time of day, so the nearest heading counts.
        for (int at = first < 0 ? -1 : first - 1; at >= 0; at--) {
            Row row = head.rows().get(at);
            int time = ColumnHeading.column(firstHeadings(row), Kind.TIME);
            if (time >= 0
                    && !row.cell(time + 1).matches(".*\\d:\\d.*")
                    && !isUnits(row, at > 0 ? head.rows().get(at - 1) : null)) {
                return headed(sheet, at);
            }
        }
        if (first < 0) {
            return null;
        }
        Row above = first == 0 ? null : head.rows().get(first - 1);
        if (above != null && above.width() == head.rows().get(first).width() && TableNumbers.isNumber(above.cell(0))) {
            // A damaged first point is neither a heading nor a title.
            return new Table(sheet.head(first - 1), List.of(), sheet.from(first - 1));
        }
        boolean isHeading =
                above != null && above.width() == head.rows().get(first).width();
        return isHeading ? headed(sheet, first - 1) : new Table(sheet.head(first), List.of(), sheet.from(first));
    }

    static List<ColumnHeading> firstHeadings(Row row) {
        return row.cells().stream().limit(HEAD_COLUMNS).map(ColumnHeading::of).toList();
    }

    /** True without an area too, so that such a table is not mistaken for a signal. */
    private static boolean isPeaks(List<ColumnHeading> headings) {
        Set<Kind> kinds = headings.stream().map(ColumnHeading::kind).collect(Collectors.toSet());
        boolean measured = kinds.contains(Kind.AREA) || kinds.contains(Kind.SHARE) || kinds.contains(Kind.HEIGHT);
        return kinds.contains(Kind.TIME)
                ? measured || kinds.contains(Kind.NAME)
                : measured && kinds.contains(Kind.NAME);
    }

    static Table headed(Sheet sheet, int at) {
        Row titles = sheet.rows().get(at);
        if (at + 1 == sheet.rows().size() || !isUnits(sheet.rows().get(at + 1), titles)) {
            return new Table(sheet.head(at), ColumnHeading.of(titles), sheet.from(at + 1));
        }
        Row units = sheet.rows().get(at + 1);
        List<ColumnHeading> headings = IntStream.range(0, titles.width())
                .mapToObj(column -> {
                    String unit = CharMatcher.anyOf("()[]").trimFrom(units.cell(column));
                    return ColumnHeading.of(
                            titles.cell(column) + (TableNumbers.isAbsent(unit) ? "" : " (" + unit + ")"));
                })
                .toList();
        return new Table(sheet.head(at), headings, sheet.from(at + 2));
    }

    /** Whether this is a row of units under those titles. */
    private static boolean isUnits(Row row, @Nullable Row titles) {
        if (titles == null || row.cells().stream().anyMatch(TableNumbers::isNumber)) {
            return false;
        }
        List<ColumnHeading> headings = firstHeadings(titles);
        return Units.perMinute(row.cell(ColumnHeading.column(headings, Kind.TIME))) != null
                || Units.isOfArea(row.cell(ColumnHeading.column(headings, Kind.AREA)));
    }

    private static Header header(Table table) {
        String sample = labelled(table.above(), SAMPLE);
        if (sample == null && !table.body().rows().isEmpty() && isPeaks(table.headings())) {
            sample = Strings.emptyToNull(table.body().rows().get(0).cell(table.column(Kind.SAMPLE)));
        }
        return new Header(sample, labelled(table.above(), ACQUIRED), labelled(table.above(), OPERATOR));
    }

    /** The value after a label: in its own cell, or after a colon. */
    static @Nullable String labelled(Sheet above, Pattern label) {
        for (Row row : above.rows()) {
            List<String> cells =
                    row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
            for (int column = 0; column < cells.size(); column++) {
                String[] parts = cells.get(column).split("\\s?:", 2);
                if (label.matcher(parts[0]).matches()) {
                    boolean inCell = parts.length == 2 && !parts[1].isBlank();
                    boolean inNext =
                            column + 1 < cells.size() && !cells.get(column + 1).endsWith(":");
                    return inCell ? parts[1].strip() : inNext ? cells.get(column + 1) : null;
                }
            }
        }
        return null;
    }

    private static List<Channel> unique(List<Channel> channels) {
        Set<String> taken = new HashSet<>();
        List<Channel> named = new ArrayList<>();
        for (Channel channel : channels) {
            String name = channel.name();
            while (!taken.add(name)) {
                name += " #" + (named.size() + 1);
            }
            named.add(channel.named(name));
        }
        return named;
    }

    /** A workbook with one peak table and one signal shows one channel both ways, unless their wavelengths differ. */
    private static List<Channel> paired(List<Channel> channels) {
        if (channels.size() != 2
                || (channels.get(0).trace() == null) == (channels.get(1).trace() == null)) {
            return channels;
        }
        int traced = channels.get(0).trace() == null ? 1 : 0;
        Channel signal = channels.get(traced);
        Channel table = channels.get(1 - traced);
        Double wavelength = signal.wavelengthNm() != null ? signal.wavelengthNm() : table.wavelengthNm();
        if (table.wavelengthNm() != null && !table.wavelengthNm().equals(wavelength)) {
            return channels;
        }
        return List.of(new Channel(
                signal.name(), wavelength, signal.trace(), table.peaks(), table.areaUnit(), table.detector()));
    }
}
