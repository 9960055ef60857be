package io.eluate.fact;

import io.eluate.json.Coded;
import io.eluate.run.Code;
import io.eluate.run.Provenance;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave for one analyte.
 *
 * @param calibrationFirstRun the {@code firstRun} of that calibration, where its id has been used before
 * @param value absent where there was no accepted calibration to read it from
 * @param reason why it is unusable
 * @param leftOut why it is not used, although it is usable
 * @param provenance absent where the run states its peaks
 * @param singlePoint the value against the nearest calibration level alone (GOST R 53766, 8)
 */
public record Determination(
        String runId,
        int revision,
        @Nullable String calibration,
        @Nullable String calibrationFirstRun,
        @Nullable Double area,
        @Nullable Double retentionMin,
        @Nullable Double slope,
        @Nullable Double intercept,
        @Nullable BigDecimal dilution,
        @Nullable BigDecimal value,
        Unit unit,
        boolean used,
        @Nullable Reason reason,
        @Nullable LeftOut leftOut,
        @Nullable BigDecimal singlePoint,
        @Nullable FatFigures fat,
        @Nullable Weights weights,
        @Nullable Provenance provenance) {

    public Optional<Code> calibrationCode() {
        return Optional.ofNullable(calibration).map(name -> new Code(name, calibrationFirstRun));
    }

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
            @Nullable BigDecimal cbe) {

        public Code tagCalibrationCode() {
            return new Code(tagCalibration, tagCalibrationFirstRun);
        }
    }

    public record Weights(double chocolateG, double fatG) {}
}
