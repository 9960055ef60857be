package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.HashMap;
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
        assertThat(operations()).hasSize(25).allSatisfy((verbAndRoute, operation) -> {
            String route = pathOf(verbAndRoute);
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
                String detail =
                        ProblemDetails.assertProblem(api.get(pathOf(route).replace("{id}", "0") + "?x=1"), 400, "x");
                assertThat(Splitter.on(", ").split(detail.replace("x is not one of ", "")))
                        .as(route)
                        .containsExactlyInAnyOrderElementsOf(listed);
            }
        });
    }

    @Test
    void everyAnswerFitsItsSchema() {
        var laboratory = Laboratory.calibratedForGlucose(api, "schemas");
        laboratory
                .bench
                .determine("S", "glucose", 30, 30.4)
                .get(0)
                .putObject("labels")
                .put("product", "apple juice");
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

        operations().forEach((verbAndRoute, operation) -> {
            String route = pathOf(verbAndRoute);
            if (route.startsWith("/api/v1/reports")) {
                return; // the next test's
            }
            String path = route.replace("{type}", "result")
                    .replace("{id}", result.get("id").asText())
                    .replace("{hash}", result.get("definition").asText());
            boolean list = operation.path("parameters").findValuesAsText("name").contains("instrument");
            Response answer = bodies.containsKey(route)
                    ? api.post(path, bodies.get(route))
                    : api.get(list ? path + "?instrument=schemas" : path);
            String type = answer.contentType().replaceFirst(";.*", "");
            JsonNode schema = schemaOf(operation, answer);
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

    @Test
    void aReportsRequestsAndAnswersFitTheirSchemas() {
        var laboratory = Laboratory.calibratedForGlucose(api, "schemas-2");
        laboratory.bench.determine("described", "glucose", 30, 30.4);
        laboratory.send();
        String released = exchange("post /api/v1/reports", "", Map.of("sample", "described", "annex", false))
                .path("id");
        String returned = exchange("post /api/v1/reports", "", Map.of("sample", "described"))
                .path("id");
        exchange("post /api/v1/reports/{id}/release", released, Map.of("password", "any"));
        exchange("post /api/v1/reports/{id}/withdraw", released, Map.of("comment", "a test"));
        exchange("post /api/v1/reports/{id}/return", returned, Map.of("comment", "a test"));
        exchange("get /api/v1/reports/{id}", released, Map.of());
        exchange("get /api/v1/reports", "", Map.of());
    }

    @CanIgnoreReturnValue
    private Response exchange(String verbAndRoute, String id, Map<String, Object> body) {
        JsonNode operation = operations().get(verbAndRoute);
        String path = pathOf(verbAndRoute).replace("{id}", id);
        Response answer = body.isEmpty() ? api.get(path) : api.post(path, Json.bytes(body));
        if (!body.isEmpty()) {
            assertFits(
                    path,
                    operation.at("/requestBody/content/application~1json/schema"),
                    new String(Json.bytes(body), UTF_8));
        }
        assertFits(path, schemaOf(operation, answer), answer.asString());
        return answer;
    }

    private JsonNode schemaOf(JsonNode operation, Response answer) {
        JsonNode response = operation.at("/responses/" + answer.statusCode());
        assertThat(response.isObject()).as(answer.asString()).isTrue();
        return (response.has("$ref") ? document.at(response.get("$ref").asText().substring(1)) : response)
                .path("content")
                .path(answer.contentType().replaceFirst(";.*", ""))
                .path("schema");
    }

    /** A field that a record's schema leaves out counts as a misfit too. */
    private void assertFits(String what, JsonNode schema, String json) {
        ObjectNode whole = schema.deepCopy();
        whole.set("components", document.get("components").deepCopy());
        whole.at("/components/schemas").properties().stream()
                .filter(named -> named.getValue().has("properties")
                        && !List.of("Fact", "Definition", "Report").contains(named.getKey()))
                .forEach(named -> ((ObjectNode) named.getValue()).put("additionalProperties", false));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(whole.toString())
                        .validate(json, InputFormat.JSON))
                .as(what)
                .isEmpty();
    }

    /** By method and path, such as "get /api/v1/results". */
    private Map<String, JsonNode> operations() {
        var operations = new HashMap<String, JsonNode>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(it -> operations.put(it.getKey() + " " + path.getKey(), it.getValue())));
        return operations;
    }

    private static String pathOf(String verbAndRoute) {
        return verbAndRoute.substring(verbAndRoute.indexOf(' ') + 1);
    }
}
