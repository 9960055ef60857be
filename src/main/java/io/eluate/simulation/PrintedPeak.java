package io.eluate.simulation;

import org.jspecify.annotations.Nullable;

/** A row of a data system's peak table. */
record PrintedPeak(
        @Nullable String name,
        double retentionMin,
        double area,
        double widthHalfMin,
        @Nullable Integer wavelengthNm) {
    PrintedPeak unnamed() {
        return new PrintedPeak(null, retentionMin, area, widthHalfMin, wavelengthNm);
    }

    PrintedPeak delayed(double factor) {
        return new PrintedPeak(name, PrintedNumbers.printed(retentionMin * factor), area, widthHalfMin, wavelengthNm);
    }
}
