package io.eluate.selftest;

import io.eluate.json.Coded;

/** A kind of figure that the worked examples have. */
public enum Quantity implements Coded {
    STANDARD,
    SLOPE,
    /** The k of c = k·S (GOST 34229, 6.6). Facts always carry the area for a unit of concentration. */
    INVERSE_SLOPE,
    INTERCEPT,
    R2,
    FACTOR,
    DETECTION_FACTOR,
    CALIBRATION,
    STABILITY,
    DETERMINATION,
    SINGLE_POINT,
    FAILED_SPREAD,
    SPREAD,
    SPREAD_LIMIT,
    BASIS,
    UNROUNDED,
    RESULT,
    UNCERTAINTY,
    PSB,
    MILK_FAT,
    CORRECTED_POP,
    CORRECTED_SOS,
    DECISION_LIMIT,
    EQUIVALENTS,
    SHARE,
    EQUIVALENTS_IN_FAT;

    /** Whether a customer sees it, so that its rounding is under test too. */
    boolean isReported() {
        return this == RESULT || this == UNCERTAINTY;
    }
}
