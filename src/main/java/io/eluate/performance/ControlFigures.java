package io.eluate.performance;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one control material shows of one analyte on one line, in one unit and with one expected value. From {@code rsd} on,
 * figures are in %.
 *
 * @param unit absent if nothing was determined
 * @param n how many values were reported; with too few there are no figures
 * @param notFinal how many controls of this material and expected value have no final entry
 * @param outOfRange how many are final, but have no number
 * @param methodRsd 0.84 σR in the band of the level, or with no σR the σI that is set
 * @param adoptedRsd the σI that is set for the charts today
 * @param methodUncertainty δ in the band of the level
 */
public record ControlFigures(
        String instrument,
        String method,
        String analyte,
        String material,
        @Nullable String unit,
        @Nullable BigDecimal certified,
        @Nullable BigDecimal certifiedUncertainty,
        @Nullable BigDecimal target,
        long n,
        long notFinal,
        long outOfRange,
        @Nullable BigDecimal mean,
        @Nullable BigDecimal rsd,
        @Nullable BigDecimal methodRsd,
        @Nullable Boolean rsdMeets,
        @Nullable BigDecimal adoptedRsd,
        @Nullable BigDecimal bias,
        @Nullable BigDecimal expandedUncertainty,
        @Nullable BigDecimal methodUncertainty,
        @Nullable Boolean uncertaintyMeets,
        List<Note> notes) {}
