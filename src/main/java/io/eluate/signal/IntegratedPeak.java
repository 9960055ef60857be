package io.eluate.signal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.eluate.run.AreaSpan;
import io.eluate.run.Baseline;
import io.eluate.run.Doubt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A peak that Eluate found. A width is absent where neighbours hide it.
 *
 * @param area in signal unit × seconds
 * @param widthBaseMin between the tangents at the inflection points
 * @param clipped whether the detector ran out of range, so that the area is too small
 * @param areaSpan only where there are doubts
 */
public record IntegratedPeak(
        double retentionMin,
        double area,
        double height,
        @Nullable Double widthHalfMin,
        @Nullable Double widthBaseMin,
        @Nullable Double leftTenthMin,
        @Nullable Double rightTenthMin,
        Baseline baseline,
        boolean clipped,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Doubt> doubts,
        @Nullable AreaSpan areaSpan) {

    /** A Gaussian's area over its height and its width at half of it. */
    private static final double GAUSSIAN_FILL = 1.0645;

    /** At half height, in minutes: as measured, or else that of a Gaussian with this area and height. */
    public double width() {
        return requireNonNullElse(widthHalfMin, area / 60 / height / GAUSSIAN_FILL);
    }
}
