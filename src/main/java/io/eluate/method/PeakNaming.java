package io.eluate.method;

import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Role;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a method names peaks by their expected times.
 *
 * @param roles those whose peaks cannot wait for a calibration's times
 * @param windowPercent how far a peak may lie from its time
 * @param leastShare of the largest analyte's area; a smaller peak is noise where a solution lacks that analyte
 * @param front absent where a solvent front does no harm unnamed
 */
public record PeakNaming(
        Set<Role> roles,
        double windowPercent,
        double leastShare,
        @Nullable Front front) {

    /** Beside a peak twenty times its size, a peak is no rival for a name. */
    private static final double SPECK = 0.05;

    /** Whatever elutes before the compound {@code before} is {@code solvent}. */
    public record Front(String solvent, String before) {}

    public boolean inWindow(double minutes, double expected) {
        return !Decimals.above(Decimals.deviation(minutes, expected), Decimals.of(windowPercent));
    }

    /** Of the peaks around one time, those that could be the compound and not noise beside it. */
    public static List<Peak> withoutSpecks(List<Peak> candidates, Predicate<Peak> reportable) {
        double largest = candidates.stream().mapToDouble(Peak::area).max().orElse(0);
        return candidates.stream()
                .filter(peak -> peak.area() >= SPECK * largest || reportable.test(peak))
                .toList();
    }
}
