package io.eluate.fact;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;

/**
 * An analyst's order to evaluate a whole line afresh.
 *
 * @param definition the hash of the definition that it was evaluated under
 */
public record Recomputation(Instant at, String analyst, String reason, String definition) {
    public static final int LONGEST_REASON = 500;

    /** Whether the text says something, and can be stored and printed. */
    public static boolean isReason(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit)
                && text.length() <= LONGEST_REASON
                && text.indexOf(0) < 0
                && UTF_8.newEncoder().canEncode(text);
    }
}
