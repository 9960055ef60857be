package io.eluate.fact;

/** What a field should have held. Each phrase follows "expected". */
public enum Expectation implements ProblemCode {
    ONE_RUN,
    TEXT,
    ID,
    QUOTED_ID,
    PLAIN_ID,
    FLAG,
    ONE_OF,
    ROLE_OF_METHOD,
    EXCLUSION_REASON,
    LABELS,

    // Numbers
    WHOLE_NUMBER,
    POSITIVE,
    TYPED_POSITIVE,
    NOT_NEGATIVE,
    WRITTEN_NUMBER,
    SIGNED,
    MAGNITUDE,

    // Times
    TIME,
    TIME_OR_DATE,
    OFFSET,
    YEAR,
    PAST_TIME,
    BEFORE_INJECTION,

    // Solutions and their preparation
    UNSPIKED_SAMPLE,
    LESS_THAN_CHOCOLATE,
    AT_MOST_TOTAL,
    STOCK_ASSAY,
    BY_ANALYTE,
    BY_INTERNAL_STANDARD,
    REASON_BY_ANALYTE,
    LOT,
    PURITY,
    STEPS,
    STEP,
    STEP_FIELDS,
    REPRODUCIBLE_ENTRY,

    // Peaks, signals and files
    PEAKS_OR_RECORDING,
    PEAKS,
    PEAK,
    POSITIVE_TIME,
    PEAK_TIME,
    SOUGHT_COMPOUNDS,
    SIGNALS,
    SIGNAL,
    POINTS,
    FILE,
    FILE_NAME,
    FILE_BYTES,
    SIGNAL_OR_TABLE,
    CHANNEL_NAME,
    CHANNEL_OF_FILE,

    // Edits by hand
    MANUAL_INTEGRATION,
    EDIT_REASON,
    EDITS,
    EDIT,
    BASELINE,
    AFTER_START,
    COMPOUND_OF_METHOD,
    INTEGRATED_CHANNEL
}
