package io.eluate.method.juice;

import io.eluate.run.Run;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Guards that one built-in standard calls for. As keys of its method file they would change the hash that its facts carry.
 *
 * @param sampleKeeps how long a prepared sample may wait for its injection
 * @param levelsAssumePurity whether the nominal levels hold only for a substance of the purity that the standard names
 */
record Precautions(@Nullable Duration sampleKeeps, boolean levelsAssumePurity) {
    private static final Precautions NONE = new Precautions(null, false);

    /** GOST 33277, 5.3 and 7.3.1. */
    private static final Map<String, Precautions> BY_METHOD =
            Map.of("gost-33277", new Precautions(Duration.ofHours(2), true));

    static Precautions of(JuiceDefinition definition) {
        return BY_METHOD.getOrDefault(definition.id(), NONE);
    }

    boolean isTooOld(Run run) {
        return sampleKeeps != null
                && run.preparedAt() != null
                && run.acquiredAt().isAfter(run.preparedAt().plus(sampleKeeps));
    }
}
