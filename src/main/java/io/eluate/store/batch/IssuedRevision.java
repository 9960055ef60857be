package io.eluate.store.batch;

import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import org.jspecify.annotations.Nullable;

/**
 * A revision of a fact that a transaction has stored and queued.
 *
 * @param content absent from a withdrawal, and from a rejection
 */
public record IssuedRevision(
        FactType type, Fact.State state, @Nullable Content content) {
    IssuedRevision(FactType type, Fact.State state) {
        this(type, state, null);
    }
}
