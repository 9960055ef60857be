package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import io.eluate.fact.FileProblem;
import io.eluate.fact.ProblemPart;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table's numbers, with either decimal mark and any grouping of thousands. Most can be read in only one way, and
 * those decide what 1,234 means.
 */
public final class TableNumbers {
    /** Stands in a workbook's cell whose formula has no result. */
    static final String UNCALCULATED = "#UNCALCULATED!";

    private static final Pattern ABSENT = Pattern.compile(
            "|[-–—]++|n[./]? ?[ad]\\.?|nan|null|none|not (?:found|detected)|н[./]? ?[одa]\\.?|нет|не (?:обн|найд).*+",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    /** Excel's in any language, LibreOffice's, and the hashes of a column too narrow for its number. */
    private static final Pattern ERROR = Pattern.compile(
            "(?iu)#(?:[\\p{L}¡¿][\\p{L}\\d/_. ]{1,20}[!?]|n/[ad]|nv|н/д|getting_data|#++)|(?:err|ошибка|fehler):\\d{3}");

    private static final Pattern NOT_FOUND = Pattern.compile("(?iu)n\\.? ?d\\.?|not .*+|н[./]? ?о\\.?|не .*+");
    private static final Pattern EITHER = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile(
            "[-+]?[1-9]\\d{0,2}([.,'’ \\u00A0\\u202F\\u2009])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d++)?");
    private static final int LONGEST = 400;

    private final Sheet sheet;
    private final Set<Integer> smallColumns;
    private @Nullable Set<Character> marks;

    private TableNumbers(Sheet sheet, Set<Integer> smallColumns) {
        this.sheet = sheet;
        this.smallColumns = smallColumns;
    }

    /** All the sheet's cells count as evidence. */
    public static TableNumbers of(Sheet sheet) {
        return new TableNumbers(sheet, Set.of());
    }

    /** With a column that never reaches a thousand, like a time in minutes, so that a mark in it is the decimal one. */
    public static TableNumbers of(Sheet sheet, int smallColumn) {
        return of(sheet, Set.of(smallColumn));
    }

    public static TableNumbers of(Sheet sheet, Set<Integer> smallColumns) {
        return new TableNumbers(sheet, smallColumns);
    }

    /** What a spreadsheet shows where a formula failed. It hides a value, and doesn't say that there is none. */
    public static boolean isError(String cell) {
        return ERROR.matcher(cell).matches();
    }

    /** Empty, or a way to write that there is no value, such as {@code n.a.} */
    public static boolean isAbsent(String cell) {
        return ABSENT.matcher(cell).matches();
    }

    /** Whether it says that a compound was sought and not found, as {@code n.d.} does and {@code n.a.} or a dash does not. */
    public static boolean saysNotFound(String cell) {
        return NOT_FOUND.matcher(cell).matches();
    }

    /** It may mean that there was no peak, or that nobody has the figure. */
    static boolean isDash(String cell) {
        return cell.matches("[-–—]++");
    }

    /** Whichever its decimal mark is. */
    public static boolean isAboveZero(String cell) {
        String digits = ungrouped(cell);
        return digits != null && Double.parseDouble(digits.replace(',', '.')) > 0;
    }

    public static boolean isNumber(String cell) {
        return ungrouped(cell) != null;
    }

    /** Null if the cell {@linkplain #isAbsent has no value}; an exception if it has something else than a number. */
    public @Nullable Double read(Row row, int column) throws UnreadableFileException {
        String cell = row.cell(column);
        String digits = ungrouped(cell);
        if (digits == null && isAbsent(cell)) {
            return null;
        }
        if (digits == null && isError(cell)) {
            if (sheet.cellOptions().errorIsAbsent()) {
                return null;
            }
            throw error(sheet, row, column);
        }
        if (digits != null && EITHER.matcher(cell).matches() && !isDecimal(row, column)) {
            digits = CharMatcher.anyOf(".,").removeFrom(digits);
        }
        double number = digits == null ? Double.NaN : Double.parseDouble(digits.replace(',', '.'));
        if (!Resampler.plausible(number)) {
            throw new UnreadableFileException(FileProblem.NOT_A_NUMBER, Sheet.brief(cell), sheet.at(row, column));
        }
        return number + 0.0; // instruments print -0
    }

    static UnreadableFileException error(Sheet sheet, Row row, int column) {
        return new UnreadableFileException(
                FileProblem.ERROR_CELL, Sheet.brief(row.cell(column)), sheet.at(row, column));
    }

    private boolean isDecimal(Row row, int column) throws UnreadableFileException {
        String cell = row.cell(column);
        char mark = cell.charAt(cell.length() - 4);
        boolean mayGroup = mark == ',' || sheet.mayGroupWithPoints().test(column);
        if (smallColumns.contains(column) || (!mayGroup && sheet.inWorkbook())) {
            return true;
        }
        if (marks == null) {
            marks = decimalMarks();
        }
        if (marks.size() == 1 || (marks.isEmpty() && !mayGroup)) {
            return marks.isEmpty() || marks.contains(mark);
        }
        CellOptions.DecimalMark given = sheet.cellOptions().decimalMark();
        if (given != null) {
            return (given == CellOptions.DecimalMark.POINT) == (mark == '.');
        }
        throw new UnreadableFileException(
                FileProblem.AMBIGUOUS_NUMBER,
                Sheet.brief(cell),
                sheet.at(row, column),
                mark == '.' ? ProblemPart.POINT : ProblemPart.COMMA,
                marks.isEmpty() ? ProblemPart.NO_OTHER_MARK : ProblemPart.BOTH_MARKS);
    }

    private Set<Character> decimalMarks() {
        Set<Character> found = new HashSet<>();
        for (Row row : sheet.rows()) {
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = row.cell(column);
                String digits = ungrouped(cell);
                if (digits == null
                        || (!smallColumns.contains(column)
                                && EITHER.matcher(cell).matches())) {
                    continue;
                }
                if (digits.contains(",") || (cell.contains(".") && !digits.contains("."))) {
                    found.add(',');
                } else if (cell.contains(",")
                        || (cell.contains(".")
                                && (!sheet.inWorkbook()
                                        || sheet.mayGroupWithPoints().test(column)))) {
                    found.add('.'); // but a workbook's own numbers say nothing of the ones typed as text
                }
            }
        }
        return found;
    }

    /** With at most one mark left, or null if it is no number. */
    private static @Nullable String ungrouped(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String signed = cell.replace('−', '-');
        if (PLAIN.matcher(signed).matches()) {
            return signed;
        }
        Matcher grouped = GROUPED.matcher(signed);
        return grouped.matches() ? signed.replace(grouped.group(1), "") : null;
    }
}
