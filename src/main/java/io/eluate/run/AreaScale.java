package io.eluate.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whose areas these are, and in what unit. Areas on different scales must not meet in one calculation. */
public record AreaScale(Provenance.Source source, @Nullable String unit) {
    /** Stated peaks are copied from a vendor's table. */
    public static final AreaScale STATED = new AreaScale(Provenance.Source.VENDOR, null);

    /** The one scale of these runs, or empty if they mix several. A run with no peaks has no areas to mix. */
    public static Optional<AreaScale> sharedBy(List<Run> runs) {
        List<AreaScale> scales = runs.stream()
                .filter(run -> !run.peaks().isEmpty())
                .map(Run::areaScale)
                .toList();
        AreaScale fullest = scales.stream()
                .filter(scale -> scale.unit != null)
                .findFirst()
                .orElse(scales.isEmpty() ? STATED : scales.get(0));
        return scales.stream().allMatch(fullest::matches) ? Optional.of(fullest) : Optional.empty();
    }

    /** A unit that is not stated contradicts none. */
    public boolean matches(AreaScale other) {
        return source == other.source && (unit == null || other.unit == null || sameUnit(unit, other.unit));
    }

    /** µV·s, uV*sec and [μV s] are one unit. */
    public static boolean sameUnit(String one, String other) {
        return one.equals(other) || key(one).equals(key(other));
    }

    private static String key(String unit) {
        return unit.toLowerCase(Locale.ROOT)
                .replaceAll("[µμ]", "u")
                .replaceAll("sec(onds?)?", "s")
                .replaceAll("[\\s*·×.\\[\\]()]", "");
    }
}
