package io.eluate.drafting;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import io.eluate.gateway.SurveyedInjection;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.method.CompoundNames;
import io.eluate.run.Peak;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A compound that the exports name, or a peak that keeps coming at one time.
 *
 * @param retentionMin the median over the standards, or over all injections where those are not known
 */
public record FoundAnalyte(@Nullable String name, @Nullable Double retentionMin) {
    /** As when peaks are named by time, a peak under 1 % of the largest is noise. */
    private static final double NOISE = 0.01;

    private static final double SAME_TIME = 0.02;
    private static final int MOST_UNNAMED = 12;

    /** Unnamed peaks count only if the exports name none. With no {@code channel}, all channels count. */
    static List<FoundAnalyte> in(List<SurveyedInjection> injections, @Nullable String channel) {
        List<SurveyedInjection> standards =
                injections.stream().filter(it -> it.is(Role.CALIBRATION)).toList();
        List<List<TablePeak>> typical = (standards.isEmpty() ? injections : standards)
                .stream().map(it -> peaks(it, channel)).toList();
        List<String> names = distinct(injections.stream()
                .flatMap(it -> Stream.concat(
                        it.covers().stream(), peaks(it, channel).stream().map(TablePeak::name))));
        return names.isEmpty()
                ? byTime(typical)
                : names.stream().map(name -> named(name, typical)).toList();
    }

    /** The first spelling of each, without those that only say "unknown". */
    static List<String> distinct(Stream<@Nullable String> names) {
        var byKey = new LinkedHashMap<String, String>();
        names.filter(Objects::nonNull)
                .filter(name -> !name.isBlank() && !Peak.isPlaceholder(name))
                .forEach(name -> byKey.putIfAbsent(CompoundNames.key(name), name.strip()));
        return List.copyOf(byKey.values());
    }

    private static List<TablePeak> peaks(SurveyedInjection injection, @Nullable String channel) {
        return injection.channels().stream()
                .filter(it ->
                        channel == null || it.name().isEmpty() || it.name().equalsIgnoreCase(channel))
                .flatMap(it -> it.peaks().stream())
                .toList();
    }

    private static FoundAnalyte named(String name, List<List<TablePeak>> runs) {
        List<TablePeak> own = runs.stream()
                .flatMap(FoundAnalyte::timed)
                .filter(peak ->
                        peak.name() != null && CompoundNames.key(peak.name()).equals(CompoundNames.key(name)))
                .toList();
        return new FoundAnalyte(name, own.isEmpty() ? null : medianTime(own));
    }

    private static List<FoundAnalyte> byTime(List<List<TablePeak>> runs) {
        var groups = new ArrayList<List<TablePeak>>();
        for (TablePeak peak : runs.stream()
                .flatMap(FoundAnalyte::aboveNoise)
                .sorted(comparingDouble(FoundAnalyte::time))
                .toList()) {
            if (groups.isEmpty()
                    || time(peak) > time(groups.get(groups.size() - 1).get(0)) * (1 + SAME_TIME)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(peak);
        }
        int commonest =
                Math.min(runs.size(), groups.stream().mapToInt(List::size).max().orElse(0));
        return groups.stream()
                .filter(group -> 2 * group.size() >= commonest)
                .sorted(comparingDouble(
                        group -> -group.stream().mapToDouble(TablePeak::area).sum()))
                .limit(MOST_UNNAMED)
                .map(FoundAnalyte::medianTime)
                .sorted()
                .map(time -> new FoundAnalyte(null, time))
                .toList();
    }

    private static Stream<TablePeak> aboveNoise(List<TablePeak> run) {
        double largest = run.stream().mapToDouble(TablePeak::area).max().orElse(0);
        return timed(run).filter(peak -> peak.area() >= NOISE * largest);
    }

    private static Stream<TablePeak> timed(List<TablePeak> run) {
        return run.stream().filter(peak -> peak.area() > 0 && peak.retentionMin() != null && peak.retentionMin() > 0);
    }

    private static double medianTime(List<TablePeak> peaks) {
        return Quantiles.median()
                .compute(peaks.stream().mapToDouble(FoundAnalyte::time).toArray());
    }

    private static double time(TablePeak peak) {
        return requireNonNull(peak.retentionMin());
    }
}
