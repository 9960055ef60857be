package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/** A simulated instrument's export folder, and a gateway on it. */
final class ExportFolder {
    private final Path path;
    private long clock = 1_000_000;

    ExportFolder(Path home) throws IOException {
        path = Files.createDirectory(home.resolve("export"));
    }

    Path path() {
        return path;
    }

    /** Each file is newer than the one before. */
    ExportFolder save(String name, String text) throws IOException {
        return save(name, text.getBytes(UTF_8));
    }

    ExportFolder save(String name, byte[] content) throws IOException {
        Files.createDirectories(path.resolve(name).getParent());
        Files.setLastModifiedTime(Files.write(path.resolve(name), content), FileTime.fromMillis(clock += 1000));
        return this;
    }

    Gatewayed rehearse(String... flags) {
        return run(List.of("--dry-run"), flags);
    }

    Gatewayed sendTo(ReceivingService service, String... flags) {
        return run(List.of("--once", "--url=" + service.url()), flags);
    }

    private Gatewayed run(List<String> mode, String... flags) {
        return Gatewayed.of(
                path,
                Stream.of(mode, List.of("--time-zone=Europe/Moscow"), List.of(flags))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }
}
