package io.eluate.embedded;

import com.google.common.base.Throwables;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** A server cannot start, for a reason that the user can mend. The message says it all, so no stack trace is shown. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StartupException(String message) {
        super(message);
    }

    /** Says what failed, and then the deepest cause. */
    public StartupException(String what, Throwable cause) {
        super(what + ": " + describe(cause), cause);
    }

    static String describe(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        // These exceptions' messages are a bare path.
        if (cause instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        if (cause instanceof NoSuchFileException missing) {
            return missing.getFile() + " is missing";
        }
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }
}
