package io.eluate.gateway;

import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.StatedConditions;
import io.eluate.method.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole sequence exported as one table: a row for each injection, and columns for each component. The component stands
 * under the heading, as in Chromeleon's summary, or in it, as in {@code Area Chloride}.
 *
 * @param strayRows the places of rows that look like injections but lack a number or a name
 * @param remarks what is not read
 */
record SequenceTable(List<TableRow> rows, List<String> strayRows, List<String> remarks) {
    /** Empty if the file is no such table. */
    static Optional<SequenceTable> read(List<Sheet> worksheets, Method method, @Nullable String chosen)
            throws UnusableInputException {
        var tables = new LinkedHashMap<String, SequenceTable>();
        for (Sheet worksheet : worksheets) {
            read(worksheet, method).ifPresent(table -> tables.put(worksheet.name(), table));
        }
        if (tables.values().stream().anyMatch(table -> table.hasAnalyte(method))) {
            tables.values().removeIf(table -> !table.hasAnalyte(method));
        }
        String names = String.join(", ", tables.keySet());
        if (chosen != null && worksheets.size() > 1 && !tables.isEmpty()) {
            tables.keySet().removeIf(name -> !TypedText.fold(name).equals(TypedText.fold(chosen)));
            if (tables.isEmpty()) {
                throw new UnusableInputException(
                        "has no sequence on --worksheet '%s', only on %s".formatted(chosen, names));
            }
        }
        if (tables.values().stream().map(SequenceTable::rows).distinct().count() > 1) {
            throw new UnusableInputException(
                    "has sequences that differ on the worksheets " + names + "; choose one with --worksheet");
        }
        return tables.values().stream()
                .findFirst()
                .map(table -> new SequenceTable(
                        table.rows,
                        table.strayRows,
                        Stream.concat(
                                        worksheets.stream().flatMap(sheet -> sheet.remarks().stream()),
                                        table.remarks.stream())
                                .toList()));
    }

    private static Optional<SequenceTable> read(Sheet worksheet, Method method) throws UnusableInputException {
        List<Row> rows = worksheet.rows();
        int[] headers = IntStream.range(0, rows.size())
                .filter(i -> TableBlock.isHeader(rows.get(i).cells()))
                .toArray();
        var blocks = new ArrayList<TableBlock>();
        for (int i = 0; i < headers.length; i++) {
            blocks.add(new TableBlock(
                    worksheet,
                    rows.subList(headers[i], i + 1 < headers.length ? headers[i + 1] : rows.size()),
                    method));
        }
        if (blocks.stream()
                .allMatch(block -> block.components().analytes().isEmpty() && !block.hasTimesOfInjection())) {
            return Optional.empty();
        }
        Sheet above = worksheet.head(headers[0]);
        var remarks = new LinkedHashSet<String>();
        var stray = new ArrayList<String>();
        var unread = new LinkedHashSet<String>();
        for (TableBlock block : blocks) {
            unread.addAll(block.unread());
            for (Row row : block.strayRows()) {
                if (block.looksInjected(row)) {
                    stray.add(worksheet.place(row));
                } else if (remarks.isEmpty()) {
                    remarks.add("has areas with no injection's name, from %s, which are not read"
                            .formatted(worksheet.place(row)));
                }
            }
        }
        if (!unread.isEmpty()) {
            remarks.add("these columns are not read: " + String.join(", ", unread));
        }
        List<TableRow> injections = injections(blocks, above, method, remarks);
        return injections.isEmpty() && stray.isEmpty()
                ? Optional.empty()
                : Optional.of(new SequenceTable(injections, stray, List.copyOf(remarks)));
    }

    private static List<TableRow> injections(List<TableBlock> blocks, Sheet above, Method method, Set<String> remarks)
            throws UnusableInputException {
        var lines = new TreeMap<Integer, TableRow>();
        boolean hasAnalytes =
                blocks.stream().anyMatch(block -> !block.components().analytes().isEmpty());
        // Blocks of other compounds come last, and only add peaks to the injections that the analytes' blocks have.
        for (TableBlock block : blocks.stream()
                .sorted(Comparator.comparing(
                        each -> each.components().analytes().isEmpty()))
                .toList()) {
            boolean secondary = hasAnalytes && block.components().analytes().isEmpty();
            if (block.components().components().isEmpty()) {
                continue;
            }
            for (TableRow row : block.injections(sequenceName(above), remarks::add)) {
                TableRow known = lines.get(row.number());
                if (!secondary || (known != null && known.name().equals(row.name()))) {
                    lines.put(row.number(), known == null ? row : joined(known, row, block));
                }
            }
        }
        requireOwnTimes(lines.values());
        var stated = new StatedConditions().labelledIn(above);
        remarks.addAll(stated.remarks());
        Set<String> analytes = blocks.stream()
                .flatMap(block -> block.components().analytes().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> others = lines.values().stream()
                .flatMap(row -> row.covers().stream())
                .filter(name -> !analytes.contains(name))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (!others.isEmpty()) {
            remarks.add("%s has no compound named %s; they are sent as other peaks"
                    .formatted(method.id(), String.join(", ", others)));
        }
        return lines.values().stream()
                .map(row -> checkedWhole(row, analytes).under(stated))
                .toList();
    }

    private static TableRow joined(TableRow above, TableRow below, TableBlock block) {
        if (!above.name().equals(below.name())) {
            return above.objecting("has other names for other components: '%s' further down".formatted(below.name()));
        }
        // The two areas would be added up.
        return block.components().analytes().stream()
                .filter(above.covers()::contains)
                .findFirst()
                .map(analyte ->
                        above.objecting("has %s a second time further down; export one channel".formatted(analyte)))
                .orElseGet(() -> above.and(below));
    }

    /** The second would pass for a correction of the first. */
    private static void requireOwnTimes(Collection<TableRow> rows) throws UnusableInputException {
        var byTime = new HashMap<String, Integer>();
        for (TableRow row : rows) {
            Integer earlier = row.acquired() == null ? null : byTime.put(row.acquired(), row.number());
            if (earlier != null && row.objections().isEmpty()) {
                throw new UnusableInputException(
                        "gives injections %d and %d the same time".formatted(earlier, row.number()));
            }
        }
    }

    /** A block that lacks an injection was cut off. */
    private static TableRow checkedWhole(TableRow row, Set<String> analytes) {
        List<String> lacking = analytes.stream()
                .filter(analyte -> !row.covers().contains(analyte))
                .toList();
        return lacking.isEmpty()
                ? row
                : row.objecting("has no row for " + String.join(", ", lacking)
                        + ", as other injections do; export the whole table");
    }

    private static String sequenceName(Sheet above) {
        return above.rows().stream()
                .map(row -> row.cells().stream()
                        .map(TypedText::tidy)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> cells.size() > 1 && TypedText.key(cells.get(0)).matches("name|sequence|sequencename"))
                .map(cells -> cells.get(1))
                .findFirst()
                .orElse("");
    }

    private boolean hasAnalyte(Method method) {
        return rows.stream()
                .flatMap(row -> row.covers().stream())
                .anyMatch(name -> method.compoundNamed(name).isPresent());
    }
}
