package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNullElse;

import io.eluate.instrumentfile.InstrumentFile.Header;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link StatedCondition}s that a text or a workbook states. Of two statements of one, the first counts. */
public final class StatedConditions {
    private static final int MOST_ROWS = 500;
    private static final int MOST_COLUMNS = 64;

    private final List<String> remarks = new ArrayList<>();
    private @Nullable Double injectionUl;
    private @Nullable Double dilution;
    private @Nullable String detector;
    private @Nullable String areaUnit;
    private boolean interrupted;

    /** Reads labels, whose values stand after a colon, in the next cell, or under a row of labels. */
    public StatedConditions labelledIn(Sheet sheet) {
        Sheet head = sheet.head(MOST_ROWS);
        TableNumbers tableNumbers = TableNumbers.of(head);
        List<Row> rows = head.rows();
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            Row below = at + 1 < rows.size() ? rows.get(at + 1) : null;
            for (int column = 0; column < Math.min(row.width(), MOST_COLUMNS); column++) {
                String[] parts = row.cell(column).split("\\s?[:=：]", 2);
                StatedCondition condition = StatedCondition.labelled(parts[0]).orElse(null);
                if (condition == null) {
                    continue;
                }
                String value = parts.length == 2 && !parts[1].isBlank()
                        ? parts[1].strip()
                        : below != null && isLabels(row, below) ? below.cell(column) : after(row, column);
                note(condition, parts[0], value, tableNumbers, head.place(row));
                column += value.equals(row.cell(column + 1)) ? 1 : 0;
            }
        }
        return this;
    }

    /** Reads the columns of a peak table that repeat a condition for each peak. */
    StatedConditions inColumns(List<ColumnHeading> headings, Sheet body) {
        TableNumbers tableNumbers = TableNumbers.of(body);
        for (int column = 0; column < Math.min(headings.size(), MOST_COLUMNS); column++) {
            String label = headings.get(column).written();
            StatedCondition condition = StatedCondition.labelled(label).orElse(null);
            if (condition == null || condition == StatedCondition.DETECTOR) {
                continue; // each detector is a channel
            }
            for (Row row : body.head(MOST_ROWS).rows()) {
                // Such a status may be the peak's own, such as "Found".
                if (condition != StatedCondition.STATUS || StatedCondition.isStopped(row.cell(column))) {
                    note(condition, label, row.cell(column), tableNumbers, body.place(row));
                }
            }
        }
        return this;
    }

    public Header header(@Nullable String sampleName, @Nullable String acquired, @Nullable String operator) {
        return new Header(sampleName, acquired, operator, injectionUl, dilution, interrupted);
    }

    public @Nullable String detector() {
        return Detectors.of(detector);
    }

    public @Nullable String areaUnit() {
        return areaUnit;
    }

    public List<String> remarks() {
        return remarks.stream().limit(5).toList();
    }

    private void note(StatedCondition condition, String label, String value, TableNumbers tableNumbers, String place) {
        if (TableNumbers.isAbsent(value)) {
            return;
        }
        switch (condition) {
            case VOLUME ->
                injectionUl = first(injectionUl, StatedCondition.microlitres(label, value), label, value, place);
            case DILUTION ->
                dilution = first(
                        dilution,
                        StatedCondition.dilution(tableNumbers, new Row(0, List.of(value)), 0),
                        label,
                        value,
                        place);
            case DETECTOR -> detector = requireNonNullElse(detector, value);
            case AREA_UNIT -> areaUnit = requireNonNullElse(areaUnit, value);
            case STATUS -> {
                if (!StatedCondition.isFinished(value) && !StatedCondition.isStopped(value)) {
                    remarks.add(
                            "has the status %s at %s, which is not known to mean finished, so the run counts as interrupted"
                                    .formatted(Sheet.quoted(value), place));
                }
                interrupted |= !StatedCondition.isFinished(value);
            }
        }
    }

    private @Nullable Double first(
            @Nullable Double known, @Nullable Double read, String label, String value, String place) {
        // Instruments write 0 or -1 for a figure that they don't have.
        if ((read == null && !TableNumbers.isNumber(value)) || (known != null && read != null && !known.equals(read))) {
            remarks.add("has %s for %s at %s, which is not read"
                    .formatted(Sheet.quoted(value), Sheet.quoted(label), place));
        }
        return known != null ? known : read;
    }

    private static boolean isLabels(Row row, Row below) {
        List<String> cells = row.cells().subList(0, Math.min(row.width(), MOST_COLUMNS));
        return cells.size() > 2
                && below.width() <= row.width()
                && cells.stream().noneMatch(cell -> cell.isEmpty() || cell.contains(":") || cell.matches("(?s)\\d.*+"))
                && below.width() > 2;
    }

    /** With its unit, or with the decimals that a comma split off, if either follows in a cell of its own. */
    private static String after(Row row, int label) {
        int column = label + 1;
        while (column < row.width() && row.cell(column).isEmpty()) {
            column++;
        }
        String value = row.cell(column);
        String next = row.cell(column + 1);
        if (value.matches("\\d++") && next.matches("\\d++")) {
            return value + "," + next;
        }
        return value.endsWith(":") ? "" : Units.microlitres(next) != null ? value + " " + next : value;
    }
}
