package io.eluate.method;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import io.eluate.fact.Alert;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.metrology.Decimals;
import io.eluate.run.AreaScale;
import io.eluate.run.Peak;
import io.eluate.run.Run;
import io.eluate.run.Step;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Areas can be set against each other only if they were made alike. What a run doesn't state contradicts nothing. */
public final class Comparability {
    /** Leaves room for a volume kept in single precision, and for 20/15 typed as 1.33. */
    private static final double SAME = 0.005;

    /** A diode array reports the diode nearest to the wavelength that was set. */
    private static final double SAME_NM = 2;

    private Comparability() {}

    /** A calibration's alert, if these runs of it, with these peaks, can't be fitted whatever their figures. */
    public static Optional<Finding> unfit(Finding about, List<Run> runs, Function<Run, List<Peak>> peaks) {
        List<Run> withAreas =
                runs.stream().filter(run -> !run.peaks().isEmpty()).toList();
        BiFunction<Alert.Cause, Diagnosis, Finding> finding = (cause, diagnosis) -> about.because(cause)
                .diagnosed(diagnosis.of(about.about().subject()))
                .action();
        return odd(withAreas, run -> run.areaScale().source().code(), String::equals, Fault.STANDARDS_MIX_SOURCES)
                .or(() -> odd(withAreas, run -> run.areaScale().unit(), AreaScale::sameUnit, Fault.STANDARDS_DIFFER))
                .map(it -> finding.apply(Alert.Cause.MIXED_AREA_SOURCES, it))
                .or(() -> odd(runs, Comparability::volume, String::equals, Fault.STANDARDS_DIFFER)
                        .or(() -> odd(
                                runs,
                                run -> run.acquisition().detector(),
                                Comparability::sameDetector,
                                Fault.STANDARDS_DIFFER))
                        .map(it -> finding.apply(Alert.Cause.CONDITIONS_DIFFER, it)))
                .or(() -> having(runs, peaks, Peak::isClipped, Fault.STANDARD_CLIPPED)
                        .map(it -> finding.apply(Alert.Cause.CLIPPED_PEAK, it)))
                .or(() -> having(runs, peaks, Peak::isCut, Fault.STANDARD_CUT)
                        .map(it -> finding.apply(Alert.Cause.DAMAGED_PEAK, it)));
    }

    /** Why a run's areas can't be read against a calibration. A run with no peaks has no areas to mix. */
    static Optional<Diagnosis> differs(Run run, AnalyteResponse calibration) {
        AreaScale own = run.areaScale();
        AreaScale theirs = requireNonNullElse(calibration.areas(), AreaScale.STATED);
        Double volume = run.acquisition().injectionUl();
        String detector = run.acquisition().detector();
        Diagnosis found = null;
        if (!run.peaks().isEmpty() && !own.matches(theirs)) {
            found = own.source() != theirs.source()
                    ? Fault.OTHER_AREA_SOURCE.in(run)
                    : Fault.OTHER_AREA_UNIT.in(run).finding(requireNonNull(own.unit()), theirs.unit());
        } else if (volume != null
                && calibration.injectionUl() != null
                && calibration.curve() != null
                && calibration.curve().internalStandard() != null
                && !same(volume, calibration.injectionUl())) {
            // The ratio already makes up for the volume, so a step for it would count twice.
            found = Fault.OTHER_VOLUME_FOR_RATIO
                    .in(run)
                    .measuring(Decimals.of(volume), Decimals.of(calibration.injectionUl()));
        } else if (volume != null
                && calibration.injectionUl() != null
                && !allowsFor(run, calibration.injectionUl() / volume)) {
            found = Fault.OTHER_VOLUME
                    .in(run)
                    .finding(figure(calibration.injectionUl() / volume), null)
                    .measuring(Decimals.of(volume), Decimals.of(calibration.injectionUl()));
        } else if (detector != null
                && calibration.detector() != null
                && !sameDetector(detector, calibration.detector())) {
            found = Fault.OTHER_DETECTOR.in(run).finding(detector, calibration.detector());
        }
        return Optional.ofNullable(found)
                .or(() -> otherWavelength(run, calibration))
                .map(it -> it.of(calibration.calibration()));
    }

    /** One detector has several channels, and an analyte's response is not the same in each. */
    private static Optional<Diagnosis> otherWavelength(Run run, AnalyteResponse calibration) {
        return Optional.ofNullable(calibration.curve())
                .map(AnalyteResponse.Curve::wavelengthNm)
                .flatMap(theirs -> run.wavelengthNm()
                        .filter(own -> Math.abs(own - theirs) > SAME_NM)
                        .map(own -> Fault.OTHER_WAVELENGTH.in(run).measuring(Decimals.of(own), Decimals.of(theirs))));
    }

    /** A smaller injection weakens the reading as a dilution does, and is sent as a {@code factor} step. */
    private static boolean allowsFor(Run run, double ratio) {

        return same(ratio, 1)
                || run.preparation().stream()
                        .anyMatch(step -> step instanceof Step.ByFactor && same(step.factor(), ratio));
    }

    private static boolean same(double one, double other) {
        return Math.abs(one / other - 1) <= SAME;
    }

    private static @Nullable String volume(Run run) {
        Double volume = run.acquisition().injectionUl();
        return volume == null ? null : figure(volume) + " µL";
    }

    private static String figure(double value) {
        return Decimals.tidy(Decimals.of(value).round(new MathContext(3))).toPlainString();
    }

    private static boolean sameDetector(String one, String other) {
        CharMatcher separators = CharMatcher.whitespace().or(CharMatcher.anyOf("-_"));
        return separators.removeFrom(one).equalsIgnoreCase(separators.removeFrom(other));
    }

    /** The runs that state something other than most of them do. */
    private static Optional<Diagnosis> odd(
            List<Run> runs, Function<Run, @Nullable String> stated, BiPredicate<String, String> same, Fault fault) {
        List<String> values = runs.stream().map(stated).filter(Objects::nonNull).toList();
        return values.stream()
                .distinct()
                .max(comparingLong(value ->
                        values.stream().filter(other -> same.test(value, other)).count()))
                .flatMap(usual -> {
                    List<Run> odd = runs.stream()
                            .filter(run -> !same.test(usual, requireNonNullElse(stated.apply(run), usual)))
                            .toList();
                    return odd.stream()
                            .findFirst()
                            .map(first -> fault.in(odd).finding(requireNonNull(stated.apply(first)), usual));
                });
    }

    private static Optional<Diagnosis> having(
            List<Run> runs, Function<Run, List<Peak>> peaks, Predicate<Peak> faulty, Fault fault) {
        List<Run> found = runs.stream()
                .filter(run -> peaks.apply(run).stream().anyMatch(faulty))
                .toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(fault.in(found));
    }
}
