package io.eluate.gateway;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.eluate.instrumentfile.TableNumbers;
import io.eluate.method.Method;
import io.eluate.run.Role;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A table's column that the software fills with one figure unless the analyst types others. Where it varies it is in use,
 * and a method's figure for all injections must not take its place.
 *
 * @param usual the cell that most rows have
 */
record VaryingColumn(String title, SequenceColumn meant, String usual) implements SuspectColumn {
    private static final Pattern INTERNAL_STANDARD = Pattern.compile(
            "(?:(?:amount|conc\\w*)\\W+)?(?:istd|int(?:ernal|\\.)? ?(?:standard|std\\.?)|внутренний стандарт|is(?= amount| conc))"
                    + "(?:\\W*(?:amount|amt|conc\\w*|[a-h1-9]))?\\W*(?:[(\\[,].*)?");
    private static final Pattern WEIGHT =
            Pattern.compile("(?:(?:sample )?(?:weight|mass|wt\\.?)|sample amount|масса(?: пробы)?) ?(?:[(\\[,].*)?");
    private static final Pattern ONE = Pattern.compile("1(?:[.,]0+)?");

    static Optional<SuspectColumn> of(String title, List<String> cells, Method method) {
        String text = TypedText.fold(title);
        if (INTERNAL_STANDARD.matcher(text).matches()
                && !method.definition().internalStandards().isEmpty()) {
            return of(title, SequenceColumn.INTERNAL_STANDARDS, cells);
        }
        return WEIGHT.matcher(text).matches() ? of(title, SequenceColumn.SAMPLE_MASS, cells) : Optional.empty();
    }

    /** Empty if its numbers are all alike. */
    static Optional<SuspectColumn> of(String title, SequenceColumn meant, List<String> cells) {
        Map<String, Long> counts = cells.stream()
                .filter(TableNumbers::isAboveZero)
                .collect(groupingBy(VaryingColumn::figure, LinkedHashMap::new, counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(any -> counts.size() > 1)
                .map(usual -> new VaryingColumn(title, meant, usual.getKey()));
    }

    @Override
    public boolean isHarmless(String cell, SequenceEntry row) {
        String dilution = row.methodsDilution();
        boolean isOne = ONE.matcher(cell).matches();
        return switch (meant) {
            // Any other dilution is held against the preparation in every table.
            case PREPARATION -> dilution == null || !isOne || dilution.equals("1");
            case SAMPLE_MASS -> dilution == null || isOne;
            default ->
                figure(cell).equals(usual)
                        || row.role().equals(Optional.of(Role.BLANK))
                        || row.cells().keySet().stream().anyMatch(heading -> heading.column() == meant);
        };
    }

    @Override
    public String complaint() {
        return switch (meant) {
            case PREPARATION, SAMPLE_MASS ->
                "which differs between the rows, and takes the dilution of the method's sequence; write its preparation in the sequence sheet";
            default ->
                "where most rows have %s; if that is the internal standard's concentration, give --heading '%s=internal standard'"
                        .formatted(usual, title);
        };
    }

    /** So that 100 and 100.0 are alike. */
    private static String figure(String cell) {
        return cell.replaceFirst("([.,]\\d*?)0+$", "$1").replaceFirst("[.,]$", "");
    }
}
