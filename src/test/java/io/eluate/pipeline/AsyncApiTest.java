package io.eluate.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.eluate.fact.FactType;
import io.eluate.intake.InputLimits;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.pipeline.kafka.Topics;
import io.eluate.settings.Settings;
import io.eluate.settings.TopicSettings;
import io.eluate.store.outbox.OutgoingRevision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class AsyncApiTest {
    private static final Path FILE = Path.of("docs/asyncapi.yaml");

    private JsonNode api;
    private Topics topics;

    @BeforeEach
    void read() throws IOException {
        api = Json.MAPPER.valueToTree(new Yaml().load(Files.readString(FILE)));
        topics = new Topics(new Settings().get(TopicSettings.class), InputLimits.DEFAULT, MethodCatalog.builtIn());
    }

    @Test
    void theChannelsAreTheTopics() {
        assertThat(api.get("channels").findValuesAsText("address"))
                .containsExactlyInAnyOrderElementsOf(topics.all().stream()
                        .map(Topics.Topic::name)
                        .filter(name -> !name.startsWith(topics.runsOf("")))
                        .toList());
    }

    @Test
    void eachTopicHasItsDirectionAndItsSchema() {
        var expected = new ArrayList<>(List.of("receive " + topics.runs() + " schemas/run.schema.json"));
        for (FactType type : FactType.values()) {
            expected.add("send " + topics.of(type) + " schemas/" + type.code() + ".schema.json");
        }
        var described = new ArrayList<String>();
        for (JsonNode operation : api.get("operations")) {
            JsonNode channel = api.at(operation.at("/channel/$ref").asText().substring(1));
            String schema = channel.findPath("payload").path("$ref").asText();
            assertThat(FILE.resolveSibling(schema)).isRegularFile();
            described.add(operation.get("action").asText() + " "
                    + channel.get("address").asText() + " " + schema);
        }
        assertThat(described).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void theHeadersAreThoseOfAFact() {
        var fact = new OutgoingRevision(FactType.ALERT, "id", 1, Instant.EPOCH, "[]", null, new byte[0]);
        assertThat(api.at("/components/schemas/factHeaders/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        Iterables.transform(FactRecords.write("topic", fact).headers(), Header::key));
    }
}
