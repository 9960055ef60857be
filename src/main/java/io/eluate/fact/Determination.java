package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.eluate.json.Coded;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.run.Code;
import io.eluate.run.Provenance;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave for one analyte. It is published flat, as {@link DeterminationJson}.
 *
 * @param calibration the one that governed the run
 * @param value absent where there was no accepted calibration to read it from
 * @param reason why it is unusable
 * @param leftOut why it is not used, although it is usable
 * @param provenance absent where the run states its peaks
 */
public record Determination(
        String runId,
        int revision,
        @Nullable Code calibration,
        Measurement measurement,
        @Nullable BigDecimal value,
        Unit unit,
        boolean used,
        @Nullable Reason reason,
        @Nullable LeftOut leftOut,
        @Nullable Provenance provenance) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Determination read(DeterminationJson json) {
        return json.determination();
    }

    @JsonValue
    DeterminationJson json() {
        return DeterminationJson.of(this);
    }

    /** Every calibration that it was read against. */
    public Stream<Code> calibrations() {
        return Stream.concat(Stream.ofNullable(calibration), measurement.furtherCalibrations());
    }

    /** What was measured, if it is of this kind. */
    public <M extends Measurement> Optional<M> measured(Class<M> kind) {
        return Optional.of(measurement).filter(kind::isInstance).map(kind::cast);
    }

    /** The figures that the value was worked out from. */
    public sealed interface Measurement {
        default Stream<Code> furtherCalibrations() {
            return Stream.empty();
        }
    }

    /** The run is unusable, or its figures are listed with another entry of the result. */
    public record NotListed() implements Measurement {}

    /**
     * A peak, read off a calibration function at a dilution.
     *
     * @param area absent with no peak
     * @param height where the method measures heights
     * @param function absent with no accepted calibration
     * @param lowestLevel the calibration's, where that sets the lower limit
     * @param singlePoint the value against the nearest calibration level alone (GOST R 53766, 8)
     */
    public record PeakReading(
            @Nullable Double area,
            @Nullable Double height,
            @Nullable Double retentionMin,
            @Nullable InternalStandardReading internalStandard,
            @Nullable CalibrationFunction function,
            @Nullable Double lowestLevel,
            BigDecimal dilution,
            @Nullable BigDecimal singlePoint)
            implements Measurement {}

    public enum LeftOut implements Coded {
        /** Under the lower limit, and a stronger solution followed. */
        TOO_DILUTE,
        FAILED_PAIR,
        AFTER_RESULT,
        NO_RESULT_YET
    }

    /**
     * The steps of GOST ISO 11053, 9, for one injection.
     *
     * @param decisionLimit the corrected POP from which equivalents count as detected (14)
     * @param tags each of the five in % of them all (17), where equivalents were detected
     */
    public record FatFigures(
            String tagCalibration,
            @Nullable String tagCalibrationFirstRun,
            Map<String, Double> areas,
            double totalTagArea,
            double sampleMgPerMl,
            double cholestaneMgPerMl,
            BigDecimal psb,
            BigDecimal milkFat,
            BigDecimal correctedPop,
            BigDecimal correctedSos,
            BigDecimal decisionLimit,
            boolean detected,
            @Nullable Map<String, BigDecimal> tags,
            @Nullable BigDecimal cbe)
            implements Measurement {
        @Override
        public Stream<Code> furtherCalibrations() {
            return Stream.of(tagCalibrationCode());
        }

        public Code tagCalibrationCode() {
            return new Code(tagCalibration, tagCalibrationFirstRun);
        }
    }

    /** A Soxhlet extraction's. */
    public record Weights(double chocolateG, double fatG) implements Measurement {}
}
