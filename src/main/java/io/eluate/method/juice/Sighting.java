package io.eluate.method.juice;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import io.eluate.method.Injection;
import io.eluate.method.Response;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an injection shows of one analyte: a peak by its name, or failing that by its time. */
record Sighting(Kind kind, @Nullable Peak peak) {
    enum Kind {
        NAMED,
        BY_TIME,
        /** A peak sits at its time under another name. A misspelt name must never read as "not detected". */
        UNRECOGNISED,
        ABSENT
    }

    private static final BigDecimal SAME_TIME_PERCENT = BigDecimal.valueOf(2);

    static Sighting of(JuiceDefinition definition, Analyte analyte, Injection injection) {
        Optional<Peak> named = injection.run().peakOf(analyte.id());
        if (named.isPresent()) {
            return new Sighting(Kind.NAMED, named.get());
        }
        return calibratedTime(analyte, injection)
                .map(time -> byTime(definition, analyte, injection, time))
                .orElse(new Sighting(Kind.ABSENT, null));
    }

    /** The concentration of the injected solution: 0 with no peak, and never negative. */
    double reading(Response.Curve curve) {
        return peak == null ? 0 : Math.max(0, curve.line().concentrationAt(peak.area()));
    }

    private static Sighting byTime(JuiceDefinition definition, Analyte analyte, Injection injection, double time) {
        List<Peak> candidates = injection.run().peaks().stream()
                .filter(peak ->
                        peak.analyte() == null && peak.retentionMin() != null && analyte.seenAt(peak.wavelengthNm()))
                .filter(peak -> within(peak, time, definition.determination().retentionTolerance()))
                .filter(peak ->
                        definition.analytes().stream().noneMatch(rival -> isNearer(peak, rival, injection, time)))
                .toList();
        Optional<Peak> unnamed = candidates.stream()
                .filter(peak -> peak.name() == null)
                .min(comparingDouble(peak -> distance(peak, time)));
        if (unnamed.isPresent()) {
            return new Sighting(Kind.BY_TIME, unnamed.get());
        }
        return new Sighting(
                candidates.stream().anyMatch(peak -> within(peak, time, SAME_TIME_PERCENT))
                        ? Kind.UNRECOGNISED
                        : Kind.ABSENT,
                null);
    }

    private static boolean isNearer(Peak peak, Analyte rival, Injection injection, double time) {
        return rival.seenAt(peak.wavelengthNm())
                && calibratedTime(rival, injection)
                        .filter(its -> distance(peak, its) < distance(peak, time))
                        .isPresent();
    }

    private static Optional<Double> calibratedTime(Analyte analyte, Injection injection) {
        return injection.conditions().curve(analyte.id()).map(Response.Curve::retentionMin);
    }

    private static boolean within(Peak peak, double time, BigDecimal percent) {
        return !Decimals.above(Decimals.deviation(requireNonNull(peak.retentionMin()), time), percent);
    }

    private static double distance(Peak peak, double time) {
        return Math.abs(requireNonNull(peak.retentionMin()) - time);
    }
}
