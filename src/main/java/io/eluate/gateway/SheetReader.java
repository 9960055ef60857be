package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import io.eluate.instrumentfile.CellOptions;
import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.TableNumbers;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.method.Method;
import io.eluate.run.Step;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a sequence sheet's rows into entries. */
final class SheetReader {
    private static final Set<SequenceColumn> KEYS =
            EnumSet.of(SequenceColumn.FILE, SequenceColumn.NAME, SequenceColumn.SAMPLE, SequenceColumn.INJECTION);
    /** Figures that can well be in the thousands. */
    private static final Set<SequenceColumn> LARGE =
            EnumSet.of(SequenceColumn.PREPARATION, SequenceColumn.FLASK, SequenceColumn.TOTAL_TAG_AREA);

    private static final Set<SequenceColumn> FRACTIONAL = EnumSet.of(
            SequenceColumn.PREPARATION,
            SequenceColumn.ALIQUOT,
            SequenceColumn.SAMPLE_MASS,
            SequenceColumn.TOTAL_MASS,
            SequenceColumn.CONCENTRATIONS,
            SequenceColumn.ADDED,
            SequenceColumn.CERTIFIED,
            SequenceColumn.CERTIFIED_UNCERTAINTY,
            SequenceColumn.TARGET,
            SequenceColumn.INTERNAL_STANDARDS,
            SequenceColumn.ABSORBANCE,
            SequenceColumn.FAT_CONCENTRATION,
            SequenceColumn.CHOCOLATE,
            SequenceColumn.FAT);

    private static final Pattern THREE_DECIMALS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final List<SequenceEntry> entries = new ArrayList<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private final List<String> remarks = new ArrayList<>();

    private final Method method;
    private final HeadingMap meanings;

    private Map<Integer, SequenceHeading> headings = Map.of();
    private Map<Integer, SuspectColumn> suspects = Map.of();
    private List<String> titles = List.of();
    private int headingCells;
    private boolean someRowFits;

    SheetReader(String name, List<Sheet> worksheets, Method method, HeadingMap meanings) throws UnusableInputException {
        this.method = method;
        this.meanings = meanings;
        boolean headed = false;
        for (Sheet worksheet : worksheets) {
            remarks.addAll(worksheet.remarks());
            read(worksheet, worksheets.size() == 1 ? name : name + " (" + worksheet.name() + ")");
            headed |= !headings.isEmpty();
            if (headings.isEmpty() && !worksheet.rows().isEmpty()) {
                remarks.add("the worksheet '%s' has no row of headings, and is not read".formatted(worksheet.name()));
            }
        }
        if (!headed) {
            throw new UnusableInputException(
                    "has no row of headings; expected 'role' beside 'file', 'name' or 'sample'. Say what other headings mean as in --heading 'Kind=role'");
        }
        if (!unread.isEmpty()) {
            remarks.add("these columns are not read: " + String.join(", ", unread));
        }
    }

    List<SequenceEntry> entries() {
        return entries;
    }

    List<String> remarks() {
        return remarks;
    }

    private void read(Sheet worksheet, String where) throws UnusableInputException {
        headings = Map.of();
        TableNumbers tableNumbers = TableNumbers.of(worksheet);
        for (Row row : worksheet.rows()) {
            Row asTitles = meanings.titles(row);
            if (isHeader(asTitles.cells()) && !hasRole(row)) {
                head(asTitles, worksheet);
            } else if (!headings.isEmpty()) {
                entries.add(entry(row, where + " row " + row.number(), worksheet, tableNumbers));
            }
        }
    }

    private SequenceEntry entry(Row row, String origin, Sheet worksheet, TableNumbers tableNumbers)
            throws UnusableInputException {
        var cells = new LinkedHashMap<SequenceHeading, String>();
        var objections = new ArrayList<Objection>();
        headings.forEach((column, heading) -> {
            String cell = TypedText.cell(row.cells(), column);
            String stated = "%s has '%s' under '%s'".formatted(origin, cell, titles.get(column));
            if (TableNumbers.isError(cell)) {
                objections.add(Objection.toErrorCell(stated));
            } else if (LARGE.contains(heading.column())
                    && THREE_DECIMALS.matcher(cell).matches()) {
                CellOptions.DecimalMark mark = worksheet.cellOptions().decimalMark();
                if (mark == null && !cell.endsWith("000") && !isDecimal(row, column, tableNumbers)) {
                    objections.add(
                            new Objection(
                                    null,
                                    stated
                                            + ", which may hold thousands or decimals; write it with no mark or with a fourth decimal, or give --decimal-mark point or comma"));
                }
                cells.put(
                        heading,
                        mark == null
                                ? cell
                                : unambiguous(
                                        cell,
                                        mark,
                                        worksheet.mayGroupWithPoints().test(column)));
            } else if (!TypedText.isAbsent(cell)) {
                cells.put(heading, cell);
            }
        });
        if (!cells.isEmpty() && row.width() > titles.size()) {
            throw new UnusableInputException(
                    ("row %d has more cells than there are headings. A decimal comma may have split one:"
                                    + " put it in quotes, or give the last column a heading")
                            .formatted(row.number()));
        }
        splitFigure(row, origin, worksheet).ifPresent(objections::add);
        var read = new SequenceEntry(origin, cells, true, List.of());
        for (int column = 0; column < titles.size() && !cells.isEmpty(); column++) {
            String cell = TypedText.cell(row.cells(), column);
            SuspectColumn suspect = suspects.get(column);
            if (suspect != null) {
                suspect.objection(origin, cell, read).ifPresent(objections::add);
            } else if (!TypedText.isAbsent(cell) && titles.get(column).isEmpty()) {
                unread.add("column %d (no heading)".formatted(column + 1));
            }
        }
        return new SequenceEntry(origin, cells, true, objections);
    }

    /** Where the last column is empty, a split leaves the row no wider than its headings, but one comma longer. */
    private Optional<Objection> splitFigure(Row row, String origin, Sheet worksheet) {
        if (!worksheet.isPartedByCommas()) {
            return Optional.empty();
        }
        boolean longer = row.cells().size() > headingCells && someRowFits;
        return headings.keySet().stream()
                .filter(column -> FRACTIONAL.contains(columnAt(column))
                        && row.cell(column).matches("(?:.*[^\\d.,])?\\d+")
                        && row.cell(column + 1).matches("\\d+(?: ?\\p{L}{0,3} ?[/;].*)?"))
                .filter(column -> longer || isRestOfStep(row, column))
                .findFirst()
                .map(column -> new Objection(
                        null,
                        "%s has '%s' under '%s' and then '%s', as if a decimal comma had split them; write a point, or put the cell in quotes"
                                .formatted(origin, row.cell(column), titles.get(column), row.cell(column + 1))));
    }

    /** As in 2,5/50. A note may also spell out the factor beside it, as in 20,5/100. */
    private boolean isRestOfStep(Row row, int column) {
        if (columnAt(column) != SequenceColumn.PREPARATION
                || columnAt(column + 1) != SequenceColumn.NOTES
                || !row.cell(column).matches("\\d{1,2}")
                || !row.cell(column + 1).contains("/")) {
            return false;
        }
        try {
            return !Preparations.isNear(
                    Double.parseDouble(row.cell(column)), Step.dilution(Preparations.read(row.cell(column + 1), null)));
        } catch (UnusableInputException noStep) {
            return false;
        }
    }

    private @Nullable SequenceColumn columnAt(int column) {
        SequenceHeading heading = headings.get(column);
        return heading == null ? null : heading.column();
    }

    private static boolean isDecimal(Row row, int column, TableNumbers tableNumbers) {
        try {
            return requireNonNullElse(tableNumbers.read(row, column), 0.0) < 1000;
        } catch (UnreadableFileException ambiguous) {
            return false;
        }
    }

    private static String unambiguous(String cell, CellOptions.DecimalMark mark, boolean mayGroupWithPoints) {
        boolean hasPoint = cell.contains(".");
        boolean isDecimal = (hasPoint && !mayGroupWithPoints) || hasPoint == (mark == CellOptions.DecimalMark.POINT);
        return isDecimal ? cell + "0" : CharMatcher.anyOf(".,").removeFrom(cell);
    }

    /** A sample's row has the word of one heading, and may have another's among its cells. */
    private boolean hasRole(Row row) {
        return headings.keySet().stream()
                        .filter(column -> columnAt(column) == SequenceColumn.ROLE)
                        .anyMatch(column ->
                                SequenceEntry.roleNamed(row.cell(column)).isPresent())
                && row.cells().stream()
                        .noneMatch(cell -> SequenceColumn.headed(cell).equals(Optional.of(SequenceColumn.FILE)))
                && row.cells().stream().anyMatch(cell -> cell.matches(".*\\d.*"));
    }

    private static boolean isHeader(List<String> cells) {
        List<SequenceColumn> columns = cells.stream()
                .flatMap(cell -> SequenceColumn.headed(cell).stream())
                .toList();
        return columns.contains(SequenceColumn.ROLE) && columns.stream().anyMatch(KEYS::contains);
    }

    private void head(Row row, Sheet worksheet) throws UnusableInputException {
        List<Row> below = worksheet.rows().stream()
                .filter(other -> other.number() > row.number())
                .toList();
        var found = new SheetHeadings(row, below, method);
        titles = found.titles();
        headings = found.read();
        suspects = found.suspects();
        unread.addAll(found.unread());
        headingCells = row.cells().size();
        someRowFits = below.stream().anyMatch(other -> other.cells().size() == headingCells);
    }
}
