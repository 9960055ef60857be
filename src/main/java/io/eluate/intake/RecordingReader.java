package io.eluate.intake;

import com.google.common.base.CharMatcher;
import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.instrumentfile.UnreadFormat;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.Trace;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a run's {@code signals} and {@code file} into channels. */
final class RecordingReader {
    /** More than any detector records at once; it bounds the work of choosing among them. */
    private static final int MOST_SIGNALS = 1_000;

    private RecordingReader() {}

    /** Those that are readable, each named by its place. */
    static List<InstrumentFile.Channel> signals(JsonField list) {
        if (list.size() > MOST_SIGNALS) {
            list.reject(RunProblem.TOO_MANY_SIGNALS, list.size(), MOST_SIGNALS);
            return List.of();
        }
        return list.items(Expectation.SIGNALS).stream()
                .map(RecordingReader::signal)
                .filter(Objects::nonNull)
                .toList();
    }

    static Recording.@Nullable OriginalFile file(JsonField field, FileLimits limits) {
        if (!field.requireObject(Expectation.FILE)) {
            return null;
        }
        String name = field.get("name").text(Expectation.FILE_NAME);
        byte[] bytes = content(field.get("base64"), limits);
        return name == null || bytes == null ? null : new Recording.OriginalFile(name, bytes);
    }

    static @Nullable InstrumentFile instrumentFile(JsonField field, Recording.OriginalFile file, FileLimits limits) {
        try {
            return InstrumentFiles.read(file.bytes(), limits);
        } catch (UnreadableFileException e) {
            field.reject(
                    RunProblem.UNREADABLE_FILE,
                    SenderText.brief(file.name()),
                    UnreadFormat.explain(file.name(), e).phrase());
            return null;
        }
    }

    private static InstrumentFile.@Nullable Channel signal(JsonField field) {
        if (!field.requireObject(Expectation.SIGNAL)) {
            return null;
        }
        Double start = field.get("startMin").signed();
        Double step = field.get("stepMin").positive();
        double[] values = field.get("values").points();
        String unit = field.get("unit").optional(JsonField::id);
        Double wavelength = PeakReader.figure(field, "wavelengthNm");
        return start == null || step == null || values == null
                ? null
                : new InstrumentFile.Channel(
                        field.path(), wavelength, new Trace(start, step, values, unit), null, null);
    }

    private static byte @Nullable [] content(JsonField field, FileLimits limits) {
        String text = field.text(Expectation.FILE_BYTES);
        if (text == null) {
            return null;
        }
        // Many encoders wrap their lines.
        String letters = CharMatcher.whitespace().removeFrom(text);
        long size = (letters.length() - CharMatcher.is('=').countIn(letters)) * 3L / 4;
        if (size > limits.fileBytes()) {
            field.reject(RunProblem.FILE_OVER_LIMIT, size, limits.fileBytes());
            return null;
        }
        try {
            return Base64.getDecoder().decode(letters);
        } catch (IllegalArgumentException e) {
            field.reject(RunProblem.FILE_NOT_BASE64);
            return null;
        }
    }
}
