package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import io.eluate.fact.Problem;
import io.eluate.fact.RunProblem;
import io.eluate.instrumentfile.FileLimits;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;

/**
 * An input as parsed JSON, out of any CloudEvent.
 *
 * @param whole false where reading had to stop; {@code root} then has what came before, which may still name the run
 */
record ParsedInput(JsonNode root, boolean whole) {
    /** How much of an over-long input is searched for its names. */
    private static final int SEARCHED_BYTES = 64 * 1024;

    /** What was once within a laboratory's limits stays readable under any. */
    static final InputLimits WIDEST_LIMITS =
            new InputLimits(Integer.MAX_VALUE, 500, 0, 0, Duration.ZERO, new FileLimits(1 << 30, 1 << 30, 100_000_000));

    static ParsedInput read(byte[] bytes, InputLimits limits, Problems problems) {
        if (bytes.length > limits.recordBytes()) {
            problems.add(Problem.WHOLE, RunProblem.RECORD_TOO_LONG, limits.recordBytes());
            return new ParsedInput(
                    read(Arrays.copyOf(bytes, Math.min(SEARCHED_BYTES, limits.recordBytes())), limits, new Problems())
                            .root,
                    false);
        }
        return parse(bytes, limits, problems).unwrap(limits, problems);
    }

    /** Key order, white space, the spelling of numbers and a CloudEvent's envelope don't count. */
    static boolean sameContent(byte[] one, byte[] other) {
        if (Arrays.equals(one, other)) {
            return true;
        }
        ParsedInput first = read(one, WIDEST_LIMITS, new Problems());
        ParsedInput second = read(other, WIDEST_LIMITS, new Problems());
        return first.whole && second.whole && first.root.equals((a, b) -> sameValue(a, b) ? 0 : 1, second.root);
    }

    private static boolean sameValue(JsonNode a, JsonNode b) {
        return (a.isBigDecimal() && b.isBigDecimal()) ? a.decimalValue().compareTo(b.decimalValue()) == 0 : a.equals(b);
    }

    private static ParsedInput parse(byte[] bytes, InputLimits limits, Problems problems) {
        JsonEncoding encoding = JsonEncoding.of(bytes, UTF_8);
        var input = ByteBuffer.wrap(bytes, encoding.markLength(), bytes.length - encoding.markLength());
        try {
            return new TreeReader(limits, problems)
                    .read(encoding.charset().newDecoder().decode(input));
        } catch (CharacterCodingException e) {
            problems.add(Problem.WHOLE, RunProblem.WRONG_ENCODING, encoding.charset(), input.position() + 1);
            // A name with an unreadable byte gets a NUL, and so is left out of the rejection.
            String readable =
                    new String(bytes, encoding.markLength(), bytes.length - encoding.markLength(), encoding.charset());
            var text = CharBuffer.wrap(readable.replace("\uFFFD", "\\u0000").toCharArray());
            return new ParsedInput(new TreeReader(limits, new Problems()).read(text).root, false);
        }
    }

    private ParsedInput unwrap(InputLimits limits, Problems problems) {
        if (!root.has("specversion") || root.has("runId")) {
            return this;
        }
        JsonNode data = root.path("data");
        if (data.isObject() || !whole) {
            return new ParsedInput(data, whole);
        }
        if (data.isTextual() && SenderText.isStorable(data.asText())) {
            return parse(data.asText().getBytes(UTF_8), limits, problems);
        }
        JsonNode encoded = root.path("data_base64");
        if (!encoded.isTextual()) {
            problems.add("data", RunProblem.EVENT_WITHOUT_RUN);
            return new ParsedInput(data, false);
        }
        byte[] decoded;
        try {
            decoded = Base64.getDecoder().decode(CharMatcher.whitespace().removeFrom(encoded.asText()));
        } catch (IllegalArgumentException e) {
            problems.add("data_base64", RunProblem.NOT_BASE64);
            return new ParsedInput(data, false);
        }
        return parse(decoded, limits, problems);
    }
}
