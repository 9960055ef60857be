package io.eluate.method.suitability;

import io.eluate.json.Coded;
import io.eluate.run.Peak;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The tests that a method makes of its column.
 *
 * @param maxAsymmetry the larger of left/right and right/left at 10 % height
 */
public record SuitabilityPolicy(
        List<Resolution> resolution,
        @Nullable Plates plates,
        @Nullable BigDecimal maxAsymmetry) {
    public enum Widths implements Coded {
        /** Δt / (wh₁ + wh₂). */
        HALF_HEIGHT,
        /** 2Δt / (wb₁ + wb₂). */
        BASE
    }

    /**
     * Each analyte against its {@code partner}, or with none against the nearest peak on either side.
     *
     * @param analytes all of them if empty
     * @param withinWavelength whether only analytes detected at its wavelength count as neighbours
     * @param mustShow whether a calibrated analyte with no peak is taken to have merged with another
     */
    public record Resolution(
            List<String> analytes,
            @Nullable String partner,
            boolean withinWavelength,
            boolean mustShow,
            Widths widths,
            BigDecimal min) {}

    /**
     * A plate count of at least {@code min}, or of a share of the count at a level of the calibration.
     *
     * @param analytes all of them if empty
     * @param constant of N = constant × (t / wh)²
     * @param fromDeadTime whether t is counted from the dead time
     */
    public record Plates(
            List<String> analytes,
            double constant,
            boolean fromDeadTime,
            @Nullable BigDecimal min,
            @Nullable OfCalibration ofCalibration) {
        /** Of N = 16 × (t / wb)². */
        private static final double BASE_CONSTANT = 16;

        /** Empty without a time and a width. */
        public OptionalDouble count(Peak peak, double deadTimeMin) {
            Double time = peak.retentionMin();
            if (time == null || peak.halfWidth().isEmpty()) {
                return OptionalDouble.empty();
            }
            if (fromDeadTime) {
                return OptionalDouble.of(constant
                        * Math.pow(
                                Math.max(0, time - deadTimeMin)
                                        / peak.halfWidth().getAsDouble(),
                                2));
            }
            return OptionalDouble.of(
                    peak.widthHalfMin() != null
                            ? constant * Math.pow(time / peak.widthHalfMin(), 2)
                            : BASE_CONSTANT * Math.pow(time / peak.baseWidth().getAsDouble(), 2));
        }
    }

    public record OfCalibration(int level, BigDecimal percent) {}

    public boolean needsDeadTime() {
        return plates != null && plates.fromDeadTime();
    }
}
