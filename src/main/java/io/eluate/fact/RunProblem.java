package io.eluate.fact;

/** What can be wrong with a run or one of its fields. Each phrase follows the field's path. */
public enum RunProblem implements ProblemCode {
    // The input as a whole
    RECORD_TOO_LONG,
    WRONG_ENCODING,
    JSON_CUT_SHORT,
    JSON_TOKEN_TOO_LONG,
    INVALID_JSON,
    INVALID_JSON_AT_COLUMN,
    INVALID_JSON_IN_LINE,
    NO_INPUT,
    NESTED_TOO_DEEP,
    TOO_MANY_VALUES,
    TEXT_AFTER_RUN,
    EVENT_WITHOUT_RUN,
    MORE_PROBLEMS,

    // Any field
    MISSING,
    BLANK,
    UNEXPECTED,
    REPEATED_KEY,
    BROKEN_TEXT,
    BROKEN_KEY,
    ID_TOO_LONG,
    NOT_BASE64,

    // Solutions and their preparation
    NO_STOCK_ASSAY,
    NO_AMOUNTS,
    ANALYTE_TWICE,
    UNKNOWN_ANALYTE,
    DILUTION_BELOW_ONE,
    DILUTION_TOO_LARGE,
    UNKNOWN_STEP,
    MIXED_STEP,
    UNLISTED_LEVEL,
    UNLISTED_RATIO,

    // Peaks
    TOO_MANY_PEAKS,
    UNIDENTIFIED_PEAK,
    TWO_PEAKS,
    NO_RETENTION_TIMES,
    NO_PEAK_ON_TIME,
    RIVAL_PEAKS,
    RIVAL_COMPOUNDS,
    NO_WIDTH,
    NO_FACTOR_PEAKS,
    NO_TOTAL_AREA,
    STATED_TOTAL_AREA,

    // Signals and files
    TOO_MANY_SIGNALS,
    TOO_MANY_POINTS,
    SEVERAL_SIGNALS,
    SIGNALS_OFF_WAVELENGTH,
    FILE_OVER_LIMIT,
    FILE_NOT_BASE64,
    UNREADABLE_FILE,
    CHANNEL_NOT_NAMED,
    NO_TABLE_IN_CHANNEL,
    NO_SIGNAL_IN_CHANNEL,
    SEVERAL_AREA_UNITS,
    AREA_TOO_LARGE,
    NO_PEAK_TIME,
    IN_RECORDED_PEAK,

    // What shows only after a run is read
    REVISION_TAKEN,
    NOT_STORED,
    FAILED_ON_RUN,
    FAILED_ON_INPUT,
    UNREADABLE_RECORD
}
