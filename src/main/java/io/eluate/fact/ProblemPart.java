package io.eluate.fact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** What a problem's phrase refers to: a value, a place, a peak, or the sign that gave a fault away. */
public enum ProblemPart implements ProblemCode {
    // Values
    QUOTED,
    TYPED,
    A_LIST,
    AN_OBJECT,
    AND,
    MINUTES,
    NO_COUNT,
    POINT,
    COMMA,

    // Places in a file
    LINE,
    ROW_OF_SHEET,
    COLUMN,

    // Peaks and channels
    NAMED_PEAK,
    TIMED_PEAK,
    COMPOUND_AT,
    ONE_CHANNEL,
    CHANNELS,
    CHANNEL_AT,
    SIGNAL_TIMES,
    RETENTION_OF_PEAK,

    // Signs that a number was misread
    NO_OTHER_MARK,
    BOTH_MARKS,
    LEADING_ZERO,
    HEIGHT_ABOVE_AREA,
    NUMBER_UNDER_HEADING,

    // Signs that a table holds peaks
    PEAK_COLUMN,
    NAMED_ROWS,
    NUMBERED_ROWS,
    SPARSE_TIMES,
    UNSTEADY_TIMES,

    // Damage to a netCDF header
    NEGATIVE_RECORD_COUNT,
    NEGATIVE_OFFSET,
    NO_NETCDF_LIST,
    NO_NETCDF_TYPE,
    DIMENSION_LENGTH,
    DIMENSION_NUMBER,
    VARIABLE_RANK,
    ATTRIBUTE_LENGTH,
    LIST_LENGTH,
    NAME_LENGTH;

    /** At least one item. */
    public static Argument and(List<?> items) {
        return items.stream()
                .map(Argument::of)
                .reduce((first, next) -> AND.with(first, next))
                .orElseThrow();
    }

    public static Phrase minutes(double time, int decimals) {
        return MINUTES.with(BigDecimal.valueOf(time).setScale(decimals, RoundingMode.HALF_UP));
    }
}
