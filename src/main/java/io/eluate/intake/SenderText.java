package io.eluate.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import io.eluate.fact.Argument;
import io.eluate.fact.ProblemPart;
import java.text.Normalizer;
import java.util.Locale;

/** A sender's text, on its way into a message or the database. */
final class SenderText {
    private static final int BRIEF = 80;

    private SenderText() {}

    /** Also strips the no-break spaces that spreadsheets leave. */
    static String strip(String text) {
        boolean bare =
                !text.isEmpty() && isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length() - 1));
        return bare ? text : CharMatcher.whitespace().trimFrom(text);
    }

    private static boolean isVisibleAscii(char letter) {
        return letter > ' ' && letter <= '~';
    }

    /** PostgreSQL holds neither NUL nor half of a surrogate pair. */
    static boolean isStorable(String text) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (text.charAt(i) == 0 || isHalfPair(text.codePointAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** With control characters and half pairs spelled out as escapes. */
    static String storable(String text) {
        var result = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (Character.isISOControl(point) || isHalfPair(point)) {
                result.append(String.format(Locale.ROOT, "\\u%04x", point));
            } else {
                result.appendCodePoint(point);
            }
        });
        return result.toString();
    }

    static String brief(String text) {
        return text.codePointCount(0, text.length()) <= BRIEF
                ? text
                : text.substring(0, text.offsetByCodePoints(0, BRIEF)) + "…";
    }

    /** A value as a message names it. */
    static Argument describe(JsonNode value) {
        if (value.isContainerNode()) {
            return (value.isArray() ? ProblemPart.A_LIST : ProblemPart.AN_OBJECT).with();
        }
        String text = brief(value.asText());
        return value.isTextual() ? ProblemPart.QUOTED.with(text) : new Argument.Text(text);
    }

    private static boolean isHalfPair(int point) {
        return Character.getType(point) == Character.SURROGATE;
    }

    /** Й may come as one character or as two, and must not make two samples of one. */
    static String composed(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC);
    }
}
