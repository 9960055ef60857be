package io.eluate.fact;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a fact says, apart from its identity and revision. */
public sealed interface Content permits Calibration, Result, Check, Alert, Rejection, Conformity {
    FactType type();

    /** What sets it apart from the line's other facts of its type. */
    List<String> identity();

    /** The sample that it is about, if it is about one. */
    @Nullable
    String sample();

    /** When its subject was injected, where that is known. */
    @Nullable
    OffsetDateTime acquiredAt();
}
