package io.eluate.instrumentfile.asm;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.instrumentfile.Resampler;
import io.eluate.instrumentfile.UnreadableFileException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** ASM's values, each bare or as {@code {"value", "unit"}}, and any of them null. */
final class AsmValues {
    private AsmValues() {}

    static @Nullable String text(JsonNode node) {
        JsonNode value = bare(node);
        String text = value.isTextual() ? value.asText().strip() : "";
        return text.isEmpty() || text.equals("N/A") ? null : text;
    }

    static @Nullable Double number(JsonNode node) {
        JsonNode value = bare(node);
        return value.isNumber() && Resampler.plausible(value.doubleValue()) ? value.doubleValue() : null;
    }

    static @Nullable String unit(JsonNode quantity) {
        String unit = text(quantity.path("unit"));
        return unit == null || unit.contains("unitless") ? null : unit;
    }

    /** Absent unless it is a time: some systems give limits and widths as volumes. */
    static @Nullable Double minutes(JsonNode quantity) {
        Double value = number(quantity);
        double perMinute = perMinute(quantity);
        return value == null || Double.isNaN(perMinute) ? null : value / perMinute;
    }

    static double requirePerMinute(JsonNode quantity, Phrase what) throws UnreadableFileException {
        double perMinute = perMinute(quantity);
        if (Double.isNaN(perMinute)) {
            String unit = unit(quantity);
            throw unit == null
                    ? new UnreadableFileException(FileProblem.NO_TIME_UNIT, what)
                    : new UnreadableFileException(FileProblem.WRONG_TIME_UNIT, what, unit);
        }
        return perMinute;
    }

    private static double perMinute(JsonNode quantity) {
        return switch (quantity.path("unit").asText().strip().toLowerCase(Locale.ROOT)) {
            case "ms" -> 60_000;
            case "s", "sec", "second", "seconds" -> 60;
            case "min", "minute", "minutes" -> 1;
            case "h" -> 1.0 / 60;
            default -> Double.NaN;
        };
    }

    private static JsonNode bare(JsonNode node) {
        return node.isObject() ? node.path("value") : node;
    }
}
