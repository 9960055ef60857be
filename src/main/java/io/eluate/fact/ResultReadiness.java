package io.eluate.fact;

import io.eluate.json.Coded;

/** How far a whole result is from release. */
public enum ResultReadiness implements Coded {
    FINAL,
    PENDING,
    REPEAT,
    HELD,
    REJECTED,
    /** In a search: any but {@link #FINAL}. */
    UNFINISHED
}
