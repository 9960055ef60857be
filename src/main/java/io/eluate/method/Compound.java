package io.eluate.method;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a method finds peaks of. */
public interface Compound {
    String id();

    Text name();

    /** What else instruments call it, besides its id and names. */
    List<String> aliases();

    /** Its typical retention times: several if it elutes as several peaks, none if the method gives none. */
    List<Double> retentionMin();

    /** Where it is detected, if only peaks at that wavelength count. */
    @Nullable
    Double wavelengthNm();

    /** Whether a run may have several peaks of it, which then add up. */
    boolean severalPeaks();

    /** Whether a peak recorded at this wavelength can be this compound's. */
    default boolean seenAt(@Nullable Double nm) {
        Double own = wavelengthNm();
        return own == null || nm == null || Math.abs(nm - own) <= 10;
    }
}
