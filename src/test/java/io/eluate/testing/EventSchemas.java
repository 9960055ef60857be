package io.eluate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.eluate.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The schemas in the docs. */
public final class EventSchemas {
    private static final Map<String, Schema> SCHEMAS = new HashMap<>();

    private EventSchemas() {}

    public static synchronized void assertFits(String type, JsonNode event) {
        Schema schema = SCHEMAS.computeIfAbsent(
                type,
                name -> SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(closed(source(name))));
        assertThat(schema.validate(event)).as("%s", event).isEmpty();
    }

    public static JsonNode source(String type) {
        try {
            return Json.read(Files.readAllBytes(Path.of("docs/schemas", type + ".schema.json")), JsonNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Consumers must allow new fields, but here a field that the schema leaves out is a fault. */
    private static JsonNode closed(JsonNode schema) {
        schema.forEach(EventSchemas::closed);
        if (schema.path("type").asText().equals("object") && schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
        return schema;
    }
}
