package io.eluate.simulation;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as an instrument prints them. */
final class PrintedNumbers {
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private PrintedNumbers() {}

    static double printed(double value) {
        return BigDecimal.valueOf(value).round(SIX_DIGITS).doubleValue();
    }
}
