package io.eluate.pipeline.kafka;

import com.google.common.base.Throwables;

/** The broker did not confirm what it was asked to do. It may still have done it. */
public final class BrokerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BrokerException(String what, Throwable cause) {
        super(what + ": " + Throwables.getRootCause(cause).getMessage(), cause);
    }

    /** Whether this is what the broker or its client reported. */
    public boolean isCausedBy(Class<? extends Throwable> kind) {
        return Throwables.getCausalChain(this).stream().anyMatch(kind::isInstance);
    }
}
