package io.eluate.simulation;

/** What can go wrong at a bench. */
enum Mishap {
    /** A level is made up too weak. At the end of the day it is excluded and injected again. */
    BAD_CALIBRATION_LEVEL,
    /** The detector fades for three days, until it is serviced and recalibrated. */
    DRIFT,
    /** A check solution is made up too weak, then made again. */
    FAILED_CHECK,
    /** The column is worn out, and is replaced the next morning. */
    FAILED_SUITABILITY,
    CONTAMINATED_BLANK,
    /** One determination is a quarter off, so two more follow. */
    DISAGREEING_PAIR,
    /** A sample is injected undiluted first. */
    TOO_STRONG,
    SHIFTED_RETENTION,
    UNNAMED_PEAKS,
    /** A spoilt injection is excluded by a revision. */
    EXCLUSION,
    // Each of the rest is a slip in the record, which a revision puts right.
    WRONG_DILUTION,
    WRONG_TIME,
    WRONG_SAMPLE,
    WRONG_ROLE
}
