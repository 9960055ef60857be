package io.eluate.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import io.eluate.fact.Problem;
import io.eluate.json.Json;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads a request's body that is one small JSON object. */
final class JsonBody {
    private static final int LARGEST = 1 << 16;

    private JsonBody() {}

    /** {@code needed} names its fields, for the answer to any other body. */
    static JsonNode read(InputStream body, String needed) {
        String cause = "";
        try {
            JsonNode json = Json.MAPPER
                    .reader()
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(body.readNBytes(LARGEST));
            if (json.isObject()) {
                return json;
            }
        } catch (IOException e) {
            cause = " " + (e instanceof JsonProcessingException bad ? bad.getOriginalMessage() : e.getMessage());
        }
        throw ProblemDetail.of(
                        Response.Status.BAD_REQUEST, "Send one JSON object, under 64 KiB, with " + needed + "." + cause)
                .exception();
    }

    static List<Problem> unknownFields(JsonNode json, List<String> known) {
        return Streams.stream(json.fieldNames())
                .filter(field -> !known.contains(field))
                .map(field -> new Problem(field, "is not a field; expected " + String.join(", ", known)))
                .toList();
    }
}
