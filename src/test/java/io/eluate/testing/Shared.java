package io.eluate.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real and published data kept beside the project, in {@code ../shared}. */
public final class Shared {
    private static final Path FOLDER = Path.of("").toAbsolutePath().resolveSibling("shared");

    private Shared() {}

    /** A file or folder in there. Without {@code ../shared} the test is skipped, and says so. */
    public static Path path(String relative) {
        if (!Files.isDirectory(FOLDER)) {
            System.err.println("SKIPPED: a test needs ../shared/" + relative);
        }
        assumeTrue(Files.isDirectory(FOLDER), "../shared is absent");
        return FOLDER.resolve(relative);
    }
}
