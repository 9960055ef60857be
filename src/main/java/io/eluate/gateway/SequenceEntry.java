package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import io.eluate.run.Role;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the analyst says of an injection: a row of a sequence sheet, or a pattern that its name fits.
 *
 * @param origin where it is written, for messages
 * @param cells those that are filled in
 * @param isRow whether it is a sheet's, and not a pattern's
 * @param objections to its cells, and to those beside them that are not read
 * @param methodsDilution the factor, if the row has no preparation and takes it from the method's {@code sequence}
 */
record SequenceEntry(
        String origin,
        Map<SequenceHeading, String> cells,
        boolean isRow,
        List<Objection> objections,
        @Nullable String methodsDilution) {
    private static final Map<Role, Set<String>> ROLE_WORDS = Map.of(
            Role.CALIBRATION,
                    TypedText.setOf(
                            "cal|standard|std|calibration standard|градуировка|калибровка|стандарт|градуировочный|градуировочный раствор"),
            Role.REFERENCE, TypedText.setOf("reference material|эталон|эталонный"),
            Role.CHECK,
                    TypedText.setOf(
                            "check standard|stability|проверка|стабильность|контроль стабильности|контроль градуировки"),
            Role.SUITABILITY, TypedText.setOf("sst|system suitability|пригодность|пригодность системы"),
            Role.BLANK, TypedText.setOf("solvent|холостая|холостой|холостая проба|бланк|растворитель"),
            Role.SAMPLE, TypedText.setOf("unknown|unk|проба|образец"),
            Role.SPIKE, TypedText.setOf("spiked|spiked sample|добавка|проба с добавкой"),
            Role.CONTROL,
                    TypedText.setOf(
                            "control sample|контроль|контрольный образец|контрольная проба|образец для контроля"),
            Role.TOTAL_FAT, TypedText.setOf("общий жир|жир"),
            Role.MAINTENANCE, TypedText.setOf("обслуживание"));

    /** MagIC Net writes a standard's level after its type. */
    private static final Pattern ROLE_AND_LEVEL = Pattern.compile("(\\D+?) ?(\\d{1,3})");

    SequenceEntry(String origin, Map<SequenceHeading, String> cells, boolean isRow, List<Objection> objections) {
        this(origin, cells, isRow, objections, null);
    }

    /** What a table's row says of its own injection. */
    static SequenceEntry ofTable(Map<SequenceHeading, String> cells) {
        var read = new LinkedHashMap<>(cells);
        var role = new SequenceHeading(SequenceColumn.ROLE, null);
        Matcher parts = ROLE_AND_LEVEL.matcher(cells.getOrDefault(role, ""));
        if (parts.matches()
                && roleNamed(parts.group(1))
                        .filter(named -> named == Role.CALIBRATION)
                        .isPresent()) {
            read.put(role, parts.group(1));
            read.putIfAbsent(new SequenceHeading(SequenceColumn.LEVEL, null), parts.group(2));
        } else if (parts.matches() && roleNamed(parts.group(1)).isPresent()) {
            read.put(role, parts.group(1)); // check standards are numbered apart from the levels
        }
        return new SequenceEntry("its row of the table", read, false, List.of());
    }

    /** With the other's cells where it has none. The other's preparation also takes the place of the method's. */
    SequenceEntry completedBy(SequenceEntry other) {
        if (other.cells.isEmpty()) {
            return this;
        }
        var all = new LinkedHashMap<>(other.cells);
        String both = origin + " with " + other.origin;
        if (methodsDilution != null && other.hasPreparation()) {
            all.putAll(Maps.filterKeys(cells, heading -> heading.column() != SequenceColumn.PREPARATION));
            return new SequenceEntry(both, all, isRow, objections);
        }
        all.putAll(cells);
        return new SequenceEntry(both, all, isRow, objections, methodsDilution);
    }

    boolean hasPreparation() {
        return !preparationCells().isEmpty();
    }

    List<String> preparationCells() {
        return Stream.of(
                        SequenceColumn.PREPARATION,
                        SequenceColumn.ALIQUOT,
                        SequenceColumn.FLASK,
                        SequenceColumn.SAMPLE_MASS,
                        SequenceColumn.TOTAL_MASS)
                .map(this::get)
                .filter(Objects::nonNull)
                .toList();
    }

    @Nullable
    String get(SequenceColumn column) {
        return cells.get(new SequenceHeading(column, null));
    }

    static Optional<Role> roleNamed(String word) {
        String key = TypedText.key(word);
        return ROLE_WORDS.entrySet().stream()
                .filter(role -> role.getValue().contains(key)
                        || TypedText.key(role.getKey().code()).equals(key))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static String roles() {
        return Arrays.stream(Role.values()).map(Role::code).collect(Collectors.joining(", "));
    }

    Optional<Role> role() {
        return Optional.ofNullable(get(SequenceColumn.ROLE)).flatMap(SequenceEntry::roleNamed);
    }

    boolean isExcluded() {
        String cell = get(SequenceColumn.EXCLUDED);
        return cell != null && TypedText.excludes(cell);
    }

    Set<Overrule> overruled() throws UnusableInputException {
        try {
            return Overrule.listed(requireNonNullElse(get(SequenceColumn.OVERRULE), ""));
        } catch (UnusableInputException e) {
            throw new UnusableInputException(origin + ": " + e.getMessage());
        }
    }

    /** What the instrument may call the injection. */
    List<String> names() {
        return Stream.of(SequenceColumn.NAME, SequenceColumn.SAMPLE)
                .map(this::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** A weighing or a maintenance has no file, so its row is the whole run. */
    boolean standsAlone() {
        return role().filter(role -> !role.isInjection()).isPresent();
    }
}
