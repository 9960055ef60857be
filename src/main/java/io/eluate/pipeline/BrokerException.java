package io.eluate.pipeline;

import com.google.common.base.Throwables;

/** The broker did not confirm what it was asked to do. It may still have done it. */
public final class BrokerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BrokerException(String what, Throwable cause) {
        super(what + ": " + Throwables.getRootCause(cause).getMessage(), cause);
    }
}
