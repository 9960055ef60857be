package io.eluate.method.externalstandard;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import io.eluate.fact.Determination;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Unit;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.AnalyteResponse.Curve;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.UsedDeterminations;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One injection of a sample, read for one analyte. Of several reasons that it is unusable the first is given, in this order: the
 * line's state, the internal standard, the peak's identity, damage to the peak, its time and the calibrated range, doubts about its area,
 * and the closing check.
 */
final class InjectionReading implements Parallel {
    private final ExternalStandardDefinition definition;
    private final ExternalStandardDefinition.DeterminationPolicy policy;
    private final Analyte analyte;
    private final Injection injection;
    private final Quantifier quantifier;
    private final PeakResponses responses;
    private final PeakMatch match;
    private final @Nullable Curve curve;
    private final RangeLimits limits;
    private final BigDecimal solution;
    private final BigDecimal value;
    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private final @Nullable Finding offRetention;
    private final @Nullable Diagnosis unusable;

    InjectionReading(
            ExternalStandardDefinition definition, Analyte analyte, PeakMatcher matcher, RetentionDrift times) {
        this.definition = definition;
        this.policy = definition.determination();
        this.analyte = analyte;
        this.injection = matcher.injection();
        this.quantifier = matcher.quantifier();
        this.match = matcher.match(analyte);
        this.responses = matcher.responses();
        Optional<Diagnosis> incomparable = responses.incomparable(analyte);
        this.curve = incomparable.isPresent()
                ? null
                : injection.conditions().curve(analyte.id()).orElse(null);
        this.limits = quantifier.limits(analyte, curve == null ? 0 : curve.lowest());
        double reading = curve == null ? 0 : responses.solution(analyte, curve);
        this.solution = Decimals.of(reading);
        this.value = quantifier.determination(analyte, reading, limits, Worksheet.UNRECORDED);
        this.offRetention = curve == null ? null : retentionFinding(curve);
        boolean named = match.named()
                && definition
                        .internalStandardOf(analyte)
                        .map(standard -> matcher.match(standard).named())
                        .orElse(true);
        var doubts = AreaDoubts.of(definition, analyte, matcher);
        this.unusable = injection
                .hold(analyte.id())
                .or(() -> incomparable)
                .or(() -> quantifier.lacksUnit() ? Optional.of(Fault.NO_UNIT_BY_MASS.in(run())) : Optional.empty())
                .or(() -> responses.standardUnseen(analyte))
                .or(() -> responses.recoveryOff(analyte))
                .or(this::unidentified)
                .or(() -> named ? Optional.empty() : times.doubt())
                .or(() -> new PeakDamage(definition, matcher).of(analyte))
                .or(() -> responses.withoutHeight(analyte))
                .or(() -> outOfBounds(requireNonNull(curve)))
                .or(() -> uncertain(doubts, requireNonNull(curve)))
                .or(() -> injection.unclosed(analyte.id(), check -> named ? Optional.empty() : times.offTime(check)))
                .orElse(null);
        flag(Flag.UNCERTAIN_INTEGRATION, doubts.exist());
        if (unusable == null) {
            flag(requireNonNull(curve));
            flag(Flag.IDENTIFIED_BY_TIME, hasPeak() && !named);
            flag(Flag.CLEARED_BY_CHECK, !named && times.isCleared());
        }
    }

    Run run() {
        return injection.run();
    }

    @Override
    public BigDecimal value() {
        return value;
    }

    @Override
    public BigDecimal dilution() {
        return quantifier.dilution();
    }

    @Override
    public Unit unit() {
        return quantifier.unit();
    }

    @Override
    public RangeLimits limits() {
        return limits;
    }

    @Override
    public boolean hasPeak() {
        return match.peak() != null;
    }

    Optional<Diagnosis> unusable() {
        return Optional.ofNullable(unusable);
    }

    boolean isTooUncertain() {
        return unusable != null && unusable.reason() == Reason.UNCERTAIN_INTEGRATION;
    }

    Optional<Finding> offRetention() {
        return Optional.ofNullable(offRetention);
    }

    Set<Flag> flags() {
        return flags;
    }

    boolean byMass() {
        return quantifier.byMass();
    }

    /** The value against the one level that is nearest in response (GOST R 53766, 8). */
    Optional<BigDecimal> singlePoint() {
        if (!policy.singlePoint() || curve == null || !hasValue()) {
            return Optional.empty();
        }
        List<AnalyteResponse.Level> levels = curve.levels();
        return responses.response(analyte).map(response -> {
            AnalyteResponse.Level nearest =
                    Collections.min(levels, comparingDouble(level -> Math.abs(level.response() - response)));
            return quantifier.determination(
                    analyte, response * nearest.concentration() / nearest.response(), limits, Worksheet.UNRECORDED);
        });
    }

    /** A figure that rests on a stand-in is not listed. */
    private boolean hasValue() {
        return curve != null
                && !quantifier.lacksUnit()
                && (analyte.internalStandard() == null
                        || responses.standardOf(analyte).isPresent())
                && responses.withoutHeight(analyte).isEmpty()
                && responses.beyond(analyte, curve).isEmpty();
    }

    Determination listed(UsedDeterminations<InjectionReading> selection) {
        Peak peak = match.peak();
        AnalyteResponse response = injection.conditions().governing().get(analyte.id());
        return new Determination(
                run().runId(),
                run().revision(),
                response == null ? null : response.code(),
                new Determination.PeakReading(
                        peak == null ? null : peak.area(),
                        definition.calibration().byHeight()
                                ? responses.sizeOf(analyte).orElse(null)
                                : null,
                        peak == null ? null : peak.retentionMin(),
                        responses.standardOf(analyte).orElse(null),
                        curve == null ? null : curve.fit().function(),
                        curve == null || analyte.rangeOf(byMass()) != null ? null : curve.lowest(),
                        dilution(),
                        singlePoint().orElse(null)),
                hasValue() ? value : null,
                unit(),
                selection.uses(this),
                unusable == null ? null : unusable.reason(),
                unusable == null ? selection.leftOut(this) : null,
                run().provenance());
    }

    private @Nullable Finding retentionFinding(Curve calibrated) {
        Double time = match.peak() == null ? null : match.peak().retentionMin();
        if (time == null || calibrated.retentionMin() == null) {
            return null;
        }
        BigDecimal off = Decimals.deviation(time, calibrated.retentionMin());
        return Decimals.above(off, policy.retentionTolerance())
                ? Finding.aboutRun(Rule.RETENTION_TIME, run(), analyte.id())
                        .measuring(off, policy.retentionTolerance())
                        .warning()
                : null;
    }

    /** What the next check cannot clear comes before what it can. */
    private Optional<Diagnosis> unidentified() {
        Diagnosis objection = match.objection();
        if (objection != null && objection.reason() != Reason.DOUBTFUL_IDENTITY) {
            return Optional.of(objection);
        }
        if (policy.peaksExpected() && run().peaks().isEmpty()) {
            return Optional.of(Fault.NO_PEAKS.in(run()));
        }
        return Optional.ofNullable(objection);
    }

    private Optional<Diagnosis> outOfBounds(Curve calibrated) {
        if (offRetention != null && policy.repeatOffRetention()) {
            return Optional.of(Fault.OFF_TIME
                    .in(run())
                    .atPeaks(requireNonNull(match.peak()))
                    .measuring(requireNonNull(offRetention.figures().observed()), policy.retentionTolerance()));
        }
        Optional<Diagnosis> beyond = responses.beyond(analyte, calibrated);
        if (beyond.isPresent()) {
            return beyond;
        }
        BigDecimal most = Decimals.of(calibrated.top() * policy.topLevelTimes());
        if (Decimals.above(solution, most)) {
            return Optional.of(Fault.TOO_STRONG.in(run()).measuring(solution, most));
        }
        return isBelowLevels(calibrated) && Decimals.above(dilution(), BigDecimal.ONE)
                ? Optional.of(Fault.TOO_WEAK.in(run()).measuring(solution, Decimals.of(calibrated.lowest())))
                : Optional.empty();
    }

    private Optional<Diagnosis> uncertain(AreaDoubts doubts, Curve calibrated) {
        if (!doubts.exist()) {
            return Optional.empty();
        }
        return responses.response(analyte).flatMap(response -> {
            CalibrationFunction function = calibrated.fit().function();
            double most = response * doubts.mostRatio();
            double strongest = function.isExceededBy(most)
                    ? calibrated.top()
                    : Quantifier.solution(function, most, Worksheet.UNRECORDED);
            return doubts.objection(
                    run(),
                    analyte,
                    value,
                    limits,
                    quantifier.determination(analyte, strongest, limits, Worksheet.UNRECORDED));
        });
    }

    private boolean isBelowLevels(Curve calibrated) {
        return policy.repeatBelowLowestLevel()
                && Decimals.below(solution, Decimals.of(calibrated.lowest()))
                && !Decimals.below(value, limits.lower().value());
    }

    /** Notes what falls short of a reason to inject again. */
    private void flag(Curve calibrated) {
        flag(Flag.BELOW_CALIBRATION_RANGE, isBelowLevels(calibrated));
        flag(Flag.ABOVE_CALIBRATION_RANGE, Decimals.above(solution, Decimals.of(calibrated.top())));
        flag(
                Flag.CALIBRATION_RESIDUAL,
                calibrated.looseUpTo() != null && !Decimals.above(solution, Decimals.of(calibrated.looseUpTo())));
        flag(Flag.FEWER_PEAKS_THAN_CALIBRATED, hasPeak() && match.parts() < calibrated.peaks());
        flag(Flag.NOMINAL_CONCENTRATIONS, calibrated.nominal());
        flag(Flag.RETENTION_TIME, offRetention != null);
        flag(Flag.NO_PEAKS, run().peaks().isEmpty());
        flag(Flag.SAMPLE_TOO_OLD, definition.cautions().isTooOld(run()));
        flags.addAll(injection.flags(analyte.id()));
    }

    private void flag(Flag flag, boolean raised) {
        if (raised) {
            flags.add(flag);
        }
    }
}
