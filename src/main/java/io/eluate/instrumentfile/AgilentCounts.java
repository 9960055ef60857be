package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;

/** The three ways in which a .ch file stores its detector's counts. */
enum AgilentCounts {
    /** Records of steps from one count to the next, up to a record of none. */
    STEPS {
        @Override
        void each(ByteBuffer data, DoubleConsumer counts) throws UnreadableFileException {
            long count = 0;
            while (true) {
                byte mark = data.get();
                int points = Byte.toUnsignedInt(data.get());
                if (points == 0 && (mark == 0 || mark == RECORD)) {
                    return;
                }
                if (mark != RECORD) {
                    throw new UnreadableFileException(FileProblem.CORRUPT_SIGNAL, data.position() - 2);
                }
                for (int i = 0; i < points; i++) {
                    short step = data.getShort();
                    count = step == Short.MIN_VALUE ? data.getInt() : count + step;
                    counts.accept((double) count);
                }
            }
        }
    },

    /** Changes of the step, to the end of the file. */
    STEPS_OF_STEPS {
        @Override
        void each(ByteBuffer data, DoubleConsumer counts) {
            int start = data.position();
            long count = 0;
            long step = 0;
            boolean allInFull = true;
            while (data.hasRemaining()) {
                short word = data.getShort();
                if (word == Short.MAX_VALUE) {
                    count = (long) data.getShort() << Integer.SIZE | Integer.toUnsignedLong(data.getInt());
                    step = 0;
                } else if (word == 0 && allInFull && !data.hasRemaining() && data.position() > start + Short.BYTES) {
                    return; // an instrument that writes every count in full closes with a zero
                } else {
                    allInFull = false;
                    step += word;
                    count += step;
                }
                counts.accept((double) count);
            }
        }
    },

    FLOATS {
        @Override
        void each(ByteBuffer data, DoubleConsumer counts) {
            data.order(ByteOrder.LITTLE_ENDIAN);
            while (data.hasRemaining()) {
                counts.accept(data.getDouble());
            }
        }
    };

    private static final byte RECORD = 16;

    abstract void each(ByteBuffer data, DoubleConsumer counts) throws UnreadableFileException;

    /** No field gives their number, so they are counted before there is an array for them. */
    double[] decode(ByteBuffer data, FileLimits limits) throws UnreadableFileException {
        int[] points = {0};
        try {
            each(data.duplicate(), count -> points[0]++);
        } catch (BufferUnderflowException e) {
            throw new UnreadableFileException(FileProblem.CUT_IN_SIGNAL, data.limit());
        }
        if (points[0] > limits.points()) {
            throw new UnreadableFileException(FileProblem.SIGNAL_TOO_LONG, points[0], limits.points());
        }
        var counts = DoubleBuffer.allocate(points[0]);
        each(data, counts::put);
        return counts.array();
    }
}
