package io.eluate.instrumentfile;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.eluate.fact.FileProblem;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** A report whose tables are drawn with box characters, as OpenLab prints them to text. A box's row becomes a row of cells. */
final class BoxedText {
    private static final CharMatcher BAR = CharMatcher.anyOf("│║");
    private static final CharMatcher DRAWING = CharMatcher.inRange('\u2500', '\u257F');

    /** A spreadsheet pads a line with separators, and quotes one that has its own. */
    private static final CharMatcher MARGIN = CharMatcher.whitespace().or(CharMatcher.anyOf("\",;"));

    private static final Pattern TOP = Pattern.compile("[┌╔][─═]");
    private static final Pattern OPEN_END = Pattern.compile("[│║├╠┌╔].*+|[└╚].*+(?<![┘╝])");

    /** A line may break after these, where the text has no space. */
    private static final CharMatcher JOINING = CharMatcher.anyOf("_-.,:/\\@=+([");

    private static final int HEAD = 8192;
    private static final int MOST_LINES = 100_000;
    private static final int MOST_CELLS = 64;
    private static final int LONGEST_CELL = 400;

    private BoxedText() {}

    static boolean recognises(String text) {
        String head = Ascii.truncate(text, HEAD, "");
        return TOP.matcher(head).find()
                && head.lines().anyMatch(line -> BAR.indexIn(MARGIN.trimLeadingFrom(line)) == 0);
    }

    static Sheet read(String text) throws UnreadableFileException {
        var rows = new ArrayList<Row>();
        boolean inRow = false;
        Row last = new Row(1, List.of());
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            if (number > MOST_LINES) {
                throw new UnreadableFileException(FileProblem.REPORT_TOO_LONG, MOST_LINES);
            }
            String line = MARGIN.trimFrom(lines.next());
            if (line.isEmpty()) {
                continue;
            }
            last = new Row(number, List.of(line));
            boolean boxed = BAR.matches(line.charAt(0));
            if (boxed) {
                List<String> cells = cells(line);
                if (inRow && rows.get(rows.size() - 1).cells().size() == cells.size()) {
                    rows.add(continued(rows.remove(rows.size() - 1), cells));
                } else {
                    rows.add(new Row(number, cells));
                }
            } else if (!DRAWING.matches(line.charAt(0))) {
                rows.add(last);
            }
            inRow = boxed;
        }
        var sheet = new Sheet(
                "", rows.stream().filter(row -> row.width() > 0).toList(), column -> true, CellOptions.NONE, List.of());
        if (OPEN_END.matcher(last.cell(0)).matches()) {
            throw new UnreadableFileException(FileProblem.CUT_IN_TABLE, sheet.at(last));
        }
        return sheet;
    }

    private static List<String> cells(String line) {
        String inner =
                line.substring(1, Math.max(1, line.length() - (BAR.matches(line.charAt(line.length() - 1)) ? 1 : 0)));
        return Splitter.on(BAR).trimResults().limit(MOST_CELLS).splitToList(inner);
    }

    /** A cell that is too narrow runs on in the next line, even in the middle of a number. */
    private static Row continued(Row above, List<String> below) {
        var cells = new ArrayList<String>();
        for (int column = 0; column < below.size(); column++) {
            String start = above.cell(column);
            String rest = below.get(column);
            boolean oneWord = start.isEmpty()
                    || rest.isEmpty()
                    || JOINING.matches(start.charAt(start.length() - 1))
                    || TableNumbers.isNumber(start + rest);
            cells.add(Ascii.truncate(start + (oneWord ? "" : " ") + rest, LONGEST_CELL, "…"));
        }
        return new Row(above.number(), cells);
    }
}
