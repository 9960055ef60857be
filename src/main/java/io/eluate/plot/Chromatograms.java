package io.eluate.plot;

import com.google.common.collect.Lists;
import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.intake.Recording;
import io.eluate.plot.Plot.Kind;
import io.eluate.plot.Plot.Segment;
import io.eluate.run.Baseline;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import io.eluate.signal.Trace;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's traces with their peaks and baselines. A run that came with no trace is drawn as a stick for each peak. */
public final class Chromatograms {
    /** Each keeps its lowest and highest point, so that no peak loses its top. */
    private static final int STRETCHES = 3000;

    private static final int MOST_CHANNELS = 12;

    private Chromatograms() {}

    /** {@code result} names the peaks that it identified by their time. */
    public static List<Plot> of(Run run, MethodWording method, Recording recording, @Nullable Result result) {
        Function<Peak, String> names = peak ->
                peak.analyte() == null && result != null ? identified(peak, run, method, result) : method.name(peak);
        Provenance from = run.provenance();
        List<Recording.Channel> used = recording.channels().stream()
                .filter(channel -> from == null
                        || from.file() == null
                        || from.channels().stream()
                                .anyMatch(it -> channel.name().equals(it.name())))
                .limit(MOST_CHANNELS)
                .toList();
        return used.isEmpty()
                ? sticks(run, method, names)
                : Lists.transform(used, channel -> trace(run, method, channel, names));
    }

    private static String identified(Peak peak, Run run, MethodWording method, Result result) {
        return result.analytes().stream()
                .filter(entry -> entry.determinations().stream()
                        .anyMatch(it -> it.runId().equals(run.runId())
                                && it.measured(Determination.PeakReading.class)
                                        .map(Determination.PeakReading::retentionMin)
                                        .filter(time -> time.equals(peak.retentionMin()))
                                        .isPresent()))
                .map(entry -> method.name(entry.analyte()))
                .findFirst()
                .orElse(method.name(peak));
    }

    private static Plot trace(Run run, MethodWording method, Recording.Channel channel, Function<Peak, String> names) {
        Trace trace = channel.trace();
        double[] values = trace.values();
        var xs = new ArrayList<Double>();
        var ys = new ArrayList<Double>();
        int length = Math.max(1, values.length / STRETCHES);
        for (int from = 0; from < values.length; from += length) {
            int low = from;
            int high = from;
            for (int i = from; i < Math.min(values.length, from + length); i++) {
                low = values[i] < values[low] ? i : low;
                high = values[i] > values[high] ? i : high;
            }
            IntStream.of(low, high).distinct().sorted().forEach(i -> {
                xs.add(Math.rint(trace.minutesAt(i) * 1e6) / 1e6);
                ys.add(values[i]);
            });
        }
        var segments = new ArrayList<Segment>();
        for (Peak peak : run.peaks()) {
            Double time = peak.retentionMin();
            Double nm = peak.wavelengthNm();
            if (time == null || (nm != null && channel.wavelengthNm() != null && !nm.equals(channel.wavelengthNm()))) {
                continue;
            }
            Baseline base = peak.baseline();
            if (base != null) {
                segments.add(new Segment(
                        base.startMin(), base.startValue(), base.endMin(), base.endValue(), Kind.BASELINE, ""));
            }
            int apex = (int) Math.round((time - trace.startMin()) / trace.stepMin());
            if (apex >= 0 && apex < values.length) {
                segments.add(Segment.level(time, time, values[apex], Kind.LABEL, names.apply(peak)));
            }
        }
        Phrases words = method.words();
        String unit = Stream.of(
                        trace.unit(),
                        channel.wavelengthNm() == null ? null : words.fill("nm", words.figure(channel.wavelengthNm())))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return new Plot(
                words.say("minutes"),
                unit.isEmpty() ? words.say("signal") : unit,
                xs,
                ys,
                segments,
                List.of(),
                List.of(),
                true);
    }

    private static List<Plot> sticks(Run run, MethodWording method, Function<Peak, String> names) {
        var sticks = new ArrayList<Segment>();
        for (Peak peak : run.peaks()) {
            if (peak.retentionMin() != null) {
                sticks.add(new Segment(
                        peak.retentionMin(), 0, peak.retentionMin(), peak.area(), Kind.PLAIN, names.apply(peak)));
            }
        }
        if (sticks.isEmpty()) {
            return List.of();
        }
        sticks.add(Segment.level(
                0, 1.1 * sticks.stream().mapToDouble(Segment::x1).max().orElseThrow(), 0, Kind.QUIET, ""));
        Phrases words = method.words();
        return List.of(Plot.scatter(words.say("run.sticks"), words.say("area"), sticks, List.of()));
    }
}
