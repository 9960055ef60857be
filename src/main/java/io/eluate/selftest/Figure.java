package io.eluate.selftest;

import org.jspecify.annotations.Nullable;

/**
 * One row of a worked example.
 *
 * @param run where the figure is of one run
 * @param expected worked out from the standard, and never copied from Eluate's output
 */
public record Figure(
        String clause,
        Quantity quantity,
        String analyte,
        @Nullable String run,
        Reading expected) {}
