package io.eluate.fact;

import io.eluate.json.Coded;

/** Where a result's entry stands. */
public enum Status implements Coded {
    REPORTED,
    NOT_DETECTED,
    BELOW_RANGE,
    ABOVE_RANGE,
    PENDING,
    REPEAT,
    HELD,
    REJECTED;

    /** Whether a laboratory may release it. */
    public boolean isFinal() {
        return compareTo(ABOVE_RANGE) <= 0;
    }
}
