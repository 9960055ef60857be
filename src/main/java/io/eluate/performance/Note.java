package io.eluate.performance;

import io.eluate.json.Coded;

/** Why a figure is missing, or what its reader must know. */
public enum Note implements Coded {
    TOO_FEW_VALUES,
    /** Some controls had no number, so the others spread less than the material did. */
    OUT_OF_RANGE,
    EXPECTED_VALUES_DIFFER,
    UNITS_DIFFER,
    TARGET_ONLY,
    NO_EXPECTED_VALUE,
    NO_CERTIFIED_UNCERTAINTY,
    CERTIFIED_UNCERTAINTIES_DIFFER,
    TOO_FEW_PAIRS,
    /** One of a pair found nothing, which is a slip rather than scatter. */
    PAIR_WITH_ZERO,
    /** The standard deviation is 0, which says more of the rounding than of the method. */
    NO_SPREAD,
    OVER_REPRODUCIBILITY,
    /** Today's definition has no such analyte or unit. */
    NOT_IN_METHOD;

    /** Declared here for OpenAPI's scanner, which misses an inherited one. */
    @Override
    public String code() {
        return Coded.super.code();
    }
}
