package io.eluate.fact;

import io.eluate.json.Coded;

/** What recomputing does to a fact that does not stay as it is. */
public enum Difference implements Coded {
    CHANGED,
    ADDED,
    WITHDRAWN;

    public static Difference between(boolean stoodBefore, boolean standsAfter) {
        if (!standsAfter) {
            return WITHDRAWN;
        }
        return stoodBefore ? CHANGED : ADDED;
    }

    /** Declared here for OpenAPI's scanner, which misses an inherited one. */
    @Override
    public String code() {
        return Coded.super.code();
    }
}
