package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.eluate.fact.Rule;
import io.eluate.fact.Unit;
import io.eluate.json.Coded;
import io.eluate.method.Cautions;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Definition;
import io.eluate.method.LocalizedText;
import io.eluate.method.Procedure;
import io.eluate.method.suitability.SuitabilityPolicy;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import io.eluate.signal.IntegrationSettings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An external-standard method: its analytes, and the policies in which such methods differ. */
public record ExternalStandardDefinition(
        String id,
        LocalizedText standard,
        LocalizedText title,
        CalibrationPolicy calibration,
        DeterminationPolicy determination,
        ResultPolicy result,
        StabilityPolicy stability,
        @Nullable SuitabilityPolicy suitability,
        ControlSchedule schedule,
        @Nullable IntegrationSettings integration,
        List<ChartRule> signalsOff,
        ComparisonPolicy comparison,
        List<Analyte> analytes,
        Map<Rule, Guidance> alerts,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        Cautions cautions)
        implements Definition {

    /** A stored definition has no cautions. */
    public ExternalStandardDefinition {
        cautions = requireNonNullElse(cautions, Cautions.NONE);
    }

    public enum Fit implements Coded {
        /** S = k·c, every injection a point. */
        AREA_ON_CONCENTRATION,
        /** c = k·S, every injection a point. */
        CONCENTRATION_ON_AREA,
        /** S = k·c + b, on each level's means. */
        LINE_ON_LEVEL_MEANS
    }

    public enum Replicates implements Coded {
        NEW_PAIR,
        CRITICAL_RANGE
    }

    /**
     * How a calibration is made and judged.
     *
     * @param injections at each level
     * @param maxLevelDeviation how far, in %, a level's mean area may read from its concentration
     * @param inParts whether analytes may be calibrated a few at a time
     */
    public record CalibrationPolicy(
            String clause,
            int levels,
            int injections,
            Fit fit,
            @Nullable BigDecimal minR2,
            @Nullable BigDecimal maxLevelDeviation,
            @Nullable Integer lastsMonths,
            boolean inParts,
            @Nullable StockPolicy stock) {}

    /** The strength in mg/L that the nominal levels assume of a stock, and the bounds on its assay. */
    public record StockPolicy(double nominal, BigDecimal min, BigDecimal max) {}

    /**
     * What makes one injection usable.
     *
     * @param peaksExpected whether a run with no peaks at all is a failed injection
     * @param retentionTolerance in % of the calibrated time
     * @param topLevelTimes how many times the top level a solution may reach; past the level itself it is flagged
     * @param singlePoint whether each determination is also read against the nearest level alone
     */
    public record DeterminationPolicy(
            @Nullable Integer decimals,
            boolean peaksExpected,
            BigDecimal retentionTolerance,
            boolean repeatOffRetention,
            double topLevelTimes,
            boolean repeatBelowLowestLevel,
            boolean singlePoint) {}

    /**
     * How determinations become a result.
     *
     * @param usualDilution absent if the analytes' ranges bound the injected solution, not the sample
     */
    public record ResultPolicy(
            String clause,
            int decimals,
            Unit byVolume,
            Unit byMass,
            Replicates replicates,
            @Nullable UsualDilution usualDilution) {}

    public record UsualDilution(BigDecimal byVolume, BigDecimal byMass) {}

    /**
     * How a stability check is judged. Its limit in % is {@code limit}, or else {@code deltaTimes} × δ.
     *
     * @param upperBand whether δ is the last band's, not that of the true concentration
     * @param partialMixtures whether a check solution may hold only some analytes
     * @param oneForAll whether an injection passes or fails for every analyte at once
     * @param firstFailureVoids whether a failure voids the calibration with no second chance
     */
    public record StabilityPolicy(
            @Nullable BigDecimal limit,
            @Nullable BigDecimal deltaTimes,
            boolean upperBand,
            boolean partialMixtures,
            boolean oneForAll,
            boolean firstFailureVoids) {}

    /** How far two laboratories' results may spread. */
    public record ComparisonPolicy(String clause, ComparisonLimit limit) {}

    public enum ComparisonLimit implements Coded {
        /** R. */
        REPRODUCIBILITY,
        /** √(R² − r²·(1 − 1/n₁ − 1/n₂)), as GOST 34229 prints it. */
        FROM_LIMITS,
        /** 2.77·√(σR² − σr²·(1 − 1/2n₁ − 1/2n₂)). */
        FROM_DEVIATIONS
    }

    Analyte analyte(String analyteId) {
        return analytes.stream()
                .filter(analyte -> analyte.id().equals(analyteId))
                .findFirst()
                .orElseThrow();
    }

    /** How far, in %, a solution of this concentration may read from it. */
    BigDecimal stabilityLimit(Analyte analyte, double concentration) {
        BigDecimal fixed = analyte.stabilityLimit() != null ? analyte.stabilityLimit() : stability.limit();
        if (fixed != null) {
            return fixed;
        }
        Precision band = stability.upperBand()
                ? analyte.precision().get(analyte.precision().size() - 1)
                : analyte.precisionAt(Decimals.of(concentration));
        return band.delta().multiply(requireNonNull(stability.deltaTimes()));
    }

    @Override
    public List<Analyte> compounds() {
        return analytes;
    }

    @Override
    public String resultClause(String entry) {
        return result.clause();
    }

    @Override
    public String calibrationClause(String analyte) {
        return calibration.clause();
    }

    @Override
    public Procedure procedure() {
        return new ExternalStandardProcedure(this);
    }
}
