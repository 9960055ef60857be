package io.eluate.method.comparison;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on two laboratories' results.
 *
 * @param unit of {@code observed} and the limits: % of the mean, or the results' own
 * @param isoLimit the figure of ISO 5725-6, where the standard prints another formula; it decides nothing
 * @param mean the final result, if they are compatible
 */
public record Comparison(
        String method,
        String analyte,
        boolean compatible,
        BigDecimal observed,
        BigDecimal limit,
        String unit,
        @Nullable BigDecimal isoLimit,
        @Nullable BigDecimal mean,
        String clause) {}
