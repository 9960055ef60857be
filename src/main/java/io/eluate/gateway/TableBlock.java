package io.eluate.gateway;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.SplitNumbers;
import io.eluate.instrumentfile.TableNumbers;
import io.eluate.method.Method;
import io.eluate.wording.ProblemWording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of headings in a {@link SequenceTable}, and the rows under it. A long table may give its compounds block by block. */
final class TableBlock {
    private static final Set<String> NUMBER = TypedText.setOf("no|№|inj|inj no|injection|injection no|номер|№ п/п");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?iu)(?:sum|totals?|average|mean|median|min(?:imum)?|max(?:imum)?|(?:rel(?:ative|\\.)? ?)?(?:standard deviation|std\\.? ?dev\\.?)|%? ?r?sd|cv"
                    + "|сумма|итого|всего|среднее|минимум|максимум|о?ско)[ ,:%()]*");

    private final Sheet worksheet;
    private final Row titles;
    private final List<Row> subheadings;
    private final List<Row> body;
    private final List<Row> injected;
    private final List<Integer> names;
    private final int numbers;
    private final int times;
    private final ComponentColumns components;
    private final ConditionColumns conditions;
    private final SplitNumbers splits;

    TableBlock(Sheet worksheet, List<Row> rows, Method method) throws UnusableInputException {
        this.worksheet = worksheet;
        titles = rows.get(0);
        names = nameColumns(titles.cells());
        numbers = IntStream.range(0, titles.width())
                .filter(i -> NUMBER.contains(TypedText.key(titles.cell(i))))
                .findFirst()
                .orElse(-1);
        times = columns(titles.cells(), SequenceColumn.ACQUIRED).stream()
                .findFirst()
                .orElse(-1);
        subheadings = rows.stream()
                .skip(1)
                .takeWhile(row -> !isInjection(row) && row.cells().stream().noneMatch(TableNumbers::isAboveZero))
                .toList();
        body = rows.subList(1 + subheadings.size(), rows.size());
        injected = body.stream().filter(this::isInjection).toList();
        components = new ComponentColumns(worksheet, titles.cells(), subheadings, injected, method);
        splits = new SplitNumbers(worksheet, titles.cells(), injected, components.figures());
        conditions = new ConditionColumns(worksheet, titles.cells(), subheadings, injected, components);
    }

    static boolean isHeader(List<String> cells) {
        return cells.stream().anyMatch(ComponentColumn::isAreaTitle)
                && !nameColumns(cells).isEmpty();
    }

    ComponentColumns components() {
        return components;
    }

    /** Whether it is a sequence even if the method has none of its compounds, and no peak table with a name for each peak. */
    boolean hasTimesOfInjection() {
        return times >= 0
                && !components.components().isEmpty()
                && !titles.cells().stream().anyMatch(title -> isBareArea(title) && subheadings.isEmpty());
    }

    List<TableRow> injections(String sequence, Consumer<String> remarks) throws UnusableInputException {
        var injections = new LinkedHashMap<Integer, TableRow>();
        for (Row row : injected) {
            int number = numbers < 0
                    ? injections.size() + 1
                    : Integer.parseInt(row.cell(numbers).replaceFirst("[.,].*", ""));
            if (injections.put(number, injection(row, sequence, number, remarks)) != null) {
                throw new UnusableInputException(
                        "has injection %d a second time in row %d".formatted(number, row.number()));
            }
        }
        return List.copyOf(injections.values());
    }

    /** The rows with an analyte's area that are neither an injection nor a statistic. */
    List<Row> strayRows() {
        return body.stream()
                .filter(row -> !isInjection(row)
                        && components.hasArea(row)
                        && row.cells().stream().noneMatch(STATISTIC.asMatchPredicate()))
                .toList();
    }

    /** Whether a stray row has something else of an injection, and is no side calculation. */
    boolean looksInjected(Row row) {
        return !row.cell(names.get(0)).isEmpty() || !row.cell(times).isEmpty();
    }

    /** The titles of the columns that nothing is taken from. */
    List<String> unread() {
        Set<Integer> read = new HashSet<>(Sets.union(components.read(), conditions.read()));
        read.addAll(names);
        read.add(times);
        int width = injected.stream().mapToInt(Row::width).reduce(titles.width(), Math::max);
        return IntStream.range(0, width)
                .filter(column -> !read.contains(column) && !NUMBER.contains(TypedText.key(titles.cell(column))))
                .filter(column -> !titles.cell(column).isEmpty()
                        || body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .mapToObj(column -> titles.cell(column).isEmpty()
                        ? "column %d (no heading)".formatted(column + 1)
                        : TypedText.cell(titles.cells(), column))
                .toList();
    }

    private TableRow injection(Row row, String sequence, int number, Consumer<String> remarks) {
        String name = TypedText.cell(row.cells(), names.get(0));
        var objections = new ArrayList<Objection>();
        if (!names.stream()
                .allMatch(column -> TypedText.cell(row.cells(), column).equals(name))) {
            objections.add(new Objection(null, "has other names for other components in row " + row.number()));
        }
        if (TableNumbers.isError(name)) {
            objections.add(new Objection(
                    null,
                    "has a spreadsheet's error for its name at %s; mend the formula or type the name"
                            .formatted(worksheet.place(row, names.get(0)))));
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
        return new TableRow(
                sequence,
                number,
                name,
                Strings.emptyToNull(TypedText.cell(row.cells(), times)),
                peaks,
                components.components(),
                stated,
                objections,
                conditions.unread(row));
    }

    private boolean isInjection(Row row) {
        return numbers < 0
                ? !row.cell(names.get(0)).isEmpty()
                : row.cell(numbers).matches("\\d{1,6}(?:[.,]0?)?");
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

    private static List<Integer> nameColumns(List<String> titles) {
        List<Integer> names = columns(titles, SequenceColumn.NAME);
        return names.isEmpty() ? columns(titles, SequenceColumn.SAMPLE) : names;
    }

    private static List<Integer> columns(List<String> titles, SequenceColumn wanted) {
        return IntStream.range(0, titles.size())
                .filter(i -> SequenceColumn.headed(titles.get(i)).equals(Optional.of(wanted)))
                .boxed()
                .toList();
    }
}
