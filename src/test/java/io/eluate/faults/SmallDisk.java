package io.eluate.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.SystemUtils;

/** A file system of 400 MB in memory, mounted on a test's folder. The test is skipped where that is not allowed. */
final class SmallDisk implements AutoCloseable {
    private static final int MEGABYTES = 400;

    private final Path folder;
    private final Path filler;

    SmallDisk(Path folder) throws IOException {
        this.folder = folder;
        this.filler = folder.resolve("filler");
        assumeTrue(SystemUtils.IS_OS_LINUX, "only Linux has tmpfs");
        String refusal = failureOf("mount", "-t", "tmpfs", "-o", "size=" + MEGABYTES + "m", "tmpfs", folder.toString());
        assumeTrue(refusal.isEmpty(), refusal);
    }

    void fill() {
        assertThatIOException().isThrownBy(() -> {
            try (OutputStream out = Files.newOutputStream(filler, CREATE, APPEND)) {
                for (int written = 0; written <= MEGABYTES; written++) {
                    out.write(new byte[1 << 20]);
                }
            }
        });
    }

    void free() throws IOException {
        Files.delete(filler);
    }

    @Override
    public void close() throws IOException {
        assertThat(failureOf("umount", "--lazy", folder.toString())).isEmpty();
    }

    private static String failureOf(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.onExit().join().exitValue() == 0 ? "" : command[0] + " failed: " + printed;
    }
}
