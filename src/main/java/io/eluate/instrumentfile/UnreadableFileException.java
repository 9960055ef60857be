package io.eluate.instrumentfile;

import org.jspecify.annotations.Nullable;

/** A file that cannot be read. The message says why and where, and follows the file's name: "is cut off at byte 512". */
public final class UnreadableFileException extends Exception {
    /** The faults that a {@link CellOptions} can lift. */
    public enum Fault {
        AMBIGUOUS_NUMBER,
        ERROR_CELL,
        EMPTY_AREA
    }

    private static final long serialVersionUID = 1;

    private final @Nullable Fault fault;

    public UnreadableFileException(String message) {
        this(null, message);
    }

    public UnreadableFileException(@Nullable Fault fault, String message) {
        super(message);
        this.fault = fault;
    }

    public @Nullable Fault fault() {
        return fault;
    }
}
