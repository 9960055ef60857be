package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Alert;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.Compound;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import io.eluate.run.TraceFault;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the detector's trace lets an analyte's peak, or its absence, be measured. */
record PeakDamage(ExternalStandardDefinition definition, PeakMatcher matcher) {

    /** Of an analyte with an accepted calibration, or of its internal standard. */
    Optional<Diagnosis> of(Analyte analyte) {
        return of(analyte, analyte)
                .or(() -> definition.internalStandardOf(analyte).flatMap(standard -> of(standard, analyte)));
    }

    private Optional<Diagnosis> of(Compound compound, Analyte calibrated) {
        Run run = matcher.injection().run();
        Peak peak = matcher.match(compound).peak();
        if (peak != null && peak.isCut()) {
            return Optional.of(Fault.CUT_PEAK.in(run).atPeaks(peak));
        }
        for (TraceFault fault : run.acquisition().faults()) {
            if (isAt(fault, compound, peak) && isReportable(fault, compound, calibrated)) {
                return Optional.of((fault.kind() == TraceFault.Kind.OPEN_END ? Fault.CUT_PEAK : Fault.DIP)
                        .in(run)
                        .atTimes(Stream.ofNullable(fault.atMin()).toList()));
            }
        }
        return peak != null && peak.isClipped()
                ? Optional.of(Fault.CLIPPED.in(run).atPeaks(peak))
                : Optional.empty();
    }

    /** Beside a reportable peak, only a dip that runs into it counts. With none, the fault may be the peak itself. */
    private boolean isAt(TraceFault fault, Compound compound, @Nullable Peak peak) {
        if (fault.analyte() != null || fault.atMin() == null) {
            return compound.id().equals(fault.analyte());
        }
        double at = fault.atMin();
        if (!compound.readAt(fault.wavelengthNm(), matcher.injection().run().provenance())) {
            return false;
        }
        if (peak != null && matcher.responses().isReportable(compound, peak)) {
            return fault.kind() != TraceFault.Kind.OPEN_END && PeakMatcher.within(peak, at, PeakMatcher.SAME_TIME);
        }
        return matcher.timeOf(compound)
                .filter(time ->
                        PeakMatcher.within(at, time, definition.determination().retentionTolerance()))
                .isPresent();
    }

    /** A fault whose size can't be put in a vendor's unit counts: it is well above the noise. */
    private boolean isReportable(TraceFault fault, Compound compound, Analyte calibrated) {
        Injection injection = matcher.injection();
        Run run = injection.run();
        AnalyteResponse calibration =
                requireNonNull(injection.conditions().governing().get(calibrated.id()));
        boolean ownAreas = calibration.areas() != null && calibration.areas().source() == Provenance.Source.ELUATE;
        Optional<Double> perUnit = ownAreas || fault.kind() == TraceFault.Kind.NEGATIVE_AREA
                ? Optional.of(1.0)
                : Optional.ofNullable(run.acquisition().tableAreaPerUnit())
                        .or(() ->
                                Optional.ofNullable(calibration.curve()).map(AnalyteResponse.Curve::tableAreaPerUnit));
        return perUnit.map(scale -> matcher.responses().isReportableArea(compound, fault.area() * scale))
                .orElse(true);
    }

    /** The alert of a check or a blank that can't be read against the calibration. */
    Optional<Finding> unreadable(Rule rule, Analyte analyte) {
        PeakResponses responses = matcher.responses();
        Finding finding = Finding.about(rule, matcher.injection().run(), analyte.id());
        return responses
                .incomparable(analyte)
                .or(() -> of(analyte))
                .map(found -> finding.because(Alert.Cause.valueOf(found.reason().name()))
                        .diagnosed(found))
                .or(() -> responses
                        .withoutHeight(analyte)
                        .or(() -> rule == Rule.BLANK ? Optional.empty() : responses.standardUnseen(analyte))
                        .map(found ->
                                finding.because(Alert.Cause.NOTHING_TO_JUDGE).diagnosed(found)))
                .map(Finding::warning);
    }
}
