package io.eluate.method.externalstandard;

import io.eluate.method.explanation.Formula;

/** The steps from a peak's area to a result. */
enum ExternalStandardFormula implements Formula {
    DILUTION(Dimension.NUMBER),
    NO_PEAK(Dimension.CONTENT),
    AT_NOMINAL(Dimension.NUMBER),
    RESPONSE_RATIO(Dimension.NUMBER),
    SOLUTION(Dimension.CONTENT),
    CONTENT(Dimension.CONTENT),
    LIMIT_AT_DILUTION(Dimension.CONTENT),
    LIMIT_ROUNDING(Dimension.CONTENT),
    BELOW_DETECTION(Dimension.CONTENT),
    SPREAD(Dimension.SPREAD),
    CRITICAL_RANGE(Dimension.SPREAD),
    RANGE_LIMIT(Dimension.SPREAD),
    SPREAD_WITHIN_LIMIT(Dimension.SPREAD),
    SPREAD_OVER_LIMIT(Dimension.SPREAD),
    ERROR_BOUND(Dimension.CONTENT),
    ERROR_BOUND_ROUNDING(Dimension.CONTENT);

    private final Dimension dimension;

    ExternalStandardFormula(Dimension dimension) {
        this.dimension = dimension;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }
}
