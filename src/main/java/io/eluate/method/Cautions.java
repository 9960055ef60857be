package io.eluate.method;

import io.eluate.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What a standard's text warns of. These add a flag or a sentence of advice, and never change a figure or a status, so they are no
 * part of the definition's hash.
 *
 * @param sampleKeepsHours how long a prepared sample may wait for its injection
 * @param levelsAssumePurity whether the nominal levels hold only for a substance of the purity that the standard names
 * @param onBias what to check first when a spike or a control is off
 */
public record Cautions(
        @Nullable Integer sampleKeepsHours,
        boolean levelsAssumePurity,
        @Nullable LocalizedText onBias) {
    public static final Cautions NONE = new Cautions(null, false, null);

    public boolean isTooOld(Run run) {
        return sampleKeepsHours != null
                && run.preparedAt() != null
                && run.acquiredAt().isAfter(run.preparedAt().plusHours(sampleKeepsHours));
    }
}
