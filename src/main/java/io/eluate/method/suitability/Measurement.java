package io.eluate.method.suitability;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.Compound;
import io.eluate.method.LineConditions;
import io.eluate.method.suitability.SuitabilityPolicy.Resolution;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The figures of one suitability injection. A rule whose peak is absent, or has no neighbour, gives none. */
final class Measurement {
    /** One figure that a rule limits. */
    record Figure(Rule rule, String analyte, BigDecimal limit) {}

    private final List<? extends Compound> compounds;
    private final List<Peak> peaks;
    private final LineConditions conditions;
    private final Map<Figure, Double> figures = new LinkedHashMap<>();
    private final Set<Peak> lackingWidth = new LinkedHashSet<>();

    Measurement(
            SuitabilityPolicy policy,
            List<? extends Compound> compounds,
            Purpose.Suitability purpose,
            List<Peak> peaks,
            LineConditions conditions) {
        this.compounds = compounds;
        this.peaks = peaks;
        this.conditions = conditions;
        policy.resolution().forEach(test -> among(test.analytes()).forEach(compound -> resolution(test, compound)));
        SuitabilityPolicy.Plates plates = policy.plates();
        if (plates != null) {
            among(plates.analytes())
                    .forEach(compound -> plates(plates, compound.id(), requireNonNullElse(purpose.deadTimeMin(), 0.0)));
        }
        BigDecimal maxAsymmetry = policy.maxAsymmetry();
        if (maxAsymmetry != null) {
            compounds.forEach(compound -> asymmetry(compound.id(), maxAsymmetry));
        }
    }

    Map<Figure, Double> figures() {
        return figures;
    }

    /** The peaks that a rule needs a width of, and that have none. */
    Set<Peak> lackingWidth() {
        return lackingWidth;
    }

    private void resolution(Resolution test, Compound compound) {
        var figure = new Figure(Rule.RESOLUTION, compound.id(), test.min());
        Optional<Peak> own = mainPeak(compound.id());
        Optional<Peak> partner = Optional.ofNullable(test.partner()).flatMap(this::mainPeak);
        // Peaks that merge must not pass by vanishing.
        boolean merged = test.partner() != null
                ? own.isPresent() != partner.isPresent()
                : own.isEmpty() && test.mustShow() && conditions.governing().containsKey(compound.id());
        if (merged) {
            figures.put(figure, 0.0);
        } else if (own.isPresent()) {
            List<Peak> neighbours = partner.map(List::of)
                    .orElseGet(() -> nearest(own.get(), test.withinWavelength() ? groupOf(compound) : peaks));
            neighbours.forEach(
                    neighbour -> figures.merge(figure, resolution(test.widths(), own.get(), neighbour), Math::min));
        }
    }

    private double resolution(SuitabilityPolicy.Widths widths, Peak one, Peak other) {
        double apart = Math.abs(time(one) - time(other));
        return switch (widths) {
            case HALF_HEIGHT -> apart / (width(one, one.halfWidth()) + width(other, other.halfWidth()));
            case BASE -> 2 * apart / (width(one, one.baseWidth()) + width(other, other.baseWidth()));
        };
    }

    private void plates(SuitabilityPolicy.Plates test, String analyte, double deadTimeMin) {
        mainPeak(analyte).ifPresent(peak -> {
            double count = width(peak, test.count(peak, deadTimeMin));
            AnalyteResponse calibrated = conditions.governing().get(analyte);
            BigDecimal limit = test.min();
            if (test.ofCalibration() != null && calibrated != null && calibrated.plates() != null) {
                BigDecimal share = Decimals.of(
                        calibrated.plates() * test.ofCalibration().percent().doubleValue() / 100);
                limit = limit == null ? share : limit.max(share);
            }
            if (limit != null) {
                figures.put(new Figure(Rule.PLATES, analyte, limit), count);
            }
        });
    }

    /** Both ways: as printed, left over right, a tailing peak could never fail. */
    private void asymmetry(String analyte, BigDecimal limit) {
        mainPeak(analyte).ifPresent(peak -> {
            if (peak.leftTenthMin() != null && peak.rightTenthMin() != null) {
                double ratio = peak.leftTenthMin() / peak.rightTenthMin();
                figures.put(new Figure(Rule.ASYMMETRY, analyte, limit), Math.max(ratio, 1 / ratio));
            }
        });
    }

    private static List<Peak> nearest(Peak own, List<Peak> candidates) {
        List<Peak> others = candidates.stream()
                .filter(peak -> peak.retentionMin() != null && !peak.equals(own))
                .toList();
        return Stream.of(
                        others.stream().filter(peak -> time(peak) <= time(own)).max(comparingDouble(Measurement::time)),
                        others.stream().filter(peak -> time(peak) > time(own)).min(comparingDouble(Measurement::time)))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Peak> groupOf(Compound compound) {
        return compounds.stream()
                .filter(other -> compound.seenAt(other.wavelengthNm()))
                .flatMap(other -> mainPeak(other.id()).stream())
                .toList();
    }

    private Optional<Peak> mainPeak(String analyte) {
        return peaks.stream()
                .filter(peak -> analyte.equals(peak.analyte()) && peak.retentionMin() != null)
                .max(comparingDouble(Peak::area));
    }

    private Stream<? extends Compound> among(List<String> ids) {
        return compounds.stream().filter(compound -> ids.isEmpty() || ids.contains(compound.id()));
    }

    /** A figure that rests on the peak's width. Without one it is worthless, and the peak is noted. */
    private double width(Peak peak, OptionalDouble figure) {
        if (figure.isEmpty()) {
            lackingWidth.add(peak);
        }
        return figure.orElse(Double.NaN);
    }

    private static double time(Peak peak) {
        return requireNonNull(peak.retentionMin());
    }
}
