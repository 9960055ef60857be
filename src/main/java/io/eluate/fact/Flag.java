package io.eluate.fact;

import io.eluate.json.Coded;

/** A remark on an entry that leaves its status alone. */
public enum Flag implements Coded {
    IDENTIFIED_BY_TIME,
    FEWER_PEAKS_THAN_CALIBRATED,
    NOMINAL_CONCENTRATIONS,
    ABOVE_CALIBRATION_RANGE,
    BELOW_CALIBRATION_RANGE,
    SINGLE_WEIGHING,
    RETENTION_TIME,
    REPLICATES_APART,
    SINGLE_POINT_DIFFERS,
    SUITABILITY_OVERDUE,
    CHECK_OVERDUE,
    BEFORE_FAILED_CHECK,
    AFTER_FAILED_CONTROL
}
