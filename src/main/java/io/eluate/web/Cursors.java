package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import io.eluate.json.Json;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;

/** A page's {@code next}, which callers pass back without reading it. */
final class Cursors {
    private static final ObjectReader STRICT =
            Json.MAPPER.reader().with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Cursors() {}

    static String write(Object cursor) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(Json.bytes(cursor));
    }

    /** Empty if {@link #write} did not make it. */
    static <T> Optional<T> read(String token, Class<T> type) {
        try {
            byte[] json = Base64.getUrlDecoder().decode(token);
            return new String(json, UTF_8).contains("\\u0000")
                    ? Optional.empty()
                    : Optional.ofNullable(STRICT.with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                            .readValue(json, type));
        } catch (IllegalArgumentException | IOException e) {
            return Optional.empty();
        }
    }
}
