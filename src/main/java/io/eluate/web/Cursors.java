package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.store.CurrentFacts;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;

/** A page's {@code next}, which callers pass back without reading it. */
final class Cursors {
    private static final java.util.regex.Pattern FORM = java.util.regex.Pattern.compile("(\\d{4}-\\S+) (\\p{XDigit}+)");

    private Cursors() {}

    static String write(CurrentFacts.Cursor cursor) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((cursor.at() + " " + cursor.id()).getBytes(UTF_8));
    }

    /** Empty if {@link #write} did not make it. */
    static Optional<CurrentFacts.Cursor> read(String token) {
        try {
            Matcher parts = FORM.matcher(new String(Base64.getUrlDecoder().decode(token), UTF_8));
            return parts.matches()
                    ? Optional.of(new CurrentFacts.Cursor(Instant.parse(parts.group(1)), parts.group(2)))
                    : Optional.empty();
        } catch (IllegalArgumentException | DateTimeException e) {
            return Optional.empty();
        }
    }
}
