package io.eluate.fact;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a stored phrase. One with a code that this release lacks is read as absent, and its problem's message serves. */
final class PhraseReader extends JsonDeserializer<Phrase> {
    private static final Map<String, ProblemCode> CODES = Maps.uniqueIndex(ProblemCode.all(), ProblemCode::code);

    @Override
    public @Nullable Phrase deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        JsonNode json = context.readTree(parser);
        return json.findValuesAsText("code").stream().allMatch(CODES::containsKey) ? phrase(json) : null;
    }

    private static Phrase phrase(JsonNode json) {
        return new Phrase(requireNonNull(CODES.get(json.path("code").asText())), arguments(json.path("arguments")));
    }

    private static List<Argument> arguments(JsonNode list) {
        return list.valueStream().map(PhraseReader::argument).toList();
    }

    private static Argument argument(JsonNode json) {
        return switch (json.getNodeType()) {
            case OBJECT -> phrase(json);
            case ARRAY -> new Argument.Series(arguments(json));
            case NUMBER -> new Argument.Figure(json.decimalValue());
            default -> new Argument.Text(json.asText());
        };
    }
}
