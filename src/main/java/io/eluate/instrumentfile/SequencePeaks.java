package io.eluate.instrumentfile;

import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.PlainReader.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table with a row for each peak of a whole sequence. OpenLab lists the injections above it, and joins the two by
 * {@code Line#}. Without such a list, each row has its injection's name and time.
 */
final class SequencePeaks {
    private static final Pattern LINE = Pattern.compile("(?:seq(?:uence)?)?line(?:no|number)?");
    private static final Pattern REPEAT = Pattern.compile("inj(?:ection)?(?:no|number)?");
    private static final Pattern ACQUIRED = Pattern.compile(
            "(?:date)?acquired|inj(?:ect(?:ion)?)?(?:acquired)?(?:date(?:time)?|time)|acq(?:uisition)?date(?:time)?"
                    + "|датаивремя|времяввода");
    private static final int HEAD_ROWS = 5000;

    /** Where a table has what tells its rows' injections; -1 for what it lacks. */
    private record Keys(Row titles, int line, int repeat, int sample, int acquired) {
        static Keys of(Row titles) {
            return new Keys(
                    titles,
                    column(titles, LINE),
                    column(titles, REPEAT),
                    ColumnHeading.column(PlainReader.firstHeadings(titles), Kind.SAMPLE),
                    column(titles, ACQUIRED));
        }

        private static int column(Row titles, Pattern title) {
            return IntStream.range(0, titles.width())
                    .filter(column ->
                            title.matcher(Units.key(titles.cell(column))).matches())
                    .findFirst()
                    .orElse(-1);
        }

        boolean tellsInjections() {
            return sample >= 0 && (line >= 0 || acquired >= 0);
        }
    }

    /** A line of the sequence and which of its injections, or else a name and a time. */
    private record Injection(String first, String second) {}

    private final Table table;
    private final Keys keys;
    private final Keys listKeys;
    private final Sheet title;
    private final Map<Injection, Row> listed = new LinkedHashMap<>();
    private final ListMultimap<Injection, Row> peaks = ArrayListMultimap.create();

    private SequencePeaks(Sheet sheet, int heading) throws UnreadableFileException {
        table = PlainReader.headed(sheet, heading);
        keys = Keys.of(sheet.rows().get(heading));
        int list = keys.line() < 0 ? -1 : table.above().find(SequencePeaks::headsList);
        listKeys = list < 0 ? keys : Keys.of(sheet.rows().get(list));
        title = list < 0 ? table.above() : sheet.head(list);
        if (list >= 0) {
            list(table.above().from(list + 1));
        }
        for (Row row : table.body().rows()) {
            if (row.cells().equals(keys.titles().cells()) || isNoPeak(row)) {
                continue; // each compound may have its own row of headings
            }
            if (headsPeaks(row)) {
                throw new UnreadableFileException(FileProblem.SECOND_PEAK_TABLE, sheet.at(row));
            }
            Injection injection = keys.line() < 0
                    ? new Injection(row.cell(keys.sample()), row.cell(keys.acquired()))
                    : new Injection(row.cell(keys.line()), keys.repeat() < 0 ? "1" : row.cell(keys.repeat()));
            Row own = list < 0 && !injection.first().isEmpty()
                    ? listed.computeIfAbsent(injection, first -> row)
                    : listed.get(injection);
            if (own == null
                    || !own.cell(listKeys.sample()).equals(row.cell(keys.sample()))
                    || (list < 0 && !own.cell(keys.acquired()).equals(row.cell(keys.acquired())))) {
                throw new UnreadableFileException(FileProblem.PEAK_OF_NO_INJECTION, sheet.at(row));
            }
            peaks.put(injection, row);
        }
    }

    /** Empty if the sheet is no such table. */
    static List<ExportPart> read(Sheet sheet) throws UnreadableFileException {
        int heading = sheet.head(HEAD_ROWS).find(SequencePeaks::headsPeaks);
        return heading < 0 ? List.of() : new SequencePeaks(sheet, heading).parts();
    }

    private static boolean headsPeaks(Row row) {
        if (row.cells().stream().limit(4).anyMatch(TableNumbers::isNumber)) {
            return false;
        }
        List<ColumnHeading> headings = PlainReader.firstHeadings(row);
        return ColumnHeading.column(headings, Kind.AREA) >= 0
                && ColumnHeading.column(headings, Kind.NAME) >= 0
                && Keys.of(row).tellsInjections();
    }

    private static boolean headsList(Row row) {
        Keys keys = Keys.of(row);
        return keys.line() >= 0 && keys.sample() >= 0;
    }

    private void list(Sheet rows) throws UnreadableFileException {
        Multiset<String> lines = HashMultiset.create();
        for (Row row : rows.rows()) {
            String line = row.cell(listKeys.line());
            if (line.matches("\\d{1,6}")) {
                int repeat = lines.add(line, 1) + 1;
                var injection = new Injection(
                        line, listKeys.repeat() < 0 ? String.valueOf(repeat) : row.cell(listKeys.repeat()));
                if (listed.put(injection, row) != null) {
                    throw new UnreadableFileException(FileProblem.LISTED_TWICE, rows.at(row));
                }
            }
        }
    }

    /** A sum, or a line of text under the table. */
    private boolean isNoPeak(Row row) {
        return row.cell(keys.sample()).isEmpty()
                && !TableNumbers.isNumber(row.cell(keys.line()))
                && (PeakTable.isTotal(row) || row.cells().stream().noneMatch(TableNumbers::isNumber));
    }

    /** In a table of one sample that has each compound once, a line or a time is the peak's own. */
    private boolean isOfOneInjection() {
        int name = ColumnHeading.peakColumn(table.headings(), Kind.NAME);
        List<String> compounds = peaks.values().stream()
                .map(row -> row.cell(name))
                .filter(compound -> !TableNumbers.isAbsent(compound))
                .toList();
        return listKeys.equals(keys)
                && listed.values().stream()
                                .map(row -> row.cell(keys.sample()))
                                .distinct()
                                .count()
                        < 2
                && Set.copyOf(compounds).size() == compounds.size();
    }

    private List<ExportPart> parts() {
        if (isOfOneInjection()) {
            return List.of();
        }
        boolean byLine = keys.line() >= 0
                && listed.keySet().stream()
                                .map(Injection::first)
                                .filter(line -> line.matches("[1-9]\\d{0,5}"))
                                .distinct()
                                .count()
                        == listed.size();
        var parts = new ArrayList<ExportPart>();
        int place = 0;
        for (var injection : listed.entrySet()) {
            place++;
            Row row = injection.getValue();
            // A line with no sample only flushes or equilibrates the column.
            if (!row.cell(listKeys.sample()).isEmpty()) {
                var cells = new LinkedHashMap<String, String>();
                for (int column = 0; column < listKeys.titles().width(); column++) {
                    cells.putIfAbsent(listKeys.titles().cell(column), row.cell(column));
                }
                parts.add(new ExportPart(
                        byLine ? Integer.parseInt(injection.getKey().first()) : place,
                        null,
                        cells,
                        () -> read(row, peaks.get(injection.getKey()))));
            }
        }
        return parts;
    }

    private InstrumentFile read(Row injection, List<Row> ownPeaks) throws UnreadableFileException {
        Sheet body = table.body().with(ownPeaks);
        if (!body.inWorkbook() && injection.width() > listKeys.titles().width()) {
            throw new UnreadableFileException(
                    FileProblem.CELLS_BEYOND_HEADINGS,
                    injection.width(),
                    body.at(injection),
                    listKeys.titles().width());
        }
        var stated = new StatedConditions()
                .inColumns(ColumnHeading.of(listKeys.titles()), body.with(List.of(injection)))
                .inColumns(table.headings(), body)
                .labelledIn(title);
        String acquired = Strings.emptyToNull(injection.cell(listKeys.acquired()));
        return new InstrumentFile(
                "peak-list",
                stated.header(injection.cell(listKeys.sample()), acquired, null),
                PlainPeaks.read(new Table(title, table.headings(), body)),
                stated.remarks());
    }
}
