package io.eluate.method.externalstandard;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.method.Compound;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The integrator's doubts about the peaks that one determination is measured from.
 *
 * @param peaks the analyte's and its internal standard's, those that are doubted
 */
record AreaDoubts(List<Peak> peaks) {
    static AreaDoubts of(ExternalStandardDefinition definition, Analyte analyte, PeakMatcher matcher) {
        return new AreaDoubts(Stream.<Compound>concat(
                        Stream.of(analyte), definition.internalStandardOf(analyte).stream())
                .flatMap(compound -> Stream.ofNullable(matcher.match(compound).peak()))
                .filter(Peak::isDoubted)
                .toList());
    }

    boolean exist() {
        return !peaks.isEmpty();
    }

    /**
     * That the defensible areas span more than the method's δ. It is no objection where even the {@code highest} value that they
     * allow is under the lower limit.
     */
    Optional<Diagnosis> objection(Run run, Analyte analyte, BigDecimal value, RangeLimits limits, BigDecimal highest) {
        BigDecimal delta = analyte.precisionAt(value).delta();
        BigDecimal width = Decimals.of(
                100 * peaks.stream().mapToDouble(AreaDoubts::relativeWidth).sum());
        return delta == null
                        || !Decimals.above(width, delta)
                        || Decimals.below(highest, limits.lower().value())
                ? Optional.empty()
                : Optional.of(Fault.UNCERTAIN_AREA
                        .in(run)
                        .atPeaks(peaks.toArray(Peak[]::new))
                        .measuring(width, delta));
    }

    /** The most that the response could be, over what it is. */
    double mostRatio() {
        return peaks.stream().mapToDouble(peak -> 1 + relativeWidth(peak)).reduce(1, (one, other) -> one * other);
    }

    private static double relativeWidth(Peak peak) {
        return (peak.defensibleAreas().most() - peak.defensibleAreas().least()) / peak.area();
    }
}
