package io.eluate.gateway;

import com.google.common.base.Strings;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import io.eluate.export.Export;
import io.eluate.export.ExportException;
import io.eluate.export.Numerals;
import io.eluate.export.Row;
import io.eluate.export.Sheet;
import io.eluate.method.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole sequence exported as one table: a row for each injection, and columns for each component. The component stands
 * under the heading, as in Chromeleon's summary, or in it, as in {@code Area Chloride}.
 */
final class SequenceTable {
    /**
     * One injection.
     *
     * @param sequence its name, if the table has it
     * @param fault why this row alone cannot be used
     */
    record Line(
            String sequence,
            int number,
            String name,
            @Nullable String acquired,
            List<Export.TablePeak> peaks,
            @Nullable String fault) {
        Line with(List<Export.TablePeak> allPeaks, @Nullable String anyFault) {
            return new Line(sequence, number, name, acquired, allPeaks, anyFault);
        }
    }

    private static final Set<String> NUMBER = TypedText.setOf("no|№|inj|inj no|injection|injection no|номер|№ п/п");

    private final Sheet worksheet;
    private final Method method;
    private final Numerals numerals;
    private final Map<Integer, Line> lines = new TreeMap<>();

    /** The components that each injection has a cell for. A long table may give them block by block. */
    private final SetMultimap<Integer, String> listed = LinkedHashMultimap.create();

    private String sequence = "";

    private SequenceTable(Sheet worksheet, Method method) {
        this.worksheet = worksheet;
        this.method = method;
        this.numerals = Numerals.of(worksheet);
    }

    /** Empty if the file is no such table. */
    static List<Line> read(List<Sheet> worksheets, Method method, @Nullable String chosen) throws Unusable {
        var tables = new LinkedHashMap<String, List<Line>>();
        for (Sheet worksheet : worksheets) {
            List<Line> lines = new SequenceTable(worksheet, method).read();
            if (!lines.isEmpty()) {
                tables.put(worksheet.name(), lines);
            }
        }
        String names = String.join(", ", tables.keySet());
        if (chosen != null && worksheets.size() > 1 && !tables.isEmpty()) {
            tables.keySet().removeIf(name -> !TypedText.fold(name).equals(TypedText.fold(chosen)));
            if (tables.isEmpty()) {
                throw new Unusable("has no sequence on --worksheet '%s', only on %s".formatted(chosen, names));
            }
        }
        if (Set.copyOf(tables.values()).size() > 1) {
            throw new Unusable(
                    "has sequences that differ on the worksheets " + names + "; choose one with --worksheet");
        }
        return tables.values().stream().findFirst().orElse(List.of());
    }

    private List<Line> read() throws Unusable {
        List<Row> rows = worksheet.rows();
        int[] headers = IntStream.range(0, rows.size())
                .filter(i -> isHeader(rows.get(i).cells()))
                .toArray();
        for (int block = 0; block < headers.length; block++) {
            if (block == 0) {
                sequence = sequenceName(rows.subList(0, headers[0]));
            }
            readBlock(rows.subList(headers[block], block + 1 < headers.length ? headers[block + 1] : rows.size()));
        }
        var byTime = new HashMap<String, Integer>();
        for (Line line : lines.values()) {
            Integer earlier = line.acquired() == null ? null : byTime.put(line.acquired(), line.number());
            if (earlier != null && line.fault() == null) {
                // The second would pass for a correction of the first.
                throw new Unusable("gives injections %d and %d the same time".formatted(earlier, line.number()));
            }
        }
        return lines.values().stream().map(this::checkedWhole).toList();
    }

    /** A component that an injection has no row for would pass for not detected. */
    private Line checkedWhole(Line line) {
        List<String> lacking = listed.values().stream()
                .distinct()
                .filter(component -> !listed.containsEntry(line.number(), component))
                .toList();
        return lacking.isEmpty() || line.fault() != null
                ? line
                : line.with(
                        line.peaks(),
                        "has no row for " + String.join(", ", lacking)
                                + ", as other injections do; export the whole table");
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream().anyMatch(ComponentColumns::isAreaTitle)
                && !nameColumns(cells).isEmpty();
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

    private static String sequenceName(List<Row> titles) {
        return titles.stream()
                .map(row -> row.cells().stream()
                        .map(TypedText::tidy)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> cells.size() > 1 && TypedText.key(cells.get(0)).matches("name|sequence|sequencename"))
                .map(cells -> cells.get(1))
                .findFirst()
                .orElse("");
    }

    private void readBlock(List<Row> block) throws Unusable {
        List<String> titles = block.get(0).cells();
        List<Integer> names = nameColumns(titles);
        int numbers = IntStream.range(0, titles.size())
                .filter(i -> NUMBER.contains(TypedText.key(titles.get(i))))
                .findFirst()
                .orElse(-1);
        int times =
                columns(titles, SequenceColumn.ACQUIRED).stream().findFirst().orElse(-1);
        List<Row> below = block.subList(1, block.size());
        Predicate<Row> isInjection = row -> numbers < 0
                ? !TypedText.cell(row.cells(), names.get(0)).isEmpty()
                : TypedText.cell(row.cells(), numbers).matches("\\d{1,6}");
        List<Row> subheadings = below.stream().takeWhile(isInjection.negate()).toList();
        var columns = new ComponentColumns(titles, subheadings, method, numerals);
        if (columns.components().isEmpty()) {
            return;
        }
        int width =
                subheadings.stream().mapToInt(Row::width).reduce(block.get(0).width(), Math::max);
        var seen = new HashSet<Integer>();
        for (Row row : below.stream().filter(isInjection).toList()) {
            int number = numbers < 0 ? seen.size() + 1 : Integer.parseInt(TypedText.cell(row.cells(), numbers));
            String name = TypedText.cell(row.cells(), names.get(0));
            Line above = lines.getOrDefault(
                    number,
                    new Line(
                            sequence,
                            number,
                            name,
                            Strings.emptyToNull(TypedText.cell(row.cells(), times)),
                            List.of(),
                            null));
            if (!seen.add(number)) {
                throw new Unusable("has injection %d a second time in row %d".formatted(number, row.number()));
            }
            var peaks = new ArrayList<>(above.peaks());
            String fault = above.fault();
            try {
                if (!names.stream()
                        .allMatch(column -> TypedText.cell(row.cells(), column).equals(above.name()))) {
                    throw new Unusable("has other names for other components in row " + row.number());
                }
                for (String component : columns.components()) {
                    if (!listed.put(number, component)) {
                        // The two areas would be added up.
                        throw new Unusable("has %s a second time in row %d; export one channel"
                                .formatted(component, row.number()));
                    }
                }
                checkShape(row, width, columns);
                peaks.addAll(columns.peaks(row));
            } catch (Unusable | ExportException e) {
                fault = e.getMessage();
            }
            lines.put(number, above.with(peaks, fault));
        }
    }

    /** In a text, a split number moves every area after it, and a cut takes the last ones away. */
    private void checkShape(Row row, int width, ComponentColumns columns) throws Unusable {
        if (worksheet.inWorkbook()) {
            return;
        }
        if (row.width() > width) {
            throw new Unusable(("has more cells in row %d than there are headings. A decimal comma may have split one:"
                            + " save the table with semicolons, or give the last column a heading")
                    .formatted(row.number()));
        }
        if (!columns.reachedBy(row) && row.number() == worksheet.last().number()) {
            throw new Unusable("is cut off in row " + row.number() + ", before its last area; n.a. stands for no peak");
        }
    }
}
