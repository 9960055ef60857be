package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.FileProblem;
import java.io.ByteArrayInputStream;
import java.io.UnsupportedEncodingException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CodepageRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.util.CodePageUtil;

/** What the sheets of an XLS workbook share: their list, the texts and the number formats [MS-XLS, 2.1.7.20.3]. */
final class XlsGlobals {
    /** @param offset of its first record */
    record Worksheet(String name, int offset, boolean hidden) {}

    private static final int EXCEL_97 = 0x600;

    private final List<Worksheet> worksheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final boolean unicode;
    private int codePage = CodePageUtil.CP_WINDOWS_1252;
    private boolean from1904;

    XlsGlobals(byte[] records) throws UnreadableFileException, UnsupportedEncodingException {
        var in = new RecordInputStream(new ByteArrayInputStream(records));
        if (next(in) != BOFRecord.sid) {
            throw new UnreadableFileException(FileProblem.OLD_WORKBOOK);
        }
        unicode = in.readUShort() >= EXCEL_97;
        for (short kind = next(in); kind != EOFRecord.sid; kind = next(in)) {
            switch (kind) {
                case FilePassRecord.sid -> throw new UnreadableFileException(FileProblem.OLD_WORKBOOK);
                case CodepageRecord.sid -> codePage = in.readUShort();
                case DateWindow1904Record.sid -> from1904 = in.readUShort() == 1;
                case BoundSheetRecord.sid -> addWorksheet(in);
                case SSTRecord.sid -> addSharedTexts(in);
                case FormatRecord.sid ->
                    formats.put(in.readUShort(), text(in, unicode ? in.readUShort() : in.readUByte()));
                case ExtendedFormatRecord.sid -> {
                    in.readShort(); // the font
                    formatOfStyle.add(in.readUShort());
                }
                default -> {}
            }
        }
    }

    /** Leaves the rest of a record, and gives the kind of the next. Throws if the records end. */
    static short next(RecordInputStream in) {
        if (in.getSid() != 0) {
            in.readRemainder();
        }
        if (!in.hasNextRecord()) {
            throw new IllegalStateException("the records are cut off");
        }
        in.nextRecord();
        return in.getSid();
    }

    List<Worksheet> worksheets() {
        return worksheets;
    }

    String sharedText(int index) {
        return sharedTexts.get(index);
    }

    /** Excel 5 and 95 write bytes in the workbook's code page. */
    String text(RecordInputStream in, int length) throws UnsupportedEncodingException {
        if (unicode) {
            return length == 0 && in.remaining() == 0 ? "" : characters(in, length, in.readUByte());
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return CodePageUtil.getStringFromCodePage(bytes, codePage);
    }

    String number(double value, int style) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return WorkbookCells.text(
                BigDecimal.valueOf(value),
                DateUtil.isValidExcelDate(value) ? formats.getOrDefault(format, builtIn(format)) : "",
                () -> requireNonNull(DateUtil.getLocalDateTime(value, from1904)));
    }

    /** The formats from 27 to 36 and from 50 to 58 are East Asian dates, which POI doesn't list. */
    private static String builtIn(int format) {
        if ((format >= 27 && format <= 36) || (format >= 50 && format <= 58)) {
            return "yyyy-mm-dd";
        }
        String listed = requireNonNullElse(BuiltinFormats.getBuiltinFormat(format), "");
        return listed.startsWith("reserved") ? "" : listed;
    }

    private void addWorksheet(RecordInputStream in) throws UnsupportedEncodingException {
        int offset = in.readInt();
        boolean hidden = (in.readUByte() & 3) != 0;
        boolean hasCells = in.readUByte() == 0;
        String name = text(in, in.readUByte());
        if (hasCells) {
            worksheets.add(new Worksheet(name.isEmpty() ? "?" : name, offset, hidden));
        }
    }

    /** POI's own record makes up empty texts for those that a damaged file lacks. */
    private void addSharedTexts(RecordInputStream in) {
        in.readInt(); // how often they are used
        int count = in.readInt();
        while (sharedTexts.size() < count && (in.remaining() > 0 || isContinued(in))) {
            int length = in.readUShort();
            int flags = in.readUByte();
            int fonts = (flags & 8) == 0 ? 0 : in.readUShort();
            int phonetics = (flags & 4) == 0 ? 0 : in.readInt();
            sharedTexts.add(characters(in, length, flags));
            for (long left = 4L * fonts + phonetics; left > 0; left--) {
                in.readByte();
            }
        }
    }

    private static boolean isContinued(RecordInputStream in) {
        return in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid;
    }

    private static String characters(RecordInputStream in, int length, int flags) {
        return (flags & 1) == 0 ? in.readCompressedUnicode(length) : in.readUnicodeLEString(length);
    }
}
