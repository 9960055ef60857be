package io.eluate.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import java.util.Locale;

/** A sender's text, on its way into a message or the database. */
final class Texts {
    private static final int BRIEF = 80;

    private Texts() {}

    /** Also strips the no-break spaces that spreadsheets leave. */
    static String strip(String text) {
        return CharMatcher.whitespace().trimFrom(text);
    }

    /** PostgreSQL holds neither NUL nor half of a surrogate pair. */
    static boolean isStorable(String text) {
        return text.codePoints().noneMatch(point -> point == 0 || isHalfPair(point));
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
    static String describe(JsonNode value) {
        if (value.isContainerNode()) {
            return value.isArray() ? "a list" : "an object";
        }
        return value.isTextual() ? '"' + brief(value.asText()) + '"' : brief(value.asText());
    }

    private static boolean isHalfPair(int point) {
        return Character.getType(point) == Character.SURROGATE;
    }
}
