package io.eluate.fact;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.json.Coded;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.run.Code;
import io.eluate.run.Run;
import io.eluate.run.StandardLot;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A calibration, dated at its first injection.
 *
 * @param firstRun that injection, from the second use of the calibration's id on
 * @param standards what its solutions were made from
 */
public record Calibration(
        String calibration,
        @Nullable String firstRun,
        OffsetDateTime acquiredAt,
        @Nullable Instant expiresAt,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<StandardLot> standards,

        List<AnalyteFit> analytes)
        implements Content {
    /** A run that comes this long after the first starts a new calibration under the same id. */
    public static final Duration SPAN = Duration.ofDays(7);

    public enum Standing implements Coded {
        INCOMPLETE,
        ACCEPTED,
        REJECTED
    }

    /**
     * It has a function or response factors, as its procedure calibrates. An incomplete one has neither. One that is not accepted has
     * a diagnosis.
     *
     * @param criticalValue with the two limits after it, as {@link CalibrationLimits} has them
     * @param leftOut the injections that show the analyte, or are excluded for it, and are no point
     */
    public record AnalyteFit(
            String analyte,
            Standing status,
            @Nullable Double slope,
            @Nullable Double intercept,
            @Nullable Double curvature,
            @Nullable Double r2,
            @Nullable Double criticalValue,
            @Nullable Double detectionLimit,
            @Nullable Double quantificationLimit,
            @Nullable Double factor,
            @Nullable Double detectionFactor,
            @Nullable Double retentionMin,
            String clause,
            List<Point> points,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
            List<Omission> leftOut,

            @Nullable Diagnosis diagnosis)
            implements AnalyteEntry {
        public Optional<CalibrationFunction> function() {
            return slope == null || intercept == null
                    ? Optional.empty()
                    : Optional.of(CalibrationFunction.of(slope, intercept, curvature));
        }

        public AnalyteFit diagnosed(Diagnosis other) {
            return new AnalyteFit(
                    analyte,
                    status,
                    slope,
                    intercept,
                    curvature,
                    r2,
                    criticalValue,
                    detectionLimit,
                    quantificationLimit,
                    factor,
                    detectionFactor,
                    retentionMin,
                    clause,
                    points,
                    leftOut,
                    other);
        }
    }

    /**
     * One injection's part in an entry.
     *
     * @param height where the method measures heights
     * @param internalStandard the area or height of the one that the analyte is read against, at its nominal concentration
     * @param weight where the fit is weighted
     */
    public record Point(
            String runId,
            int revision,
            @Nullable Integer level,
            @Nullable Double concentration,
            double area,
            @Nullable Double height,
            @Nullable Double internalStandard,
            @Nullable Double weight,
            @Nullable Double factor,
            @Nullable Double detectionFactor) {
        /** An injection that gives response factors. */
        public static Point ofFactors(
                Run run,
                @Nullable Integer level,
                @Nullable Double concentration,
                double area,
                double factor,
                @Nullable Double detectionFactor) {
            return new Point(
                    run.runId(), run.revision(), level, concentration, area, null, null, null, factor, detectionFactor);
        }

        /** What is fitted against the concentration. */
        public double response() {
            return requireNonNullElse(height, area) / requireNonNullElse(internalStandard, 1.0);
        }
    }

    /**
     * An injection that takes no part in one analyte's fit.
     *
     * @param reason the analyst's, where it is excluded
     */
    public record Omission(
            String runId,
            int revision,
            int level,
            Ground cause,
            @Nullable String reason) {
        public enum Ground implements Coded {
            EXCLUDED,
            NO_CONCENTRATION,
            NO_INTERNAL_STANDARD,
            NO_HEIGHT
        }
    }

    public static Calibration of(Code code, List<Run> runs, @Nullable Instant expiresAt, List<AnalyteFit> analytes) {
        List<StandardLot> lots = runs.stream()
                .flatMap(run -> run.standards().stream())
                .distinct()
                .toList();
        return new Calibration(code.name(), code.firstRun(), runs.get(0).acquiredAt(), expiresAt, lots, analytes);
    }

    public Calibration with(List<AnalyteFit> entries) {
        return new Calibration(calibration, firstRun, acquiredAt, expiresAt, standards, entries);
    }

    /** Whether a run of this id that takes no part, such as an excluded one, is near enough to have been meant for this use. */
    public boolean isNear(OffsetDateTime time) {
        return Duration.between(acquiredAt, time).abs().compareTo(SPAN) <= 0;
    }

    public Code code() {
        return new Code(calibration, firstRun);
    }

    @Override
    public FactType type() {
        return FactType.CALIBRATION;
    }

    @Override
    public List<String> identity() {
        return List.of(code().key());
    }

    @Override
    public @Nullable String sample() {
        return null;
    }
}
