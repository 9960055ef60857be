package io.eluate.export;

/** A file that cannot be read. The message says why and where, and follows the file's name: "is cut off at byte 512". */
public final class ExportException extends Exception {
    private static final long serialVersionUID = 1;

    public ExportException(String message) {
        super(message);
    }
}
