package io.eluate.intake;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Expectation;
import io.eluate.fact.ProblemPart;
import io.eluate.fact.RunProblem;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.run.AreaScale;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Provenance.Source;
import io.eluate.run.Role;
import io.eluate.signal.Integrator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets the peaks of a run that carries {@code signals} or a {@code file}. Null means that a problem was noted. */
record RecordedPeaks(@Nullable Method method, @Nullable Role role, InputLimits limits, Problems problems) {
    private static final String SIGNAL = "signal";
    private static final String TABLE = "table";

    @Nullable
    PeakTable ofSignals(JsonField field) {
        int before = problems.count();
        List<Channel> signals = RecordingReader.signals(field);
        if (method == null || problems.count() > before) {
            return null;
        }
        List<Channel> chosen = new ChannelChoice(method, signals).ofSignals(field);
        return chosen.isEmpty() ? null : table(field, chosen, Source.ELUATE, null, InstrumentFile.Header.NONE);
    }

    @Nullable
    PeakTable ofFile(JsonField field) {
        int before = problems.count();
        Recording.OriginalFile file = RecordingReader.file(field, limits.files());
        String use = field.get("use").optional(JsonField::text);
        if (use != null && !use.equals(SIGNAL) && !use.equals(TABLE)) {
            field.get("use").expected(Expectation.SIGNAL_OR_TABLE);
        }
        InstrumentFile instrumentFile =
                file == null ? null : RecordingReader.instrumentFile(field, file, limits.files());
        if (method == null || file == null || instrumentFile == null || problems.count() > before) {
            return null;
        }
        List<Channel> chosen = new ChannelChoice(method, instrumentFile.channels()).ofFile(field);
        if (chosen.isEmpty()) {
            return null;
        }
        Source source = source(use, chosen);
        List<Channel> usable = chosen.stream()
                .filter(channel -> source == Source.VENDOR ? channel.peaks() != null : channel.trace() != null)
                .toList();
        if (usable.isEmpty()) {
            (use == null ? field : field.get("use"))
                    .reject(
                            source == Source.VENDOR ? RunProblem.NO_TABLE_IN_CHANNEL : RunProblem.NO_SIGNAL_IN_CHANNEL,
                            SenderText.brief(file.name()),
                            SenderText.brief(chosen.get(0).name()));
            return null;
        }
        return table(
                field,
                usable,
                source,
                new Provenance.SourceFile(file.name(), instrumentFile.format(), file.sha256()),
                instrumentFile.header());
    }

    /**
     * Stated peaks, held against whatever signals or file came beside them. These don't give the peaks, so one that can't be
     * read is no reason to reject the run.
     */
    PeakTable beside(PeakTable stated, JsonField run) {
        if (method == null
                || !(run.get("signals").isPresent() || run.get("file").isPresent())) {
            return stated;
        }
        JsonField quiet = run.ignoringProblems();
        Recording.OriginalFile file = quiet.get("file").optional(it -> RecordingReader.file(it, limits.files()));
        InstrumentFile instrumentFile =
                file == null ? null : RecordingReader.instrumentFile(quiet.get("file"), file, limits.files());
        List<Channel> channels = RecordingReader.signals(quiet.get("signals"));
        if (!channels.isEmpty()) {
            channels = new ChannelChoice(method, channels).ofSignals(quiet.get("signals"));
        } else if (instrumentFile != null) {
            channels = new ChannelChoice(method, instrumentFile.channels()).ofFile(quiet.get("file"));
        }
        var check = new TraceCheck(method);
        List<Peak> peaks = stated.peaks();
        for (Channel channel : channels) {
            peaks = channel.trace() == null ? peaks : check.marked(peaks, channel.trace(), channel.wavelengthNm());
        }
        return new PeakTable(
                stated.field(),
                peaks,
                null,
                check.acquisition(
                        instrumentFile == null ? InstrumentFile.Header.NONE : instrumentFile.header(), channels));
    }

    /** An empty table may only mean that nobody processed the run, so a signal beside it has the last word. */
    private static Source source(@Nullable String use, List<Channel> channels) {
        if (use != null) {
            return use.equals(SIGNAL) ? Source.ELUATE : Source.VENDOR;
        }
        boolean rows = channels.stream()
                .anyMatch(it -> it.peaks() != null && !it.peaks().isEmpty());
        return rows || channels.stream().allMatch(it -> it.trace() == null) ? Source.VENDOR : Source.ELUATE;
    }

    private @Nullable PeakTable table(
            JsonField field,
            List<Channel> channels,
            Source source,
            Provenance.@Nullable SourceFile file,
            InstrumentFile.Header header) {
        if (role == null) {
            return null;
        }
        boolean own = source == Source.ELUATE;
        var traces = new TraceCheck(requireNonNull(method));
        List<ChannelPeaks> each = channels.stream()
                .map(channel -> new ChannelPeaks(requireNonNull(method), channel, traces))
                .toList();
        List<String> units = each.stream()
                .map(it -> own ? it.integratedUnit() : it.channel().areaUnit())
                .filter(Objects::nonNull)
                .map(SenderText::storable)
                .toList();
        var scale = new AreaScale(source, units.isEmpty() ? null : units.get(0));
        if (!units.stream().allMatch(unit -> scale.matches(new AreaScale(source, unit)))) {
            field.reject(
                    RunProblem.SEVERAL_AREA_UNITS,
                    ProblemPart.and(units.stream()
                            .distinct()
                            .limit(5)
                            .map(SenderText::brief)
                            .toList()));
            return null;
        }
        List<Peak> found = each.stream()
                .flatMap(it -> (own ? it.ofTrace(requireNonNull(role)) : it.ofTable()).stream())
                .toList();
        var provenance = new Provenance(
                source,
                own ? Integrator.VERSION : null,
                scale.unit(),
                file,
                each.stream()
                        .map(it -> own ? it.asIntegrated() : it.asTabulated())
                        .toList());
        List<Peak> peaks = found.stream()
                .filter(peak -> compoundOf(peak)
                        .map(compound -> compound.readAt(peak.wavelengthNm(), provenance))
                        .orElse(true))
                .toList();
        int before = problems.count();
        check(field, peaks);
        return problems.count() > before
                ? null
                : new PeakTable(
                        field.path(), peaks, provenance, traces.acquisition(header, channels), own ? each : List.of());
    }

    /** What {@link PeakReader} asks of stated peaks. */
    private void check(JsonField field, List<Peak> peaks) {
        if (peaks.size() > limits.peaks()) {
            field.reject(RunProblem.TOO_MANY_PEAKS, peaks.size(), limits.peaks());
            return;
        }
        checkOneOfEach(requireNonNull(method), field, peaks);
        for (Peak peak : peaks) {
            if (peak.area() > JsonField.LARGEST.doubleValue()) {
                field.reject(RunProblem.AREA_TOO_LARGE, PeakTable.describe(peak));
            }
            if (role == Role.SUITABILITY && peak.retentionMin() == null) {
                field.reject(RunProblem.NO_PEAK_TIME, PeakTable.describe(peak));
            }
        }
    }

    static void checkOneOfEach(Method method, JsonField field, List<Peak> peaks) {
        var first = new HashMap<String, Peak>();
        for (Peak peak : peaks) {
            String analyte = peak.analyte();
            if (analyte == null
                    || method.compoundNamed(analyte).map(Compound::severalPeaks).orElse(true)) {
                continue;
            }
            Peak earlier = first.putIfAbsent(analyte, peak);
            if (earlier != null) {
                field.reject(RunProblem.TWO_PEAKS, analyte, PeakTable.describe(earlier), PeakTable.describe(peak));
            }
        }
    }

    private Optional<Compound> compoundOf(Peak peak) {
        return Optional.ofNullable(peak.analyte()).flatMap(requireNonNull(method)::compoundNamed);
    }
}
