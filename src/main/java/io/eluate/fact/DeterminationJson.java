package io.eluate.fact;

import io.eluate.fact.Determination.FatFigures;
import io.eluate.fact.Determination.LeftOut;
import io.eluate.fact.Determination.Measurement;
import io.eluate.fact.Determination.PeakReading;
import io.eluate.fact.Determination.Weights;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.run.Code;
import io.eluate.run.Provenance;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A {@link Determination} as it is published and stored. The order of the components is that of the bytes, and must stay. */
record DeterminationJson(
        String runId,
        int revision,
        @Nullable String calibration,
        @Nullable String calibrationFirstRun,
        @Nullable Double area,
        @Nullable Double height,
        @Nullable Double retentionMin,
        @Nullable InternalStandardReading internalStandard,
        @Nullable Double slope,
        @Nullable Double intercept,
        @Nullable Double curvature,
        @Nullable Double lowestLevel,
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

    static DeterminationJson of(Determination it) {
        Code calibration = it.calibration();
        PeakReading peak = it.measurement() instanceof PeakReading reading ? reading : null;
        CalibrationFunction function = peak == null ? null : peak.function();
        return new DeterminationJson(
                it.runId(),
                it.revision(),
                calibration == null ? null : calibration.name(),
                calibration == null ? null : calibration.firstRun(),
                peak == null ? null : peak.area(),
                peak == null ? null : peak.height(),
                peak == null ? null : peak.retentionMin(),
                peak == null ? null : peak.internalStandard(),
                function == null ? null : function.slope(),
                function == null ? null : function.intercept(),
                function == null ? null : function.curvature(),
                peak == null ? null : peak.lowestLevel(),
                peak == null ? null : peak.dilution(),
                it.value(),
                it.unit(),
                it.used(),
                it.reason(),
                it.leftOut(),
                peak == null ? null : peak.singlePoint(),
                it.measurement() instanceof FatFigures figures ? figures : null,
                it.measurement() instanceof Weights weighed ? weighed : null,
                it.provenance());
    }

    Determination determination() {
        Code code = calibration == null ? null : new Code(calibration, calibrationFirstRun);
        return new Determination(runId, revision, code, measurement(), value, unit, used, reason, leftOut, provenance);
    }

    private Measurement measurement() {
        if (dilution != null) {
            CalibrationFunction function =
                    slope == null || intercept == null ? null : CalibrationFunction.of(slope, intercept, curvature);
            return new PeakReading(
                    area, height, retentionMin, internalStandard, function, lowestLevel, dilution, singlePoint);
        }
        return fat != null ? fat : weights != null ? weights : new Determination.NotListed();
    }
}
