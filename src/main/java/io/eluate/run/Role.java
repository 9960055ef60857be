package io.eluate.run;

import io.eluate.json.Coded;

/** What was injected, or done instead. */
public enum Role implements Coded {
    CALIBRATION,
    REFERENCE,
    CHECK,
    SUITABILITY,
    BLANK,
    SAMPLE,
    SPIKE,
    CONTROL,
    TOTAL_FAT,
    MAINTENANCE;

    public boolean isInjection() {
        return this != TOTAL_FAT && this != MAINTENANCE;
    }
}
