package io.eluate.fact;

import static java.util.Objects.requireNonNull;

import io.eluate.json.Coded;
import io.eluate.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The particular thing that is wrong. Each has a message, and advice on what clears it, in {@code wording/faults}. */
public enum Fault implements Coded {
    AWAITING_REPLICATE(Reason.AWAITING_REPLICATE),
    ONE_USABLE(Reason.AWAITING_REPLICATE),
    NO_INJECTION(Reason.AWAITING_REPLICATE),
    NO_WEIGHING(Reason.TOTAL_FAT_MISSING),
    AWAITING_CHECK(Reason.AWAITING_CLOSING_CHECK),
    PAIR_DISAGREES(Reason.REPEATABILITY),
    KEEPS_DISAGREEING(Reason.REPEATABILITY),
    TOO_STRONG(Reason.ABOVE_CALIBRATION_RANGE),
    TOO_WEAK(Reason.BELOW_CALIBRATION_RANGE),
    OFF_TIME(Reason.RETENTION_TIME),
    NO_PEAKS(Reason.MISSING_PEAK),
    PEAK_ABSENT(Reason.MISSING_PEAK),
    INTERRUPTED(Reason.MISSING_PEAK),
    NOT_LOOKED_FOR(Reason.MISSING_PEAK),
    NOT_RECORDED(Reason.MISSING_PEAK),
    OTHER_NAME(Reason.UNRECOGNISED_PEAK),
    RIVAL_PEAK(Reason.DOUBTFUL_IDENTITY),
    BETWEEN_TWO(Reason.DOUBTFUL_IDENTITY),
    SHIFTED_TIMES(Reason.DOUBTFUL_IDENTITY),
    OTHER_TIME_UNIT(Reason.DOUBTFUL_IDENTITY),
    NO_TIMES(Reason.DOUBTFUL_IDENTITY),
    MILK_FAT_IMPOSSIBLE(Reason.IMPOSSIBLE_FIGURE),
    TAGS_IMPOSSIBLE(Reason.IMPOSSIBLE_FIGURE),
    FAT_IMPOSSIBLE(Reason.IMPOSSIBLE_FIGURE),
    CUT_PEAK(Reason.DAMAGED_PEAK),
    DIP(Reason.DAMAGED_PEAK),
    CLIPPED(Reason.CLIPPED_PEAK),
    UNCALIBRATED(Reason.NO_CALIBRATION),
    NOT_COMPLETE(Reason.CALIBRATION_INCOMPLETE),
    LEVELS_SHORT(Reason.CALIBRATION_INCOMPLETE),
    STANDARD_WITHOUT_PEAK(Reason.CALIBRATION_INCOMPLETE),
    REFERENCES_SHORT(Reason.CALIBRATION_INCOMPLETE),
    NOT_ACCEPTED(Reason.CALIBRATION_REJECTED),
    POOR_FIT(Reason.CALIBRATION_REJECTED),
    NO_SLOPE(Reason.CALIBRATION_REJECTED),
    LEVEL_OFF(Reason.CALIBRATION_REJECTED),
    LEVEL_SCATTERED(Reason.CALIBRATION_REJECTED),
    LEVELS_OUT_OF_ORDER(Reason.CALIBRATION_REJECTED),
    STOCK_OFF(Reason.CALIBRATION_REJECTED),
    FACTOR_OUT_OF_BOUNDS(Reason.CALIBRATION_REJECTED),
    FACTOR_SCATTERED(Reason.CALIBRATION_REJECTED),
    STANDARDS_MIX_SOURCES(Reason.CALIBRATION_REJECTED),
    STANDARDS_DIFFER(Reason.CALIBRATION_REJECTED),
    STANDARD_CLIPPED(Reason.CALIBRATION_REJECTED),
    STANDARD_CUT(Reason.CALIBRATION_REJECTED),
    EXPIRED(Reason.CALIBRATION_EXPIRED),
    CHECK_FAILED(Reason.CALIBRATION_UNSTABLE),
    VOIDED_BY_CHECK(Reason.CALIBRATION_UNSTABLE),
    VOIDED_BY_CONTROL(Reason.CALIBRATION_UNSTABLE),
    COLUMN_FAILED(Reason.SUITABILITY_FAILED),
    MASS_AND_VOLUME(Reason.MIXED_UNITS),
    TEST_DUE(Reason.SUITABILITY_OVERDUE),
    CHECK_DUE(Reason.CHECK_OVERDUE),
    SPIKE_DUE(Reason.CONTROL_OVERDUE),
    CONTROL_DUE(Reason.CONTROL_OVERDUE),
    OTHER_AREA_SOURCE(Reason.MIXED_AREA_SOURCES),
    OTHER_AREA_UNIT(Reason.MIXED_AREA_SOURCES),
    OTHER_VOLUME(Reason.CONDITIONS_DIFFER),
    OTHER_DETECTOR(Reason.CONDITIONS_DIFFER),
    OTHER_WAVELENGTH(Reason.CONDITIONS_DIFFER),
    NEXT_CHECK_FAILED(Reason.CLOSING_CHECK_FAILED),
    NEXT_CHECK_OFF_TIME(Reason.CLOSING_CHECK_FAILED),
    NEVER_CHECKED(Reason.NO_CLOSING_CHECK),

    // These raise an alert and stop no entry.
    READS_BACK_OFF(null),
    SENT_TWICE(null),
    FIELD_UNREAD(null),
    LONG_AFTER(null),
    NOT_JUDGED(null),
    NO_UNSPIKED(null);

    private final @Nullable Reason reason;

    Fault(@Nullable Reason reason) {
        this.reason = reason;
    }

    /** Of one that stops an entry. */
    public Reason reason() {
        return requireNonNull(reason, name());
    }

    public Diagnosis in(Run run) {
        return in(List.of(run));
    }

    public Diagnosis in(List<Run> runs) {
        return diagnosis().inRuns(runs.stream().map(Run::runId).toList());
    }

    public Diagnosis diagnosis() {
        return new Diagnosis(this, List.of(), null, List.of(), List.of(), null, null, null, null, null, null);
    }
}
