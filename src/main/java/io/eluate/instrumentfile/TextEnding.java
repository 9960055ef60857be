package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the last line of a text says about whether the text is whole. */
final class TextEnding {
    private static final int COMPARED_ROWS = 20;
    private static final int FEWEST_ROWS = 5;
    private static final Pattern FRACTION = Pattern.compile("[.,]\\d++(?:[eE][-+]?\\d++)?$");

    private TextEnding() {}

    /** Many a whole file lacks its last line end, so that is a fault only if the line is shorter than its like. */
    static void check(String text, Sheet sheet) throws UnreadableFileException {
        int size = sheet.rows().size();
        if (size < 2 || text.endsWith("\n") || text.endsWith("\r")) {
            return;
        }
        Row last = sheet.last();
        Row above = sheet.rows().get(size - 2);
        if (above.number() != last.number() - 1
                || PeakTable.isTotal(last)
                || PeakTable.isTotal(above)
                || text.lines().count() != last.number()) {
            return;
        }
        boolean inTable = above.cells().stream().anyMatch(TableNumbers::isNumber)
                || ColumnHeading.column(ColumnHeading.of(above), ColumnHeading.Kind.AREA) >= 0;
        boolean isWords = SignalTable.isPoint(above)
                && !TableNumbers.isNumber(last.cell(0))
                && last.cell(0).length() > 1;
        boolean fewerCells = inTable && !isWords && last.cells().size() < above.width();
        if (fewerCells || hasFewerDigits(sheet.part(Math.max(0, size - 1 - COMPARED_ROWS), size - 1), last)) {
            throw new UnreadableFileException(FileProblem.SHORT_LAST_LINE, sheet.at(last));
        }
    }

    /** Told only from trailing zeros, which show that the decimals are fixed. */
    private static boolean hasFewerDigits(Sheet before, Row last) {
        int column = last.cells().size() - 1;
        List<String> cells = before.rows().stream()
                .map(row -> row.cell(column))
                .filter(TableNumbers::isNumber)
                .toList();
        Set<Integer> lengths = cells.stream().map(TextEnding::fractionLength).collect(Collectors.toSet());
        boolean fixed = lengths.size() == 1
                && cells.size() >= FEWEST_ROWS
                && cells.stream().anyMatch(cell -> cell.endsWith("0"));
        return fixed
                && TableNumbers.isNumber(last.cell(column))
                && fractionLength(last.cell(column)) < fractionLength(cells.get(0));
    }

    private static int fractionLength(String number) {
        Matcher fraction = FRACTION.matcher(number);
        return fraction.find() ? fraction.group().length() : 0;
    }
}
