package io.eluate.web.access;

/** A mistake in the access settings or the users file. Its message never holds a secret. */
public final class AccessException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public AccessException(String message) {
        super(message);
    }
}
