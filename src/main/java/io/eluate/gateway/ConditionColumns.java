package io.eluate.gateway;

import com.google.common.collect.Sets;
import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.StatedCondition;
import io.eluate.instrumentfile.TableNumbers;
import io.eluate.instrumentfile.Units;
import io.eluate.method.Method;
import io.eluate.run.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of one block of a {@link SequenceTable} that say how each injection was made. */
final class ConditionColumns {
    private record Column(int index, StatedCondition condition, String label) {}

    private final Sheet worksheet;
    private final TableNumbers tableNumbers;
    private final List<Row> injections;
    private final Map<Integer, SuspectColumn> suspects = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, String> exclusions = new LinkedHashMap<>();

    ConditionColumns(
            Sheet worksheet,
            List<String> titles,
            List<Row> subheadings,
            List<Row> injections,
            ComponentColumns components,
            Set<Integer> fields,
            Method method) {
        this.worksheet = worksheet;
        this.tableNumbers = components.tableNumbers();
        this.injections = injections;
        Set<Integer> figures = components.read();
        for (int i = 0; i < titles.size(); i++) {
            int index = i;
            String title = TypedText.cell(titles, index);
            String label = subheadings.stream()
                    .map(row -> row.cell(index))
                    .filter(cell -> Units.microlitres(cell) != null)
                    .findFirst()
                    .map(unit -> title + " " + unit)
                    .orElse(title);
            SequenceColumn inSheet = SequenceColumn.headed(title).orElse(null);
            StatedCondition.labelled(label)
                    .or(() -> Optional.ofNullable(
                            inSheet == SequenceColumn.CHANNEL
                                    ? StatedCondition.DETECTOR
                                    : inSheet == SequenceColumn.PREPARATION ? StatedCondition.DILUTION : null))
                    .ifPresent(condition -> columns.add(new Column(index, condition, label)));
            if (fields.contains(index)) {
                continue; // it is read as a cell of the injection's entry
            }
            if (columns.contains(new Column(index, StatedCondition.DILUTION, label))) {
                VaryingColumn.of(title, SequenceColumn.PREPARATION, cells(index))
                        .ifPresent(it -> suspects.put(index, it));
            } else if (inSheet == SequenceColumn.EXCLUDED) {
                exclusions.put(index, title);
            } else if (!figures.contains(index) && columns.stream().noneMatch(column -> column.index() == index)) {
                VaryingColumn.of(title, cells(index), method).ifPresent(it -> suspects.put(index, it));
                consider(index, title, label);
            }
        }
    }

    private List<String> cells(int column) {
        return injections.stream()
                .map(row -> TypedText.cell(row.cells(), column))
                .toList();
    }

    private void consider(int index, String title, String label) {
        SequenceHeading.misspeltVolume(label)
                .ifPresentOrElse(
                        meant -> columns.add(new Column(index, StatedCondition.VOLUME, meant)),
                        () -> SuspectHeading.of(title, Set.of())
                                .filter(suspect -> suspect.meant() == SequenceColumn.PREPARATION
                                        || suspect.meant() == SequenceColumn.EXCLUDED)
                                .ifPresent(suspect -> suspects.put(index, suspect)));
    }

    List<TableRow.Unread> unread(Row row) {
        return suspects.entrySet().stream()
                .map(column -> new TableRow.Unread(
                        column.getValue(), worksheet.place(row), TypedText.cell(row.cells(), column.getKey())))
                .toList();
    }

    Set<Integer> read() {
        return Sets.union(columns.stream().map(Column::index).collect(Collectors.toSet()), exclusions.keySet());
    }

    /** @param remarks hears of a status that is not understood */
    TableRow.Conditions of(Row row, List<Objection> objections, Consumer<String> remarks) {
        Double volume = null;
        Double dilution = null;
        boolean interrupted = false;
        Set<String> detectors = new HashSet<>();
        Set<String> units = new HashSet<>();
        for (Column column : columns) {
            String cell = TypedText.cell(row.cells(), column.index());
            if (TableNumbers.isAbsent(cell)) {
                if (column.condition() == StatedCondition.STATUS && marksFinished(column)) {
                    interrupted = true;
                    remarks.accept(
                            "some rows have no status beside others that are finished, so their injections count as interrupted; if they are not, write no under 'interrupted' in the sequence sheet");
                }
                continue;
            }
            if (TableNumbers.isError(cell)) {
                objections.add(Objection.toErrorCell(stated(row, column.index(), column.label())));
                continue;
            }
            switch (column.condition()) {
                case VOLUME ->
                    volume = figure(volume, StatedCondition.microlitres(column.label(), cell), row, column, objections);
                case DILUTION -> dilution = figure(dilution, dilution(row, column.index()), row, column, objections);
                case DETECTOR -> detectors.add(cell);
                case AREA_UNIT -> units.add(cell);
                case STATUS -> {
                    interrupted |= !StatedCondition.isFinished(cell);
                    if (!StatedCondition.isFinished(cell) && !StatedCondition.isStopped(cell)) {
                        remarks.accept(
                                "the status '%s' is not known to mean finished, so its injections count as interrupted; if they are not, write no under 'interrupted' in the sequence sheet"
                                        .formatted(cell));
                    }
                }
            }
        }
        exclusions.forEach((index, title) -> {
            if (TypedText.excludes(row.cell(index))) {
                objections.add(new Objection(
                        Overrule.UNREAD_COLUMN,
                        stated(row, index, title)
                                + "; to exclude it, write the reason under 'excluded' in the sequence sheet"));
            }
        });
        return new TableRow.Conditions(volume, dilution, interrupted, detectors, units);
    }

    /** Where only the runs that went wrong are marked, an empty status is the ordinary one. */
    private boolean marksFinished(Column status) {
        return injections.stream().anyMatch(row -> StatedCondition.isFinished(row.cell(status.index())));
    }

    private @Nullable Double dilution(Row row, int column) {
        try {
            Double factor = StatedCondition.dilution(tableNumbers, row, column);
            return factor != null || TableNumbers.isNumber(row.cell(column))
                    ? factor
                    : (Double) Step.dilution(Preparations.read(row.cell(column), DilutionRatio.TOTAL));
        } catch (UnusableInputException noPreparation) {
            return null;
        }
    }

    /** Instruments write 0 or -1 for a figure that they don't have. */
    private @Nullable Double figure(
            @Nullable Double known, @Nullable Double read, Row row, Column column, List<Objection> objections) {
        String stated = stated(row, column.index(), column.label());
        if (read == null && !TableNumbers.isNumber(row.cell(column.index()))) {
            objections.add(new Objection(Overrule.UNREAD_COLUMN, stated + ", which cannot be read; write a number"));
        } else if (read != null && known != null && !read.equals(known)) {
            objections.add(new Objection(
                    Overrule.UNREAD_COLUMN,
                    stated + ", and another figure for it further left, which would count; keep one"));
        }
        return known != null ? known : read;
    }

    private String stated(Row row, int column, String title) {
        return "has '%s' under '%s' at %s".formatted(row.cell(column), title, worksheet.place(row, column));
    }
}
