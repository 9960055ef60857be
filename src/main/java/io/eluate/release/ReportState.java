package io.eluate.release;

import io.eluate.json.Coded;

/** Where a report stands. */
public enum ReportState implements Coded {
    SUBMITTED,
    RETURNED,
    RELEASED,
    IN_DOUBT,
    REPLACED,
    WITHDRAWN;

    /** Whether a customer may be relying on it. */
    public boolean isOut() {
        return this == RELEASED || this == IN_DOUBT;
    }

    public boolean mayBeReplaced() {
        return isOut() || this == WITHDRAWN;
    }
}
