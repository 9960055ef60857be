package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.eluate.gateway.ComponentColumn.Figure;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.SplitNumbers;
import io.eluate.instrumentfile.TableNumbers;
import io.eluate.wording.ProblemWording;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of headings in a {@link SequenceTable}, and the rows under it. A long table may give its compounds block by block. */
final class TableBlock {
    private static final Pattern STATISTIC = Pattern.compile(
            "(?iu)(?:sum|totals?|average|mean|median|min(?:imum)?|max(?:imum)?|(?:rel(?:ative|\\.)? ?)?(?:standard deviation|std\\.? ?dev\\.?)|%? ?r?sd|cv"
                    + "|сумма|итого|всего|среднее|минимум|максимум|о?ско)[ ,:%()]*");

    private final Sheet worksheet;
    private final Row titles;
    private final List<Row> subheadings;
    private final List<Row> body;
    private final List<Row> injected;
    private final InjectionColumns keys;
    private final ComponentColumns components;
    private final ConditionColumns conditions;
    private final SplitNumbers splits;

    /** The columns that the analyst has said to hold what a sequence sheet would. */
    private final Map<Integer, SequenceHeading> fields = new LinkedHashMap<>();

    TableBlock(Sheet worksheet, List<Row> rows, TableOptions options) throws UnusableInputException {
        this.worksheet = worksheet;
        Row written = rows.get(0);
        titles = options.headings().titles(written);
        keys = InjectionColumns.of(written, rows.subList(1, rows.size()), options);
        subheadings = rows.stream()
                .skip(1)
                .takeWhile(row -> !keys.isInjection(row) && row.cells().stream().noneMatch(TableNumbers::isAboveZero))
                .toList();
        body = rows.subList(1 + subheadings.size(), rows.size());
        injected = body.stream().filter(keys::isInjection).toList();
        for (int column = 0; column < written.width(); column++) {
            int at = column;
            options.headings().describingField(written.cell(at)).ifPresent(field -> fields.put(at, field));
        }
        components = new ComponentColumns(worksheet, titles.cells(), subheadings, injected, options);
        splits = new SplitNumbers(worksheet, titles.cells(), injected, components.figures());
        conditions = new ConditionColumns(
                worksheet, titles.cells(), subheadings, injected, components, fields.keySet(), options.method());
    }

    /** The blocks of a worksheet: those with areas, and those with only heights, times or the like. */
    static List<TableBlock> in(Sheet worksheet, TableOptions options) throws UnusableInputException {
        List<Row> rows = worksheet.rows();
        var starts = new ArrayList<Integer>();
        Row above = null;
        for (int at = 0; at < rows.size(); at++) {
            Row row = options.headings().titles(rows.get(at));
            if (headsAreas(row)) {
                above = row;
                starts.add(at);
            } else if (headsOtherFigures(row, above)) {
                starts.add(at);
            }
        }
        starts.add(rows.size());
        var blocks = new ArrayList<TableBlock>();
        for (int i = 1; i < starts.size(); i++) {
            blocks.add(new TableBlock(worksheet, rows.subList(starts.get(i - 1), starts.get(i)), options));
        }
        return blocks;
    }

    private static boolean headsAreas(Row row) {
        return row.cells().stream().anyMatch(cell -> ComponentColumn.isTitleOf(Figure.AREA, cell))
                && !InjectionColumns.names(row.cells()).isEmpty();
    }

    /** Under areas it must repeat their heading of the names, or an injection could pass for it and end their block. */
    private static boolean headsOtherFigures(Row row, @Nullable Row areas) {
        if (row.cells().stream().anyMatch(cell -> cell.endsWith(":") || TableNumbers.isNumber(cell))) {
            return false;
        }
        List<Integer> names = InjectionColumns.names(row.cells());
        return !names.isEmpty()
                && (areas == null || row.cell(names.get(0)).equals(areas.cell(names.get(0))))
                && row.cells().stream()
                        .anyMatch(cell -> InjectionColumns.isTimeTitle(cell)
                                || Arrays.stream(Figure.values())
                                        .anyMatch(figure -> ComponentColumn.isTitleOf(figure, cell)));
    }

    boolean hasAreaTitle() {
        return headsAreas(titles);
    }

    /** The worksheet down to its headings. */
    Sheet above() {
        return worksheet.with(worksheet.rows().stream()
                .takeWhile(row -> row.number() < titles.number())
                .toList());
    }

    /** The name that the worksheet gives its sequence above this block, or nothing. */
    String sequenceName() {
        return above().rows().stream()
                .map(row -> row.cells().stream()
                        .map(TypedText::tidy)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> cells.size() > 1 && TypedText.key(cells.get(0)).matches("name|sequence|sequencename"))
                .map(cells -> cells.get(1))
                .findFirst()
                .orElse("");
    }

    ComponentColumns components() {
        return components;
    }

    /** Whether it has a column for each compound, and so is no peak table with a name for each peak. */
    boolean hasCompoundColumns() {
        return !components.components().isEmpty()
                && !titles.cells().stream().anyMatch(title -> isBareArea(title) && subheadings.isEmpty());
    }

    boolean hasTimes() {
        return !keys.times().isEmpty();
    }

    List<TableRow> injections(String sequence, Consumer<String> remarks) throws UnusableInputException {
        var injections = new ArrayList<TableRow>();
        numbered().forEach((number, row) -> injections.add(injection(row, sequence, number, remarks)));
        return injections;
    }

    /** The rows of its injections, by their numbers. */
    Map<Integer, Row> numbered() throws UnusableInputException {
        var rows = new LinkedHashMap<Integer, Row>();
        for (Row row : growsAtTheTop() ? Lists.reverse(injected) : injected) {
            int number = requireNonNullElse(keys.number(row), rows.size() + 1);
            if (rows.put(number, row) != null) {
                throw new UnusableInputException(
                        "has injection %d a second time in row %d".formatted(number, row.number()));
            }
        }
        return rows;
    }

    /** MagIC Net may list the newest first. Counted from the oldest, an injection keeps its number in a later export. */
    private boolean growsAtTheTop() {
        if (injected.isEmpty() || titles.cells().stream().noneMatch(ComponentColumn::isDotted)) {
            return false;
        }
        String first = requireNonNullElse(keys.time(injected.get(0)), "");
        String last = requireNonNullElse(keys.time(injected.get(injected.size() - 1)), "");
        var clock = new InstrumentClock(ZoneOffset.UTC, null);
        try {
            return clock.read(first).isAfter(clock.read(last));
        } catch (UnusableInputException noTime) {
            return false;
        }
    }

    /** The rows with an analyte's area that are neither an injection nor a statistic. */
    List<Row> strayRows() {
        return body.stream()
                .filter(row -> !keys.isInjection(row)
                        && components.hasArea(row)
                        && row.cells().stream().noneMatch(STATISTIC.asMatchPredicate()))
                .toList();
    }

    /** Whether a stray row has something else of an injection, and is no side calculation. */
    boolean looksInjected(Row row) {
        return !keys.name(row).isEmpty() || keys.time(row) != null;
    }

    /** The titles of the columns that nothing is taken from. */
    List<String> unread() {
        Set<Integer> read = new HashSet<>(Sets.union(components.read(), conditions.read()));
        read.addAll(keys.read());
        read.addAll(fields.keySet());
        int width = injected.stream().mapToInt(Row::width).reduce(titles.width(), Math::max);
        return IntStream.range(0, width)
                .filter(column -> !read.contains(column) && !InjectionColumns.isNumberTitle(titles.cell(column)))
                .filter(column -> !titles.cell(column).equals(HeadingMap.IGNORED))
                .filter(column -> !titles.cell(column).isEmpty()
                        || body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .mapToObj(column -> titles.cell(column).isEmpty()
                        ? "column %d (no heading)".formatted(column + 1)
                        : TypedText.cell(titles.cells(), column))
                .toList();
    }

    TableRow injection(Row row, String sequence, int number, Consumer<String> remarks) {
        String name = keys.name(row);
        var objections = new ArrayList<Objection>();
        if (!keys.names().stream()
                .allMatch(column -> TypedText.cell(row.cells(), column).equals(name))) {
            objections.add(new Objection(null, "has other names for other components in row " + row.number()));
        }
        if (TableNumbers.isError(name)) {
            objections.add(new Objection(
                    null,
                    "has a spreadsheet's error for its name at %s; mend the formula or type the name"
                            .formatted(worksheet.place(row, keys.names().get(0)))));
        }
        shapeFault(row).ifPresent(fault -> objections.add(new Objection(null, fault)));
        List<InstrumentFile.TablePeak> peaks = components.peaks(
                row,
                objections,
                compound -> remarks.accept("cells of %s, which the method doesn't have, cannot be read and are left out"
                        .formatted(compound)));
        TableRow.Conditions stated = conditions
                .of(row, objections, remarks)
                .and(new TableRow.Conditions(null, null, false, components.detectors(), components.areaUnits()));
        var cells = new LinkedHashMap<SequenceHeading, String>();
        fields.forEach((column, field) -> {
            String cell = TypedText.cell(row.cells(), column);
            String place = "has '%s' at %s".formatted(cell, worksheet.place(row, column));
            if (TableNumbers.isError(cell)) {
                objections.add(Objection.toErrorCell(place));
            } else if (!TypedText.isAbsent(cell)
                    && !cells.computeIfAbsent(field, key -> cell).equals(cell)) {
                objections.add(new Objection(
                        null, place + ", and another " + field.column().field() + " further left; map one heading"));
            }
        });
        return new TableRow(
                sequence,
                number,
                name,
                keys.time(row),
                peaks,
                components.components(),
                stated,
                objections,
                conditions.unread(row),
                cells);
    }

    /** In a text, a split number moves every area after it, and so does a cell that is left out. */
    private Optional<String> shapeFault(Row row) {
        if (worksheet.inWorkbook()) {
            return Optional.empty();
        }
        if (row.width() > subheadings.stream().mapToInt(Row::width).reduce(titles.width(), Math::max)) {
            return Optional.of(("has more cells in row %d than there are headings. A decimal comma may have split one:"
                            + " save the table with semicolons, or give the last column a heading")
                    .formatted(row.number()));
        }
        return components.reachedBy(row)
                ? splits.fault(row).map(ProblemWording.ENGLISH::text)
                : Optional.of("is cut off in row " + row.number() + ", before its last area; n.a. stands for no peak");
    }

    private static boolean isBareArea(String title) {
        return TypedText.fold(title).matches("(?:peak )?(?:area|площадь(?: пика)?)(?: ?[(\\[,].*)?");
    }
}
