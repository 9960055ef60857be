package io.eluate.gateway;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Bytes;
import io.eluate.json.Json;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the gateway has sent on one line: a file of JSON lines, each on the disk before anything depends on it. */
public final class SentLog implements Closeable {
    private final Map<String, SentRevision> issues = new LinkedHashMap<>();
    private @Nullable FileChannel channel;

    private SentLog() {}

    /** Knows what was sent, and keeps what is added only in memory. */
    public static SentLog peek(Path file) throws IOException {
        var journal = new SentLog();
        journal.load(file);
        return journal;
    }

    /** The caller holds the folder's lock. */
    public static SentLog open(Path file) throws IOException {
        var journal = new SentLog();
        long whole = journal.load(file);
        journal.channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .truncate(whole)
                .position(whole);
        try (var folder = FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
            folder.force(true);
        } catch (IOException windowsCannot) {
            // NTFS journals a new name by itself.
        }
        return journal;
    }

    /** Returns the length of the whole lines. A crash may have cut the last one short, but then nothing was sent on its strength. */
    private long load(Path file) throws IOException {
        byte[] bytes = Files.notExists(file) ? new byte[0] : Files.readAllBytes(file);
        int start = 0;
        for (int end = 0, line = 1; end < bytes.length; end++) {
            if (bytes[end] == '\n') {
                try {
                    SentRevision issue = Json.read(Arrays.copyOfRange(bytes, start, end), SentRevision.class);
                    requireNonNull(issue.source());
                    issues.put(issue.runId(), issue);
                } catch (RuntimeException e) {
                    throw new IOException(
                            "line %d of %s is damaged; restore the file from a backup".formatted(line, file));
                }
                start = end + 1;
                line++;
            }
        }
        return start;
    }

    Collection<SentRevision> issues() {
        return issues.values();
    }

    boolean has(String runId) {
        return issues.containsKey(runId);
    }

    void record(SentRevision issue) {
        if (channel != null) {
            try {
                var line = ByteBuffer.wrap(Bytes.concat(Json.bytes(issue), new byte[] {'\n'}));
                while (line.hasRemaining()) {
                    channel.write(line);
                }
                channel.force(true);
            } catch (IOException e) {
                throw new SendingStoppedException("cannot write down what it sends: " + e.getMessage());
            }
        }
        issues.put(issue.runId(), issue);
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
