package io.eluate.performance;

import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures of some lines over a period: by line, and then in the order of the method's analytes. */
public record Performance(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        List<ControlFigures> controls,
        List<RepeatabilityFigures> repeatability,
        List<Adoption> adoptions) {

    /** Of a material's values, or of pairs, for a standard deviation to be relied on. */
    public static final int FEWEST = 6;

    /** Absent unless there are both. A figure exactly on the method's meets it. */
    static @Nullable Boolean meets(@Nullable BigDecimal own, @Nullable BigDecimal ofMethod) {
        return (own == null || ofMethod == null) ? null : !Decimals.above(own, ofMethod);
    }
}
