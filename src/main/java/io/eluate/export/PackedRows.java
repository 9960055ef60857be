package io.eluate.export;

import com.google.common.base.CharMatcher;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Rows kept as one text, because an object for each cell would take fifty times the file's size. */
final class PackedRows extends AbstractList<Row> implements RandomAccess {
    private static final char CELL_END = '\0';

    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[16];
    private int[] numbers = new int[16];
    private int size;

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
        List<String> cells = new ArrayList<>();
        int start = Objects.checkIndex(index, size) == 0 ? 0 : ends[index - 1];
        for (int at = start; at < ends[index]; at++) {
            if (text.charAt(at) == CELL_END) {
                cells.add(text.substring(start, at));
                start = at + 1;
            }
        }
        return new Row(numbers[index], Collections.unmodifiableList(cells));
    }

    @Override
    public int size() {
        return size;
    }
}
