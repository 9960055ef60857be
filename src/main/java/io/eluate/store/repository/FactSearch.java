package io.eluate.store.repository;

import io.eluate.fact.ResultReadiness;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which current facts are wanted. Whatever is absent is left open.
 *
 * @param text a part of a result's sample id or of a label, in any case
 * @param until the first moment that is left out
 * @param unacknowledged whether to leave out the alerts that an analyst has answered
 */
public record FactSearch(
        @Nullable String instrument,
        @Nullable String method,
        @Nullable String sample,
        @Nullable String text,
        @Nullable ResultReadiness readiness,
        @Nullable Instant from,
        @Nullable Instant until,
        boolean unacknowledged) {
    public static final FactSearch ALL = new FactSearch(null, null, null, null, null, null, null, false);
    public static final FactSearch UNFINISHED =
            new FactSearch(null, null, null, null, ResultReadiness.UNFINISHED, null, null, false);

    static final FactSearch OPEN = new FactSearch(null, null, null, null, null, null, null, true);

    public static FactSearch of(@Nullable String instrument, @Nullable String method, @Nullable String sample) {
        return new FactSearch(instrument, method, sample, null, null, null, null, false);
    }
}
