package io.eluate.report;

import io.eluate.wording.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook in which each cell states its kind. */
final class XlsxSheet {
    static final int EXCEL_ROWS = Worksheet.MAX_ROWS;

    private static final int EXCEL_CELL_LENGTH = 32_767;
    private static final int ROWS_IN_MEMORY = 200;
    private static final int LAST_COLUMN = SheetColumn.ALL.size() - 1;
    private static final String TEXT_FORMAT = "@";

    /**
     * What is written as {@code _xHHHH_} (ECMA-376 part 1, 22.9.2.19): what XML forbids, an underscore that would be read
     * as such an escape, and the white space at either end, which Excel would trim.
     */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})|\\A\\s|\\s\\z");

    private final Phrases words;
    private final int rowsPerSheet;

    /** {@code rowsPerSheet} counts the header. */
    XlsxSheet(Phrases words, int rowsPerSheet) {
        this.words = words;
        this.rowsPerSheet = rowsPerSheet;
    }

    /** A failure leaves the workbook unfinished, so that a part of the results never opens as the whole. */
    void write(Iterator<SheetRow> rows, OutputStream out) throws IOException {
        var workbook = new Workbook(out, "Eluate", null);
        int number = 1;
        do {
            fill(workbook.newWorksheet(words.say("worksheet") + (number == 1 ? "" : " " + number)), rows);
            number++;
        } while (rows.hasNext());
        workbook.finish();
    }

    private void fill(Worksheet sheet, Iterator<SheetRow> rows) throws IOException {
        writeHeader(sheet);
        int row = 1;
        for (; row < rowsPerSheet && rows.hasNext(); row++) {
            SheetRow next = rows.next();
            sheet.range(row, 0, row, LAST_COLUMN).style().format(TEXT_FORMAT).set();
            for (int column = 0; column <= LAST_COLUMN; column++) {
                writeCell(sheet, row, column, next.cell(SheetColumn.ALL.get(column)));
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.setAutoFilter(0, 0, row - 1, LAST_COLUMN);
        sheet.finish();
    }

    private void writeHeader(Worksheet sheet) {
        for (int column = 0; column <= LAST_COLUMN; column++) {
            sheet.width(column, SheetColumn.ALL.get(column).width());
            sheet.inlineString(0, column, words.of(SheetColumn.ALL.get(column)));
        }
        sheet.range(0, 0, 0, LAST_COLUMN).style().format(TEXT_FORMAT).bold().set();
        sheet.freezePane(1, 1);
    }

    private void writeCell(Worksheet sheet, int row, int column, SheetCell cell) {
        if (cell instanceof SheetCell.Figure figure) {
            int decimals = figure.value().scale();
            sheet.value(row, column, figure.value());
            sheet.style(row, column)
                    .format(decimals > 0 ? "0." + "0".repeat(decimals) : "0")
                    .set();
        } else if (cell instanceof SheetCell.Time time) {
            sheet.value(row, column, time.at());
            sheet.style(row, column).format(words.say("xlsx.time")).set();
        } else if (cell instanceof SheetCell.Text text && !text.text().isEmpty()) {
            // A shared string would stay in memory until the end.
            sheet.inlineString(row, column, escape(shorten(text.text())));
        }
    }

    private static String shorten(String text) {
        if (text.length() <= EXCEL_CELL_LENGTH) {
            return text;
        }
        int end = EXCEL_CELL_LENGTH - 1;
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }

    private static String escape(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }
}
