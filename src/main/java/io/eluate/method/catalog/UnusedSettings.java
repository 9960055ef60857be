package io.eluate.method.catalog;

import com.google.common.base.CharMatcher;
import io.eluate.method.Spelling;
import io.eluate.run.Line;
import java.util.List;

/**
 * Settings for a line that has sent no run, which may be an instrument's id misspelt.
 *
 * @param others the instruments that run its method with no settings of their own
 */
public record UnusedSettings(Line line, List<String> others) {

    public String otherInstruments() {
        return String.join(", ", others);
    }

    /** Whether the instrument's id is nearly one of the others, with the same number. */
    public boolean looksMisspelt() {
        CharMatcher digits = CharMatcher.inRange('0', '9');
        return Spelling.guess(line.instrument(), others)
                .filter(other -> digits.retainFrom(other).equals(digits.retainFrom(line.instrument())))
                .isPresent();
    }

    public String message() {
        return "the settings name the instrument %s for %s, and no run has come from it. Is it misspelt? They do not apply to %s."
                .formatted(line.instrument(), line.method(), otherInstruments());
    }
}
