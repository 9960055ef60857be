package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.usermodel.FormulaError;

/**
 * The visible sheets of an XLS file, from Excel 5 on. Only the records of cells are decoded: POI's model of a whole
 * workbook takes many times the file's size, and fails on a chart or a formula that it doesn't understand.
 */
final class XlsReader {
    private static final short RICH_TEXT = 0xD6;
    private static final int COLUMNS = 256;

    private final XlsGlobals globals;
    private final WorkbookCells.Filling filling;
    private final Map<Integer, List<String>> rows = new TreeMap<>();
    private final BitSet hiddenRows = new BitSet();

    /** The cell of the last record. A formula's text follows in a record of its own. */
    private int row;

    private int column;

    private XlsReader(XlsGlobals globals, WorkbookCells.Filling filling) {
        this.globals = globals;
        this.filling = filling;
    }

    static List<Sheet> read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        Phrase fault = FileProblem.UNREADABLE_XLS.with();
        try {
            byte[] records = records(bytes);
            var globals = new XlsGlobals(records);
            var cells = new WorkbookCells(limits);
            long unread = records.length;
            for (XlsGlobals.Worksheet sheet : globals.worksheets()) {
                if (sheet.hidden()) {
                    cells.passOver(sheet.name());
                    continue;
                }
                fault = FileProblem.UNREADABLE_SHEET.with(Sheet.brief(sheet.name()));
                var source = new ByteArrayInputStream(records, sheet.offset(), records.length - sheet.offset());
                unread -= source.available();
                new XlsReader(globals, cells.begin(sheet.name())).fill(new RecordInputStream(source));
                unread += source.available();
                if (unread < 0) {
                    throw new UnreadableFileException(fault); // sheets overlap
                }
            }
            return cells.sheets();
        } catch (IOException | RuntimeException e) { // the library has no exception of its own for most damage
            throw new UnreadableFileException(fault);
        }
    }

    private static byte[] records(byte[] bytes) throws IOException, UnreadableFileException {
        try (var file = CompoundFile.open(bytes)) {
            for (String name : List.of("Workbook", "Book")) {
                if (file.has(name)) {
                    return file.stream(name);
                }
            }
        }
        throw new UnreadableFileException(FileProblem.OLD_WORKBOOK);
    }

    private void fill(RecordInputStream in) throws IOException, UnreadableFileException {
        if (XlsGlobals.next(in) != BOFRecord.sid) {
            throw new IOException("no sheet begins here");
        }
        // A chart on the sheet has records of its own, cells among them, between its own beginning and end.
        for (int depth = 1; depth > 0; ) {
            short kind = XlsGlobals.next(in);
            depth += kind == BOFRecord.sid ? 1 : kind == EOFRecord.sid ? -1 : 0;
            if (depth == 1) {
                take(kind, in);
            }
        }
        rows.forEach((index, cells) -> filling.add(index + 1, cells, hiddenRows.get(index)));
        filling.finish();
    }

    private void take(short kind, RecordInputStream in) throws IOException, UnreadableFileException {
        switch (kind) {
            case RowRecord.sid -> {
                var stated = new RowRecord(in);
                hiddenRows.set(stated.getRowNumber(), stated.getZeroHeight());
            }
            case NumberRecord.sid -> {
                int style = locate(in);
                put(globals.number(Double.longBitsToDouble(in.readLong()), style));
            }
            case RKRecord.sid -> {
                int style = locate(in);
                put(globals.number(RKUtil.decodeNumber(in.readInt()), style));
            }
            case MulRKRecord.sid -> {
                var numbers = new MulRKRecord(in);
                row = numbers.getRow();
                for (int i = 0; i < numbers.getNumColumns(); i++) {
                    column = numbers.getFirstColumn() + i;
                    put(globals.number(numbers.getRKNumberAt(i), numbers.getXFAt(i)));
                }
            }
            case LabelSSTRecord.sid -> {
                locate(in);
                putText(globals.sharedText(in.readInt()));
            }
            case LabelRecord.sid, RICH_TEXT -> {
                locate(in);
                putText(globals.text(in, in.readUShort()));
            }
            case BoolErrRecord.sid -> {
                locate(in);
                int value = in.readUByte();
                put(in.readUByte() == 0 ? truth(value) : error(value));
            }
            case FormulaRecord.sid -> {
                int style = locate(in);
                put(result(in.readLong(), style));
            }
            case StringRecord.sid -> putText(globals.text(in, in.readUShort()));
            default -> {}
        }
    }

    /** Moves to a record's cell, and gives its style. */
    private int locate(RecordInputStream in) {
        row = in.readUShort();
        column = in.readUShort();
        return in.readUShort();
    }

    /** What a formula came to when the workbook was saved [MS-XLS, 2.5.133]. */
    private String result(long bits, int style) {
        if (bits >>> 48 != 0xFFFF) {
            return globals.number(Double.longBitsToDouble(bits), style);
        }
        int value = (int) (bits >>> 16) & 0xFF;
        return switch ((int) bits & 0xFF) {
            case 1 -> truth(value);
            case 2 -> error(value);
            case 3 -> "";
            default -> TableNumbers.UNCALCULATED; // until its text follows
        };
    }

    private static String truth(int value) {
        return String.valueOf(value != 0);
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!";
    }

    private void putText(String text) throws IOException, UnreadableFileException {
        put(text);
        filling.noteText(column, text);
    }

    private void put(String text) throws IOException, UnreadableFileException {
        if (column < 0 || column >= COLUMNS) {
            throw new IOException("no such column");
        }
        List<String> cells = rows.computeIfAbsent(row, index -> new ArrayList<>());
        filling.spend(text.length() + Math.max(1, column + 1 - cells.size()), row + 1);
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }
}
