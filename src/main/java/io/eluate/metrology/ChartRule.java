package io.eluate.metrology;

import io.eluate.json.Coded;

/** A pattern on a Shewhart chart (ISO 5725-6, 6.2). */
public enum ChartRule implements Coded {
    ACTION_LIMIT,
    TWO_OF_THREE,
    FOUR_OF_FIVE,
    NINE_ONE_SIDE,
    SIX_TREND,
    EIGHT_OUTSIDE,
    CUSUM;

    /** Declared here for OpenAPI's scanner, which misses an inherited one. */
    @Override
    public String code() {
        return Coded.super.code();
    }
}
