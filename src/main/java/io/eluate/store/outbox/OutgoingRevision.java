package io.eluate.store.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.fact.FactType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stored revision of a fact, with all that its record needs. It never changes.
 *
 * @param cause JSON: the runs that brought it
 * @param inputKey of a rejection's input
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
public record OutgoingRevision(
        FactType type, String id, int number, Instant issuedAt, String cause, byte @Nullable [] inputKey, byte[] body) {

    public byte @Nullable [] key() {
        return type == FactType.REJECTION ? inputKey : id.getBytes(UTF_8);
    }
}
