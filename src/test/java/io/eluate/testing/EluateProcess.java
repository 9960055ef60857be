package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.eluate.embedded.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The packaged jar as a real process, in the 256 MB heap that it must fit. Its output is kept in target/it-logs. */
public final class EluateProcess implements AutoCloseable {
    private static final Path JAR =
            Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    public static final int HEAP_MB = 256;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final ProcessBuilder builder;
    private Process process;
    private Path log;
    private final List<ProcessHandle> orphans = new ArrayList<>();
    private Path dataDir;
    private int httpPort;
    private int kafkaPort;

    private EluateProcess(int heapMb, Path workingDir, Map<String, String> properties, List<String> arguments) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx" + heapMb + "m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        properties.forEach((name, value) -> command.add("-D" + name + "=" + value));
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(arguments);
        builder = new ProcessBuilder(command).directory(workingDir.toFile()).redirectErrorStream(true);
        spawn();
    }

    private void spawn() {
        try {
            log = Files.createTempFile(Files.createDirectories(Path.of("target/it-logs")), "eluate-", ".log");
            process = builder.redirectOutput(log.toFile()).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts any command, and does not wait. */
    public static EluateProcess launch(Path workingDir, String... arguments) {
        return launch(workingDir, Map.of(), arguments);
    }

    public static EluateProcess launch(Path workingDir, Map<String, String> properties, String... arguments) {
        return new EluateProcess(HEAP_MB, workingDir, properties, List.of(arguments));
    }

    /** Starts {@code serve} on free ports, and waits until it is ready. */
    public static EluateProcess serve(Path dataDir, Map<String, String> properties) {
        return start("serve", dataDir, properties);
    }

    /** Starts {@code serve} or {@code demo} on free ports, in the folder above the data, and waits until it is ready. */
    public static EluateProcess start(String command, Path dataDir, Map<String, String> properties, String... flags) {
        return start(HEAP_MB, command, dataDir, properties, flags);
    }

    /** As {@link #serve}, with another heap. */
    public static EluateProcess serveInHeap(int heapMb, Path dataDir, Map<String, String> properties) {
        return start(heapMb, "serve", dataDir, properties);
    }

    private static EluateProcess start(
            int heapMb, String command, Path dataDir, Map<String, String> properties, String... flags) {
        int http = FreePorts.next();
        int kafka = FreePorts.next();
        Path data = dataDir.toAbsolutePath();
        var arguments =
                new ArrayList<>(List.of(command, "--data-dir=" + data, "--http-port=" + http, "--kafka-port=" + kafka));
        arguments.addAll(List.of(flags));
        var eluate = new EluateProcess(heapMb, data.getParent(), properties, arguments);
        eluate.dataDir = data;
        eluate.httpPort = http;
        eluate.kafkaPort = kafka;
        try {
            eluate.awaitOutput("Eluate is ready");
        } catch (RuntimeException | AssertionError e) {
            eluate.close();
            throw e;
        }
        return eluate;
    }

    public URI http() {
        return URI.create("http://" + Ports.LOOPBACK + ":" + httpPort);
    }

    public HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(http().resolve(path)));
    }

    /** Posts JSON Lines. */
    public HttpResponse<String> post(String path, byte[] body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(http().resolve(path))
                .header("Content-Type", "application/x-ndjson")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Starts the ended service again on the same ports, and waits until it is ready. */
    public void restart() {
        spawn();
        awaitOutput("Eluate is ready");
    }

    /** SIGSTOP. */
    public void freeze() throws IOException {
        Signals.send("STOP", process.pid());
    }

    public void resume() throws IOException {
        Signals.send("CONT", process.pid());
    }

    /** Of the built-in broker. */
    public String bootstrapServers() {
        return Ports.LOOPBACK + ":" + kafkaPort;
    }

    /** Standard output and error so far. */
    public String output() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void awaitOutput(String text) {
        await("'" + text + "' in " + log).atMost(PATIENCE).until(() -> !process.isAlive() || output().contains(text));
        if (!output().contains(text)) {
            throw new AssertionError("Eluate ended before printing '" + text + "':\n" + output());
        }
    }

    /** Returns the exit code. */
    public int awaitExit() {
        await("the end of " + log).atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** SIGTERM. Returns the exit code. */
    public int stop() {
        process.destroy();
        return awaitExit();
    }

    /** SIGKILL. The built-in database lives on, as it would, until the next start or {@link #close()}. */
    public void kill() {
        database().ifPresent(orphans::add);
        process.destroyForcibly();
        awaitExit();
    }

    /** The built-in database's process, while there is one. */
    public Optional<ProcessHandle> database() {
        if (dataDir == null || !Files.exists(dataDir.resolve("postgresql/data/postmaster.pid"))) {
            return Optional.empty();
        }
        try {
            return ProcessHandle.of(Long.parseLong(Files.readAllLines(dataDir.resolve("postgresql/data/postmaster.pid"))
                    .get(0)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            stop();
        } finally {
            process.destroyForcibly();
            orphans.forEach(ProcessHandle::destroy);
            await().atMost(PATIENCE)
                    .until(() -> orphans.stream()
                            .allMatch(orphan -> orphan.info().command().isEmpty()));
        }
    }
}
