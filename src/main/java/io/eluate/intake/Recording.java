package io.eluate.intake;

import static java.util.Objects.requireNonNull;

import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.signal.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an instrument recorded for a run: its traces, and the file that it exported. */
public record Recording(List<Channel> channels, @Nullable OriginalFile file) {

    /** A signal's {@code name} is its place in the run, such as {@code signals[0]}. */
    public record Channel(String name, @Nullable Double wavelengthNm, Trace trace) {}

    /** A run's {@code file}, byte for byte. */
    @SuppressWarnings("ArrayRecordComponent") // megabytes; never compared
    public record OriginalFile(String name, byte[] bytes) {
        public String sha256() {
            return RejectedInput.sha256(bytes);
        }
    }

    /**
     * From a stored run's original bytes: its signals, or else every trace of its file. What cannot be read is left out,
     * since intake never looked at a signal or a file that came beside stated peaks.
     */
    public static Recording of(byte[] original, InputLimits limits) {
        var problems = new Problems();
        JsonField run = JsonField.root(
                ParsedInput.read(original, ParsedInput.WIDEST_LIMITS, problems).root(), limits, problems);
        OriginalFile file =
                run.get("file").optional(field -> RecordingReader.file(field, ParsedInput.WIDEST_LIMITS.files()));
        List<InstrumentFile.Channel> channels = RecordingReader.signals(run.get("signals"));
        if (channels.isEmpty() && file != null) {
            InstrumentFile instrumentFile = RecordingReader.instrumentFile(run.get("file"), file, limits.files());
            channels = instrumentFile == null ? List.of() : instrumentFile.channels();
        }
        return new Recording(
                channels.stream()
                        .filter(channel -> channel.trace() != null)
                        .map(it -> new Channel(it.name(), it.wavelengthNm(), requireNonNull(it.trace())))
                        .toList(),
                file);
    }
}
