package io.eluate.store;

import com.google.common.primitives.Bytes;
import io.eluate.intake.AcceptedInput;
import io.eluate.json.Json;
import io.eluate.run.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A revision of a run as its two columns hold it. The decoded run repeats most of a short original, so they are compressed as one:
 * {@code original} then has the decoded run as its first line, and {@code decoded} is null until a recomputation reads the run
 * otherwise. Before a long original that line is empty, so that evaluation never fetches a signal.
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
public record StoredRun(byte @Nullable [] decoded, byte[] original) {
    /** In SQL or HQL, the value that {@link #run} takes. */
    public static final String DECODED = "coalesce(decoded, original)";

    private static final int LONGEST_SHARED = 4096;
    private static final byte[] LINE_END = {'\n'};

    public static StoredRun of(AcceptedInput input) {
        byte[] original = input.original();
        return original.length > LONGEST_SHARED
                ? new StoredRun(decoded(input.run()), Compression.compress(Bytes.concat(LINE_END, original)))
                : new StoredRun(null, Compression.compress(Bytes.concat(Json.bytes(input.run()), LINE_END, original)));
    }

    /** For a column that holds nothing else. */
    public static byte[] decoded(Run run) {
        return Compression.compress(Json.bytes(run));
    }

    public static Run run(byte[] decoded) {
        byte[] lines = Compression.expand(decoded);
        int end = Bytes.indexOf(lines, LINE_END);
        return Json.read(end < 0 ? lines : Arrays.copyOf(lines, end), Run.class);
    }

    /** The bytes that were received. An earlier release's row holds just those. */
    public static byte[] received(byte[] original) {
        if (!Compression.isCompressed(original)) {
            return original;
        }
        byte[] lines = Compression.expand(original);
        return Arrays.copyOfRange(lines, Bytes.indexOf(lines, LINE_END) + 1, lines.length);
    }

    public AcceptedInput input() {
        return new AcceptedInput(run(decoded == null ? original : decoded), received(original));
    }
}
