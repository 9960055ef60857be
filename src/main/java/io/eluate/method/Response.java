package io.eluate.method;

import io.eluate.fact.Calibration.Standing;
import io.eluate.metrology.StraightLine;
import io.eluate.run.AreaScale;
import io.eluate.run.Position;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One analyte's part of a calibration, as later injections need it. Only an accepted one has a curve or factors.
 *
 * @param areas absent for a vendor's areas in no stated unit
 * @param plates the column's mean plate count at the level that suitability tests are held against
 */
public record Response(
        String calibration,
        Position start,
        @Nullable Instant end,
        Standing standing,
        @Nullable Curve curve,
        @Nullable Factors factors,
        @Nullable Double plates,
        @Nullable AreaScale areas) {

    public Response {
        areas = AreaScale.STATED.equals(areas) ? null : areas;
    }

    /** A juice analyte's line. It is {@code nominal} if no assay or stated concentration stands behind any level, and each of its injections had at least so many {@code peaks}, at {@code peakTimes} if several. */
    public record Curve(
            StraightLine line,
            @Nullable Double retentionMin,
            List<Level> levels,
            boolean nominal,
            int peaks,
            @Nullable List<Double> peakTimes) {
        public double lowest() {
            return levels.stream().mapToDouble(Level::concentration).min().orElseThrow();
        }

        public double top() {
            return levels.stream().mapToDouble(Level::concentration).max().orElseThrow();
        }
    }

    /** Means over a level's injections. */
    public record Level(int level, double concentration, double area) {}

    public record Factors(double factor, @Nullable Double detectionFactor) {}

    public boolean expiredAt(Instant time) {
        return end != null && time.isAfter(end);
    }
}
