package io.eluate.fact;

import io.eluate.json.Coded;

/** How far a whole result is from release. */
public enum ResultReadiness implements Coded {
    FINAL,
    PENDING,
    REPEAT,
    HELD,
    REJECTED,
    /** In a search: any but {@link #FINAL}. */
    UNFINISHED;

    public static ResultReadiness of(Result result) {
        return result.unfinished()
                .map(entry -> valueOf(entry.status().name()))
                .orElse(result.releasable() ? FINAL : HELD);
    }
}
