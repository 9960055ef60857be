package io.eluate.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

/** Walks a stream's characters, keeping those of one record, up to a limit, and able to step back among them. */
final class CharacterCursor {
    static final int END = -1;

    /** A place within the record being read. */
    record Mark(int offset, long line, long column) {}

    private static final int CHUNK = 8192;

    private final Reader reader;
    private final boolean rawBytes;
    private final int limit;
    private final StringBuilder kept = new StringBuilder();
    private char[] buffer = new char[CHUNK];
    private int next;
    private int end;
    private long line = 1;
    private long column;
    private boolean afterReturn;

    CharacterCursor(InputStream input, Charset unmarked, int limit) throws IOException {
        var stream = new PushbackInputStream(input, JsonEncoding.HEAD);
        byte[] head = stream.readNBytes(JsonEncoding.HEAD);
        JsonEncoding encoding = JsonEncoding.of(head, unmarked);
        stream.unread(head, encoding.markLength(), head.length - encoding.markLength());
        // UTF-8 passes through byte for byte, so that a rejection keeps the true original. In any other
        // encoding a bad byte becomes a NUL, which no JSON may hold.
        rawBytes = encoding.charset().equals(UTF_8);
        reader = new InputStreamReader(
                stream,
                (rawBytes ? ISO_8859_1 : encoding.charset())
                        .newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith("\0"));
        this.limit = limit;
    }

    int peek() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(reader.read(buffer), 0);
        }
        return next == end ? END : buffer[next];
    }

    /** Moves past the character that {@link #peek} gave. */
    void advance() {
        char c = buffer[next++];
        if (!overflowed()) {
            kept.append(c);
        }
        line += c == '\r' || (c == '\n' && !afterReturn) ? 1 : 0;
        column = c == '\r' || c == '\n' ? 0 : column + 1;
        afterReturn = c == '\r';
    }

    /** Passes a byte-order mark in mid-stream, as joining files leaves. Only between records. */
    boolean skipByteOrderMark() throws IOException {
        Mark start = begin();
        for (char c : (rawBytes ? "\u00EF\u00BB\u00BF" : "\uFEFF").toCharArray()) {
            if (peek() != c) {
                rewind(start);
                return false;
            }
            advance();
        }
        column = start.column();
        return true;
    }

    /** Starts a record here. */
    Mark begin() {
        kept.setLength(0);
        return mark();
    }

    Mark mark() {
        return new Mark(kept.length(), line, column);
    }

    /** Goes back to a mark. Nothing may have been passed since the record overflowed. */
    void rewind(Mark mark) {
        int back = kept.length() - mark.offset();
        if (back > next) {
            char[] wider = new char[Math.max(back + end - next, CHUNK)];
            System.arraycopy(buffer, next, wider, back, end - next);
            buffer = wider;
            end += back - next;
            next = back;
        }
        next -= back;
        kept.getChars(mark.offset(), kept.length(), buffer, next);
        kept.setLength(mark.offset());
        line = mark.line();
        column = mark.column();
    }

    boolean overflowed() {
        return kept.length() > limit;
    }

    /** The record so far, as UTF-8. */
    byte[] bytes() {
        String text =
                overflowed() ? kept.toString() : CharMatcher.anyOf(" \t\r\n").trimTrailingFrom(kept);
        return text.getBytes(rawBytes ? ISO_8859_1 : UTF_8);
    }
}
