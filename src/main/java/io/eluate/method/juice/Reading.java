package io.eluate.method.juice;

import static java.util.Comparator.comparingDouble;

import io.eluate.fact.Determination;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Unit;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.Response;
import io.eluate.method.Response.Curve;
import io.eluate.method.Selection;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One injection of a sample, read for one analyte. */
final class Reading {
    private final JuiceDefinition.DeterminationPolicy policy;
    private final Analyte analyte;
    private final Injection injection;
    private final Sighting sighting;
    private final @Nullable Curve curve;
    private final BigDecimal dilution;
    private final Unit unit;
    private final Limits limits;
    private final BigDecimal value;
    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private final @Nullable Finding offRetention;
    private final @Nullable Reason unusable;

    private Reading(JuiceDefinition definition, Analyte analyte, Injection injection, List<Step> preparation) {
        this.policy = definition.determination();
        this.analyte = analyte;
        this.injection = injection;
        this.sighting = Sighting.of(definition, analyte, injection);
        this.curve = injection.mixesAreas(analyte.id())
                ? null
                : injection.conditions().curve(analyte.id()).orElse(null);
        this.dilution = Decimals.of(Step.dilution(preparation));
        this.unit = preparation.stream().anyMatch(Step.ByMass.class::isInstance)
                ? definition.result().byMass()
                : definition.result().byVolume();
        this.limits = Limits.of(analyte, definition.result(), unit, dilution);
        this.value = asDetermination(curve == null ? 0 : sighting.reading(curve) * Step.dilution(preparation));
        this.offRetention = curve == null ? null : retentionFinding(curve);
        Reason held = injection.hold(analyte.id()).orElse(null);
        this.unusable = held != null || curve == null ? held : inspect(curve);
    }

    static Reading of(JuiceDefinition definition, Analyte analyte, Injection injection) {
        return new Reading(
                definition,
                analyte,
                injection,
                ((Purpose.Prepared) injection.run().purpose()).preparation());
    }

    Run run() {
        return injection.run();
    }

    BigDecimal value() {
        return value;
    }

    BigDecimal dilution() {
        return dilution;
    }

    Unit unit() {
        return unit;
    }

    Limits limits() {
        return limits;
    }

    boolean hasPeak() {
        return sighting.peak() != null;
    }

    Optional<Reason> unusable() {
        return Optional.ofNullable(unusable);
    }

    Optional<Finding> offRetention() {
        return Optional.ofNullable(offRetention);
    }

    Set<Flag> flags() {
        return flags;
    }

    /** The value against the one level that is nearest in area (GOST R 53766, 8). */
    Optional<BigDecimal> singlePoint() {
        if (!policy.singlePoint() || curve == null || sighting.peak() == null) {
            return Optional.empty();
        }
        double area = sighting.peak().area();
        Response.Level nearest =
                Collections.min(curve.levels(), comparingDouble(level -> Math.abs(level.area() - area)));
        return Optional.of(asDetermination(area * nearest.concentration() / nearest.area() * dilution.doubleValue()));
    }

    private BigDecimal asDetermination(double exact) {
        return policy.decimals() == null ? Decimals.of(exact) : Decimals.round(Decimals.of(exact), policy.decimals());
    }

    Determination listed(Selection<Reading> selection) {
        Peak peak = sighting.peak();
        Response response = injection.conditions().governing().get(analyte.id());
        return new Determination(
                run().runId(),
                run().revision(),
                response == null ? null : response.calibration(),
                peak == null ? null : peak.area(),
                peak == null ? null : peak.retentionMin(),
                curve == null ? null : curve.line().slope(),
                curve == null ? null : curve.line().intercept(),
                dilution,
                curve == null ? null : value,
                unit,
                selection.uses(this),
                unusable,
                unusable == null ? selection.leftOut(this) : null,
                singlePoint().orElse(null),
                null,
                null,
                run().provenance());
    }

    private @Nullable Finding retentionFinding(Curve calibrated) {
        Double time = sighting.peak() == null ? null : sighting.peak().retentionMin();
        if (time == null || calibrated.retentionMin() == null) {
            return null;
        }
        BigDecimal off = Decimals.deviation(time, calibrated.retentionMin());
        return Decimals.above(off, policy.retentionTolerance())
                ? Finding.about(Rule.RETENTION_TIME, run().runId(), run(), analyte.id())
                        .measuring(off, policy.retentionTolerance())
                        .warning()
                : null;
    }

    /** Gives the first reason to inject again, and flags what falls short of one. */
    private @Nullable Reason inspect(Curve calibrated) {
        if ((policy.peaksExpected() && run().peaks().isEmpty()) || sighting.kind() == Sighting.Kind.NOT_RECORDED) {
            return Reason.MISSING_PEAK;
        }
        if (sighting.kind() == Sighting.Kind.UNRECOGNISED) {
            return Reason.UNRECOGNISED_PEAK;
        }
        if (sighting.clipped()) {
            return Reason.CLIPPED_PEAK;
        }
        if (offRetention != null && policy.repeatOffRetention()) {
            return Reason.RETENTION_TIME;
        }
        BigDecimal solution = Decimals.of(sighting.reading(calibrated));
        if (Decimals.above(solution, Decimals.of(calibrated.top() * policy.topLevelTimes()))) {
            return Reason.ABOVE_CALIBRATION_RANGE;
        }
        boolean belowLevels = policy.repeatBelowLowestLevel()
                && Decimals.below(solution, Decimals.of(calibrated.lowest()))
                && !Decimals.below(value, limits.lower());
        if (belowLevels && Decimals.above(dilution, BigDecimal.ONE)) {
            return Reason.BELOW_CALIBRATION_RANGE;
        }
        flag(Flag.BELOW_CALIBRATION_RANGE, belowLevels);
        flag(Flag.ABOVE_CALIBRATION_RANGE, Decimals.above(solution, Decimals.of(calibrated.top())));
        flag(Flag.IDENTIFIED_BY_TIME, sighting.kind() == Sighting.Kind.BY_TIME);
        flag(
                Flag.FEWER_PEAKS_THAN_CALIBRATED,
                calibrated.peaks() > 1 && hasPeak() && sighting.parts() < calibrated.peaks());
        flag(Flag.NOMINAL_CONCENTRATIONS, calibrated.nominal());
        flag(Flag.RETENTION_TIME, offRetention != null);
        flags.addAll(injection.overdue(analyte.id()));
        return null;
    }

    private void flag(Flag flag, boolean raised) {
        if (raised) {
            flags.add(flag);
        }
    }
}
