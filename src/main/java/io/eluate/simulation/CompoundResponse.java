package io.eluate.simulation;

import org.jspecify.annotations.Nullable;

/**
 * Where a compound leaves a new column, and how strongly a new detector sees it.
 *
 * @param response area per unit of concentration
 */
record CompoundResponse(
        String compound,
        double retentionMin,
        double widthHalfMin,
        double response,
        @Nullable Integer wavelengthNm) {
    CompoundResponse(String compound, double retentionMin, double widthHalfMin, double response) {
        this(compound, retentionMin, widthHalfMin, response, null);
    }
}
