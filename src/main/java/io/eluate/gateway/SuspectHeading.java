package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import io.eluate.instrumentfile.StatedCondition;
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
record SuspectHeading(String title, SequenceColumn meant, boolean inverted) implements SuspectColumn {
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
            "(?U)\\b(?:dil|df|(?:pre|re)?dilut(?:ion|ed)\\w*|verdünn(?:ung|t)\\w*|разбавлен\\w*|разведен\\w*|разб|развед|multiplier|множитель|кратность)\\b");
    private static final Pattern EXCLUDES = Pattern.compile(
            "(?U)\\b(?:excl\\w*|исключ\\w*)|^(?:skip(?:ped)?|omit(?:ted)?|ignored?|invalid|reject(?:ed)?|void|discard(?:ed)?|outlier|do ?n.?t use|брак|отбраков\\w+|не учитывать)\\W?$");
    private static final Pattern INCLUDES = Pattern.compile("(?U)^(?:included?|valid|keep|учитывать|включ[а-я]+)\\W?$");
    private static final Pattern CONCENTRATION =
            Pattern.compile("(?U)\\b(?:conc|concentrations?|концентраци[яи]|конц)\\b");
    /** Words in their own right that are a letter away from a heading. */
    private static final Set<String> OTHER_WORDS =
            TypedText.setOf("sampler|sampled|factory|concentrate|concentrated|preparator");

    /** With one of these, a heading tells about a step and gives no figure of it. */
    private static final Pattern DESCRIBES = Pattern.compile(
            "(?U)\\b(?:date|day|time|(?<!in |to |:)(?:solvent|medium|buffer)|operator|analyst|id|code|lot|batch|class|room|place|location|sop|temp\\w*|ph"
                    + "|дата|время|растворитель|оператор|исполнитель|партия|класс|место|температура)\\b|^(?:номер|№)|(?:(?<!/)\\bno|number|[#№])\\W*$");
    /** Free text, which counts only if it is a step and nothing else. */
    private static final Pattern REMARKS = Pattern.compile(
            "(?U)\\b(?:notes?|comments?|remarks?|type|method|details?|description|примечани\\w+|тип|способ|метод)\\b");

    private static final Pattern STEP = Pattern.compile("[xх×] ?[\\d.,]+|[\\d.,]+ ?(?:[xх×]|[/:+] ?\\d+)");
    /** A second step may well have the figure of the first. */
    private static final Pattern FURTHER = Pattern.compile(
            "(?U)\\b(?:further|extra|add(?:itional)?|second|2nd|next|then|again|post|(?:pre|re)-?dil\\w*|ii|доп\\w*|втор\\w+|повторн\\w+|предв\\w+)\\b|[2-9]\\W*$(?<!m3|м3)");

    private static final Pattern LIKE_A_STEP = Pattern.compile(
            "(?U)^[xх×*]? ?\\d|\\d ?[xх×/:+]|\\b[xх×] ?\\d|fold|\\b(?:раза?|times|twice|half|вдвое)\\b");

    private static final int FEWEST_LETTERS = 5;
    private static final int LONG_WORD = 8;

    /** Whether a heading such as {@code Dilution solvent} or {@code Added on date} only tells about a step. */
    static boolean describes(String title) {
        return DESCRIBES
                .matcher(TypedText.fold(title).replaceAll("\\(.*\\)|\\[.*]", ""))
                .find();
    }

    /** @param present the columns that the sheet has under their own headings */
    static Optional<SuspectColumn> of(String title, Set<SequenceColumn> present) {
        String text = TypedText.fold(title).replace('_', ' ');
        if (describes(text) && !EXCLUDES.matcher(text).find()) {
            return misspelt(title, "", present);
        }
        if (DILUTES.matcher(text).find()
                || StatedCondition.labelled(title).equals(Optional.of(StatedCondition.DILUTION))) {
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
        return SequenceColumn.headed(firstWord)
                .filter(SequenceColumn::changesResults)
                .<SuspectColumn>map(column -> new SuspectHeading(title, column, false))
                .or(() -> misspelt(title, firstWord, present));
    }

    private static Optional<SuspectColumn> misspelt(String title, String firstWord, Set<SequenceColumn> present) {
        return GUARDED.stream()
                .filter(column -> column.changesResults() || column.hasMembers() || !present.contains(column))
                .filter(column -> isMisspelt(TypedText.key(title), column)
                        || ((column.changesResults() || column.hasMembers()) && isMisspelt(firstWord, column)))
                .findFirst()
                .map(column -> new SuspectHeading(title, column, false));
    }

    @Override
    public boolean isHarmless(String cell, SequenceEntry row) {
        boolean further = FURTHER.matcher(TypedText.fold(title)).find();
        // Such as a name under "Diluted by".
        boolean words = REMARKS.matcher(TypedText.fold(title)).find()
                ? !STEP.matcher(TypedText.fold(cell)).matches()
                : !LIKE_A_STEP.matcher(TypedText.fold(cell)).find();
        return switch (meant) {
            case EXCLUDED ->
                inverted
                        ? TypedText.isYes(cell) || (!TypedText.isNo(cell) && !TypedText.excludes(cell))
                        : !TypedText.excludes(cell);
            case INTERRUPTED -> TypedText.isNo(cell);
            case PREPARATION ->
                TypedText.isNo(cell)
                        || (words
                                ? !TypedText.isYes(cell) || (!further && isDiluted(row))
                                : agrees(cell, row, further));
            case ALIQUOT, FLASK, SAMPLE_MASS, TOTAL_MASS ->
                words
                        || (!further
                                && Splitter.onPattern("[^\\d.,]")
                                        .splitToList(requireNonNullElse(row.get(SequenceColumn.PREPARATION), ""))
                                        .contains(cell));
            case CONCENTRATIONS, ABSORBANCE, STOCK_DILUTION ->
                row.role()
                        .filter(role -> role == Role.CALIBRATION || role == Role.CHECK)
                        .isEmpty();
            default -> false;
        };
    }

    /** A sheet may work the whole dilution out beside its steps. */
    private static boolean agrees(String cell, SequenceEntry row, boolean further) {
        try {
            // Instruments print a factor as 1.000.
            String factor = further ? cell : cell.replaceFirst("^(\\d+)[.,]0+$", "$1");
            double stated = Step.dilution(Preparations.read(factor, DilutionRatio.TOTAL));
            return stated == 1
                    || (!further
                            && Preparations.isNear(stated, Step.dilution(Preparations.of(row, DilutionRatio.TOTAL))));
        } catch (UnusableInputException unreadable) {
            return false;
        }
    }

    private static boolean isDiluted(SequenceEntry row) {
        try {
            return !Preparations.of(row, DilutionRatio.TOTAL).isEmpty();
        } catch (UnusableInputException unreadable) {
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
