package io.eluate.method.explanation;

import io.eluate.json.Coded;
import java.util.Optional;

/**
 * What a step of a calculation finds. A procedure lists its own in an enum. Each has its phrase, under its code, in the bundle
 * {@code steps} of that enum's package. One that a chart or a report explains at length also
 * has a note, under its code and {@code .note}.
 */
public interface Formula extends Coded {
    enum Dimension {
        /** In the unit of the worksheet. */
        CONTENT,
        PERCENT,
        /** A spread or its limit, in % of a mean. The two are compared, and go into no further step. */
        SPREAD,
        NUMBER
    }

    /** Of its outcome. */
    Dimension dimension();

    /** Its number in the standard, where every method of the procedure has the same. */
    default Optional<String> number() {
        return Optional.empty();
    }
}
