package io.eluate.method.externalstandard;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.InternalStandardReading;
import io.eluate.method.AnalyteResponse.Curve;
import io.eluate.method.AnalyteResponse.InternalStandardMean;
import io.eluate.method.Compound;
import io.eluate.method.Injection;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** Reads the peaks of one injection against their calibrations: by area or by height, and over an internal standard. */
final class PeakResponses {
    /** Of its mean in the calibration. A smaller peak is no rival for an internal standard's place. */
    private static final double NOTICEABLE_SHARE = 0.1;

    private final ExternalStandardDefinition definition;
    private final Injection injection;
    private final Run run;
    private final Quantifier quantifier;
    private final Function<Compound, PeakMatch> matches;

    PeakResponses(
            ExternalStandardDefinition definition,
            Injection injection,
            Quantifier quantifier,
            Function<Compound, PeakMatch> matches) {
        this.definition = definition;
        this.injection = injection;
        this.run = injection.run();
        this.quantifier = quantifier;
        this.matches = matches;
    }

    /** Why the injection can't be read against the analyte's governing calibration. */
    Optional<Diagnosis> incomparable(Analyte analyte) {
        return injection
                .incomparable(analyte.id())
                .or(() -> Optional.ofNullable(injection.conditions().governing().get(analyte.id()))
                        .filter(it -> it.curve() != null && !isAsDefined(analyte, it.curve()))
                        .map(it -> Fault.OTHER_DEFINITION.in(run).of(it.calibration())));
    }

    /** A calibration stays as it was fitted when its method's file changes. */
    private boolean isAsDefined(Analyte analyte, Curve curve) {
        InternalStandardMean then = curve.internalStandard();
        return (curve.unit() == null || curve.unit().equals(definition.result().byVolume()))
                && Boolean.TRUE.equals(curve.byHeight())
                        == definition.calibration().byHeight()
                && definition
                        .internalStandardOf(analyte)
                        .map(now -> then != null && then.id().equals(now.id()) && then.nominal() == now.concentration())
                        .orElse(then == null);
    }

    /** In the first accepted governing calibration that is read against it. */
    Optional<InternalStandardMean> calibrated(InternalStandard standard) {
        return definition.analytes().stream()
                .flatMap(analyte -> calibratedStandardOf(analyte).stream())
                .filter(mean -> mean.id().equals(standard.id()))
                .findFirst();
    }

    private Optional<InternalStandardMean> calibratedStandardOf(Analyte analyte) {
        return injection.conditions().curve(analyte.id()).map(Curve::internalStandard);
    }

    /** The analyte's internal standard, if the injection shows it. */
    Optional<InternalStandardReading> standardOf(Analyte analyte) {
        return definition
                .internalStandardOf(analyte)
                .flatMap(standard -> sizeOf(standard)
                        .map(size -> standard.in(run, size))
                        .map(reading -> calibratedStandardOf(analyte)
                                .map(mean -> reading.recovered(
                                        Decimals.of(100 * reading.atNominal().binary() / mean.response())))
                                .orElse(reading)));
    }

    /** Why the injection doesn't show the analyte's internal standard for certain. */
    Optional<Diagnosis> standardUnseen(Analyte analyte) {
        return definition.internalStandardOf(analyte).flatMap(standard -> {
            PeakMatch match = matches.apply(standard);
            return match.peak() == null
                    ? Optional.of(Fault.NO_INTERNAL_STANDARD.in(run).finding(standard.id(), null))
                    : Optional.ofNullable(match.objection()).or(() -> withoutHeight(standard));
        });
    }

    Optional<Diagnosis> withoutHeight(Compound compound) {
        return Optional.ofNullable(matches.apply(compound).peak())
                .filter(peak -> definition.calibration().sizeOf(peak) == null)
                .map(peak -> Fault.NO_HEIGHT.in(run).finding(compound.id(), null));
    }

    /** That the analyte's internal standard is outside the method's bounds. */
    Optional<Diagnosis> recoveryOff(Analyte analyte) {
        return definition.internalStandardOf(analyte).flatMap(standard -> {
            Analyte.Span bounds = standard.recovery();
            BigDecimal recovery =
                    standardOf(analyte).map(InternalStandardReading::recovery).orElse(null);
            if (bounds == null || recovery == null) {
                return Optional.empty();
            }
            BigDecimal nearest = recovery.max(bounds.from()).min(bounds.to());
            return Decimals.same(nearest, recovery)
                    ? Optional.empty()
                    : Optional.of(Fault.RECOVERY_OFF
                            .in(run)
                            .finding(standard.id(), null)
                            .measuring(recovery, nearest));
        });
    }

    /** The area or the height of the compound's peak. */
    Optional<Double> sizeOf(Compound compound) {
        return Optional.ofNullable(matches.apply(compound).peak()).map(definition.calibration()::sizeOf);
    }

    /** What the analyte's calibration function takes. Empty with no peak. */
    Optional<Double> response(Analyte analyte) {
        return sizeOf(analyte).map(size -> response(analyte, size));
    }

    /** Where the injection lacks the internal standard, as a blank may, its mean in the calibration stands in. */
    private double response(Analyte analyte, double size) {
        return standardOf(analyte)
                .map(standard -> Quantifier.response(size, standard, Worksheet.UNRECORDED))
                .orElseGet(() -> size
                        / calibratedStandardOf(analyte)
                                .map(InternalStandardMean::response)
                                .orElse(1.0));
    }

    /** The concentration of the injected solution. */
    double solution(Analyte analyte, Curve curve) {
        return Quantifier.solution(curve.fit().function(), response(analyte).orElse(null), Worksheet.UNRECORDED);
    }

    Optional<Diagnosis> beyond(Analyte analyte, Curve curve) {
        return response(analyte)
                .filter(curve.fit().function()::isExceededBy)
                .map(response -> Fault.BEYOND_CURVE.in(run));
    }

    /** Whether the peak, read as a calibrated compound, would matter. One that lacks the height that is measured might. */
    boolean isReportable(Compound compound, Peak peak) {
        Double size = definition.calibration().sizeOf(peak);
        return size == null || isReportable(compound, size);
    }

    /** Likewise, of a fault in the trace, which has only an area. */
    boolean isReportableArea(Compound compound, double area) {
        return definition.calibration().byHeight() || isReportable(compound, area);
    }

    /** An analyte must be over its lower limit. In a check or a blank that is half the lowest level. */
    private boolean isReportable(Compound compound, double size) {
        if (compound instanceof InternalStandard standard) {
            return calibrated(standard)
                    .map(mean -> size >= NOTICEABLE_SHARE * mean.response())
                    .orElse(true);
        }
        var analyte = (Analyte) compound;
        Curve curve = injection.conditions().curve(analyte.id()).orElseThrow();
        double solution = Quantifier.solution(curve.fit().function(), response(analyte, size), Worksheet.UNRECORDED);
        if (!(run.purpose() instanceof Purpose.Prepared)) {
            return Decimals.above(Decimals.of(solution), curve.blankLimit());
        }
        RangeLimits limits = quantifier.limits(analyte, curve.lowest());
        return Decimals.above(
                quantifier.determination(analyte, solution, limits, Worksheet.UNRECORDED),
                limits.lower().value());
    }
}
