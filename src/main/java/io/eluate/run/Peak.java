package io.eluate.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A peak with an area above zero.
 *
 * @param name as the instrument wrote it
 * @param analyte the id that the name stands for in the method; absent for some other compound
 * @param baseline only where Eluate integrated it
 * @param clipped true if the detector ran out of range, so that the area is too small; else absent
 * @param cut true if the trace starts or ends inside it; else absent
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
        @Nullable Double wavelengthNm,
        @Nullable Baseline baseline,
        @Nullable Boolean clipped,
        @Nullable Boolean cut) {

    /** The peak's limits, and the straight line under it in the signal's unit. */
    public record Baseline(double startMin, double startValue, double endMin, double endValue) {}

    /** Of a Gaussian peak: 4σ over 2.355σ. */
    private static final double BASE_PER_HALF_WIDTH = 1.699;

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?iU)n\\.?\\s?a\\.?|n/a|[?*\\-–—]+|#?\\d+([.,]\\d+)?"
                    + "|((unknown|unk|unidentified|неизвестный|неизв)\\.?(\\s?(peak|пик))?|peak|пик|component|compound|компонент|rt|не\\s?идентифицирован)[\\s_#№:.-]*(\\d+([.,]\\d+)?)?");

    /** A name that only says "unknown" is no name. */
    public boolean isUnnamed() {
        return analyte == null && (name == null || isPlaceholder(name));
    }

    public static boolean isPlaceholder(String name) {
        return PLACEHOLDER.matcher(name.strip()).matches();
    }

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

    public boolean isClipped() {
        return Boolean.TRUE.equals(clipped);
    }

    public boolean isCut() {
        return Boolean.TRUE.equals(cut);
    }

    /** Peaks of one analyte as one: their areas add up under the largest one's time and widths. */
    public static Optional<Peak> sum(List<Peak> parts) {
        Peak largest = null;
        double total = 0;
        boolean clipped = false;
        boolean cut = false;
        for (Peak part : parts) {
            total += part.area;
            clipped |= part.isClipped();
            cut |= part.isCut();
            largest = largest == null || part.area > largest.area ? part : largest;
        }
        return largest == null ? Optional.empty() : Optional.of(largest.with(largest.analyte, total, clipped, cut));
    }

    public Peak identifiedAs(String id) {
        return with(id, area, isClipped(), isCut());
    }

    public Peak marked(boolean isClipped, boolean isCut) {
        return with(analyte, area, isClipped, isCut);
    }

    private Peak with(@Nullable String id, double total, boolean anyClipped, boolean anyCut) {
        return new Peak(
                name,
                id,
                retentionMin,
                total,
                height,
                widthHalfMin,
                widthBaseMin,
                leftTenthMin,
                rightTenthMin,
                wavelengthNm,
                baseline,
                anyClipped ? true : null,
                anyCut ? true : null);
    }
}
