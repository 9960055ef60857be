package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import io.eluate.fact.FileProblem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Collects a workbook's sheets as text, alike for XLSX and XLS. */
final class WorkbookCells {
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|(?i:general)");
    /** What Excel shows; the digits beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LARGEST_SCALE = 400;

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> hidden = new ArrayList<>();

    /** A cell of a few bytes can repeat a long text or stand far to the right, so the cells have their own limit. */
    private long room;

    WorkbookCells(FileLimits limits) {
        room = limits.unzippedBytes() / 4;
    }

    /** A visible sheet, which is filled row by row. */
    final class Filling {
        private final String name;
        private final PackedRows rows = new PackedRows(0, 0);
        private final BitSet typedAsText = new BitSet();
        private final List<String> remarks = new ArrayList<>();

        Filling(String name) {
            this.name = name;
        }

        void spend(int characters, int row) throws UnreadableFileException {
            room -= characters;
            if (room < 0) {
                throw new UnreadableFileException(FileProblem.TOO_MANY_CELLS, row, Sheet.brief(name));
            }
        }

        /** Hears of a cell that is text, since a point in it need not be decimal. */
        void noteText(int column, String text) {
            if (text.contains(".") && TableNumbers.isNumber(text.strip())) {
                typedAsText.set(column);
            }
        }

        void add(int row, List<String> cells, boolean isHidden) {
            if (isHidden && remarks.isEmpty() && !cells.stream().allMatch(String::isBlank)) {
                remarks.add("has hidden rows, from row " + row + " of sheet " + Sheet.quoted(name)
                        + "; they are read like the others");
            }
            rows.append(row, cells);
        }

        void finish() {
            sheets.add(new Sheet(name, rows, typedAsText::get, CellOptions.NONE, remarks));
        }
    }

    Filling begin(String name) {
        return new Filling(name);
    }

    void passOver(String hiddenSheet) {
        hidden.add(Sheet.quoted(hiddenSheet));
    }

    List<Sheet> sheets() {
        List<Sheet> all = new ArrayList<>(sheets);
        if (!hidden.isEmpty() && !all.isEmpty()) {
            String remark = "has hidden sheets, which are not read: " + String.join(", ", hidden);
            all.set(0, all.get(0).with(CellOptions.NONE, List.of(remark)));
        }
        return all;
    }

    /** With a decimal point, or in ISO 8601 if its format makes it a date or a time. */
    static String text(BigDecimal number, String numberFormat, Supplier<LocalDateTime> asDate) {
        if (Math.abs((long) number.scale()) > LARGEST_SCALE) {
            return number.toString();
        }
        String format = FORMAT_LITERALS.matcher(numberFormat).replaceAll("").toLowerCase(Locale.ROOT);
        boolean hasDay = CharMatcher.anyOf("dy").matchesAnyOf(format);
        boolean hasTime = CharMatcher.anyOf("hs").matchesAnyOf(format);
        if (!hasDay && !hasTime) {
            return number.round(SHOWN).stripTrailingZeros().toPlainString();
        }
        LocalDateTime time = asDate.get().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        if (number.compareTo(BigDecimal.ONE) < 0) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        boolean dayOnly = !hasTime && time.toLocalTime().toSecondOfDay() == 0;
        return (dayOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME).format(time);
    }
}
