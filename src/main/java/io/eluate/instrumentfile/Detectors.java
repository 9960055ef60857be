package io.eluate.instrumentfile;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Detectors' names. One detector has several channels, and a run may be read from more than one of them. */
public final class Detectors {
    private static final Pattern CHANNEL = Pattern.compile(
            "(?s),.*+|(?:(?<=\\d)|[ _-])Ch ?[A-Z\\d](?!\\p{L}).*+|(?<=[A-Z]{3}\\d) ?[A-H]\\b.*+|(?i:[ :@-]?\\d{3}(?:\\.\\d++)? ?nm).*+");

    private Detectors() {}

    /** "DAD1" of "DAD1 A, Sig=210,4", and "Detector A" of "Detector A-Ch2". Null if nothing but a channel is named. */
    public static @Nullable String of(@Nullable String signal) {
        String name = CHANNEL.matcher(" " + Ascii.truncate(Strings.nullToEmpty(signal), 100, ""))
                .replaceFirst("")
                .strip();
        return TableNumbers.isAbsent(name) ? null : name;
    }

    /** The wavelength in a channel's description, such as "260nm". */
    public static @Nullable Double wavelength(String description) {
        return ColumnHeading.wavelength(description);
    }
}
