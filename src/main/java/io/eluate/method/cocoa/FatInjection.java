package io.eluate.method.cocoa;

import static io.eluate.method.cocoa.CocoaDefinition.CHOLESTANE;
import static io.eluate.method.cocoa.CocoaDefinition.POP;
import static io.eluate.method.cocoa.CocoaDefinition.PSB;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import io.eluate.fact.Determination;
import io.eluate.fact.Determination.FatFigures;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Unit;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.Injection;
import io.eluate.method.UsedDeterminations;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Decimals;
import io.eluate.run.Acquisition;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One injection of a chocolate's fat, and whether it is usable. The arithmetic is {@link FatCalculation}'s. */
final class FatInjection {
    /** Of ΣA, in %. The five TAGs make 88 % of cocoa butter, and still over this of a fat that is half milk fat. */
    private static final BigDecimal LEAST_SHARE = BigDecimal.valueOf(40);

    /** A stated ΣA that is a little short hardly moves a result. One in another unit does. */
    private static final BigDecimal MOST_SHARE = BigDecimal.valueOf(200);

    private final CocoaDefinition definition;
    private final Injection injection;
    private final Purpose.Fat fat;
    private final Map<String, Double> areas = new HashMap<>();
    private final @Nullable Diagnosis unusable;
    private final @Nullable FatFigures figures;

    FatInjection(CocoaDefinition definition, Injection injection) {
        this.definition = definition;
        this.injection = injection;
        this.fat = (Purpose.Fat) injection.run().purpose();
        List<String> calibrated = definition.calibrated();
        calibrated.forEach(id -> areas.put(id, FatAreas.of(injection.run(), id)));
        areas.put(CHOLESTANE, FatAreas.of(injection.run(), CHOLESTANE));
        Optional<Diagnosis> unreadable = calibrated.stream()
                .flatMap(id -> injection.hold(id).stream())
                .min(comparing(Diagnosis::reason))
                .or(this::missingPeak)
                .or(() -> faultyPeak(Peak::isCut, Fault.CUT_PEAK))
                .or(() -> faultyPeak(Peak::isClipped, Fault.CLIPPED));
        FatFigures found = unreadable.isPresent() ? null : calculate();
        this.unusable = (found == null ? unreadable : impossible(found)).orElse(null);
        this.figures = unusable == null ? found : null;
    }

    Run run() {
        return injection.run();
    }

    Optional<Diagnosis> unusable() {
        return Optional.ofNullable(unusable);
    }

    Set<Flag> flags() {
        Set<Flag> flags = injection.flags(PSB);
        flags.addAll(injection.flags(POP));
        if (run().peaks().stream().anyMatch(peak -> peak.analyte() != null && peak.isDoubted())) {
            flags.add(Flag.UNCERTAIN_INTEGRATION);
        }
        return flags;
    }

    /** Of a usable injection. */
    FatFigures figures() {
        return requireNonNull(figures);
    }

    /** The figures behind a value are listed with the one entry that they decide, not with all five. */
    Determination listed(
            UsedDeterminations<FatInjection> selection,
            Function<FatFigures, @Nullable BigDecimal> value,
            boolean withFigures) {
        AnalyteResponse psb = injection.conditions().governing().get(PSB);
        return new Determination(
                run().runId(),
                run().revision(),
                psb == null ? null : psb.code(),
                withFigures && figures != null ? figures : new Determination.NotListed(),
                figures == null ? null : value.apply(figures),
                Unit.G_PER_100_G,
                selection.uses(this),
                unusable == null ? null : unusable.reason(),
                unusable == null ? selection.leftOut(this) : null,
                run().provenance());
    }

    /** Without PSB, milk fat would go uncorrected and read as equivalents. A run that stopped early has a short ΣA. */
    private Optional<Diagnosis> missingPeak() {
        Acquisition acquisition = run().acquisition();
        boolean needsNoPsb = fat.milkFree() && !acquisition.wasInterrupted() && !acquisition.leavesOut(PSB);
        List<String> absent = areas.keySet().stream()
                .filter(id -> area(id) == 0 && !(id.equals(PSB) && needsNoPsb))
                .sorted()
                .toList();
        if (!absent.isEmpty()) {
            return Optional.of(Fault.PEAK_ABSENT.in(run()).finding(String.join(", ", absent), null));
        }
        return acquisition.wasInterrupted() ? Optional.of(Fault.INTERRUPTED.in(run())) : Optional.empty();
    }

    /** Too much milk fat or too great a ΣA corrects POP away, so that equivalents would go undetected. */
    private Optional<Diagnosis> impossible(FatFigures found) {
        if (Decimals.above(found.milkFat(), Decimals.HUNDRED)) {
            return Optional.of(Fault.MILK_FAT_IMPOSSIBLE.in(run()).measuring(found.milkFat(), Decimals.HUNDRED));
        }
        BigDecimal share = Decimals.of(
                100 * definition.tagIds().stream().mapToDouble(this::area).sum() / found.totalTagArea());
        BigDecimal nearest = share.max(LEAST_SHARE).min(MOST_SHARE);
        return share.compareTo(nearest) == 0
                ? Optional.empty()
                : Optional.of(Fault.TAGS_IMPOSSIBLE.in(run()).measuring(share, nearest));
    }

    private Optional<Diagnosis> faultyPeak(Predicate<Peak> faulty, Fault fault) {
        return FatAreas.counting(run()).stream()
                .filter(faulty)
                .findFirst()
                .map(peak -> fault.in(run()).atPeaks(peak));
    }

    private FatFigures calculate() {
        return new FatCalculation(
                        definition,
                        areas,
                        FatAreas.ofAllTags(run(), fat.totalTagArea()),
                        fat.sampleMgPerMl(),
                        fat.cholestaneMgPerMl(),
                        id -> requireNonNull(response(id).factors()))
                .figures(response(POP).code(), entry -> Worksheet.UNRECORDED);
    }

    private double area(String compound) {
        return requireNonNull(areas.get(compound));
    }

    private AnalyteResponse response(String compound) {
        return requireNonNull(injection.conditions().governing().get(compound));
    }
}
