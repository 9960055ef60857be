package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** /q/openapi tells the truth about every route. {@link WebIT} runs these. */
abstract class OpenApiDocument {
    private final Client api = Client.QUARKUS;
    private JsonNode document;

    @BeforeEach
    void read() {
        document = Json.read(api.download("/q/openapi?format=json"), JsonNode.class);
    }

    @Test
    void everyParameterHasASchemaAndEveryRouteItsProblemDetail() {
        assertThat(operations()).hasSize(16).allSatisfy((route, operation) -> {
            var inPath = new ArrayList<String>();
            for (JsonNode parameter : operation.path("parameters")) {
                assertThat(parameter.at("/schema/type").asText())
                        .as(route + " " + parameter)
                        .isIn("string", "integer");
                if (parameter.get("in").asText().equals("path")) {
                    inPath.add("{" + parameter.get("name").asText() + "}");
                }
            }
            assertThat(Pattern.compile("\\{\\w+}").matcher(route).results().map(MatchResult::group))
                    .containsExactlyInAnyOrderElementsOf(inPath);
            assertThat(operation.at("/responses/default/$ref").asText())
                    .as(route)
                    .endsWith("/Problem");
        });
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }

    @Test
    void bothLoginsAreOffered() {
        assertThat(document.at("/components/securitySchemes").findValuesAsText("scheme"))
                .containsExactlyInAnyOrder("basic", "bearer");
        assertThat(document.at("/components/securitySchemes").findValuesAsText("type"))
                .containsOnly("http");
        assertThat(document.get("security").toString()).isEqualTo("[{\"basic\":[]},{\"bearer\":[]},{}]");
    }

    /** A list refuses a parameter that it doesn't know, and names those that it does. */
    @Test
    void aRouteTakesJustTheParametersThatAreListed() {
        operations().forEach((route, operation) -> {
            List<String> listed = Streams.stream(operation.path("parameters"))
                    .filter(parameter -> parameter.get("in").asText().equals("query"))
                    .map(parameter -> parameter.get("name").asText())
                    .toList();
            if (!listed.isEmpty()) {
                String detail = ProblemDetails.assertProblem(api.get(route.replace("{id}", "0") + "?x=1"), 400, "x");
                assertThat(Splitter.on(", ").split(detail.replace("x is not one of ", "")))
                        .as(route)
                        .containsExactlyInAnyOrderElementsOf(listed);
            }
        });
    }

    @Test
    void everyAnswerFitsItsSchema() {
        var laboratory = Laboratory.withResult(api, "schemas");
        laboratory.bench.run("sample");
        laboratory.bench.solution("check", 4, 2, "glucose");
        laboratory.send();
        JsonNode result = api.json("results?instrument=schemas").at("/items/0");
        byte[] line = Json.bytes(laboratory.line);
        String digest = api.post("/api/v1/recomputations/preview", line).path("outcome.digest");
        Map<String, byte[]> bodies = Map.of(
                "/api/v1/recomputations/preview", line,
                "/api/v1/recomputations/apply",
                        Json.bytes(Json.read(line, ObjectNode.class)
                                .put("digest", digest)
                                .put("reason", "a test")),
                "/api/v1/runs", laboratory.runs().get(0),
                "/api/v1/comparisons",
                        Json.bytes(Map.of("method", Bench.SUGARS, "analyte", "glucose", "x1", 30, "x2", "30,4")));

        operations().forEach((route, operation) -> {
            String path = route.replace("{type}", "result")
                    .replace("{id}", result.get("id").asText())
                    .replace("{hash}", result.get("definition").asText());
            boolean list = operation.path("parameters").findValuesAsText("name").contains("instrument");
            Response answer = bodies.containsKey(route)
                    ? api.post(path, bodies.get(route))
                    : api.get(list ? path + "?instrument=schemas" : path);
            String type = answer.contentType().replaceFirst(";.*", "");
            JsonNode schema = operation
                    .at("/responses/" + answer.statusCode() + "/content")
                    .path(type)
                    .path("schema");
            if (bodies.containsKey(route)) {
                assertFits(
                        route,
                        operation.at("/requestBody/content/application~1json/schema"),
                        new String(bodies.get(route), UTF_8));
            }
            if (type.equals("application/pdf")) {
                assertThat(schema.path("format").asText()).isEqualTo("binary");
            } else {
                assertThat(schema.has("$ref")).as(route + " has a named schema").isTrue();
                assertThat(answer.asString()).as(route).doesNotContain("\"items\":[]");
                assertFits(route, schema, answer.asString());
            }
        });
        assertFits(
                "a problem",
                document.at("/components/schemas/ProblemDetail"),
                api.get("/api/v1/lines?limit=0").asString());
    }

    /** A field that a record's schema leaves out counts as a misfit too. */
    private void assertFits(String what, JsonNode schema, String json) {
        ObjectNode whole = schema.deepCopy();
        whole.set("components", document.get("components").deepCopy());
        whole.at("/components/schemas").properties().stream()
                .filter(named -> named.getValue().has("properties")
                        && !List.of("Fact", "Definition").contains(named.getKey()))
                .forEach(named -> ((ObjectNode) named.getValue()).put("additionalProperties", false));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(whole.toString())
                        .validate(json, InputFormat.JSON))
                .as(what)
                .isEmpty();
    }

    /** By path, each of which has one method. */
    private Map<String, JsonNode> operations() {
        return document.get("paths").properties().stream()
                .collect(toMap(Map.Entry::getKey, path -> Iterables.getOnlyElement(path.getValue())));
    }
}
