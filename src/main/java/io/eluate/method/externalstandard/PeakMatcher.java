package io.eluate.method.externalstandard;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.Compound;
import io.eluate.method.CompoundNames;
import io.eluate.method.Injection;
import io.eluate.method.PeakNaming;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds each compound's peak in one injection: by its name, or failing that by its calibrated time. */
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
    private final PeakResponses responses;

    /** The peaks that are named for no analyte, and that no analyst has ruled out. */
    private final List<Peak> others;

    private final Map<String, PeakMatch> matches = new HashMap<>();

    PeakMatcher(ExternalStandardDefinition definition, Injection injection) {
        this.definition = definition;
        this.injection = injection;
        this.run = injection.run();
        this.quantifier = new Quantifier(definition, run.preparation(), Worksheet.UNRECORDED);
        this.responses = new PeakResponses(definition, injection, quantifier, this::match);
        this.others = run.peaks().stream()
                .filter(peak -> peak.analyte() == null && !peak.isOtherCompound())
                .toList();
    }

    Injection injection() {
        return injection;
    }

    Quantifier quantifier() {
        return quantifier;
    }

    PeakResponses responses() {
        return responses;
    }

    PeakMatch match(Compound compound) {
        // Not computeIfAbsent: finding an analyte can ask for its internal standard.
        PeakMatch match = matches.get(compound.id());
        if (match == null) {
            match = find(compound);
            matches.put(compound.id(), match);
        }
        return match;
    }

    /** Its mean time in an accepted governing calibration. */
    Optional<Double> timeOf(Compound compound) {
        return compound instanceof InternalStandard standard
                ? responses.calibrated(standard).map(AnalyteResponse.InternalStandardMean::retentionMin)
                : injection.conditions().curve(compound.id()).map(AnalyteResponse.Curve::retentionMin);
    }

    /** The unnamed peaks that would be reportable as a calibrated compound, wherever they lie. */
    List<Peak> reportableAs(Compound compound) {
        return othersAtWavelength(compound)
                .filter(peak -> peak.isUnnamed() && responses.isReportable(compound, peak))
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

    private PeakMatch find(Compound compound) {
        List<Peak> named = run.peaksOf(compound.id());
        if (!named.isEmpty()) {
            return PeakMatch.of(true, named, null);
        }
        List<Double> times = soughtAt(compound);
        var taken = new LinkedHashMap<Double, Peak>();
        for (double time : times) {
            List<Peak> candidates = candidates(compound, time);
            // Nobody has cleared a trace or a file of its noise peaks.
            List<Peak> likely = run.provenance() == null
                    ? candidates
                    : PeakNaming.withoutSpecks(candidates, peak -> responses.isReportable(compound, peak));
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
        Optional<Diagnosis> unseen = found.isEmpty() ? misspelt(compound) : Optional.empty();
        if (found.size() < Math.max(1, times.size())) {
            unseen = unseen.or(() -> unrecorded(compound, times));
        }
        return unseen.isPresent()
                ? PeakMatch.of(false, List.of(), unseen.get())
                : PeakMatch.of(
                        false,
                        found,
                        rival(compound, taken)
                                .or(() -> unplaced(compound, found))
                                .orElse(null));
    }

    /** In a trace or a file, each peak of an analyte that has several is looked for. */
    private List<Double> soughtAt(Compound compound) {
        return injection
                .conditions()
                .curve(compound.id())
                .filter(curve -> run.provenance() != null)
                .map(AnalyteResponse.Curve::peakTimes)
                .orElseGet(() -> timeOf(compound).stream().toList());
    }

    private List<Peak> candidates(Compound compound, double time) {
        return othersAtWavelength(compound)
                .filter(peak -> fits(peak, time))
                .filter(peak -> definition.compounds().stream().noneMatch(other -> isNearer(peak, other, time)))
                .toList();
    }

    private Stream<Peak> othersAtWavelength(Compound compound) {
        return others.stream().filter(peak -> compound.readAt(peak.wavelengthNm(), run.provenance()));
    }

    private boolean isNearer(Peak peak, Compound other, double time) {
        return other.seenAt(peak.wavelengthNm())
                && timeOf(other)
                        .filter(its -> distance(peak, its) < distance(peak, time))
                        .isPresent();
    }

    /** A misspelt name must never read as "not detected", also where its time can't show it up. */
    private Optional<Diagnosis> misspelt(Compound compound) {
        return othersAtWavelength(compound)
                .filter(peak -> peak.retentionMin() == null
                        || timeOf(compound)
                                .map(time -> within(peak, time, FURTHEST_DRIFT))
                                .orElse(true))
                .filter(peak -> peak.name() != null && CompoundNames.resembles(peak.name(), compound))
                .findFirst()
                .map(this::otherName);
    }

    private Diagnosis otherName(Peak peak) {
        return Fault.OTHER_NAME.in(run).atPeaks(peak).finding(requireNonNull(peak.name()), null);
    }

    /** Why nothing shows the analyte to be absent. */
    private Optional<Diagnosis> unrecorded(Compound compound, List<Double> times) {
        if (run.acquisition().wasInterrupted()) {
            return Optional.of(Fault.INTERRUPTED.in(run));
        }
        if (run.acquisition().leavesOut(compound.id())) {
            return Optional.of(Fault.NOT_LOOKED_FOR.in(run));
        }
        Provenance provenance = run.provenance();
        boolean recorded = provenance == null
                || provenance.channels().stream()
                        .anyMatch(channel -> compound.readAt(channel.wavelengthNm(), provenance)
                                && times.stream().allMatch(channel::covers));
        return recorded ? Optional.empty() : Optional.of(Fault.NOT_RECORDED.in(run));
    }

    /** Another reportable candidate, beside a nearest one that is not reportable or not clearly nearer. */
    private Optional<Diagnosis> rival(Compound compound, Map<Double, Peak> taken) {
        for (Map.Entry<Double, Peak> nearest : taken.entrySet()) {
            double time = nearest.getKey();
            Peak peak = nearest.getValue();
            var rest = new ArrayList<>(candidates(compound, time));
            taken.values().forEach(rest::remove);
            for (Peak other : rest) {
                if (other.isUnnamed()
                        && responses.isReportable(compound, other)
                        && (!responses.isReportable(compound, peak)
                                || rivals(distance(other, time), distance(peak, time)))) {
                    return Optional.of(Fault.RIVAL_PEAK.in(run).atPeaks(peak, other));
                }
            }
        }
        return Optional.empty();
    }

    /** An unnamed peak could be the analyte's, if either of the two has no time. */
    private Optional<Diagnosis> unplaced(Compound compound, List<Peak> found) {
        if (!found.isEmpty() || injection.conditions().curve(compound.id()).isEmpty()) {
            return Optional.empty();
        }
        return reportableAs(compound).stream()
                .filter(peak -> peak.retentionMin() == null || timeOf(compound).isEmpty())
                .findFirst()
                .map(peak -> Fault.NO_TIMES.in(run).atPeaks(peak));
    }
}
