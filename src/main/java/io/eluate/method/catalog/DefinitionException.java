package io.eluate.method.catalog;

/** A mistake in a method file or a setting. Its message is one line, for the person who made it. */
public final class DefinitionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DefinitionException(String message) {
        super(message);
    }
}
