package io.eluate.method.externalstandard;

import io.eluate.fact.Diagnosis;
import io.eluate.run.Peak;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an injection shows of one compound.
 *
 * @param parts how many peaks add up to {@code peak}
 * @param objection why it shows neither the compound nor its absence for certain
 */
record PeakMatch(
        boolean named,
        @Nullable Peak peak,
        int parts,
        @Nullable Diagnosis objection) {

    static PeakMatch of(boolean named, List<Peak> parts, @Nullable Diagnosis objection) {
        return new PeakMatch(named, Peak.sum(parts).orElse(null), parts.size(), objection);
    }
}
