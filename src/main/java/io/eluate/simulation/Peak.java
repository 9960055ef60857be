package io.eluate.simulation;

import org.jspecify.annotations.Nullable;

/** A row of a data system's peak table. */
record Peak(
        @Nullable String name,
        double retentionMin,
        double area,
        double widthHalfMin,
        @Nullable Integer wavelengthNm) {
    Peak unnamed() {
        return new Peak(null, retentionMin, area, widthHalfMin, wavelengthNm);
    }

    Peak delayed(double factor) {
        return new Peak(name, Figures.printed(retentionMin * factor), area, widthHalfMin, wavelengthNm);
    }
}
