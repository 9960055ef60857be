package io.eluate.run;

import org.jspecify.annotations.Nullable;

/**
 * What an analyst did to one peak, in the shape in which a run states it. It either draws a peak, or points at one that is there.
 *
 * @param baseline the limits of a drawn peak, and the straight line under it
 * @param atMin the retention time of the peak that it points at
 * @param area points at a peak that has no time
 * @param wavelengthNm of its channel
 * @param name the id of the compound that the peak is
 * @param otherCompound true if the peak is none of the method's compounds; else absent
 * @param removed true if it is no peak at all; else absent
 */
public record PeakEdit(
        @Nullable Baseline baseline,
        @Nullable Double atMin,
        @Nullable Double area,
        @Nullable Double wavelengthNm,
        @Nullable String name,
        @Nullable Boolean otherCompound,
        @Nullable Boolean removed) {
    public boolean removes() {
        return removed != null;
    }

    public boolean identifies() {
        return name != null || otherCompound != null;
    }

    /** With the peak's own time, where the sender gave one that is only near it. */
    public PeakEdit pointingAt(Peak peak) {
        Double time = peak.retentionMin();
        return new PeakEdit(
                null,
                time,
                time == null ? (Double) peak.area() : area,
                peak.wavelengthNm(),
                name,
                otherCompound,
                removed);
    }

    public PeakEdit inChannel(@Nullable Double nm) {
        return new PeakEdit(baseline, atMin, area, nm, name, otherCompound, removed);
    }
}
