package io.eluate.pipeline;

import com.google.common.base.Suppliers;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import io.eluate.audit.Actor;
import io.eluate.json.Json;
import io.eluate.store.audit.SenderKey;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says, in a header, who sent a run by HTTP. It is signed together with the run's bytes, so whoever can write to a topic can neither
 * make one nor move one to other content.
 */
@Singleton
final class SenderStamp {
    private static final int SIGNATURE_BYTES = 32;

    private final Supplier<HashFunction> signature;

    @Inject
    SenderStamp(SenderKey key) {
        this(key::read);
    }

    SenderStamp(Supplier<byte[]> key) {
        this.signature = Suppliers.memoize(() -> Hashing.hmacSha256(key.get()));
    }

    /** Reads the key, so that runs can be taken while the database is down. */
    void prepare() {
        var unused = signature.get();
    }

    byte[] stamp(Actor sender, byte[] run) {
        byte[] claim = Json.bytes(sender);
        return Bytes.concat(sign(claim, run), claim);
    }

    /** A run with no stamp, or a false one, came by Kafka from nobody known. */
    Actor sender(byte @Nullable [] stamp, byte[] run) {
        if (stamp == null || stamp.length <= SIGNATURE_BYTES) {
            return Actor.KAFKA;
        }
        byte[] claim = Arrays.copyOfRange(stamp, SIGNATURE_BYTES, stamp.length);
        return MessageDigest.isEqual(sign(claim, run), Arrays.copyOf(stamp, SIGNATURE_BYTES))
                ? Json.read(claim, Actor.class)
                : Actor.KAFKA;
    }

    private byte[] sign(byte[] claim, byte[] run) {
        return signature
                .get()
                .newHasher()
                .putInt(claim.length)
                .putBytes(claim)
                .putBytes(run)
                .hash()
                .asBytes();
    }
}
