package io.eluate.pipeline.kafka;

import com.google.common.base.Throwables;
import org.apache.kafka.common.KafkaException;

/** The broker did not confirm what it was asked to do. It may still have done it. */
public final class BrokerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BrokerException(String what, Throwable cause) {
        super(what + ": " + Throwables.getRootCause(cause).getMessage(), cause);
    }

    /** Whether a client could not be made since no broker's name resolves. Kafka has no type for that. */
    public static boolean isUnknownHost(KafkaException failure) {
        return String.valueOf(Throwables.getRootCause(failure).getMessage()).startsWith("No resolvable bootstrap");
    }

    /** Whether this is what the broker or its client reported. */
    public boolean isCausedBy(Class<? extends Throwable> kind) {
        return Throwables.getCausalChain(this).stream().anyMatch(kind::isInstance);
    }
}
