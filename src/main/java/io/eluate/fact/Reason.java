package io.eluate.fact;

import io.eluate.json.Coded;

/** Why an entry is not final, or an injection not usable. */
public enum Reason implements Coded {
    AWAITING_REPLICATE(Status.PENDING),
    TOTAL_FAT_MISSING(Status.PENDING),
    AWAITING_CLOSING_CHECK(Status.PENDING),
    REPEATABILITY(Status.REPEAT),
    ABOVE_CALIBRATION_RANGE(Status.REPEAT),
    BELOW_CALIBRATION_RANGE(Status.REPEAT),
    RETENTION_TIME(Status.REPEAT),
    MISSING_PEAK(Status.REPEAT),
    UNRECOGNISED_PEAK(Status.REPEAT),
    DOUBTFUL_IDENTITY(Status.REPEAT),
    DAMAGED_PEAK(Status.REPEAT),
    CLIPPED_PEAK(Status.REPEAT),
    UNCERTAIN_INTEGRATION(Status.REPEAT),
    IMPOSSIBLE_FIGURE(Status.REPEAT),
    INTERNAL_STANDARD_RECOVERY(Status.REPEAT),
    NO_CALIBRATION(Status.HELD),
    CALIBRATION_INCOMPLETE(Status.HELD),
    CALIBRATION_REJECTED(Status.HELD),
    CALIBRATION_EXPIRED(Status.HELD),
    CALIBRATION_UNSTABLE(Status.HELD),
    SUITABILITY_FAILED(Status.HELD),
    MIXED_UNITS(Status.HELD),
    SUITABILITY_OVERDUE(Status.HELD),
    CHECK_OVERDUE(Status.HELD),
    CONTROL_OVERDUE(Status.HELD),
    MIXED_AREA_SOURCES(Status.HELD),
    CONDITIONS_DIFFER(Status.HELD),
    CLOSING_CHECK_FAILED(Status.HELD),
    NO_CLOSING_CHECK(Status.HELD);

    private final Status status;

    Reason(Status status) {
        this.status = status;
    }

    /** The status that it gives an entry. Repeatability that keeps failing goes further, to {@code rejected}. */
    public Status status() {
        return status;
    }

    /** Declared here for OpenAPI's scanner, which misses an inherited one. */
    @Override
    public String code() {
        return Coded.super.code();
    }
}
