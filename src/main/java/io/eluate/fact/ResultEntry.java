package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.metrology.Basis;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One analyte of a result.
 *
 * @param diagnosis what lies behind the reason
 * @param value only where the status is {@code reported}
 * @param text as a report prints it, in English, once it is published
 * @param working the figures between the determinations and a final status
 */
public record ResultEntry(
        String analyte,
        Status status,
        @Nullable Reason reason,
        @Nullable Diagnosis diagnosis,
        @Nullable BigDecimal value,
        @Nullable BigDecimal uncertainty,
        @Nullable BigDecimal limit,
        @Nullable Unit unit,
        @Nullable String text,
        @Nullable Basis basis,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Flag> flags,

        String clause,
        @Nullable Working working,
        List<Determination> determinations)
        implements AnalyteEntry {

    /**
     * The figures behind a final status.
     *
     * @param unrounded the mean or median
     * @param spread of the deciding determinations, against {@code spreadLimit}: in % of their mean, or in the entry's unit where the procedure limits a difference
     * @param delta the error bound, in %
     */
    public record Working(
            BigDecimal unrounded,
            @Nullable BigDecimal spread,
            @Nullable BigDecimal spreadLimit,
            @Nullable BigDecimal delta) {}

    public ResultEntry flagged(Collection<Flag> more) {
        return with(
                diagnosis,
                text,
                Stream.concat(flags.stream(), more.stream()).distinct().sorted().toList());
    }

    public ResultEntry worded(@Nullable Diagnosis found, String words) {
        return with(found, words, flags);
    }

    private ResultEntry with(@Nullable Diagnosis found, @Nullable String words, List<Flag> all) {
        return new ResultEntry(
                analyte,
                status,
                reason,
                found,
                value,
                uncertainty,
                limit,
                unit,
                words,
                basis,
                all,
                clause,
                working,
                determinations);
    }
}
