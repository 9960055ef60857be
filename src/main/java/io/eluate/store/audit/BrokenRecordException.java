package io.eluate.store.audit;

import com.google.errorprone.annotations.FormatMethod;

/** Something stored is not what its hash, or the trail, says that it was. */
public final class BrokenRecordException extends RuntimeException {
    private static final long serialVersionUID = 1;

    @FormatMethod
    BrokenRecordException(String format, Object... values) {
        super(format.formatted(values).replaceAll("\\p{Cc}", " "));
    }
}
