package io.eluate.method.juice;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import io.eluate.fact.Alert;
import io.eluate.method.Injection;
import io.eluate.method.Naming;
import io.eluate.method.Response;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an injection shows of one analyte: a peak by its name, or failing that by its time. */
record Sighting(Kind kind, @Nullable Peak peak, int parts) {
    enum Kind {
        NAMED,
        BY_TIME,
        /** A peak sits at its time under another name. A misspelt name must never read as "not detected". */
        UNRECOGNISED,
        /** No channel recorded its wavelength or its time, so that nothing shows it to be absent. */
        NOT_RECORDED,
        ABSENT
    }

    private static final BigDecimal SAME_TIME_PERCENT = BigDecimal.valueOf(2);

    static Sighting of(JuiceDefinition definition, Analyte analyte, Injection injection) {
        List<Peak> named = injection.run().peaksOf(analyte.id());
        if (!named.isEmpty()) {
            return of(Kind.NAMED, named);
        }
        List<Double> times = soughtAt(analyte, injection);
        List<Sighting> each = times.stream()
                .map(time -> byTime(definition, analyte, injection, time))
                .toList();
        if (each.stream().anyMatch(it -> it.kind == Kind.UNRECOGNISED)) {
            return of(Kind.UNRECOGNISED, List.of());
        }
        List<Peak> found = each.stream()
                .map(Sighting::peak)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (found.size() < Math.max(1, times.size()) && !recorded(analyte, injection.run(), times)) {
            return of(Kind.NOT_RECORDED, List.of());
        }
        return of(found.isEmpty() ? Kind.ABSENT : Kind.BY_TIME, found);
    }

    private static Sighting of(Kind kind, List<Peak> parts) {
        return new Sighting(kind, Peak.sum(parts).orElse(null), parts.size());
    }

    /** Why a check or a blank cannot be read against the calibration. */
    Optional<Alert.Cause> unreadable(Analyte analyte, Injection injection) {
        if (injection.mixesAreas(analyte.id())) {
            return Optional.of(Alert.Cause.MIXED_AREA_SOURCES);
        }
        return clipped() ? Optional.of(Alert.Cause.CLIPPED_PEAK) : Optional.empty();
    }

    boolean clipped() {
        return peak != null && peak.isClipped();
    }

    /** In a trace or a file, each peak of an analyte that has several is looked for. */
    private static List<Double> soughtAt(Analyte analyte, Injection injection) {
        return injection
                .conditions()
                .curve(analyte.id())
                .filter(curve -> injection.run().provenance() != null)
                .map(Response.Curve::peakTimes)
                .orElseGet(() -> calibratedTime(analyte, injection).stream().toList());
    }

    private static boolean recorded(Analyte analyte, Run run, List<Double> times) {
        Provenance provenance = run.provenance();
        return provenance == null
                || provenance.channels().stream()
                        .anyMatch(channel -> analyte.readAt(channel.wavelengthNm(), provenance)
                                && times.stream().allMatch(channel::covers));
    }

    /** The concentration of the injected solution: 0 with no peak, and never negative. */
    double reading(Response.Curve curve) {
        return peak == null ? 0 : Math.max(0, curve.line().concentrationAt(peak.area()));
    }

    private static Sighting byTime(JuiceDefinition definition, Analyte analyte, Injection injection, double time) {
        List<Peak> candidates = injection.run().peaks().stream()
                .filter(peak -> peak.analyte() == null
                        && peak.retentionMin() != null
                        && analyte.readAt(peak.wavelengthNm(), injection.run().provenance()))
                .filter(peak -> within(peak, time, definition.determination().retentionTolerance()))
                .filter(peak ->
                        definition.analytes().stream().noneMatch(rival -> isNearer(peak, rival, injection, time)))
                .toList();
        // Nobody has cleared a trace or a file of its noise peaks.
        List<Peak> likely = injection.run().provenance() == null ? candidates : Naming.withoutSpecks(candidates);
        Optional<Peak> unnamed =
                likely.stream().filter(peak -> peak.name() == null).min(comparingDouble(peak -> distance(peak, time)));
        if (unnamed.isPresent()) {
            return of(Kind.BY_TIME, List.of(unnamed.get()));
        }
        return of(
                candidates.stream().anyMatch(peak -> within(peak, time, SAME_TIME_PERCENT))
                        ? Kind.UNRECOGNISED
                        : Kind.ABSENT,
                List.of());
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
