package io.eluate.method.externalstandard;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.CompoundNames;
import io.eluate.method.Injection;
import io.eluate.method.PeakNaming;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds each analyte's peak in one injection: by its name, or failing that by its calibrated time. */
final class PeakMatcher {
    /** In % of a time: so near that it is the same peak. */
    static final BigDecimal SAME_TIME = BigDecimal.valueOf(2);

    /** In % of a time: as far as a peak is taken to drift. */
    static final BigDecimal FURTHEST_DRIFT = BigDecimal.valueOf(15);

    /** A peak this many times as far from a time as another is no rival to it. */
    private static final int CLEARLY_FURTHER = 3;

    private final ExternalStandardDefinition definition;
    private final Injection injection;
    private final Run run;
    private final Quantifier quantifier;

    /** The peaks that are named for no analyte. */
    private final List<Peak> others;

    private final Map<String, PeakMatch> matches = new HashMap<>();

    PeakMatcher(ExternalStandardDefinition definition, Injection injection) {
        this.definition = definition;
        this.injection = injection;
        this.run = injection.run();
        this.quantifier = new Quantifier(definition, run.preparation(), Worksheet.UNRECORDED);
        this.others =
                run.peaks().stream().filter(peak -> peak.analyte() == null).toList();
    }

    Injection injection() {
        return injection;
    }

    Quantifier quantifier() {
        return quantifier;
    }

    PeakMatch match(Analyte analyte) {
        return matches.computeIfAbsent(analyte.id(), id -> find(analyte));
    }

    /** Its mean time in an accepted governing calibration. */
    Optional<Double> timeOf(Analyte analyte) {
        return injection.conditions().curve(analyte.id()).map(AnalyteResponse.Curve::retentionMin);
    }

    /**
     * Whether this area, read as an analyte with an accepted calibration, is over its lower limit. In a check or a blank that is
     * half the lowest level.
     */
    boolean isReportable(Analyte analyte, double area) {
        AnalyteResponse.Curve curve = injection.conditions().curve(analyte.id()).orElseThrow();
        double solution = Quantifier.solution(curve.line().function(), area, Worksheet.UNRECORDED);
        return run.purpose() instanceof Purpose.Prepared
                ? Decimals.above(
                        quantifier.determination(analyte, solution),
                        quantifier.limits(analyte).lower().value())
                : Decimals.above(Decimals.of(solution), curve.blankLimit());
    }

    /** The unnamed peaks that would be reportable as an analyte with an accepted calibration, wherever they lie. */
    List<Peak> reportableAs(Analyte analyte) {
        return othersAtWavelength(analyte)
                .filter(peak -> peak.isUnnamed() && isReportable(analyte, peak.area()))
                .toList();
    }

    /** Whether a peak with a time lies within the method's tolerance of this one. */
    boolean fits(Peak peak, double time) {
        return within(peak, time, definition.determination().retentionTolerance());
    }

    static boolean within(Peak peak, double time, BigDecimal percent) {
        return peak.retentionMin() != null && within(peak.retentionMin(), time, percent);
    }

    static boolean within(double minutes, double time, BigDecimal percent) {
        return !Decimals.above(Decimals.deviation(minutes, time), percent);
    }

    static double distance(Peak peak, double time) {
        return Math.abs(requireNonNull(peak.retentionMin()) - time);
    }

    static boolean rivals(double distance, double nearest) {
        return Decimals.below(Decimals.of(distance), Decimals.of(CLEARLY_FURTHER * nearest));
    }

    private PeakMatch find(Analyte analyte) {
        List<Peak> named = run.peaksOf(analyte.id());
        if (!named.isEmpty()) {
            return PeakMatch.of(true, named, null);
        }
        List<Double> times = soughtAt(analyte);
        var taken = new LinkedHashMap<Double, Peak>();
        for (double time : times) {
            List<Peak> candidates = candidates(analyte, time);
            // Nobody has cleared a trace or a file of its noise peaks.
            List<Peak> likely = run.provenance() == null
                    ? candidates
                    : PeakNaming.withoutSpecks(candidates, peak -> isReportable(analyte, peak.area()));
            likely.stream()
                    .filter(Peak::isUnnamed)
                    .min(comparingDouble(peak -> distance(peak, time)))
                    .ifPresent(peak -> taken.put(time, peak));
            Optional<Peak> misnamed = candidates.stream()
                    .filter(peak -> !peak.isUnnamed() && within(peak, time, SAME_TIME))
                    .findFirst();
            if (!taken.containsKey(time) && misnamed.isPresent()) {
                return PeakMatch.of(false, List.of(), otherName(misnamed.get()));
            }
        }
        List<Peak> found = taken.values().stream().distinct().toList();
        Optional<Diagnosis> unseen = found.isEmpty() ? misspelt(analyte) : Optional.empty();
        if (found.size() < Math.max(1, times.size())) {
            unseen = unseen.or(() -> unrecorded(analyte, times));
        }
        return unseen.isPresent()
                ? PeakMatch.of(false, List.of(), unseen.get())
                : PeakMatch.of(
                        false,
                        found,
                        rival(analyte, taken).or(() -> unplaced(analyte, found)).orElse(null));
    }

    /** In a trace or a file, each peak of an analyte that has several is looked for. */
    private List<Double> soughtAt(Analyte analyte) {
        return injection
                .conditions()
                .curve(analyte.id())
                .filter(curve -> run.provenance() != null)
                .map(AnalyteResponse.Curve::peakTimes)
                .orElseGet(() -> timeOf(analyte).stream().toList());
    }

    private List<Peak> candidates(Analyte analyte, double time) {
        return othersAtWavelength(analyte)
                .filter(peak -> fits(peak, time))
                .filter(peak -> definition.analytes().stream().noneMatch(other -> isNearer(peak, other, time)))
                .toList();
    }

    private Stream<Peak> othersAtWavelength(Analyte analyte) {
        return others.stream().filter(peak -> analyte.readAt(peak.wavelengthNm(), run.provenance()));
    }

    private boolean isNearer(Peak peak, Analyte other, double time) {
        return other.seenAt(peak.wavelengthNm())
                && timeOf(other)
                        .filter(its -> distance(peak, its) < distance(peak, time))
                        .isPresent();
    }

    /** A misspelt name must never read as "not detected", also where its time can't show it up. */
    private Optional<Diagnosis> misspelt(Analyte analyte) {
        return othersAtWavelength(analyte)
                .filter(peak -> peak.retentionMin() == null
                        || timeOf(analyte)
                                .map(time -> within(peak, time, FURTHEST_DRIFT))
                                .orElse(true))
                .filter(peak -> peak.name() != null && CompoundNames.resembles(peak.name(), analyte))
                .findFirst()
                .map(this::otherName);
    }

    private Diagnosis otherName(Peak peak) {
        return Fault.OTHER_NAME.in(run).atPeaks(peak).finding(requireNonNull(peak.name()), null);
    }

    /** Why nothing shows the analyte to be absent. */
    private Optional<Diagnosis> unrecorded(Analyte analyte, List<Double> times) {
        if (run.acquisition().wasInterrupted()) {
            return Optional.of(Fault.INTERRUPTED.in(run));
        }
        if (run.acquisition().leavesOut(analyte.id())) {
            return Optional.of(Fault.NOT_LOOKED_FOR.in(run));
        }
        Provenance provenance = run.provenance();
        boolean recorded = provenance == null
                || provenance.channels().stream()
                        .anyMatch(channel -> analyte.readAt(channel.wavelengthNm(), provenance)
                                && times.stream().allMatch(channel::covers));
        return recorded ? Optional.empty() : Optional.of(Fault.NOT_RECORDED.in(run));
    }

    /** Another reportable candidate, beside a nearest one that is not reportable or not clearly nearer. */
    private Optional<Diagnosis> rival(Analyte analyte, Map<Double, Peak> taken) {
        for (Map.Entry<Double, Peak> nearest : taken.entrySet()) {
            double time = nearest.getKey();
            Peak peak = nearest.getValue();
            var rest = new ArrayList<>(candidates(analyte, time));
            taken.values().forEach(rest::remove);
            for (Peak other : rest) {
                if (other.isUnnamed()
                        && isReportable(analyte, other.area())
                        && (!isReportable(analyte, peak.area())
                                || rivals(distance(other, time), distance(peak, time)))) {
                    return Optional.of(Fault.RIVAL_PEAK.in(run).atPeaks(peak, other));
                }
            }
        }
        return Optional.empty();
    }

    /** An unnamed peak could be the analyte's, if either of the two has no time. */
    private Optional<Diagnosis> unplaced(Analyte analyte, List<Peak> found) {
        if (!found.isEmpty() || injection.conditions().curve(analyte.id()).isEmpty()) {
            return Optional.empty();
        }
        return reportableAs(analyte).stream()
                .filter(peak -> peak.retentionMin() == null || timeOf(analyte).isEmpty())
                .findFirst()
                .map(peak -> Fault.NO_TIMES.in(run).atPeaks(peak));
    }
}
