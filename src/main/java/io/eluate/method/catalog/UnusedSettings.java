package io.eluate.method.catalog;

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

    public String message() {
        return "the settings name the instrument %s for %s, and no run has come from it. Is it misspelt? They do not apply to %s."
                .formatted(line.instrument(), line.method(), otherInstruments());
    }
}
