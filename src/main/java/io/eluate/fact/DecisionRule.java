package io.eluate.fact;

import io.eluate.json.Coded;

/** How the uncertainty enters a statement of conformity (ILAC-G8). */
public enum DecisionRule implements Coded {
    /** The value alone is compared. */
    SIMPLE,
    /** The guard band is the uncertainty, and a value within it passes or fails conditionally. */
    GUARDED;

    /** Declared here for OpenAPI's scanner, which misses an inherited one. */
    @Override
    public String code() {
        return Coded.super.code();
    }
}
