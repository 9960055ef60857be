package io.eluate.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.SystemUtils;

/** A program that a test runs beside Eluate. Its output is kept in target/it-logs. */
public final class Program implements AutoCloseable {
    private final Process process;
    private final Path log;

    Program(String name, List<String> command) throws IOException {
        log = Files.createTempFile(Files.createDirectories(Path.of("target/it-logs")), name + "-", ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** PostgreSQL and PgBouncer refuse root. In a user namespace they are nobody, and still the owner of root's files. */
    static Program unprivileged(String name, String... command) throws IOException {
        var whole = new ArrayList<>(List.of(command));
        if ("root".equals(SystemUtils.USER_NAME)) {
            whole.addAll(0, List.of("unshare", "-U"));
        }
        return new Program(name, whole);
    }

    /** A client from docs/examples, started as the docs say. */
    public static Program example(String name, String... arguments) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "target/quarkus-app/lib/main/*" + File.pathSeparator + "target/quarkus-app/lib/boot/*",
                "docs/examples/clients/" + name + ".java"));
        command.addAll(List.of(arguments));
        return new Program(name, command);
    }

    static boolean isOnPath(String name) {
        return Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv("PATH"))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, name)));
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(log), Charset.defaultCharset());
    }

    public void awaitOutput(String text) throws IOException {
        await(log.toString()).atMost(Duration.ofMinutes(1)).until(() -> !process.isAlive() || output().contains(text));
        assertThat(output()).contains(text);
    }

    void awaitSuccess() throws IOException {
        assertThat(process.onExit().join().exitValue()).as(output()).isZero();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
