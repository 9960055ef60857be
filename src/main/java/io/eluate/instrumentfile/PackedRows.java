package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Rows kept as one text, because an object for each cell would take fifty times the file's size. */
final class PackedRows extends AbstractList<Row> implements RandomAccess {
    private static final char CELL_END = '\0';

    private final StringBuilder text;
    private int[] ends;
    private int[] numbers;
    private int size;

    /** Growing takes three times the memory, so the sizes to expect are given where they are known. */
    PackedRows(int characters, int rows) {
        text = new StringBuilder(characters);
        ends = new int[rows + 2];
        numbers = new int[ends.length];
    }

    /** Drops a row of empty cells. */
    void append(int number, List<String> cells) {
        int start = text.length();
        for (String cell : cells) {
            text.append(CharMatcher.whitespace().trimFrom(cell).replace(CELL_END, ' '))
                    .append(CELL_END);
        }
        if (text.length() - start == cells.size()) {
            text.setLength(start);
            return;
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
            numbers = Arrays.copyOf(numbers, ends.length);
        }
        ends[size] = text.length();
        numbers[size++] = number;
    }

    @Override
    public Row get(int index) {
        int start = Objects.checkIndex(index, size) == 0 ? 0 : ends[index - 1];
        String row = text.substring(start, ends[index]);
        int[] starts = new int[4];
        int count = 0;
        for (int at = row.indexOf(CELL_END); at >= 0; at = row.indexOf(CELL_END, at + 1)) {
            starts = Ints.ensureCapacity(starts, ++count + 1, count);
            starts[count] = at + 1;
        }
        return new Row(numbers[index], cells(row, starts, count));
    }

    /** A signal is read a column at a time, so only the cell that is asked for is cut out. */
    private static List<String> cells(String row, int[] starts, int count) {
        return new AbstractList<>() {
            @Override
            public String get(int column) {
                return row.substring(starts[Objects.checkIndex(column, count)], starts[column + 1] - 1);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    @Override
    public int size() {
        return size;
    }
}
