package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.run.Role;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds the name that the instrument gives an injection against the rows of one sheet, and against its other files. */
final class NameCheck {
    private record Named(SampleName name, SequenceEntry row) {}

    private static final Pattern BLANK = Pattern.compile(
            "blank|blk|solvent|eluent|mobilephase|wash|холост(?:ая|ой)(?:проба)?|бланк|растворитель|элюент");
    private static final Pattern STANDARD =
            Pattern.compile("std|cal|calib|(?:cal(?:ibration)?)?(?:standard|std)|стандарт|градуировка");
    /** In the id of a blank or a standard that is run as a sample on purpose. */
    private static final Pattern NO_UNKNOWN = Pattern.compile(
            "blank|blk|water|solvent|std|standard|check|control|qc|холост|бланк|вода|стандарт|контрол|провер|^(?:cal|[ci]cv|[fmr]b)$");
    /** What software calls an injection that nobody has named. */
    private static final Pattern UNNAMED =
            Pattern.compile("|sample|unknown|unk|vial|inj(?:ection)?|run|data|test|проба|образец|виала|ввод");

    private static final int INITIALS = 3;

    private final List<Named> rows;
    /** By where the injection lies. */
    private final Map<String, Named> injected = new LinkedHashMap<>();

    private final List<SequenceEntry> entries;

    NameCheck(List<SequenceEntry> entries) {
        this.entries = entries;
        rows = entries.stream()
                .filter(row -> !row.standsAlone())
                .flatMap(row -> row.names().stream().map(name -> new Named(SampleName.of(name), row)))
                .toList();
    }

    void note(ExportedInjection injection, SequenceEntry row) {
        String name = injection.header().sampleName();
        if (name != null && !row.isExcluded()) {
            injected.put(injection.place(), new Named(SampleName.of(name), row));
        }
    }

    /** Why the injection is not its row's, worded to follow the file's name. */
    Optional<String> contradiction(ExportedInjection injection, SequenceEntry own) {
        InstrumentFile.Header header = injection.header();
        boolean ofSample = isOfSample(own);
        if (own.names().isEmpty() && ofSample) {
            return Optional.empty(); // the file's name is then the sample's id
        }
        String written = requireNonNullElse(header.sampleName(), "");
        SampleName name = SampleName.of(written);
        // An id such as 001 is the software's counter, and a standard's is often left over from another day.
        Optional<SampleName> id =
                Optional.ofNullable(header.sampleId()).map(SampleName::of).filter(code -> ofSample && code.isCode());
        List<SampleName> ownNames = namesOf(own);
        if (Stream.concat(Stream.of(name), id.stream())
                        .anyMatch(each -> ownNames.stream().anyMatch(each::isSame))
                || (own.names().isEmpty() && isOfRole(name, own))) {
            return Optional.empty();
        }
        Optional<String> exact = sampleOf(name::isSame, own);
        if (exact.isEmpty()
                && (fits(name, ownNames)
                        || id.filter(code -> fits(code, ownNames)).isPresent())) {
            return Optional.empty();
        }
        return exact.or(() -> resembled(name, own))
                .or(() -> otherInRow(name, own))
                .or(() -> solution(name, injection, own))
                .map(cause -> "is named '%s' by the instrument, %s".formatted(written, cause))
                .or(() -> id.flatMap(code -> sampleOf(code::isSame, own).or(() -> resembled(code, own)))
                        .map(cause -> "has the sample id '%s', %s".formatted(header.sampleId(), cause)));
    }

    /** A spike may go by the sample that it was made from, and a control by its material. */
    private static List<SampleName> namesOf(SequenceEntry row) {
        Stream<String> further = Stream.of(
                        is(row, Role.SPIKE) ? row.get(SequenceColumn.SPIKE_OF) : null,
                        is(row, Role.CONTROL) ? row.get(SequenceColumn.MATERIAL) : null)
                .filter(Objects::nonNull);
        return Stream.concat(row.names().stream(), further).map(SampleName::of).toList();
    }

    /** A standard keeps its name even if another row injects it as a sample. */
    private static boolean isOfRole(SampleName name, SequenceEntry row) {
        return (is(row, Role.BLANK) ? BLANK : STANDARD).matcher(name.letters()).matches();
    }

    static boolean fits(SampleName name, List<SampleName> ownNames) {
        return ownNames.stream()
                .anyMatch(own -> name.mentions(own)
                        || own.mentions(name)
                        || TypedText.key(own.text()).equals(TypedText.key(name.text())));
    }

    private Optional<String> resembled(SampleName name, SequenceEntry own) {
        if (!isOfSample(own)) {
            // Such as "J-1 blank", or "wash after J-1".
            return NO_UNKNOWN.matcher(name.letters()).find()
                            || name.parts().stream().anyMatch(BLANK.asMatchPredicate())
                    ? Optional.empty()
                    : sampleOf(name::extendsName, own);
        }
        return sampleOf(
                other -> name.extendsName(other) || name.holdsCode(other) || (name.isCode() && other.extendsName(name)),
                own);
    }

    private Optional<String> sampleOf(Predicate<SampleName> meant, SequenceEntry own) {
        return rows.stream()
                .filter(other -> !other.row().origin().equals(own.origin()) && meant.test(other.name()))
                .findFirst()
                .map(other -> "which is the sample of %s and not of its own, %s"
                        .formatted(other.row().origin(), own.origin()));
    }

    /** A row may describe in words what the file has as a code, so only names of one kind can contradict each other. */
    private static Optional<String> otherInRow(SampleName name, SequenceEntry own) {
        String cell = own.get(SequenceColumn.NAME);
        if (cell == null) {
            return Optional.empty();
        }
        SampleName stated = SampleName.of(cell);
        boolean sameLetters = name.letters().equals(stated.letters());
        boolean comparable = isOfSample(own) && !UNNAMED.matcher(name.letters()).matches();
        boolean differs = (name.isCode() && stated.isCode())
                ? sameLetters || (comparable && (!name.numbers().equals(stated.numbers()) || areInitials(name, stated)))
                : comparable && areOtherWords(name, stated);
        return differs ? Optional.of("and %s calls it '%s'".formatted(own.origin(), cell)) : Optional.empty();
    }

    private static boolean areInitials(SampleName one, SampleName other) {
        return Math.max(one.letters().length(), other.letters().length()) < INITIALS && sameScript(one, other);
    }

    private static boolean areOtherWords(SampleName one, SampleName other) {
        return Stream.of(one, other)
                        .allMatch(name ->
                                name.numbers().isEmpty() && name.letters().length() > INITIALS)
                && sameScript(one, other)
                && one.parts().stream()
                        .noneMatch(word ->
                                other.letters().contains(word.substring(0, Math.min(word.length(), INITIALS))));
    }

    /** Some software takes no Cyrillic. */
    private static boolean sameScript(SampleName one, SampleName other) {
        return one.letters().matches("[a-z]*") == other.letters().matches("[a-z]*");
    }

    /** A sample that is named as a blank or a standard, in a sequence whose names are kept up. */
    private Optional<String> solution(SampleName name, ExportedInjection injection, SequenceEntry own) {
        if (!(is(own, Role.SAMPLE) || is(own, Role.SPIKE))
                || name.parts().isEmpty()
                || namesOf(own).stream()
                        .anyMatch(each -> NO_UNKNOWN.matcher(each.letters()).find())) {
            return Optional.empty();
        }
        List<Named> others = injected.entrySet().stream()
                .filter(other -> !other.getKey().equals(injection.place()))
                .map(Map.Entry::getValue)
                .toList();
        boolean namesVary = others.stream().anyMatch(other -> !other.name().isSame(name));
        List<SequenceEntry> namesakes = others.stream()
                .filter(other -> other.name().isSame(name) && !isOfSample(other.row()))
                .map(Named::row)
                .toList();
        if (namesVary
                && !UNNAMED.matcher(name.letters()).matches()
                && namesakes.stream().map(NameCheck::solutionOf).distinct().count() == 1) {
            return Optional.of("as the %s run of %s is, and %s makes it a sample"
                    .formatted(
                            namesakes.get(0).role().map(Role::code).orElse(""),
                            namesakes.get(0).origin(),
                            own.origin()));
        }
        boolean blank = BLANK.matcher(name.letters()).matches();
        boolean inSheet = entries.stream().anyMatch(row -> is(row, blank ? Role.BLANK : Role.CALIBRATION));
        boolean evident = blank
                ? namesVary || (others.isEmpty() && inSheet)
                : STANDARD.matcher(name.letters()).matches() && inSheet && (namesVary || others.isEmpty());
        return evident
                ? Optional.of("as a %s would be, and %s makes it a sample"
                        .formatted(blank ? "blank" : "standard", own.origin()))
                : Optional.empty();
    }

    private static String solutionOf(SequenceEntry row) {
        return requireNonNullElse(row.get(SequenceColumn.LEVEL), "");
    }

    private static boolean isOfSample(SequenceEntry row) {
        return row.role().filter(RunDrafter.OF_SAMPLES::contains).isPresent();
    }

    private static boolean is(SequenceEntry row, Role role) {
        return row.role().equals(Optional.of(role));
    }
}
