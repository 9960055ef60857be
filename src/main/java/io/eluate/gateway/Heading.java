package io.eluate.gateway;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's title, understood.
 *
 * @param member the analyte or label of a title such as {@code Concentration glucose}
 */
record Heading(Column column, @Nullable String member) {
    private static final Pattern FIRST_WORD = Pattern.compile("(\\p{L}+)[\\s.,:(_]*(.*?)\\)?");

    /** Empty for a title that means nothing to the gateway, such as {@code Vial}. */
    static Optional<Heading> read(String title) throws Unusable {
        Optional<Column> whole = Column.headed(title);
        Matcher words = FIRST_WORD.matcher(Words.tidy(title));
        if (whole.isPresent() || !words.matches()) {
            return whole.map(column -> new Heading(column, null));
        }
        Optional<Column> first = Column.headed(words.group(1));
        if (first.filter(Column::changesResults).isPresent()) {
            throw new Unusable(("the heading '%s' is not understood, and may bear on results: use '%s', once."
                            + " Several steps go in one cell, as 5/100; 1/10")
                    .formatted(title, first.get().field()));
        }
        return first.filter(Column::hasMembers)
                .map(column -> new Heading(column, words.group(2).toLowerCase(Locale.ROOT)));
    }
}
