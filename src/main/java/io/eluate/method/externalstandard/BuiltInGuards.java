package io.eluate.method.externalstandard;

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
record BuiltInGuards(@Nullable Duration sampleKeeps, boolean levelsAssumePurity) {
    private static final BuiltInGuards NONE = new BuiltInGuards(null, false);

    /** GOST 33277, 5.3 and 7.3.1. */
    private static final Map<String, BuiltInGuards> BY_METHOD =
            Map.of("gost-33277", new BuiltInGuards(Duration.ofHours(2), true));

    static BuiltInGuards of(ExternalStandardDefinition definition) {
        return BY_METHOD.getOrDefault(definition.id(), NONE);
    }

    boolean isTooOld(Run run) {
        return sampleKeeps != null
                && run.preparedAt() != null
                && run.acquiredAt().isAfter(run.preparedAt().plus(sampleKeeps));
    }
}
