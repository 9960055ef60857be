package io.eluate.fact;

import io.eluate.run.RunKey;
import java.time.Instant;
import java.util.List;

/**
 * One revision of a fact as it was issued.
 *
 * @param causes the runs that brought it
 * @param body the bytes that were published
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
public record FactRevision(Instant issuedAt, List<RunKey> causes, byte[] body) {
    public <C extends Content> Published<C> as(Class<C> type) {
        return Published.read(body, type);
    }
}
