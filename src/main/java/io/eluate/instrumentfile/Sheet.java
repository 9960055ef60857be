package io.eluate.instrumentfile;

import com.google.common.base.Ascii;
import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import io.eluate.wording.ProblemWording;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's cells as text.
 *
 * @param name empty for a text file
 * @param rows without the empty ones
 * @param mayGroupWithPoints the columns in which the file's form leaves open whether 1.500 is a decimal
 * @param remarks what its reader should know, such as that it has hidden rows
 */
public record Sheet(
        String name, List<Row> rows, IntPredicate mayGroupWithPoints, CellOptions cellOptions, List<String> remarks) {
    private static final int LETTERS = 26;

    /** Of a format whose points are decimal unless its numbers show otherwise. */
    public Sheet(String name, List<Row> rows) {
        this(name, rows, column -> false, CellOptions.NONE, List.of());
    }

    public boolean inWorkbook() {
        return !name.isEmpty();
    }

    /** So that a comma in a number that isn't quoted has split it. */
    public boolean isPartedByCommas() {
        return !inWorkbook() && !mayGroupWithPoints.test(0);
    }

    /** Where a row is, such as "line 7", or "row 7 of sheet "Peaks"". */
    Phrase at(Row row) {
        return inWorkbook()
                ? ProblemPart.ROW_OF_SHEET.with(row.number(), brief(name))
                : ProblemPart.LINE.with(row.number());
    }

    Phrase at(Row row, int column) {
        return ProblemPart.COLUMN.with(at(row), inWorkbook() ? letters(column) : column + 1);
    }

    /** In English, for the gateway's log. */
    public String place(Row row) {
        return ProblemWording.ENGLISH.text(at(row));
    }

    public String place(Row row, int column) {
        return ProblemWording.ENGLISH.text(at(row, column));
    }

    public Sheet with(CellOptions allowed, List<String> further) {
        return new Sheet(
                name,
                rows,
                mayGroupWithPoints,
                allowed,
                Stream.concat(remarks.stream(), further.stream()).toList());
    }

    /** The same sheet with other rows. */
    public Sheet with(List<Row> others) {
        return new Sheet(name, others, mayGroupWithPoints, cellOptions, remarks);
    }

    Sheet part(int from, int to) {
        return with(rows.subList(from, to));
    }

    public Sheet head(int count) {
        return part(0, Math.min(count, rows.size()));
    }

    public Row last() {
        return rows.get(rows.size() - 1);
    }

    Sheet from(int index) {
        return part(index, rows.size());
    }

    /** The index of the first such row, or -1. */
    int find(Predicate<Row> wanted) {
        return IntStream.range(0, rows.size())
                .filter(index -> wanted.test(rows.get(index)))
                .findFirst()
                .orElse(-1);
    }

    /** What follows the first of these labels to begin a row. */
    @Nullable
    String value(String... labels) {
        for (String label : labels) {
            int index = find(row -> row.cell(0).equalsIgnoreCase(label));
            if (index >= 0) {
                Row row = rows.get(index);
                // Instruments don't quote a comma in a name.
                return row.width() < 2 ? null : String.join(",", row.cells().subList(1, row.width()));
            }
        }
        return null;
    }

    /** A cell for a problem. */
    static String brief(String text) {
        return Ascii.truncate(text, 40, "…");
    }

    /** A cell for a remark. */
    static String quoted(String text) {
        return '"' + brief(text) + '"';
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
