package io.eluate.fact;

import io.eluate.run.RunKey;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a fact as it was issued.
 *
 * @param causes the runs that brought it
 * @param recomputation if that brought it, and no run
 * @param body the bytes that were published
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
public record FactRevision(
        Instant issuedAt, List<RunKey> causes, @Nullable Recomputation recomputation, byte[] body) {
    public <C extends Content> Published<C> as(Class<C> type) {
        return Published.read(body, type);
    }
}
