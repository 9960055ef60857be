package io.eluate.fact;

import io.eluate.json.Coded;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A calibration, dated at its first injection. */
public record Calibration(
        String calibration,
        OffsetDateTime acquiredAt,
        @Nullable Instant expiresAt,
        List<Entry> analytes) implements Content {
    public enum Standing implements Coded {
        INCOMPLETE,
        ACCEPTED,
        REJECTED
    }

    /** A juice analyte has a line, and a cocoa one factors. An incomplete one has neither. */
    public record Entry(
            String analyte,
            Standing status,
            @Nullable Double slope,
            @Nullable Double intercept,
            @Nullable Double r2,
            @Nullable Double factor,
            @Nullable Double detectionFactor,
            @Nullable Double retentionMin,
            String clause,
            List<Point> points) {}

    /** One injection's part in an entry. */
    public record Point(
            String runId,
            int revision,
            @Nullable Integer level,
            @Nullable Double concentration,
            double area,
            @Nullable Double factor,
            @Nullable Double detectionFactor) {}

    @Override
    public FactType type() {
        return FactType.CALIBRATION;
    }

    @Override
    public List<String> identity() {
        return List.of(calibration);
    }

    @Override
    public @Nullable String sample() {
        return null;
    }
}
