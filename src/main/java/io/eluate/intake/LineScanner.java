package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.eluate.run.Line;
import java.io.IOException;
import java.util.Optional;

/** Finds a plain run's instrument and method, and stops there. */
final class LineScanner {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** Where the names come later than this, the run is read in full. */
    private static final int BYTES = 4096;

    private LineScanner() {}

    /** Empty for whatever is out of the ordinary, such as a CloudEvent, another encoding or a fault. */
    static Optional<Line> at(byte[] bytes) {
        String instrument = null;
        String method = null;
        try (JsonParser parser = JSON.createParser(new String(bytes, 0, Math.min(bytes.length, BYTES), UTF_8))) {
            parser.nextToken();
            for (String key = parser.nextFieldName();
                    key != null && !key.equals("specversion");
                    key = parser.nextFieldName()) {
                String text = parser.nextTextValue();
                instrument = key.equals("instrument") ? text : instrument;
                method = key.equals("method") ? text : method;
                if (instrument != null && method != null) {
                    return Optional.of(new Line(SenderText.composed(SenderText.strip(instrument)), method));
                }
                parser.skipChildren();
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
