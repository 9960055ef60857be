package io.eluate.signal;

import io.eluate.json.Coded;
import io.eluate.json.Signed;

/** What a method prescribes for a stretch of its trace. It applies to the peaks whose apex lies in the stretch. */
public record TimedEvent(Kind kind, @Signed double fromMin, double toMin) {
    public enum Kind implements Coded {
        NO_INTEGRATION,
        /** Every valley is baseline. */
        VALLEY_TO_VALLEY,
        /** The baseline keeps the level that the signal has at the stretch's start. */
        HELD_BASELINE
    }

    public boolean covers(double minutes) {
        return fromMin <= minutes && minutes <= toMin;
    }
}
