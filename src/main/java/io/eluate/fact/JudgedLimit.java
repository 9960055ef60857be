package io.eluate.fact;

import io.eluate.json.Coded;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One limit of a specification, with what was held against it in the limit's own unit.
 *
 * @param cause why it is undecided
 * @param value where every analyte is reported
 * @param from with {@code to}, the span that stands in for a value where an analyte has only a limit. No {@code to} is no upper end.
 * @param unit absent for a ratio
 */
public record JudgedLimit(
        String name,
        Conformity.Outcome outcome,
        @Nullable Undecided cause,
        @Nullable BigDecimal value,
        @Nullable BigDecimal from,
        @Nullable BigDecimal to,
        @Nullable BigDecimal uncertainty,
        @Nullable Unit unit,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max) {

    public enum Undecided implements Coded {
        MISSING_ANALYTE,
        NO_DENSITY,
        UNREADABLE_DENSITY,
        OTHER_UNIT,
        NO_UNCERTAINTY,
        NO_RATIO,
        SPANS_LIMIT,
        /** Only in a report: another of its results is labelled for the specification, and this one is not. */
        NOT_LABELLED;

        /** Declared here for OpenAPI's scanner, which misses an inherited one. */
        @Override
        public String code() {
            return Coded.super.code();
        }
    }
}
