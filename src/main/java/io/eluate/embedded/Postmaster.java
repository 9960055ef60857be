package io.eluate.embedded;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.SystemUtils;

/**
 * The server's main process, as its postmaster.pid records it. That file outlasts a power cut and is copied with the
 * folder, so the number in it may be that of another program, or of another PostgreSQL.
 *
 * @param folder the server's own, in the data folder
 * @param cluster the database in it
 */
record Postmaster(Path folder, Path cluster) {
    private static final int PID_LINE = 0;
    private static final int CLUSTER_LINE = 1;
    private static final int STARTED_LINE = 2;

    Path pidFile() {
        return cluster.resolve("postmaster.pid");
    }

    /** Whichever process has the recorded number now. */
    Optional<ProcessHandle> recorded() throws IOException {
        return number(PID_LINE).flatMap(ProcessHandle::of);
    }

    /** Whether a server runs on this very folder, whichever PostgreSQL's programs started it. */
    boolean isRunning() throws IOException {
        Optional<ProcessHandle.Info> process = recorded().map(ProcessHandle::info);
        if (process.isEmpty()) {
            return false;
        }
        ProcessHandle.Info info = process.get();
        if (info.command()
                .filter(command -> Path.of(command).startsWith(folder))
                .isPresent()) {
            return true;
        }
        return SystemUtils.IS_OS_WINDOWS
                ? wroteTheFile(info)
                : info.arguments().map(List::of).orElse(List.of()).contains(cluster.toString());
    }

    /** Windows does not show a process's arguments. A number passes on only after the recorded start. */
    private boolean wroteTheFile(ProcessHandle.Info info) throws IOException {
        Optional<Instant> recorded = number(STARTED_LINE).map(Instant::ofEpochSecond);
        Optional<Instant> started = info.startInstant();
        // The file is in the machine's code page.
        String here = CharMatcher.ascii().retainFrom(cluster.toString().replace('\\', '/'));
        return line(CLUSTER_LINE).map(CharMatcher.ascii()::retainFrom).equals(Optional.of(here))
                && recorded.isPresent()
                && started.isPresent()
                && started.get().isBefore(recorded.get().plus(Duration.ofSeconds(2)));
    }

    private Optional<Long> number(int line) throws IOException {
        return line(line).map(Longs::tryParse);
    }

    private Optional<String> line(int index) throws IOException {
        return Files.exists(pidFile())
                ? Files.readAllLines(pidFile(), ISO_8859_1).stream().skip(index).findFirst()
                : Optional.empty();
    }
}
