package io.eluate.cli;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text in columns as wide as their widest cell. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
        row(headings);
    }

    void row(String... cells) {
        rows.add(List.of(cells));
    }

    /** Leaves out a column with nothing under its heading, and so a table with no rows. */
    void print(PrintWriter out) {
        int[] shown = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        if (shown.length == 0) {
            return;
        }
        int[] widths = Arrays.stream(shown)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        out.print('\n');
        for (List<String> row : rows) {
            var text = new StringBuilder();
            for (int i = 0; i < shown.length; i++) {
                text.append("  ").append(Strings.padEnd(row.get(shown[i]), widths[i], ' '));
            }
            out.append(text.toString().stripTrailing()).append('\n');
        }
    }
}
