package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A user's terminal, with nothing set but the PATH, a home folder and Java. What it prints is kept in target/it-logs. */
final class Terminal implements AutoCloseable {
    private static final int PATIENCE_MINUTES = 3;

    private final Path folder;
    private final Path home;
    private final Path log;
    /** Each command has a shell of its own, which first repeats these. */
    private final StringBuilder surroundings = new StringBuilder();

    private Process running;

    Terminal(Path folder, Path home) throws IOException {
        this.folder = folder;
        this.home = home;
        this.log = Files.createTempFile(Files.createDirectories(Path.of("target/it-logs")), "terminal-", ".log");
    }

    /** Runs each to its end, which must be a success. {@code input} is the answer to any question. */
    void run(List<String> commands, String input) throws IOException, InterruptedException {
        for (String command : commands) {
            if (command.matches("(cd|export) .*")) {
                surroundings.append(command).append('\n');
            } else {
                start(command, input);
                assertThat(running.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                        .as(command)
                        .isTrue();
                assertThat(running.exitValue())
                        .as("%s, after%n%s", command, output())
                        .isZero();
            }
        }
    }

    /** Leaves the last of them running, with these flags added. */
    void leaveRunning(List<String> commands, String flags) throws IOException, InterruptedException {
        run(commands.subList(0, commands.size() - 1), "");
        start(Iterables.getLast(commands) + " " + flags, "");
    }

    private void start(String command, String input) throws IOException {
        var builder = new ProcessBuilder("sh", "-ec", surroundings + "exec " + command)
                .directory(folder.toFile())
                .redirectInput(Files.writeString(home.resolve("typed"), input).toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1");
        running = builder.start();
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    void awaitPromisedLines(ManualSection section) {
        await().atMost(Duration.ofMinutes(PATIENCE_MINUTES))
                .failFast("the command has ended: see " + log, () -> !running.isAlive())
                .untilAsserted(() -> section.assertPromisedLinesIn(output()));
    }

    /** In place of Ctrl-C, whose signal a build in the background would ignore. */
    void interrupt() {
        if (running != null) {
            running.destroy();
            await().atMost(Duration.ofMinutes(PATIENCE_MINUTES)).until(() -> !running.isAlive());
        }
    }

    @Override
    public void close() {
        interrupt();
    }
}
