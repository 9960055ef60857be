package io.eluate.gateway;

import io.eluate.export.Condition;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's title, understood.
 *
 * @param member the analyte or label of a title such as {@code Concentration glucose}, or a volume's title with its unit
 */
record SequenceHeading(SequenceColumn column, @Nullable String member) {
    private static final Pattern FIRST_WORD = Pattern.compile("(\\p{L}+)[\\s.,:(_]*(.*?)\\)?");

    /** In a sheet a bare Volume may be the sample's. */
    private static final Pattern INJECTED = Pattern.compile("(?iu)inj|ввод|инжек|закол");

    /** Empty for a title that means nothing to the gateway, such as {@code Vial}. */
    static Optional<SequenceHeading> read(String title) throws Unusable {
        Optional<SequenceColumn> whole = SequenceColumn.headed(title);
        if (whole.isEmpty()
                && Condition.labelled(title).equals(Optional.of(Condition.VOLUME))
                && INJECTED.matcher(title).find()) {
            return Optional.of(new SequenceHeading(SequenceColumn.INJECTION_VOLUME, title));
        }
        Matcher words = FIRST_WORD.matcher(TypedText.tidy(title));
        if (whole.isPresent() || !words.matches()) {
            return whole.map(column -> new SequenceHeading(column, null));
        }
        Optional<SequenceColumn> first = SequenceColumn.headed(words.group(1));
        if (first.filter(SequenceColumn::changesResults).isPresent()) {
            throw new Unusable(("the heading '%s' is not understood, and may bear on results: use '%s', once."
                            + " Several steps go in one cell, as 5/100; 1/10")
                    .formatted(title, first.get().field()));
        }
        return first.filter(SequenceColumn::hasMembers)
                .map(column -> new SequenceHeading(column, words.group(2).toLowerCase(Locale.ROOT)));
    }
}
