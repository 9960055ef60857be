package io.eluate.gateway;

import io.eluate.gateway.ComponentColumn.Figure;
import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.TableNumbers;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the analyst says that headings mean, as in {@code --heading 'Cl-1=area chloride'}. */
public final class HeadingMap {
    public static final HeadingMap NONE = new HeadingMap(Map.of());

    /** The title of a column that is to be passed over. It means nothing to any reader. */
    static final String IGNORED = "(passed over)";

    static final String ADVICE = ". If it has other headings than Eluate knows, say what they mean, as in"
            + " --heading 'ID=name' --heading 'Started=time' --heading 'Cl-1=area chloride'";

    /** These tell one injection from another, so the analyst's choice displaces a column that is known by its heading. */
    private static final Set<SequenceColumn> IDENTIFYING =
            EnumSet.of(SequenceColumn.NAME, SequenceColumn.INJECTION, SequenceColumn.ACQUIRED);

    /**
     * @param title one that Eluate knows
     * @param ofPeakList whether it means something in a table that has a row for each peak
     */
    private record Meaning(String title, @Nullable SequenceHeading field, boolean ofPeakList) {}

    private final Map<String, Meaning> meanings;

    private HeadingMap(Map<String, Meaning> meanings) {
        this.meanings = meanings;
    }

    public static HeadingMap of(List<String> flags, Method method) throws UnusableInputException {
        var meanings = new HashMap<String, Meaning>();
        for (String flag : flags) {
            int sign = flag.lastIndexOf('=');
            String heading = key(flag.substring(0, Math.max(0, sign)));
            try {
                if (heading.isEmpty()) {
                    throw new UnusableInputException("expected a heading, = and its meaning, as in 'Started=time'");
                }
                if (meanings.put(heading, meaning(TypedText.tidy(flag.substring(sign + 1)), method)) != null) {
                    throw new UnusableInputException("that heading is given twice");
                }
            } catch (UnusableInputException e) {
                throw new UnusableInputException("--heading '%s': %s".formatted(flag, e.getMessage()));
            }
        }
        return new HeadingMap(meanings);
    }

    /** Those that the flags name, for a method that is still to be drafted. */
    public static List<String> compoundsIn(List<String> flags, Method withNone) {
        return flags.stream()
                .map(flag -> TypedText.tidy(flag.substring(flag.lastIndexOf('=') + 1)))
                .filter(text -> SequenceHeading.read(text).isEmpty())
                .flatMap(text -> compoundsColumn(text, withNone).stream())
                .map(ComponentColumn::component)
                .toList();
    }

    /** Unless the analyst has said that the roles are elsewhere, or that these headings mean something else. */
    HeadingMap withRolesUnder(List<String> headings) {
        var role = new SequenceHeading(SequenceColumn.ROLE, null);
        var more = new HashMap<>(meanings);
        if (meanings.values().stream().noneMatch(meaning -> role.equals(meaning.field()))) {
            headings.forEach(heading -> more.putIfAbsent(key(heading), new Meaning(heading, role, false)));
        }
        return new HeadingMap(more);
    }

    boolean isEmpty() {
        return meanings.isEmpty();
    }

    /** The row as it reads if it is one of headings. */
    Row titles(Row row) {
        if (isEmpty()) {
            return row;
        }
        Set<SequenceColumn> chosen = row.cells().stream()
                .flatMap(cell -> field(cell).stream())
                .map(SequenceHeading::column)
                .filter(IDENTIFYING::contains)
                .collect(Collectors.toSet());
        return new Row(
                row.number(),
                row.cells().stream()
                        .map(cell -> meaningOf(cell)
                                .map(Meaning::title)
                                .or(() -> SequenceColumn.headed(cell)
                                        .filter(chosen::contains)
                                        .map(displaced -> IGNORED))
                                .orElse(cell))
                        .toList());
    }

    /** A sheet that has a row for each peak, with its headings and labels as they are meant. */
    Sheet ofPeaks(Sheet sheet) {
        return isEmpty()
                ? sheet
                : sheet.with(sheet.rows().stream().map(this::ofPeaks).toList());
    }

    boolean bearsOnPeaks(Sheet sheet) {
        return !isEmpty() && sheet.rows().stream().anyMatch(row -> !ofPeaks(row).equals(row));
    }

    /** The field of a sequence sheet that a heading is said to hold. */
    Optional<SequenceHeading> field(String heading) {
        return meaningOf(heading).map(Meaning::field);
    }

    /** Likewise, if it describes an injection and doesn't identify it. */
    Optional<SequenceHeading> describingField(String heading) {
        return field(heading)
                .filter(field -> !IDENTIFYING.contains(field.column()) && field.column() != SequenceColumn.FILE);
    }

    private Row ofPeaks(Row row) {
        if (row.cells().stream().anyMatch(TableNumbers::isNumber)) {
            return row;
        }
        return new Row(
                row.number(),
                row.cells().stream()
                        .map(cell -> meaningOf(cell)
                                .filter(Meaning::ofPeakList)
                                .map(Meaning::title)
                                .orElse(cell))
                        .toList());
    }

    private Optional<Meaning> meaningOf(String heading) {
        return isEmpty() ? Optional.empty() : Optional.ofNullable(meanings.get(key(heading)));
    }

    /** Punctuation counts, since Area and Area % differ by nothing else. */
    private static String key(String heading) {
        return TypedText.fold(heading).replaceFirst(" ?:$", "");
    }

    private static Meaning meaning(String text, Method method) throws UnusableInputException {
        String word = TypedText.key(text);
        String ofPeak = Map.of("ignore", IGNORED, "compound", "Compound", "status", "Status")
                .get(word);
        if (ofPeak != null) {
            return new Meaning(ofPeak, null, true);
        }
        SequenceHeading field = SequenceHeading.read(word.matches("time|date") ? "acquired" : text)
                .orElse(null);
        if (field != null) {
            return switch (field.column()) {
                case NAME -> new Meaning("Sample name", field, true);
                case ACQUIRED -> new Meaning("Acquired", field, true);
                case INJECTION -> new Meaning("Injection", field, true);
                default -> new Meaning(text, field, false);
            };
        }
        if (text.matches("(?i)(?:area|height|retention time|rt)(?: ?[(\\[][^(\\[]+[)\\]])?")) {
            return new Meaning(text, null, true);
        }
        ComponentColumn column = compoundsColumn(text, method)
                .orElseThrow(() -> new UnusableInputException(("'%s' is no meaning; expected a heading of a sequence"
                                + " sheet, time, status, compound or ignore, or else area, height or retention time,"
                                + " perhaps with an analyte")
                        .formatted(text)));
        if (!column.isAnalyte()) {
            throw new UnusableInputException("%s has no compound '%s'; expected one of %s"
                    .formatted(
                            method.id(),
                            column.component(),
                            method.compounds().stream().map(Compound::id).collect(Collectors.joining(", "))));
        }
        return new Meaning(text, null, false);
    }

    private static Optional<ComponentColumn> compoundsColumn(String meaning, Method method) {
        return ComponentColumn.of(0, meaning, List.of(), new TableOptions(method, NONE, null, false))
                .filter(column -> column.figure() != Figure.AMOUNT);
    }
}
