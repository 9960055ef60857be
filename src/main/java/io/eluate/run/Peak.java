package io.eluate.run;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A peak with an area above zero.
 *
 * @param name as the instrument wrote it
 * @param analyte the id that the name stands for in the method; absent for some other compound
 */
public record Peak(
        @Nullable String name,
        @Nullable String analyte,
        @Nullable Double retentionMin,
        double area,
        @Nullable Double height,
        @Nullable Double widthHalfMin,
        @Nullable Double widthBaseMin,
        @Nullable Double leftTenthMin,
        @Nullable Double rightTenthMin,
        @Nullable Double wavelengthNm) {

    /** Of a Gaussian peak: 4σ over 2.355σ. */
    private static final double BASE_PER_HALF_WIDTH = 1.699;

    public OptionalDouble halfWidth() {
        if (widthHalfMin != null) {
            return OptionalDouble.of(widthHalfMin);
        }
        return widthBaseMin == null ? OptionalDouble.empty() : OptionalDouble.of(widthBaseMin / BASE_PER_HALF_WIDTH);
    }

    public OptionalDouble baseWidth() {
        if (widthBaseMin != null) {
            return OptionalDouble.of(widthBaseMin);
        }
        return widthHalfMin == null ? OptionalDouble.empty() : OptionalDouble.of(widthHalfMin * BASE_PER_HALF_WIDTH);
    }

    public Peak withArea(double total) {
        return new Peak(
                name,
                analyte,
                retentionMin,
                total,
                height,
                widthHalfMin,
                widthBaseMin,
                leftTenthMin,
                rightTenthMin,
                wavelengthNm);
    }
}
