package io.eluate.gateway;

/** No run can be sent until someone mends what the message names, such as a refused login. */
public final class SendingStoppedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SendingStoppedException(String message) {
        super(message);
    }
}
