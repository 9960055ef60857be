package io.eluate.gateway;

import io.eluate.instrumentfile.StatedCondition;
import io.eluate.instrumentfile.Units;
import io.eluate.method.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column's title, understood.
 *
 * @param member the analyte or label of a title such as {@code Concentration glucose}, or a volume's title with its unit
 */
record SequenceHeading(SequenceColumn column, @Nullable String member) {
    private static final Pattern FIRST_WORD = Pattern.compile("(\\p{L}+)[\\s.,:(_]*(.*?)\\)?");

    /** Three words, or two, before a member. */
    private static final List<Pattern> LEADING_WORDS = Stream.of(2, 1)
            .map(more -> Pattern.compile("(\\p{L}++(?:[ _]\\p{L}++){" + more + "})[\\s.,:(_]+(.+?)\\)?"))
            .toList();

    /** In a sheet a bare Volume may be the sample's. */
    private static final Pattern INJECTED = Pattern.compile("(?iu)inj|ввод|инжек|закол");

    private static final Pattern BY = Pattern.compile("(?i)by|on|at|when|notes?|comments?|method");
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)[ ,_/(\\[]+([^ ,_/(\\[]+?)[)\\]]?");

    /** Empty for a title that means nothing to the gateway, such as {@code Vial}. */
    static Optional<SequenceHeading> read(String title) {
        Optional<SequenceColumn> whole = SequenceColumn.headed(title);
        if (whole.isEmpty()
                && StatedCondition.labelled(title).equals(Optional.of(StatedCondition.VOLUME))
                && INJECTED.matcher(title).find()) {
            return Optional.of(new SequenceHeading(SequenceColumn.INJECTION_VOLUME, title));
        }
        Optional<String> volume = whole.isEmpty() ? misspeltVolume(title) : Optional.empty();
        if (volume.isPresent()) {
            return volume.map(label -> new SequenceHeading(SequenceColumn.INJECTION_VOLUME, label));
        }
        Matcher words = FIRST_WORD.matcher(TypedText.tidy(title));
        if (whole.isPresent() || !words.matches()) {
            return whole.map(column -> new SequenceHeading(column, null));
        }
        for (Pattern form : LEADING_WORDS) {
            Matcher parts = form.matcher(TypedText.tidy(title));
            if (parts.matches()
                    && SequenceColumn.headed(parts.group(1))
                            .filter(SequenceColumn::hasLongHeading)
                            .isPresent()) {
                return withMember(parts);
            }
        }
        return withMember(words);
    }

    private static Optional<SequenceHeading> withMember(Matcher parts) {
        String member = parts.group(2);
        boolean describes =
                SuspectHeading.describes(member) || BY.matcher(member).matches();
        return SequenceColumn.headed(parts.group(1))
                .filter(column -> column == SequenceColumn.LABELS || (column.hasMembers() && !describes))
                .map(column -> new SequenceHeading(column, member.toLowerCase(Locale.ROOT)));
    }

    /** The right label, with its unit, for a title such as {@code Inj Volme (mL)}. */
    static Optional<String> misspeltVolume(String title) {
        Matcher words = LAST_WORD.matcher(title);
        boolean hasUnit = words.matches() && Units.microlitres(words.group(2)) != null;
        String key = TypedText.key(hasUnit ? words.group(1) : title);
        return Stream.of("injectionvolume", "injectionvol", "injvolume", "объемввода")
                .filter(meant -> Spelling.isSlip(key, meant))
                .findFirst()
                .map(meant -> "Injection volume" + (hasUnit ? " " + words.group(2) : ""));
    }
}
