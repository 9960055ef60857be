package io.eluate.gateway;

import com.google.common.base.Splitter;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.method.Spelling;
import io.eluate.run.Role;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A heading that is not read, but seems to give the standards' strength, as {@code Amount glucose} and {@code Glucose, g/L} do.
 *
 * @param compounds those that it may speak of
 */
record ConcentrationHeading(String title, Method method, List<? extends Compound> compounds) implements SuspectColumn {
    private static final String UNIT =
            "(?:[mµμunмкн]{0,2}(?:g|г|mol|моль) ?/ ?[\\p{L}\\d]{1,5}|pp[mb]|(?:[mµμunp]m|мк?м|нм)(?!\\p{L}))";
    private static final Pattern HAS_UNIT = Pattern.compile("(?<!\\p{L})" + UNIT);
    private static final Pattern AMOUNT = Pattern.compile(
            "amount|amt|content|strength|nominal|conc|concentrations?|количество|содержание|номинал|конц|концентраци[яи]");
    private static final Pattern FILLER = Pattern.compile("[cс]|of|in|std|standard|actual|true|exact|level|стандарта?");
    private static final Splitter WORDS =
            Splitter.onPattern("[\\s,:;()\\[\\]_%]+").omitEmptyStrings();
    private static final int MOST_WORDS = 8;

    static Optional<SuspectColumn> of(String title, Method method) {
        List<String> words =
                WORDS.splitToList(HAS_UNIT.matcher(TypedText.fold(title)).replaceAll(" "));
        for (int from = 0; from < words.size() && words.size() <= MOST_WORDS; from++) {
            for (int to = words.size(); to > from; to--) {
                Optional<Compound> named = method.compoundNamed(String.join(" ", words.subList(from, to)));
                if (named.isPresent()) {
                    // Beside any other word, such as Area or Lot, the column is something else.
                    return Stream.concat(words.subList(0, from).stream(), words.subList(to, words.size()).stream())
                                    .allMatch(word -> isAmount(word) || isFiller(word))
                            ? Optional.of(new ConcentrationHeading(title, method, List.of(named.get())))
                            : Optional.empty();
                }
            }
        }
        boolean stated = words.stream().anyMatch(ConcentrationHeading::isAmount)
                || HAS_UNIT.matcher(TypedText.fold(title)).find();
        return stated && words.stream().allMatch(word -> isAmount(word) || isFiller(word))
                ? Optional.of(new ConcentrationHeading(
                        title, method, method.definition().analytes()))
                : Optional.empty();
    }

    @Override
    public SequenceColumn meant() {
        return isOfInternalStandard() ? SequenceColumn.INTERNAL_STANDARDS : SequenceColumn.CONCENTRATIONS;
    }

    @Override
    public boolean isHarmless(String cell, SequenceEntry row) {
        boolean ofStandard = row.role()
                .filter(role -> role == Role.CALIBRATION || role == Role.CHECK)
                .isPresent();
        if (!(ofStandard || isOfInternalStandard()) || !cell.matches(".*[1-9].*")) {
            return true;
        }
        // The method's own unit may be a thousandth of the heading's, or the other way round.
        List<Double> scales =
                HAS_UNIT.matcher(TypedText.fold(title + " " + cell)).find() ? List.of(1.0, 1e3, 1e-3) : List.of(1.0);
        return figure(HAS_UNIT.matcher(TypedText.fold(cell)).replaceAll("").strip())
                .filter(stated -> compounds.stream()
                        .flatMap(compound -> applied(compound, row).stream())
                        .anyMatch(used -> scales.stream().anyMatch(scale -> Preparations.isNear(stated * scale, used))))
                .isPresent();
    }

    /** Its concentration bears on every injection. */
    private boolean isOfInternalStandard() {
        return compounds.stream().anyMatch(method.definition().internalStandards()::contains);
    }

    /** The row's own concentration, or else its level's. */
    private Optional<Double> applied(Compound compound, SequenceEntry row) {
        for (var cell : row.cells().entrySet()) {
            String member = cell.getKey().member();
            if (cell.getKey().column() != SequenceColumn.CONCENTRATIONS
                    && cell.getKey().column() != meant()) {
                continue;
            }
            String pairs = member == null ? cell.getValue() : member + "=" + cell.getValue();
            for (String pair : Splitter.on(';').split(pairs)) {
                List<String> sides = Splitter.onPattern("[=:]").trimResults().splitToList(pair);
                if (sides.size() == 2 && method.compoundNamed(sides.get(0)).equals(Optional.of(compound))) {
                    return figure(sides.get(1));
                }
            }
        }
        List<Double> levels = compound.levels();
        Optional<Double> level =
                Optional.ofNullable(row.get(SequenceColumn.LEVEL)).flatMap(ConcentrationHeading::figure);
        return IntStream.range(0, levels.size())
                .filter(index -> level.equals(Optional.of(index + 1.0)))
                .mapToObj(levels::get)
                .findFirst();
    }

    private static boolean isAmount(String word) {
        return AMOUNT.matcher(TypedText.key(word)).matches()
                || Stream.of("concentration", "концентрация", "amount").anyMatch(meant -> Spelling.isSlip(word, meant));
    }

    private static boolean isFiller(String word) {
        return TypedText.key(word).isEmpty()
                || FILLER.matcher(TypedText.key(word)).matches();
    }

    private static Optional<Double> figure(String cell) {
        try {
            return Optional.of(TypedText.number(cell).doubleValue());
        } catch (UnusableInputException noNumber) {
            return Optional.empty();
        }
    }
}
