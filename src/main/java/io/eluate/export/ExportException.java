package io.eluate.export;

import org.jspecify.annotations.Nullable;

/** A file that cannot be read. The message says why and where, and follows the file's name: "is cut off at byte 512". */
public final class ExportException extends Exception {
    /** The faults that a {@link Leniency} can lift. */
    public enum Fault {
        AMBIGUOUS_NUMBER,
        ERROR_CELL,
        EMPTY_AREA
    }

    private static final long serialVersionUID = 1;

    private final @Nullable Fault fault;

    public ExportException(String message) {
        this(null, message);
    }

    public ExportException(@Nullable Fault fault, String message) {
        super(message);
        this.fault = fault;
    }

    public @Nullable Fault fault() {
        return fault;
    }
}
