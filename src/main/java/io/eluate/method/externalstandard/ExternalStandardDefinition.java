package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.fact.Rule;
import io.eluate.fact.Unit;
import io.eluate.json.Coded;
import io.eluate.json.Signed;
import io.eluate.method.Cautions;
import io.eluate.method.Compound;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Definition;
import io.eluate.method.LocalizedText;
import io.eluate.method.Procedure;
import io.eluate.method.suitability.SuitabilityPolicy;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Weighting;
import io.eluate.run.Peak;
import io.eluate.signal.IntegrationSettings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An external-standard method: its analytes, and the policies in which such methods differ. A key that a file leaves out must be left
 * out of the stored form too, or adding one here would change the hash of every definition.
 */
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

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<InternalStandard> internalStandards,

        Map<Rule, Guidance> alerts,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        Cautions cautions)
        implements Definition {

    /** In %, for a method that gives nothing to work one out from. */
    private static final BigDecimal USUAL_STABILITY_LIMIT = BigDecimal.valueOf(15);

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
        LINE_ON_LEVEL_MEANS,
        /** S = k·c + b, every injection a point, as in the two that follow. */
        LINE,
        /** S = q·c² + k·c + b. */
        QUADRATIC,
        /** S = k·c, where k is the mean of S/c. */
        AVERAGE_RESPONSE;

        boolean hasIntercept(boolean throughOrigin) {
            return switch (this) {
                case LINE, QUADRATIC -> !throughOrigin;
                case LINE_ON_LEVEL_MEANS -> true;
                case AREA_ON_CONCENTRATION, CONCENTRATION_ON_AREA, AVERAGE_RESPONSE -> false;
            };
        }

        int coefficients(boolean throughOrigin) {
            return (this == QUADRATIC ? 2 : 1) + (hasIntercept(throughOrigin) ? 1 : 0);
        }
    }

    /** What is measured of a peak. */
    public enum Response implements Coded {
        AREA,
        HEIGHT
    }

    public enum Replicates implements Coded {
        NEW_PAIR,
        CRITICAL_RANGE,
        MEAN
    }

    /**
     * How a calibration is made and judged.
     *
     * @param injections at each level
     * @param maxLevelDeviation how far, in %, a level's mean response may read from its concentration
     * @param maxLowestLevelDeviation the same, at the weakest level
     * @param maxResponseRsd the most, in %, that response over concentration may vary between the points
     * @param coversHoursBefore how long before its first injection it starts to govern
     * @param inParts whether analytes may be calibrated a few at a time
     */
    public record CalibrationPolicy(
            String clause,
            int levels,
            int injections,
            Fit fit,
            @Nullable Weighting weight,
            @Nullable Boolean throughOrigin,
            @Nullable Response response,
            @Nullable BigDecimal minR2,
            @Nullable BigDecimal maxLevelDeviation,
            @Nullable BigDecimal maxLowestLevelDeviation,
            @Nullable BigDecimal maxResponseRsd,
            @Nullable Integer lastsMonths,
            @Signed @Nullable Double coversHoursBefore,
            boolean inParts,
            @Nullable StockPolicy stock) {
        public Weighting weighting() {
            return requireNonNullElse(weight, Weighting.NONE);
        }

        public boolean byHeight() {
            return response == Response.HEIGHT;
        }

        /** The peak's area or its height, if it has that. */
        @Nullable
        Double sizeOf(Peak peak) {
            return byHeight() ? peak.height() : Double.valueOf(peak.area());
        }

        boolean hasIntercept() {
            return fit.hasIntercept(Boolean.TRUE.equals(throughOrigin));
        }
    }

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
     * @param decimals or else {@code significantDigits}
     * @param byMass absent if samples are never prepared by mass
     * @param atLeast how many injections a mean needs
     * @param usualDilution absent if the analytes' ranges bound the injected solution, not the sample
     */
    public record ResultPolicy(
            String clause,
            @Nullable Integer decimals,
            @Nullable Integer significantDigits,
            Unit byVolume,
            @Nullable Unit byMass,
            Replicates replicates,
            @Nullable Integer atLeast,
            @Nullable UsualDilution usualDilution) {
        /** Those that this value is rounded to. */
        int decimalsAt(BigDecimal value) {
            return significantDigits == null
                    ? requireNonNull(decimals)
                    : Decimals.decimalsForDigits(value, significantDigits);
        }

        /** How many usable injections a result needs. */
        public int injections() {
            return replicates == Replicates.MEAN ? requireNonNullElse(atLeast, 1) : 2;
        }
    }

    public record UsualDilution(BigDecimal byVolume, BigDecimal byMass) {}

    /**
     * How a stability check is judged. Its limit in % is {@code limit}, or else {@code deltaTimes} × δ, or else 15.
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

    public Analyte analyte(String analyteId) {
        return analytes.stream()
                .filter(analyte -> analyte.id().equals(analyteId))
                .findFirst()
                .orElseThrow();
    }

    Optional<InternalStandard> internalStandardOf(Analyte analyte) {
        return internalStandards.stream()
                .filter(standard -> standard.id().equals(analyte.internalStandard()))
                .findFirst();
    }

    /** How far, in %, a solution of this concentration may read from it. */
    BigDecimal stabilityLimit(Analyte analyte, double concentration) {
        BigDecimal fixed = analyte.stabilityLimit() != null ? analyte.stabilityLimit() : stability.limit();
        if (fixed != null) {
            return fixed;
        }
        BigDecimal delta =
                (stability.upperBand() ? analyte.upperBand() : analyte.precisionAt(Decimals.of(concentration))).delta();
        return delta == null ? USUAL_STABILITY_LIMIT : delta.multiply(requireNonNull(stability.deltaTimes()));
    }

    @Override
    public List<? extends Compound> compounds() {
        return internalStandards.isEmpty()
                ? analytes
                : Stream.<Compound>concat(analytes.stream(), internalStandards.stream())
                        .toList();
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
