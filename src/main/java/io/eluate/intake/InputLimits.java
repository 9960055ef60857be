package io.eluate.intake;

import io.eluate.instrumentfile.FileLimits;
import java.time.Duration;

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

    /** A parsed value takes many times the memory of its text, so their number is bounded too. */
    int tokens() {
        return Math.max(recordBytes / 8, 100_000);
    }
}
