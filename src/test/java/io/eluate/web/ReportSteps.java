package io.eluate.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.json.Json;
import io.eluate.testing.EventSchemas;
import io.eluate.testing.PdfText;
import io.eluate.web.console.Links;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;

/** What the tests of reports do again and again. There is no login, so {@code local} does everything. */
abstract class ReportSteps {
    final Client api = Client.QUARKUS;

    Laboratory juice(String instrument, String sample) {
        var laboratory = Laboratory.calibratedForGlucose(api, instrument);
        laboratory
                .bench
                .determine(sample, "glucose", 30, 30.4)
                .get(0)
                .putObject("labels")
                .put("product", "apple juice");
        laboratory.send();
        return laboratory;
    }

    void revise(Laboratory laboratory, ObjectNode run) {
        int revision = run.path("revision").asInt(1) + 1;
        api.post(
                "/api/v1/runs",
                Json.bytes(run.put("revision", revision).deepCopy().put("instrument", laboratory.line.instrument())));
        String plots = Links.run(laboratory.line, run.get("runId").asText()).replace("/run?", "/run/plots?");
        Client.soon().until(() -> api.get(plots + "&revision=" + revision).statusCode() == 200);
    }

    static String idOf(Laboratory laboratory, String sample) {
        return Fact.idOf(laboratory.line, FactType.RESULT, List.of(sample));
    }

    JsonNode submit(Map<String, ?> order) {
        return report(post("", order), 201);
    }

    JsonNode release(JsonNode report, Map<String, ?> body) {
        return report(post(id(report) + "/release", body), 200);
    }

    private static JsonNode report(Response answer, int status) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        JsonNode report = Json.read(answer.asByteArray(), JsonNode.class);
        EventSchemas.assertFits("report", report);
        return report;
    }

    Response post(String path, Map<String, ?> body) {
        return api.post("/api/v1/reports/" + path, Json.bytes(body));
    }

    String state(JsonNode report) {
        JsonNode now = api.json("reports/" + id(report));
        EventSchemas.assertFits("report", now);
        return now.get("state").asText();
    }

    byte[] pdf(JsonNode report) {
        return api.download("/api/v1/reports/" + id(report) + "/report.pdf");
    }

    String text(JsonNode report) {
        return String.join(" ", PdfText.pages(pdf(report)));
    }

    static String id(JsonNode report) {
        return report.get("id").asText();
    }
}
