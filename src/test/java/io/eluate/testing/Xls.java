package io.eluate.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Simulated .xls workbooks. */
public final class Xls {
    private static final short DATE_AND_TIME = 22;

    private Xls() {}

    /** Each sheet is its name on a line, and then cells divided by "|": text, numbers, "=" formulas and "@" times. */
    public static HSSFWorkbook workbook(String... sheets) {
        var book = new HSSFWorkbook();
        CellStyle time = book.createCellStyle();
        time.setDataFormat(DATE_AND_TIME);
        for (String text : sheets) {
            List<String> lines = text.lines().toList();
            Sheet sheet = book.createSheet(lines.get(0));
            for (int line = 1; line < lines.size(); line++) {
                Row row = sheet.createRow(line - 1);
                String[] cells = lines.get(line).split("\\|", -1);
                for (int column = 0; column < cells.length; column++) {
                    fill(row.createCell(column), cells[column], time);
                }
            }
        }
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return book;
    }

    public static byte[] of(String... sheets) throws IOException {
        return bytes(workbook(sheets));
    }

    public static byte[] bytes(HSSFWorkbook book) throws IOException {
        var bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return bytes.toByteArray();
    }

    private static void fill(Cell cell, String text, CellStyle time) {
        if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
        } else if (text.startsWith("@")) {
            cell.setCellValue(LocalDateTime.parse(text.substring(1)));
            cell.setCellStyle(time);
        } else if (text.matches("-?\\d+(\\.\\d+)?")) {
            cell.setCellValue(Double.parseDouble(text));
        } else if (!text.isEmpty()) {
            cell.setCellValue(text);
        }
    }
}
