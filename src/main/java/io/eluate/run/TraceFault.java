package io.eluate.run;

import io.eluate.json.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A place where a peak may be that was not measured as one.
 *
 * @param analyte the one that a vendor's table names for it
 * @param atMin a dip's lowest point, or the trace's first or last
 * @param area its size: in signal unit × seconds if it was found in a trace, else as its table gives it
 */
public record TraceFault(
        Kind kind,
        @Nullable String analyte,
        @Nullable Double atMin,
        double area,
        @Nullable Double wavelengthNm) {

    public enum Kind implements Coded {
        /** The trace starts or ends on the flank of a peak. */
        OPEN_END,
        /** The trace goes under its baseline. */
        DIP,
        /** A vendor's table has an area under zero. */
        NEGATIVE_AREA
    }
}
