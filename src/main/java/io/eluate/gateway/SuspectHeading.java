package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import io.eluate.export.Condition;
import io.eluate.method.Spelling;
import io.eluate.run.Role;
import io.eluate.run.Step;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A heading that is not read, but looks like one that changes results: a misspelling, or another word for it.
 *
 * @param inverted whether it says what is kept, as Included does
 */
record SuspectHeading(String title, SequenceColumn meant, boolean inverted) {
    private static final Set<SequenceColumn> GUARDED = EnumSet.of(
            SequenceColumn.PREPARATION,
            SequenceColumn.ALIQUOT,
            SequenceColumn.FLASK,
            SequenceColumn.SAMPLE_MASS,
            SequenceColumn.TOTAL_MASS,
            SequenceColumn.EXCLUDED,
            SequenceColumn.CONCENTRATIONS,
            SequenceColumn.ABSORBANCE,
            SequenceColumn.STOCK_DILUTION,
            SequenceColumn.ACQUIRED,
            SequenceColumn.SAMPLE,
            SequenceColumn.TOTAL_TAG_AREA,
            SequenceColumn.MILK_FREE,
            SequenceColumn.EXTERNAL,
            SequenceColumn.CHANNEL,
            SequenceColumn.INTERRUPTED,
            SequenceColumn.INJECTION_VOLUME);
    private static final Pattern DILUTES = Pattern.compile(
            "(?U)\\b(?:dil|dilution\\w*|verdünnung\\w*|разбавлени\\w+|разведени\\w+|разб|развед)\\b|^(?:diluted|multiplier|множитель|кратность)$");
    private static final Pattern EXCLUDES = Pattern.compile(
            "(?U)\\b(?:excl\\w*|исключ\\w*)|^(?:skip(?:ped)?|omit(?:ted)?|ignored?|invalid|reject(?:ed)?|void|discard(?:ed)?|outlier|do ?n.?t use|брак|отбраков\\w+|не учитывать)\\W?$");
    private static final Pattern INCLUDES = Pattern.compile("(?U)^(?:included?|valid|keep|учитывать|включ[а-я]+)\\W?$");
    private static final Pattern CONCENTRATION =
            Pattern.compile("(?U)\\b(?:conc|concentrations?|концентраци[яи]|конц)\\b");
    /** Words in their own right that are a letter away from a heading. */
    private static final Set<String> OTHER_WORDS =
            TypedText.setOf("sampler|sampled|factory|concentrate|concentrated|preparator");

    private static final int FEWEST_LETTERS = 5;
    private static final int LONG_WORD = 8;

    /** @param present the columns that the sheet has under their own headings */
    static Optional<SuspectHeading> of(String title, Set<SequenceColumn> present) {
        String text = TypedText.fold(title);
        if (DILUTES.matcher(text).find() || Condition.labelled(title).equals(Optional.of(Condition.DILUTION))) {
            return Optional.of(new SuspectHeading(title, SequenceColumn.PREPARATION, false));
        }
        if (EXCLUDES.matcher(text).find() || INCLUDES.matcher(text).find()) {
            return Optional.of(new SuspectHeading(
                    title, SequenceColumn.EXCLUDED, INCLUDES.matcher(text).find()));
        }
        if (CONCENTRATION.matcher(text).find() && !present.contains(SequenceColumn.CONCENTRATIONS)) {
            return Optional.of(new SuspectHeading(title, SequenceColumn.CONCENTRATIONS, false));
        }
        String firstWord = TypedText.key(text.replaceFirst("\\P{L}.*", ""));
        return GUARDED.stream()
                .filter(column -> column.changesResults() || column.hasMembers() || !present.contains(column))
                .filter(column -> isMisspelt(TypedText.key(title), column)
                        || ((column.changesResults() || column.hasMembers()) && isMisspelt(firstWord, column)))
                .findFirst()
                .map(column -> new SuspectHeading(title, column, false));
    }

    /** Whether the result would be the same if this cell of that row were read. */
    boolean isHarmless(String cell, Entry row) {
        return switch (meant) {
            case EXCLUDED, INTERRUPTED -> inverted ? TypedText.isYes(cell) : TypedText.isNo(cell);
            case PREPARATION -> agrees(cell, row);
            case ALIQUOT, FLASK, SAMPLE_MASS, TOTAL_MASS ->
                Splitter.onPattern("[^\\d.,]")
                        .splitToList(requireNonNullElse(row.get(SequenceColumn.PREPARATION), ""))
                        .contains(cell);
            case CONCENTRATIONS, ABSORBANCE, STOCK_DILUTION ->
                row.role()
                        .filter(role -> role == Role.CALIBRATION || role == Role.CHECK)
                        .isEmpty();
            default -> false;
        };
    }

    /** A sheet may work the whole dilution out beside its steps. */
    private static boolean agrees(String cell, Entry row) {
        try {
            double stated = Step.dilution(Preparations.read(cell, Ratio.TOTAL));
            return stated == 1 || Preparations.isNear(stated, Step.dilution(Preparations.of(row, Ratio.TOTAL)));
        } catch (Unusable unreadable) {
            return false;
        }
    }

    private static boolean isMisspelt(String key, SequenceColumn column) {
        if (key.length() < FEWEST_LETTERS
                || OTHER_WORDS.contains(key)
                || SequenceColumn.headed(key).isPresent()) {
            return false;
        }
        Stream<String> headings = column == SequenceColumn.INJECTION_VOLUME
                ? Stream.of("injectionvolume", "объемввода")
                : column.headings().stream();
        // A missing amount or exclusion goes unnoticed, so their longer headings may be further off.
        boolean wide = column.changesResults() || column.hasMembers();
        return headings.anyMatch(heading -> Spelling.isSlip(key, heading)
                || (wide
                        && heading.length() >= LONG_WORD
                        && heading.charAt(0) == key.charAt(0)
                        && Spelling.guess(key, List.of(heading)).isPresent()));
    }
}
