package io.eluate.intake;

import com.google.common.primitives.Ints;
import io.eluate.instrumentfile.FileLimits;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/**
 * How much one run may ask of Eluate.
 *
 * @param depth of nested objects and lists
 * @param idLength in characters
 * @param ahead how far past the clock {@code acquiredAt} may be
 */
public record InputLimits(int recordBytes, int depth, int peaks, int idLength, Duration ahead, FileLimits files) {
    public static final InputLimits DEFAULT =
            new InputLimits(16 << 20, 64, 10_000, 200, Duration.ofDays(1), FileLimits.DEFAULT);

    private static final String PREFIX = "eluate.limits.";

    /** Reads {@code eluate.limits.*}. A bad value gives an {@link IllegalArgumentException} that is worded for the user. */
    public static InputLimits of(Config config) {
        return new InputLimits(
                count(config, "record-bytes", DEFAULT.recordBytes, 1 << 30),
                count(config, "depth", DEFAULT.depth, 500),
                count(config, "peaks", DEFAULT.peaks, 1_000_000),
                // Several ids share one index entry, which PostgreSQL holds to 2,704 bytes.
                count(config, "id-length", DEFAULT.idLength, DEFAULT.idLength),
                config.getOptionalValue(PREFIX + "ahead", String.class)
                        .map(InputLimits::duration)
                        .orElse(DEFAULT.ahead),
                new FileLimits(
                        count(config, "file-bytes", DEFAULT.files.fileBytes(), 1 << 30),
                        count(config, "unzipped-bytes", (int) DEFAULT.files.unzippedBytes(), 1 << 30),
                        count(config, "points", DEFAULT.files.points(), 100_000_000)));
    }

    /** A parsed value takes many times the memory of its text, so their number is bounded too. */
    int tokens() {
        return Math.max(recordBytes / 8, 100_000);
    }

    private static int count(Config config, String name, int otherwise, int most) {
        String text = config.getOptionalValue(PREFIX + name, String.class).orElse(String.valueOf(otherwise));
        Integer value = Ints.tryParse(text.strip());
        if (value == null || value < 1 || value > most) {
            throw new IllegalArgumentException(
                    PREFIX + name + " is '" + text + "'; expected a whole number from 1 to " + most);
        }
        return value;
    }

    private static Duration duration(String text) {
        Matcher parts = Pattern.compile("(?:PT?)?(\\d{1,7})([DHMS])")
                .matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    PREFIX + "ahead is '" + text + "'; expected a time such as 30m, 12h or 1d");
        }
        return Duration.parse((parts.group(2).equals("D") ? "P" : "PT") + parts.group(1) + parts.group(2));
    }
}
