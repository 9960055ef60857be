package io.eluate.fact;

import static java.util.Objects.requireNonNullElse;

import io.eluate.run.Code;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A control check on a QC injection, passed or failed. A failed one has an alert too. */
public record Check(
        Rule rule,
        boolean passed,
        String subject,
        @Nullable String firstRun,
        @Nullable String analyte,
        Alert.@Nullable Cause cause,
        @Nullable BigDecimal observed,
        @Nullable BigDecimal limit,
        String clause,
        String message,
        @Nullable String advice,
        @Nullable String sample,
        OffsetDateTime acquiredAt)
        implements Content {
    @Override
    public FactType type() {
        return FactType.CHECK;
    }

    @Override
    public List<String> identity() {
        return List.of(rule.code(), new Code(subject, firstRun).key(), requireNonNullElse(analyte, ""));
    }
}
