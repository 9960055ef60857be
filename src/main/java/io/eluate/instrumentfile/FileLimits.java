package io.eluate.instrumentfile;

/** Checked before memory is allocated. */
public record FileLimits(int fileBytes, long unzippedBytes, int points) {
    public static final FileLimits DEFAULT = new FileLimits(10 << 20, 100L << 20, 2_000_000);
}
