package io.eluate.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.eluate.run.Run;
import org.jspecify.annotations.Nullable;

/** A run's field in the words of a revision's note, which a signed report prints. */
final class FieldText {
    private FieldText() {}

    /** Of a field's JSON, or of null where the run has no such field. */
    static String of(String field, @Nullable String json) {
        if (json == null) {
            return "none";
        }
        JsonNode value = Json.read(json.getBytes(UTF_8), JsonNode.class);
        if (field.equals(Run.PREPARATION) && value.isArray()) {
            return value.isEmpty()
                    ? "undiluted"
                    : value.valueStream().map(FieldText::step).collect(joining(" and then "));
        }
        return plain(value);
    }

    private static String step(JsonNode step) {
        if (step.has("aliquotMl")) {
            return plain(step.path("aliquotMl")) + " mL in " + plain(step.path("flaskMl")) + " mL";
        }
        if (step.has("sampleG")) {
            return plain(step.path("sampleG")) + " g in " + plain(step.path("totalG")) + " g";
        }
        return step.has("factor") ? "× " + plain(step.path("factor")) : plain(step);
    }

    private static String plain(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(it -> it.getKey() + ": " + plain(it.getValue()))
                    .collect(joining(", ", "(", ")"));
        }
        if (value.isArray()) {
            return value.valueStream().map(FieldText::plain).collect(joining(", ", "(", ")"));
        }
        return value.isNumber() ? value.decimalValue().stripTrailingZeros().toPlainString() : value.asText();
    }
}
