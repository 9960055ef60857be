package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import io.eluate.fact.Alert;
import io.eluate.fact.Fault;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.method.ControlSamples;
import io.eluate.method.Finding;
import io.eluate.method.MethodPrecision;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Spikes and control materials of an external-standard method.
 *
 * <p>A spike passes if |X′ − X − added| ≤ 0.84 × √(Δ′² + Δ²), where each Δ is δ % of its result; under external control the 0.84 is
 * left out (GOST R 53766, 9.3). It is judged only if the addition is 50 to 150 % of X. A control's point is (X − certified) / σI, where
 * σI is the laboratory's own, or else 0.84 σR, in % of the certified value. A target stands for a certified value. Without δ or σI
 * nothing is judged, and an alert says so.
 */
record SpikesAndControls(ExternalStandardDefinition definition) implements ControlSamples {
    /** A laboratory's own error, as a share of the method's (GOST R 53766, 9.3). */
    private static final BigDecimal IN_HOUSE = new BigDecimal("0.84");

    private static final BigDecimal LEAST_ADDITION = BigDecimal.valueOf(50);
    private static final BigDecimal MOST_ADDITION = BigDecimal.valueOf(150);

    @Override
    public List<Finding> recoveries(Result spike, Result unspiked) {
        var findings = new ArrayList<Finding>();
        for (ResultEntry with : spike.analytes()) {
            BigDecimal added = requireNonNull(spike.added()).get(with.analyte());
            Optional<ResultEntry> without = unspiked.entry(with.analyte())
                    .filter(entry -> entry.status().isFinal());
            if (added != null && with.status().isFinal() && without.isPresent()) {
                var about = Finding.About.result(spike, with.analyte());
                unfitAmount(about, with, without.get(), added)
                        .or(() -> recovery(about, with, without.get(), added, Boolean.TRUE.equals(spike.external())))
                        .ifPresent(findings::add);
            }
        }
        return findings;
    }

    @Override
    public List<Finding> trueness(Result control) {
        var findings = new ArrayList<Finding>();
        for (ResultEntry entry : control.analytes()) {
            BigDecimal expected = control.expected(entry.analyte()).orElse(null);
            BigDecimal found = expected == null ? null : plotted(entry, expected);
            if (expected != null && found != null) {
                intermediatePrecision(entry.analyte(), expected)
                        .map(sigma -> Decimals.divide(found.subtract(expected), Decimals.percentOf(expected, sigma)))
                        .ifPresent(point -> findings.add(
                                ControlSamples.truenessAt(Finding.About.result(control, entry.analyte()), point)));
            }
        }
        return findings;
    }

    /** An alert for each final entry of a spike or a control that the method has no figure to judge by. */
    List<Finding> withoutLimits(Result result) {
        var findings = new ArrayList<Finding>();
        for (ResultEntry entry :
                Iterables.filter(result.analytes(), it -> it.status().isFinal())) {
            boolean noDelta =
                    result.added() != null && result.added().containsKey(entry.analyte()) && !hasDelta(entry.analyte());
            boolean noSigma = result.expected(entry.analyte())
                    .filter(value ->
                            intermediatePrecision(entry.analyte(), value).isEmpty())
                    .isPresent();
            if (noDelta || noSigma) {
                findings.add(Finding.about(Rule.CONTROL_UNJUDGED, Finding.About.result(result, entry.analyte()))
                        .diagnosed((noDelta ? Fault.NO_DELTA : Fault.NO_SIGMA)
                                .diagnosis()
                                .of(result.sample()))
                        .warning());
            }
        }
        return findings;
    }

    private boolean hasDelta(String analyte) {
        List<Precision> bands = definition.analyte(analyte).precision();
        return !bands.isEmpty() && bands.stream().allMatch(band -> band.delta() != null);
    }

    /** A control that has left the range, although its certified value hasn't, is at least as far off as the limit. */
    private static @Nullable BigDecimal plotted(ResultEntry entry, BigDecimal certified) {
        BigDecimal limit = entry.limit();
        if (limit == null) {
            return entry.value();
        }
        boolean missed = entry.status() == Status.ABOVE_RANGE
                ? Decimals.below(certified, limit)
                : Decimals.above(certified, limit);
        return missed ? limit : null;
    }

    @Override
    public Optional<BigDecimal> intermediatePrecision(String analyte, BigDecimal value) {
        Analyte known = definition.analyte(analyte);
        return Optional.ofNullable(known.sigmaIntermediate()).or(() -> inHouse(known.precisionAt(value)));
    }

    /** 0.84 σR. */
    static Optional<BigDecimal> inHouse(Precision band) {
        return band.betweenLaboratories().map(IN_HOUSE::multiply);
    }

    @Override
    public MethodPrecision precision() {
        return new ExternalStandardPrecision(definition);
    }

    @Override
    public List<ChartRule> signalsOff() {
        return definition.signalsOff();
    }

    private static Optional<Finding> unfitAmount(
            Finding.About about, ResultEntry with, ResultEntry without, BigDecimal added) {
        Finding finding = Finding.about(Rule.SPIKE_AMOUNT, about).warning();
        if (with.status() == Status.ABOVE_RANGE || without.status() == Status.ABOVE_RANGE) {
            return Optional.of(finding.because(Alert.Cause.ABOVE_RANGE));
        }
        if (content(without).signum() == 0) {
            return Optional.empty();
        }
        BigDecimal share = Decimals.divide(added.multiply(Decimals.HUNDRED), content(without));
        BigDecimal nearest = share.max(LEAST_ADDITION).min(MOST_ADDITION);
        if (share.compareTo(nearest) != 0) {
            return Optional.of(finding.measuring(share, nearest));
        }
        return Objects.equals(with.unit(), without.unit())
                ? Optional.empty()
                : Optional.of(finding.because(Alert.Cause.MIXED_UNITS));
    }

    private Optional<Finding> recovery(
            Finding.About about, ResultEntry with, ResultEntry without, BigDecimal added, boolean external) {
        if (!hasDelta(with.analyte())) {
            return Optional.empty();
        }
        BigDecimal missed =
                content(with).subtract(content(without)).subtract(added).abs();
        BigDecimal limit =
                Decimals.of((external ? 1 : IN_HOUSE.doubleValue()) * Math.hypot(error(with), error(without)));
        Finding finding = Finding.about(Rule.SPIKE_RECOVERY, about).measuring(missed, limit);
        return Optional.of(Decimals.above(missed, limit) ? finding.warning() : finding);
    }

    /** Each δ is from its own value's band. */
    private double error(ResultEntry entry) {
        return Decimals.percentOf(
                        content(entry),
                        requireNonNull(definition
                                .analyte(entry.analyte())
                                .precisionAt(content(entry))
                                .delta()))
                .doubleValue();
    }

    private static BigDecimal content(ResultEntry entry) {
        return requireNonNullElse(entry.value(), BigDecimal.ZERO);
    }
}
