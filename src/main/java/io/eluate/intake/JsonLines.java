package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;

/** Writes accepted input back out. */
public final class JsonLines {
    private JsonLines() {}

    /** The same JSON as one line of UTF-8. A line break in valid JSON is only ever white space. */
    public static byte[] line(byte[] original) {
        JsonEncoding encoding = JsonEncoding.of(original, UTF_8);
        String json = new String(
                original, encoding.markLength(), original.length - encoding.markLength(), encoding.charset());
        return (CharMatcher.anyOf("\r\n").removeFrom(json).strip() + "\n").getBytes(UTF_8);
    }
}
