package io.eluate.gateway;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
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
    private final Map<String, SentRevision> sentRevisions = new LinkedHashMap<>();
    /** By run, the digests of all the measurements that it has been sent with. */
    private final SetMultimap<String, String> measurements = HashMultimap.create();

    private @Nullable FileChannel channel;

    private SentLog() {}

    /** Knows what was sent, and keeps what is added only in memory. */
    public static SentLog peek(Path file) throws IOException {
        var sentLog = new SentLog();
        sentLog.load(file);
        return sentLog;
    }

    /** The caller holds the folder's lock. */
    public static SentLog open(Path file) throws IOException {
        var sentLog = new SentLog();
        long whole = sentLog.load(file);
        sentLog.channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .truncate(whole)
                .position(whole);
        try (var folder = FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
            folder.force(true);
        } catch (IOException windowsCannot) {
            // NTFS journals a new name by itself.
        }
        return sentLog;
    }

    /** Returns the length of the whole lines. A crash may have cut the last one short, but then nothing was sent on its strength. */
    private long load(Path file) throws IOException {
        byte[] bytes = Files.notExists(file) ? new byte[0] : Files.readAllBytes(file);
        int start = 0;
        for (int end = 0, line = 1; end < bytes.length; end++) {
            if (bytes[end] == '\n') {
                try {
                    SentRevision sentRevision = Json.read(Arrays.copyOfRange(bytes, start, end), SentRevision.class);
                    requireNonNull(sentRevision.source());
                    remember(sentRevision);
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

    Collection<SentRevision> sentRevisions() {
        return sentRevisions.values();
    }

    boolean has(String runId) {
        return sentRevisions.containsKey(runId);
    }

    /** Whether the run had these measurements once, and has others now. */
    boolean wasReplaced(SentRevision latest, String digest) {
        return !latest.source().digest().equals(digest) && measurements.containsEntry(latest.runId(), digest);
    }

    void record(SentRevision sentRevision) {
        if (channel != null) {
            try {
                var line = ByteBuffer.wrap(Bytes.concat(Json.bytes(sentRevision), new byte[] {'\n'}));
                while (line.hasRemaining()) {
                    channel.write(line);
                }
                channel.force(true);
            } catch (IOException e) {
                throw new SendingStoppedException("cannot write down what it sends: " + e.getMessage());
            }
        }
        remember(sentRevision);
    }

    private void remember(SentRevision sentRevision) {
        sentRevisions.put(sentRevision.runId(), sentRevision);
        measurements.put(sentRevision.runId(), sentRevision.source().digest());
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
