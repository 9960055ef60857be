package io.eluate.method.comparison;

import java.math.BigDecimal;

/** How a method judges two laboratories' results for one analyte (ISO 5725-6, 5.3). */
@FunctionalInterface
public interface ComparisonRule {
    /** One laboratory's result, the mean of so many determinations. */
    record Side(BigDecimal value, int determinations) {}

    Comparison compare(Side one, Side other);
}
