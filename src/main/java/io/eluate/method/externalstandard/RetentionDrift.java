package io.eluate.method.externalstandard;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.method.Compound;
import io.eluate.method.Injection;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a run's times can be trusted to tell its unnamed peaks, and to show that an analyte is absent. */
final class RetentionDrift {
    private static final int SECONDS = 60;

    private record Timed(Compound compound, double time, PeakMatch match) {}

    private final ExternalStandardDefinition definition;
    private final PeakMatcher matcher;
    private final Run run;
    private final List<Timed> compounds;
    private final @Nullable Diagnosis wrongUnit;
    private final @Nullable Diagnosis drift;
    private final boolean cleared;

    RetentionDrift(ExternalStandardDefinition definition, PeakMatcher matcher) {
        this.definition = definition;
        this.matcher = matcher;
        this.run = matcher.injection().run();
        this.compounds = timed(definition, matcher);
        boolean allNamed = compounds.stream().allMatch(it -> it.match().named());
        this.wrongUnit = allNamed ? null : inOtherUnit().orElse(null);
        this.drift = allNamed ? null : betweenTwo().or(this::shift).orElse(null);
        this.cleared = drift != null
                && matcher.injection().nextCheck().filter(this::isOnTime).isPresent();
    }

    /** It holds for every analyte that no peak names. */
    Optional<Diagnosis> doubt() {
        return Optional.ofNullable(wrongUnit != null || cleared ? wrongUnit : drift);
    }

    boolean isCleared() {
        return cleared;
    }

    boolean restsOnNextCheck() {
        return drift != null;
    }

    private static List<Timed> timed(ExternalStandardDefinition definition, PeakMatcher matcher) {
        return definition.compounds().stream()
                .flatMap(compound ->
                        matcher
                                .timeOf(compound)
                                .map(time -> new Timed(compound, time, matcher.match(compound)))
                                .stream())
                .toList();
    }

    /** The run's times are seconds, or the calibration's were. A speck at the very start of a run shows neither. */
    private Optional<Diagnosis> inOtherUnit() {
        Predicate<Peak> sizeable =
                peak -> compounds.stream().anyMatch(it -> matcher.responses().isReportable(it.compound(), peak));
        long asSent = fitting(1, sizeable);
        return fitting(SECONDS, peak -> true) > asSent || (asSent == 0 && fitting(1.0 / SECONDS, sizeable) > 0)
                ? Optional.of(Fault.OTHER_TIME_UNIT.in(run))
                : Optional.empty();
    }

    private long fitting(double factor, Predicate<Peak> counts) {
        return compounds.stream()
                .filter(it -> run.peaks().stream()
                        .anyMatch(peak -> matcher.fits(peak, it.time() * factor) && counts.test(peak)))
                .count();
    }

    /** A peak that was taken for one analyte is nearly as near to another, which has none. */
    private Optional<Diagnosis> betweenTwo() {
        for (Timed first : compounds) {
            Peak peak = first.match().peak();
            if (peak == null || first.match().named()) {
                continue;
            }
            for (Timed second : compounds) {
                if (second.match().peak() == null
                        && second.compound().readAt(peak.wavelengthNm(), run.provenance())
                        && matcher.fits(peak, second.time())
                        && matcher.responses().isReportable(second.compound(), peak)
                        && PeakMatcher.rivals(
                                PeakMatcher.distance(peak, second.time()), PeakMatcher.distance(peak, first.time()))) {
                    return Optional.of(Fault.BETWEEN_TWO
                            .in(run)
                            .atPeaks(peak)
                            .finding(first.compound().id(), second.compound().id()));
                }
            }
        }
        return Optional.empty();
    }

    /** More peaks fit once all times are moved by the factor that puts an analyte on a peak near it. */
    private Optional<Diagnosis> shift() {
        var unnamed = new LinkedHashMap<Timed, List<Peak>>();
        compounds.stream()
                .filter(it -> !it.match().named())
                .forEach(it -> unnamed.put(it, matcher.reportableAs(it.compound())));
        long unmoved = compounds.stream().filter(this::countsUnmoved).count();
        for (Map.Entry<Timed, List<Peak>> each : unnamed.entrySet()) {
            Timed moved = each.getKey();
            for (Peak peak : each.getValue()) {
                if (PeakMatcher.within(peak, moved.time(), PeakMatcher.FURTHEST_DRIFT)
                        && countMoved(requireNonNull(peak.retentionMin()) / moved.time(), unnamed) > unmoved) {
                    return Optional.of(Fault.SHIFTED_TIMES
                            .in(run)
                            .atPeaks(peak)
                            .finding(moved.compound().id(), null)
                            .measuring(
                                    Decimals.deviation(peak.retentionMin(), moved.time()),
                                    definition.determination().retentionTolerance()));
                }
            }
        }
        return Optional.empty();
    }

    private boolean countsUnmoved(Timed it) {
        Peak peak = it.match().peak();
        return peak != null && (it.match().named() || matcher.responses().isReportable(it.compound(), peak));
    }

    private long countMoved(double factor, Map<Timed, List<Peak>> unnamed) {
        return compounds.stream()
                .flatMap(it -> (it.match().named()
                                ? Stream.ofNullable(it.match().peak())
                                : requireNonNull(unnamed.get(it)).stream())
                                .filter(peak -> PeakMatcher.within(peak, it.time() * factor, PeakMatcher.SAME_TIME))
                                .min(comparingDouble(peak -> PeakMatcher.distance(peak, it.time() * factor)))
                                .stream())
                .distinct()
                .count();
    }

    /**
     * Why the check that closes an injection can't vouch for what was found, or found absent, by time: a named peak of it is off its
     * time, or its unnamed peaks leave one of its analytes without.
     */
    Optional<Diagnosis> offTime(Run check) {
        Injection injection = matcher.injection();

        List<Timed> shown = timed(
                definition,
                new PeakMatcher(definition, Injection.ofQc(check, injection.conditions(), injection.schedule())));
        boolean byTime = shown.stream()
                .anyMatch(it -> it.match().peak() != null && !it.match().named());
        boolean off = shown.stream().anyMatch(it -> {
            Peak peak = it.match().peak();
            return peak == null
                    ? byTime && isExpected(it.compound(), check)
                    : peak.retentionMin() != null && !matcher.fits(peak, it.time());
        });
        return off ? Optional.of(Fault.NEXT_CHECK_OFF_TIME.in(check)) : Optional.empty();
    }

    private boolean isExpected(Compound compound, Run check) {
        Solution solution = ((Purpose.StabilityCheck) check.purpose()).solution();
        boolean namesAny = definition.analytes().stream().anyMatch(it -> solution.names(it.id()));
        return namesAny
                ? solution.names(compound.id())
                : !definition.stability().partialMixtures();
    }

    /** A check shows that the line has not drifted if it has an analyte's peak, and each such peak is at its time. */
    private boolean isOnTime(Injection check) {
        List<Timed> shown = timed(definition, new PeakMatcher(definition, check)).stream()
                .filter(it -> it.match().peak() != null)
                .toList();
        return !shown.isEmpty()
                && shown.stream()
                        .allMatch(it -> PeakMatcher.within(
                                requireNonNull(it.match().peak()), it.time(), PeakMatcher.SAME_TIME));
    }
}
