package io.eluate.gateway;

import com.google.common.collect.Maps;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes one {@link SequenceTable} of a file's worksheets. */
final class WorkbookTables {
    private WorkbookTables() {}

    /** Empty if no worksheet is such a table. */
    static Optional<SequenceTable> read(List<Sheet> worksheets, TableOptions options) throws UnusableInputException {
        String chosen = worksheets.size() > 1 ? options.worksheet() : null;
        var tables = new LinkedHashMap<String, SequenceTable>();
        var lists = new ArrayList<TableBlock>();
        for (Sheet worksheet : worksheets) {
            try {
                List<TableBlock> blocks = TableBlock.in(worksheet, options);
                SequenceTable.read(worksheet, blocks, options)
                        .ifPresentOrElse(
                                table -> tables.put(worksheet.name(), FurtherFigures.addTo(table, blocks, options)),
                                () -> lists.addAll(blocks));
            } catch (UnusableInputException e) {
                if (chosen == null || isNamed(worksheet.name(), chosen)) {
                    throw e;
                }
            }
        }
        if (tables.values().stream().anyMatch(table -> table.hasAnalyte(options))) {
            tables.values().removeIf(table -> !table.hasAnalyte(options));
        }
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        String names = String.join(", ", tables.keySet());
        Optional<SequenceTable> whole = merged(tables.values(), options);
        SequenceTable table = chosen == null
                ? whole.orElseThrow(() -> new UnusableInputException(
                        "has sequences that differ on the worksheets " + names + "; choose one with --worksheet"))
                : Maps.filterKeys(tables, name -> isNamed(name, chosen)).values().stream()
                        .findFirst()
                        .orElseThrow(() -> new UnusableInputException(
                                "has no sequence on --worksheet '%s', only on %s".formatted(chosen, names)));
        // Beside several sequences, only its name shows which of them a list is of.
        String sequence = sequenceOf(table);
        lists.removeIf(list -> whole.isPresent()
                ? !mayBeSame(list.sequenceName(), sequence)
                : sequence.isEmpty() || !list.sequenceName().equals(sequence));
        SequenceTable completed = FurtherFigures.addTo(table, lists, options);
        SequenceTable.requireOwnTimes(completed.rows());
        return Optional.of(new SequenceTable(
                completed.rows(),
                completed.strayRows(),
                Stream.concat(
                                worksheets.stream().flatMap(sheet -> sheet.remarks().stream()),
                                completed.remarks().stream())
                        .toList()));
    }

    /**
     * Worksheets may repeat one another, as a calibration's does the standards, or each hold some of the compounds.
     * Empty if they are not of the same injections, or differ in an area.
     */
    private static Optional<SequenceTable> merged(Collection<SequenceTable> tables, TableOptions options) {
        List<SequenceTable> longestFirst = tables.stream()
                .sorted(Comparator.comparingInt(table -> -table.rows().size()))
                .toList();
        Optional<SequenceTable> whole = Optional.of(longestFirst.get(0));
        for (SequenceTable other : longestFirst) {
            whole = whole.flatMap(
                    table -> table.rows().equals(other.rows()) ? Optional.of(table) : merged(table, other, options));
        }
        return whole;
    }

    private static Optional<SequenceTable> merged(SequenceTable table, SequenceTable other, TableOptions options) {
        Map<Integer, TableRow> rows = new LinkedHashMap<>(Maps.uniqueIndex(table.rows(), TableRow::number));
        for (TableRow further : other.rows()) {
            TableRow row = rows.get(further.number());
            if (row == null || !isSameInjection(row, further)) {
                return Optional.empty();
            }
            var added = new ArrayList<String>();
            for (String compound : further.covers()) {
                Optional<String> shared = row.covers().stream()
                        .filter(name -> isSameCompound(name, compound, options))
                        .findFirst();
                if (shared.isEmpty()) {
                    added.add(compound);
                } else if (!areas(row, shared.get()).equals(areas(further, compound))) {
                    return Optional.empty();
                }
            }
            if (!added.isEmpty() && other.rows().size() < rows.size()) {
                return Optional.empty();
            }
            List<TablePeak> peaks = further.peaks().stream()
                    .filter(peak -> added.contains(peak.name()))
                    .toList();
            rows.put(row.number(), row.and(further.with(peaks, added)));
        }
        List<String> stray = Stream.concat(table.strayRows().stream(), other.strayRows().stream())
                .toList();
        return Optional.of(
                new SequenceTable(List.of(), stray, table.remarks()).with(List.copyOf(rows.values()), other.remarks()));
    }

    private static boolean isSameInjection(TableRow one, TableRow other) {
        return one.name().equals(other.name())
                && mayBeSame(one.sequence(), other.sequence())
                && (one.acquired() == null
                        || other.acquired() == null
                        || one.acquired().equals(other.acquired()));
    }

    private static boolean isSameCompound(String one, String other, TableOptions options) {
        return one.equalsIgnoreCase(other)
                || (options.compoundNamed(one).isPresent()
                        && options.compoundNamed(one).equals(options.compoundNamed(other)));
    }

    private static List<Double> areas(TableRow row, String compound) {
        return row.peaks().stream()
                .filter(peak -> compound.equals(peak.name()))
                .map(TablePeak::area)
                .toList();
    }

    private static String sequenceOf(SequenceTable table) {
        return table.rows().stream().map(TableRow::sequence).findFirst().orElse("");
    }

    private static boolean mayBeSame(String sequence, String other) {
        return sequence.isEmpty() || other.isEmpty() || sequence.equals(other);
    }

    private static boolean isNamed(String worksheet, String chosen) {
        return TypedText.fold(worksheet).equals(TypedText.fold(chosen));
    }
}
