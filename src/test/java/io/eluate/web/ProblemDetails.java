package io.eluate.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.json.Json;
import io.restassured.response.Response;

final class ProblemDetails {
    private ProblemDetails() {}

    /** Asserts that the answer is a problem detail with this status, about just these fields, and returns its text. */
    @CanIgnoreReturnValue
    static String assertProblem(Response answer, int status, String... fields) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        assertThat(answer.contentType()).startsWith("application/problem+json");
        JsonNode problem = Json.read(answer.asByteArray(), JsonNode.class);
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.findValuesAsText("field")).containsExactly(fields);
        return problem.get("detail").asText();
    }
}
