package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A key to seal reports with, and poppler's check of the seal. */
public final class Seals {
    public static final String PASSWORD = "seal-password-3b1e";

    private Seals() {}

    public static Path keyStore(Path folder, String algorithm) throws IOException, InterruptedException {
        Path file = folder.resolve(algorithm + ".p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process made = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        algorithm,
                        "-dname",
                        "CN=Example Laboratory",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        PASSWORD)
                .start();
        assertThat(made.waitFor()).isZero();
        return file;
    }

    /** What pdfsig says of the file. Skips the test where it is not installed. */
    public static String pdfsig(byte[] pdf, Path folder) throws IOException {
        Path file = Files.write(Files.createTempFile(folder, "report", ".pdf"), pdf);
        Process check;
        try {
            check = new ProcessBuilder("pdfsig", "-nocert", file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            return abort("pdfsig is not on the PATH");
        }
        return new String(check.getInputStream().readAllBytes(), UTF_8);
    }
}
