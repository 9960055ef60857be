package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The visible sheets of an XLSX file. */
final class Workbook {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_EXCEL = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|(?i:general)");
    /** What Excel shows; the digits beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LARGEST_SCALE = 400;

    /** A cell of a few bytes can repeat a long text or stand far to the right, so the cells have their own limit. */
    private long room;

    private Workbook(FileLimits limits) {
        room = limits.unzippedBytes() / 4;
    }

    static boolean is(byte[] bytes) {
        return TextDecoding.startsWith(bytes, ZIP) || TextDecoding.startsWith(bytes, OLD_EXCEL);
    }

    static List<Sheet> read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        if (TextDecoding.startsWith(bytes, OLD_EXCEL)) {
            throw new UnreadableFileException(FileProblem.OLD_WORKBOOK);
        }
        Phrase fault = FileProblem.UNREADABLE_PART_LIST.with();
        try {
            checkParts(bytes, limits);
            fault = FileProblem.UNREADABLE_SHEET_LIST.with();
            Workbook reader = new Workbook(limits);
            List<Sheet> sheets = new ArrayList<>();
            List<String> hidden = new ArrayList<>();
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (var sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        fault = FileProblem.UNREADABLE_SHEET.with(Sheet.brief(sheet.getName()));
                        sheets.add(reader.cells(sheet));
                    } else {
                        hidden.add(Sheet.quoted(sheet.getName()));
                    }
                }
            }
            if (!hidden.isEmpty() && !sheets.isEmpty()) {
                String remark = "has hidden sheets, which are not read: " + String.join(", ", hidden);
                sheets.set(0, sheets.get(0).with(CellOptions.NONE, List.of(remark)));
            }
            return sheets;
        } catch (IOException | RuntimeException e) { // the library has no exception of its own for most damage
            throw new UnreadableFileException(fault);
        }
    }

    /** Inflates each part into nothing, since the size that an archive declares may be false. */
    private static void checkParts(byte[] bytes, FileLimits limits) throws IOException, UnreadableFileException {
        long total = 0;
        byte[] buffer = new byte[8192];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                CRC32 checksum = new CRC32();
                boolean whole;
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                        checksum.update(buffer, 0, count);
                        total += count;
                        if (total > limits.unzippedBytes()) {
                            throw new UnreadableFileException(FileProblem.UNZIPS_TOO_LARGE, limits.unzippedBytes());
                        }
                    }
                    whole = checksum.getValue() == part.getCrc();
                } catch (IOException e) {
                    whole = false;
                }
                if (!whole) {
                    throw new UnreadableFileException(FileProblem.CORRUPT_PART, Sheet.brief(part.getName()));
                }
            }
        }
    }

    private Sheet cells(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException, UnreadableFileException {
        PackedRows rows = new PackedRows(0, 0);
        BitSet typedAsText = new BitSet();
        List<String> remarks = new ArrayList<>();
        try (var stream = sheet.openStream()) {
            for (var source = stream.iterator(); source.hasNext(); ) {
                var row = source.next();
                List<String> cells = new ArrayList<>();
                for (Cell cell : row) {
                    String text = cell == null ? "" : text(cell);
                    if (cell != null
                            && cell.getValue() instanceof String
                            && text.contains(".")
                            && TableNumbers.isNumber(text.strip())) {
                        typedAsText.set(cells.size());
                    }
                    cells.add(text);
                    room -= text.length() + 1;
                    if (room < 0) {
                        throw new UnreadableFileException(
                                FileProblem.TOO_MANY_CELLS, row.getRowNum(), Sheet.brief(sheet.getName()));
                    }
                }
                if (row.isHidden() && remarks.isEmpty() && !cells.stream().allMatch(String::isBlank)) {
                    remarks.add("has hidden rows, from row " + row.getRowNum() + " of sheet "
                            + Sheet.quoted(sheet.getName()) + "; they are read like the others");
                }
                rows.append(row.getRowNum(), cells);
            }
        }
        return new Sheet(sheet.getName(), rows, typedAsText::get, CellOptions.NONE, remarks);
    }

    private static String text(Cell cell) {
        if (cell.getFormula() != null && cell.getValue() == null && Strings.isNullOrEmpty(cell.getRawValue())) {
            return TableNumbers.UNCALCULATED; // a program that writes formulas need not work them out
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null ? Objects.toString(cell.getRawValue(), "") : cell.getText();
        }
        if (Math.abs((long) number.scale()) > LARGEST_SCALE) {
            return number.toString();
        }
        String format = FORMAT_LITERALS
                .matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        boolean hasDay = CharMatcher.anyOf("dy").matchesAnyOf(format);
        boolean hasTime = CharMatcher.anyOf("hs").matchesAnyOf(format);
        if (!hasDay && !hasTime) {
            return number.round(SHOWN).stripTrailingZeros().toPlainString();
        }
        LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        if (number.compareTo(BigDecimal.ONE) < 0) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        boolean dayOnly = !hasTime && time.toLocalTime().toSecondOfDay() == 0;
        return (dayOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME).format(time);
    }
}
