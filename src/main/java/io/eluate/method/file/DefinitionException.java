package io.eluate.method.file;

/** The mistakes in method files or settings, a line each, for the person who made them. */
public final class DefinitionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DefinitionException(String message) {
        super(message);
    }
}
