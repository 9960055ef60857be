package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Splits JSON Lines, a JSON array, or objects over several lines each, into the bytes of each run. It holds one run at
 * a time, and judges none: a broken line is one piece, for {@link Intake} to reject, and the next is read as usual.
 */
public final class RunStream {
    /**
     * What stands in the place of one run.
     *
     * @param line where it starts, from 1
     * @param bytes in UTF-8; cut short just past {@link InputLimits#recordBytes}, so an over-long piece is still over-long
     */
    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    public record Piece(long line, byte[] bytes) {}

    /** Space, commas, the separator of JSON text sequences, and the end-of-file mark of DOS. */
    private static final String BETWEEN_RUNS = " \t\r\n,\u001E\u001A";

    private final CharacterCursor cursor;
    private final InputLimits limits;

    /** Whether the stream starts with an array of runs. Elsewhere an array is just not a run. */
    private boolean ofArrays;

    private boolean started;
    private boolean inArray;

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. The caller closes the stream. */
    public RunStream(InputStream input, InputLimits limits) throws IOException {
        this(input, UTF_8, limits);
    }

    /** Reads the given encoding, such as windows-1251, unless the first bytes show another. */
    public RunStream(InputStream input, Charset encoding, InputLimits limits) throws IOException {
        this.cursor = new CharacterCursor(input, encoding, limits.recordBytes());
        this.limits = limits;
    }

    /** The next piece, or null at the end. */
    public @Nullable Piece next() throws IOException {
        skipToRun();
        CharacterCursor.Mark start = cursor.begin();
        int first = cursor.peek();
        if (first == CharacterCursor.END) {
            // An array that never closes was cut short, and may have lost runs: that must not pass in silence.
            Piece unclosed = inArray ? new Piece(start.line(), new byte[] {'['}) : null;
            inArray = false;
            return unclosed;
        }
        if (first != '{' && first != '[') {
            readUntil(inArray ? ",]\r\n" : "\r\n");
        } else {
            switch (new ObjectBoundary(cursor, start, limits.depth()).read()) {
                case CLOSED -> readTrailingText();
                case CLOSED_BROKEN -> readUntil(inArray ? ",]\r\n" : "\r\n");
                case OPEN -> inArray &= cursor.peek() != CharacterCursor.END;
            }
        }
        return new Piece(start.line(), cursor.bytes());
    }

    private void skipToRun() throws IOException {
        for (int c = cursor.peek(); c != CharacterCursor.END; c = cursor.peek()) {
            if (BETWEEN_RUNS.indexOf(c) >= 0) {
                cursor.advance();
            } else if (inArray ? c == ']' : c == '[' && (ofArrays || !started) && opensRuns()) {
                inArray = !inArray;
                ofArrays = true;
                cursor.advance();
            } else if (c == '{' || !cursor.skipByteOrderMark()) {
                break;
            }
        }
        started = true;
    }

    /** False for a line such as {@code [1, 2]} or {@code [INFO] started}. */
    private boolean opensRuns() throws IOException {
        CharacterCursor.Mark start = cursor.begin();
        cursor.advance();
        boolean empty = true;
        int c = cursor.peek();
        for (; c != CharacterCursor.END && "{]\r\n".indexOf(c) < 0 && !cursor.overflowed(); c = cursor.peek()) {
            empty &= c == ' ';
            cursor.advance();
        }
        cursor.rewind(start);
        return c != ']' || empty;
    }

    /** Anything after a run on its line, other than another run, makes the whole line a broken one. */
    private void readTrailingText() throws IOException {
        while (cursor.peek() == ' ' || cursor.peek() == '\t') {
            cursor.advance();
        }
        int c = cursor.peek();
        if (!inArray && c != '{' && c != 0xEF && c != 0xFEFF && BETWEEN_RUNS.indexOf(c) < 0) {
            readUntil("\r\n");
        }
    }

    private void readUntil(String ends) throws IOException {
        for (int c = cursor.peek(); c != CharacterCursor.END && ends.indexOf(c) < 0; c = cursor.peek()) {
            cursor.advance();
        }
    }
}
