package io.eluate.gateway;

import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.StatedConditions;
import io.eluate.method.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A whole sequence exported as one table: a row for each injection, and columns for each component. The component stands
 * under the heading, as in Chromeleon's summary, or in it, as in {@code Area Chloride}.
 *
 * @param strayRows the places of rows that look like injections but lack a number or a name
 * @param remarks what is not read
 */
record SequenceTable(List<TableRow> rows, List<String> strayRows, List<String> remarks) {
    /** Empty if the worksheet is no such table. */
    static Optional<SequenceTable> read(Sheet worksheet, List<TableBlock> all, TableOptions options)
            throws UnusableInputException {
        List<TableBlock> blocks = all.stream().filter(TableBlock::hasAreaTitle).toList();
        // Its times show it to be a sequence even if the method has none of its compounds.
        if (blocks.stream()
                .allMatch(block ->
                        block.components().analytes().isEmpty() && !(block.hasCompoundColumns() && block.hasTimes()))) {
            return Optional.empty();
        }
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
        List<TableRow> injections = injections(blocks, options.method(), remarks);
        return injections.isEmpty() && stray.isEmpty()
                ? Optional.empty()
                : Optional.of(new SequenceTable(injections, stray, List.copyOf(remarks)));
    }

    private static List<TableRow> injections(List<TableBlock> blocks, Method method, Set<String> remarks)
            throws UnusableInputException {
        String sequence = blocks.get(0).sequenceName();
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
            for (TableRow row : block.injections(sequence, remarks::add)) {
                TableRow known = lines.get(row.number());
                if (!secondary || (known != null && known.name().equals(row.name()))) {
                    lines.put(row.number(), known == null ? row : joined(known, row, block));
                }
            }
        }
        requireOwnTimes(lines.values());
        var stated = new StatedConditions().labelledIn(blocks.get(0).above());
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
    static void requireOwnTimes(Collection<TableRow> rows) throws UnusableInputException {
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

    boolean hasAnalyte(TableOptions options) {
        return rows.stream()
                .flatMap(row -> row.covers().stream())
                .anyMatch(name -> options.compoundNamed(name).isPresent());
    }

    SequenceTable with(List<TableRow> others, Collection<String> furtherRemarks) {
        return new SequenceTable(
                others,
                strayRows,
                Stream.concat(remarks.stream(), furtherRemarks.stream())
                        .distinct()
                        .toList());
    }
}
