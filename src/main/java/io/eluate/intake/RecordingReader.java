package io.eluate.intake;

import com.google.common.base.CharMatcher;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFiles;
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
            list.refuse("has " + list.size() + " signals; expected at most " + MOST_SIGNALS);
            return List.of();
        }
        return list.items("a list of signals").stream()
                .map(RecordingReader::signal)
                .filter(Objects::nonNull)
                .toList();
    }

    static Recording.@Nullable OriginalFile file(JsonField field, FileLimits limits) {
        if (!field.requireObject("an object with name and base64")) {
            return null;
        }
        String name = field.get("name").text("the file's name");
        byte[] bytes = content(field.get("base64"), limits);
        return name == null || bytes == null ? null : new Recording.OriginalFile(name, bytes);
    }

    static @Nullable InstrumentFile export(JsonField field, Recording.OriginalFile file, FileLimits limits) {
        try {
            return InstrumentFiles.read(file.bytes(), limits);
        } catch (UnreadableFileException e) {
            field.refuse(SenderText.brief(file.name()) + " " + e.getMessage());
            return null;
        }
    }

    private static InstrumentFile.@Nullable Channel signal(JsonField field) {
        if (!field.requireObject("an object with startMin, stepMin and values")) {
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
        String text = field.text("the file's bytes in Base64");
        if (text == null) {
            return null;
        }
        // Many encoders wrap their lines.
        String letters = CharMatcher.whitespace().removeFrom(text);
        long size = (letters.length() - CharMatcher.is('=').countIn(letters)) * 3L / 4;
        if (size > limits.fileBytes()) {
            field.refuse("holds " + size + " bytes, over the limit of " + limits.fileBytes()
                    + " (eluate.limits.file-bytes)");
            return null;
        }
        try {
            return Base64.getDecoder().decode(letters);
        } catch (IllegalArgumentException e) {
            field.refuse("is not Base64, or is cut short");
            return null;
        }
    }
}
