package io.eluate.fact;

import io.eluate.json.Coded;

/** What an alert or a check is about. */
public enum Rule implements Coded {
    CALIBRATION_FIT,
    STOCK_CONCENTRATION,
    RESPONSE_FACTOR,
    CALIBRATION_EXPIRED,
    NO_CALIBRATION,
    MIXED_AREA_SOURCES,
    REPEATABILITY,
    LATER_INJECTION,
    RETENTION_TIME,
    CBE_LIMIT,
    CALIBRATION_STABILITY,
    RESOLUTION,
    PLATES,
    ASYMMETRY,
    SPIKE_AMOUNT,
    SPIKE_RECOVERY,
    BLANK,
    CHART_REPEATABILITY,
    CHART_PRECISION,
    CHART_TRUENESS,
    DEFINITION_CHANGED,
    DOUBTFUL_IDENTITY,
    CONDITIONS_DIFFER,
    DUPLICATE_INJECTION,
    STANDARD_PREPARATION,
    UNREAD_FIELD,
    CALIBRATION_RESIDUAL,
    SPIKE_UNMATCHED,
    CONTROL_UNJUDGED,
    INTERNAL_STANDARD_RECOVERY,
    OUT_OF_SPECIFICATION,
    REPORT_IN_DOUBT;

    /** Whether its subject is a whole calibration. */
    public boolean judgesCalibration() {
        return switch (this) {
            case CALIBRATION_FIT, STOCK_CONCENTRATION, RESPONSE_FACTOR, CALIBRATION_EXPIRED, CALIBRATION_RESIDUAL ->
                true;
            default -> false;
        };
    }

    /** Whether its subject is a suitability test. */
    public boolean judgesColumn() {
        return this == RESOLUTION || this == PLATES || this == ASYMMETRY;
    }

    /** Whether it judges a QC injection, so that its passes are published too. */
    public boolean isControlCheck() {
        return switch (this) {
            case CALIBRATION_STABILITY, RESOLUTION, PLATES, ASYMMETRY, SPIKE_AMOUNT, SPIKE_RECOVERY, BLANK -> true;
            default -> false;
        };
    }

    /** Declared here for OpenAPI's scanner, which misses an inherited one. */
    @Override
    public String code() {
        return Coded.super.code();
    }
}
