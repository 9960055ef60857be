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
    private static final int BOW_STRETCHES = 12;

    private Chromatograms() {}

    /** {@code result} names the peaks that it identified by their time. */
    public static List<Plot> of(Run run, MethodWording method, Recording recording, @Nullable Result result) {
        Function<Peak, String> names = peak -> name(peak, run, method, result) + (peak.isManual() ? "*" : "");
        List<Recording.Channel> used = channels(run, recording);
        return used.isEmpty()
                ? sticks(run, method, names)
                : Lists.transform(used, channel -> trace(run, method, channel, names));
    }

    /** Those that belong to the run's peaks. */
    public static List<Recording.Channel> channels(Run run, Recording recording) {
        Provenance from = run.provenance();
        return recording.channels().stream()
                .filter(channel -> from == null
                        || from.file() == null
                        || from.channels().stream()
                                .anyMatch(it -> channel.name().equals(it.name())))
                .limit(MOST_CHANNELS)
                .toList();
    }

    public static String name(Peak peak, Run run, MethodWording method, @Nullable Result result) {
        return peak.analyte() == null && result != null ? identified(peak, run, method, result) : method.name(peak);
    }

    public static String signalLabel(Recording.Channel channel, Phrases words) {
        String unit = Stream.of(
                        channel.trace().unit(),
                        channel.wavelengthNm() == null ? null : words.fill("nm", words.figure(channel.wavelengthNm())))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return unit.isEmpty() ? words.say("signal") : unit;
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
                segments.addAll(segments(base));
            }
            int apex = (int) Math.round((time - trace.startMin()) / trace.stepMin());
            if (apex >= 0 && apex < values.length) {
                segments.add(Segment.level(time, time, values[apex], Kind.LABEL, names.apply(peak)));
            }
        }
        Phrases words = method.words();
        return new Plot(
                timeLabel("minutes", run, words),
                signalLabel(channel, words),
                xs,
                ys,
                segments,
                List.of(),
                List.of(),
                true);
    }

    /** A parabola is drawn in stretches, between two of no length that mark its limits. */
    private static List<Segment> segments(Baseline base) {
        if (base.midValue() == null) {
            return List.of(stretch(base, 0, 1, Kind.BASELINE));
        }
        return Stream.concat(
                        Stream.of(stretch(base, 0, 0, Kind.BASELINE), stretch(base, 1, 1, Kind.BASELINE)),
                        IntStream.range(0, BOW_STRETCHES)
                                .mapToObj(i ->
                                        stretch(base, (double) i / BOW_STRETCHES, (i + 1.0) / BOW_STRETCHES, Kind.BOW)))
                .toList();
    }

    /** Between two shares of its length. */
    private static Segment stretch(Baseline base, double from, double to, Kind kind) {
        double x1 = (1 - from) * base.startMin() + from * base.endMin();
        double x2 = (1 - to) * base.startMin() + to * base.endMin();
        return new Segment(x1, base.valueAt(x1), x2, base.valueAt(x2), kind, "");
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
        return List.of(Plot.scatter(timeLabel("run.sticks", run, words), words.say("area"), sticks, List.of()));
    }

    private static String timeLabel(String key, Run run, Phrases words) {
        return run.peaks().stream().anyMatch(Peak::isManual)
                ? words.fill("manual-legend", words.say(key))
                : words.say(key);
    }
}
