package io.eluate.fact;

import static java.util.Objects.requireNonNullElse;

import io.eluate.json.Coded;
import io.eluate.metrology.ChartRule;
import io.eluate.run.Code;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something out of control, and what to do about it.
 *
 * @param firstRun the run that began this use of the subject's code, from its second use on
 * @param cause which of the rule's ways to fail this is, where it has several
 * @param specification whose limit failed, in {@code unit}
 * @param reportNumber of the report that is in doubt, whose id is the subject
 */
public record Alert(
        Rule rule,
        Severity severity,
        String subject,
        @Nullable String firstRun,
        @Nullable String analyte,
        @Nullable ChartRule signal,
        @Nullable Cause cause,
        @Nullable BigDecimal observed,
        @Nullable BigDecimal limit,
        String clause,
        String message,
        String advice,
        @Nullable String sample,
        OffsetDateTime acquiredAt,
        @Nullable List<String> affectedSamples,
        @Nullable Diagnosis diagnosis,
        @Nullable String specification,
        @Nullable Unit unit,
        @Nullable Long reportNumber)
        implements Content {

    public enum Cause implements Coded {
        SLOPE,
        LEVEL_DEVIATION,
        FACTOR_BOUNDS,
        ABSOLUTE_DIFFERENCE,
        VERDICTS_DIFFER,
        NOTHING_TO_JUDGE,
        ABOVE_RANGE,
        MIXED_UNITS,
        MIXED_AREA_SOURCES,
        CLIPPED_PEAK,
        DAMAGED_PEAK,
        CONDITIONS_DIFFER,
        LEVEL_SPREAD,
        LEVEL_ORDER,
        RESPONSE_SCATTER,
        OVER_MAXIMUM,
        UNDER_MINIMUM
    }

    @Override
    public FactType type() {
        return FactType.ALERT;
    }

    @Override
    public List<String> identity() {
        List<String> parts = List.of(
                rule.code(),
                new Code(subject, firstRun).key(),
                requireNonNullElse(analyte, ""),
                signal == null ? "" : signal.code());
        return Stream.concat(parts.stream(), Stream.ofNullable(specification)).toList();
    }
}
