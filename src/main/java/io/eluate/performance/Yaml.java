package io.eluate.performance;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the values of proposed YAML so that they are read back as they are. */
final class Yaml {
    private static final int DIGITS = 3;
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)\\p{L}[\\p{L}\\d._-]*");

    private Yaml() {}

    static BigDecimal rounded(BigDecimal figure) {
        return Decimals.significant(figure, DIGITS);
    }

    /** An instrument's id is whatever its runs say, so it may need quotes. */
    static String text(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        var quoted = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (point == '"' || point == '\\') {
                quoted.append('\\').appendCodePoint(point);
            } else if (Character.isLetter(point) || (point >= ' ' && point <= '~')) {
                quoted.appendCodePoint(point);
            } else {
                quoted.append((Character.isBmpCodePoint(point) ? "\\u%04X" : "\\U%08X").formatted(point));
            }
        });
        return quoted.append('"').toString();
    }

    /** A record of numbers, on one line and without those that are absent. */
    static String numbers(Record keys) {
        return Json.read(Json.bytes(keys), ObjectNode.class).properties().stream()
                .map(key -> key.getKey() + ": " + key.getValue().decimalValue().toPlainString())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
