package io.eluate.instrumentfile;

import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The visible sheets of an XLSX file. */
final class XlsxReader {
    private XlsxReader() {}

    static List<Sheet> read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        Phrase fault = FileProblem.UNREADABLE_PART_LIST.with();
        try {
            try (var zip = new ZipArchive(bytes, limits)) {
                zip.check();
                CellAddresses.check(zip);
            }
            fault = FileProblem.UNREADABLE_SHEET_LIST.with();
            var cells = new WorkbookCells(limits);
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (var sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        fault = FileProblem.UNREADABLE_SHEET.with(Sheet.brief(sheet.getName()));
                        fill(cells.begin(sheet.getName()), sheet);
                    } else {
                        cells.passOver(sheet.getName());
                    }
                }
            }
            return cells.sheets();
        } catch (IOException | RuntimeException e) { // the library has no exception of its own for most damage
            throw new UnreadableFileException(fault);
        }
    }

    private static void fill(WorkbookCells.Filling filling, org.dhatim.fastexcel.reader.Sheet sheet)
            throws IOException, UnreadableFileException {
        try (var stream = sheet.openStream()) {
            for (var source = stream.iterator(); source.hasNext(); ) {
                var row = source.next();
                List<String> cells = new ArrayList<>();
                for (Cell cell : row) {
                    String text = cell == null ? "" : text(cell);
                    if (cell != null && cell.getValue() instanceof String) {
                        filling.noteText(cells.size(), text);
                    }
                    cells.add(text);
                    filling.spend(text.length() + 1, row.getRowNum());
                }
                filling.add(row.getRowNum(), cells, row.isHidden());
            }
        }
        filling.finish();
    }

    private static String text(Cell cell) {
        if (cell.getFormula() != null && cell.getValue() == null && Strings.isNullOrEmpty(cell.getRawValue())) {
            return TableNumbers.UNCALCULATED; // a program that writes formulas need not work them out
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null ? Objects.toString(cell.getRawValue(), "") : cell.getText();
        }
        return WorkbookCells.text(number, Objects.toString(cell.getDataFormatString(), ""), cell::asDate);
    }
}
