package io.eluate.method;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.google.common.collect.Lists;
import io.eluate.fact.Calibration.Standing;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Flag;
import io.eluate.fact.Unit;
import io.eluate.metrology.CalibrationFit;
import io.eluate.metrology.Decimals;
import io.eluate.run.Acquisition;
import io.eluate.run.AreaScale;
import io.eluate.run.Code;
import io.eluate.run.Position;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One analyte's part of a calibration, as later injections need it. Only an accepted one has a curve or factors.
 *
 * @param start from where it governs
 * @param diagnosis why it is not accepted
 * @param flags those that its runs give every result read against it
 * @param areas absent for a vendor's areas in no stated unit
 * @param integrator the earliest version of Eluate's that gave its areas; absent for a vendor's, and where version 1 stored it
 * @param plates the column's mean plate count at the level that suitability tests are held against
 */
public record AnalyteResponse(
        String calibration,
        @Nullable String firstRun,
        Position start,
        @Nullable Instant end,
        Standing standing,
        @Nullable Diagnosis diagnosis,
        @Nullable Curve curve,
        @Nullable Factors factors,
        @Nullable Double plates,
        @Nullable AreaScale areas,
        @Nullable Integer integrator,
        @Nullable Double injectionUl,
        @Nullable String detector,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Flag> flags) {

    public AnalyteResponse {
        areas = AreaScale.STATED.equals(areas) ? null : areas;
    }

    /** What was worked out from a calibration's runs. */
    public record Outcome(
            Standing standing,
            @Nullable Diagnosis diagnosis,
            @Nullable Curve curve,
            @Nullable Factors factors,
            @Nullable Double plates) {}

    /** Of a calibration that starts with {@code first}, with the conditions of the runs that count for the analyte. */
    public static AnalyteResponse of(Code code, Run first, @Nullable Instant end, List<Run> runs, Outcome outcome) {
        List<Acquisition> stated = Lists.transform(runs, Run::acquisition);
        return new AnalyteResponse(
                code.name(),
                code.firstRun(),
                first.position(),
                end,
                outcome.standing(),
                outcome.diagnosis(),
                outcome.curve(),
                outcome.factors(),
                outcome.plates(),
                AreaScale.sharedBy(runs).orElse(null),
                runs.stream()
                        .flatMap(run -> run.integratorVersion().stream().boxed())
                        .min(naturalOrder())
                        .orElse(null),
                stated.stream()
                        .map(Acquisition::injectionUl)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                stated.stream()
                        .map(Acquisition::detector)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                RunSlips.flags(runs));
    }

    /**
     * An analyte's calibration line.
     *
     * @param nominal whether no assay or stated concentration stands behind any level
     * @param peaks the fewest that an injection had, at {@code peakTimes} if several
     * @param looseUpTo the concentration up to which the line misses its own injections by more than a check may
     * @param tableAreaPerUnit as in {@link Acquisition}, to size a trace's fault in a run with no peak of its own
     * @param wavelengthNm at which it was recorded, unless the method itself gives the analyte one
     * @param unit of its levels; absent from a curve that an earlier release stored
     * @param byHeight true if it is fitted to heights; else absent
     */
    public record Curve(
            @JsonProperty("line") CalibrationFit fit,
            @Nullable Double retentionMin,
            List<Level> levels,
            boolean nominal,
            int peaks,
            @Nullable List<Double> peakTimes,
            @Nullable Double looseUpTo,
            @Nullable Double tableAreaPerUnit,
            @Nullable Double wavelengthNm,
            @Nullable Unit unit,
            @Nullable Boolean byHeight,
            @Nullable InternalStandardMean internalStandard) {
        public double lowest() {
            return levels.stream().mapToDouble(Level::concentration).min().orElseThrow();
        }

        /** What a blank may read. */
        public BigDecimal blankLimit() {
            return Decimals.of(lowest() / 2);
        }

        public double top() {
            return levels.stream().mapToDouble(Level::concentration).max().orElseThrow();
        }
    }

    /** Means over a level's injections. */
    public record Level(
            int level,
            double concentration,
            @JsonProperty("area") double response) {}

    /** An internal standard over a curve's points: its mean area or height at its nominal concentration, and its mean time. */
    public record InternalStandardMean(
            String id,
            double nominal,
            double response,
            @Nullable Double retentionMin) {}

    public record Factors(double factor, @Nullable Double detectionFactor) {}

    public AnalyteResponse startingAt(Position other) {
        return with(other, flags);
    }

    private AnalyteResponse with(Position from, List<Flag> raised) {
        return new AnalyteResponse(
                calibration,
                firstRun,
                from,
                end,
                standing,
                diagnosis,
                curve,
                factors,
                plates,
                areas,
                integrator,
                injectionUl,
                detector,
                raised);
    }

    /** Whether its areas are Eluate's own, and from another integrator than this one. */
    public boolean isOfOtherIntegratorThan(int version) {
        return areas != null
                && areas.source() == Provenance.Source.ELUATE
                && requireNonNullElse(integrator, 1) != version;
    }

    public AnalyteResponse flagged(Flag flag) {
        return with(start, Stream.concat(flags.stream(), Stream.of(flag)).toList());
    }

    public Code code() {
        return new Code(calibration, firstRun);
    }

    public boolean expiredAt(Instant time) {
        return end != null && time.isAfter(end);
    }
}
