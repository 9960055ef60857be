package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/**
 * The encoding that JSON's first bytes show: by a byte-order mark, or by the zeros around its first character.
 *
 * @param markLength bytes to skip
 */
record JsonEncoding(Charset charset, int markLength) {
    static final int HEAD = 4;

    private static final List<Charset> WIDEST_FIRST =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

    /** A code page leaves no mark and is never guessed: a wrong guess would rename samples and peaks. */
    static JsonEncoding of(byte[] bytes, Charset unmarked) {
        if (bytes.length > 1 && bytes[0] > 0 && bytes[1] > 0) {
            return new JsonEncoding(unmarked, 0);
        }
        for (Charset charset : WIDEST_FIRST) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (startsWith(bytes, mark)) {
                return new JsonEncoding(charset, mark.length);
            }
        }
        for (Charset charset : WIDEST_FIRST.subList(0, WIDEST_FIRST.size() - 1)) {
            if ("{[ \t\r\n"
                    .chars()
                    .anyMatch(
                            first -> startsWith(bytes, Character.toString(first).getBytes(charset)))) {
                return new JsonEncoding(charset, 0);
            }
        }
        return new JsonEncoding(unmarked, 0);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }
}
