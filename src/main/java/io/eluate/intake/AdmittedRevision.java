package io.eluate.intake;

import org.jspecify.annotations.Nullable;

/**
 * A revision that is new to its line.
 *
 * @param kept what is stored: {@code sent} itself, unless it had to be {@linkplain Renumbering renumbered}
 * @param previous the highest known revision under it
 */
public record AdmittedRevision(
        AcceptedInput sent,
        AcceptedInput kept,
        @Nullable AcceptedInput previous,
        @Nullable String reason) {
    public boolean lacksReason() {
        return reason == null && kept.run().revision() > 1;
    }
}
