package io.eluate.instrumentfile.lcd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.Resampler;
import io.eluate.instrumentfile.TextDecoding;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.Trace;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One channel of an .lcd file: blocks of steps of varying length, and a status record that scales them. */
final class LcdSignal {
    private static final int INTERVAL_MS = 4;
    private static final int POINTS = 8;
    private static final int BLOCKS = 24;
    private static final int BLOCK_POINTS = 256;

    private static final int STATUS_BYTES = 64;
    private static final int DELAY_MS = 12;
    private static final int SCALE = 16;
    private static final int GAIN = 24;
    private static final int PER_UNIT = 32;
    private static final int UNIT = 40;

    private final String name;
    private final ByteBuffer data;
    private final ByteBuffer status;

    /** @param number the channel's, from 1 */
    LcdSignal(String name, byte[] stream, byte[] statuses, int number) {
        this.name = name;
        this.data = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
        boolean listed = number >= 1 && number <= statuses.length / STATUS_BYTES;
        this.status = ByteBuffer.wrap(
                        listed
                                ? Arrays.copyOfRange(statuses, (number - 1) * STATUS_BYTES, number * STATUS_BYTES)
                                : new byte[STATUS_BYTES])
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    /** What a gain other than 1 does to the signal is not known. */
    boolean isOfKnownLayout() {
        return data.limit() >= BLOCKS
                && new String(data.array(), 0, 4, ISO_8859_1).equals("RC\0\0")
                && status.getDouble(GAIN) == 1;
    }

    /** Null if it has no points. */
    @Nullable
    Trace trace(FileLimits limits) throws UnreadableFileException {
        int points = data.getInt(POINTS);
        if (points == 0) {
            return null;
        }
        if (points >= limits.points()) {
            throw new UnreadableFileException(FileProblem.SIGNAL_TOO_LONG, points + 1L, limits.points());
        }
        double scale = status.getDouble(SCALE) / status.getDouble(PER_UNIT);
        if (points < 0 || points > data.limit() || scale == 0) {
            throw corrupt();
        }
        double[] values = new double[points + 1];
        data.position(BLOCKS);
        try {
            for (int from = 1; from <= points; from += BLOCK_POINTS) {
                readBlock(values, from, Math.min(values.length, from + BLOCK_POINTS), scale);
            }
        } catch (BufferUnderflowException e) {
            throw corrupt();
        }
        // The first point lies one interval after the delay, and the export repeats it at the delay itself.
        values[0] = values[1];
        return Resampler.spaced(
                status.getInt(DELAY_MS) / 60_000.0, data.getInt(INTERVAL_MS) / 60_000.0, values, unit());
    }

    /** Its length stands before it and after it. */
    private void readBlock(double[] values, int from, int to, double scale) throws UnreadableFileException {
        int length = data.getChar();
        int end = data.position() + length;
        long count = 0;
        for (int point = from; point < to; point++) {
            count += step();
            values[point] = count * scale;
        }
        if (data.position() != end || data.getChar() != length) {
            throw corrupt();
        }
    }

    /** The top three bits count the bytes that follow, and the other bits are a signed number. */
    private long step() {
        int first = Byte.toUnsignedInt(data.get());
        long step = (first & 0x0F) - (long) (first & 0x10);
        for (int further = first >> 5; further > 0; further--) {
            step = step << Byte.SIZE | Byte.toUnsignedLong(data.get());
        }
        return step;
    }

    private @Nullable String unit() {
        String padded = TextDecoding.field(Arrays.copyOfRange(status.array(), UNIT, STATUS_BYTES));
        return Strings.emptyToNull(padded.split("\0", 2)[0].strip());
    }

    private UnreadableFileException corrupt() {
        return new UnreadableFileException(FileProblem.CORRUPT_PART, name);
    }
}
