package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.testing.Bench;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The API's runs, lines, charts and comparisons, and Quarkus's own routes. {@link WebIT} runs these. */
abstract class OtherRoutes {
    private final Client api = Client.QUARKUS;

    @Test
    void runsAreTakenAloneOrAsJsonLines() {
        var laboratory = Laboratory.calibratedForGlucose(api, "sending");
        List<byte[]> runs = laboratory.runs();
        String lines = runs.stream().skip(1).map(run -> new String(run, UTF_8)).collect(joining("\r\n"));

        Response alone = api.post("/api/v1/runs", runs.get(0));
        Response several = jsonLines(lines);

        assertThat(List.of(alone, several))
                .extracting(Response::statusCode, Response::asString)
                .containsExactly(tuple(202, "{\"received\":1}"), tuple(202, "{\"received\":3}"));
        Client.soon()
                .until(() -> api.json("lines?instrument=sending")
                        .at("/items/0/inControl")
                        .asBoolean());
    }

    @Test
    void mistakesGetProblemDetails() {
        assertThat(assertProblem(api.get("/api/v1/nothing"), 404)).contains("/q/openapi");
        assertProblem(api.get("/api/v1/runs"), 405);
        assertProblem(api.post("/api/v1/runs", "application/json; charset=none", new byte[] {'1'}), 415);
        assertThat(assertProblem(jsonLines(" \n"), 400)).contains("no run");
        assertThat(assertProblem(jsonLines("{}\n" + "x".repeat((16 << 20) + 1)), 413))
                .contains("line 2");
        assertProblem(api.get("/api/v1/lines?sample=S&limit=0&after=x"), 400, "sample", "limit", "after");
        assertProblem(api.get("/api/v1/charts?points=0&from=today&to=x"), 400, "points", "from", "to");
    }

    @Test
    void linesArePagedInTheOrderOfCodePointsAndSayWhatHoldsThem() {
        Laboratory.calibratedForGlucose(api, "~B").send();
        var uncalibrated = new Laboratory(api, "~a", Bench.DYES);
        uncalibrated.bench.inject("S", 10);
        uncalibrated.send();
        int count = api.json("lines?limit=1000").get("items").size();

        JsonNode first = api.json("lines?limit=" + (count - 1));
        JsonNode last = api.json("lines?after=" + first.get("next").asText());

        assertThat(first.get("items").findValuesAsText("instrument")).isSorted().endsWith("~B");
        assertThat(last.has("next")).isFalse();
        assertThat(last.get("items").findValuesAsText("instrument")).containsExactly("~a");
        assertThat(last.at("/items/0/inControl").asText()).isEqualTo("false");
        assertThat(last.at("/items/0/holds/0/reason").asText()).isEqualTo("no-calibration");
        assertThat(api.json("lines?method=" + Bench.DYES).findValuesAsText("method"))
                .containsOnly(Bench.DYES);
        assertThat(api.json("lines?instrument=~B").findValuesAsText("calibration"))
                .containsExactly("cal");
        assertThat(api.json("lines?instrument=~B&method=" + Bench.DYES).findValues("method"))
                .isEmpty();
    }

    @Test
    void chartsAreFilteredAndPagedAndGiveTheirLastPoints() {
        var laboratory = new Laboratory(api, "charts", Bench.SUGARS);
        laboratory.bench.calibrate("cal", "glucose", "sucrose");
        for (String sample : List.of("A", "B", "C")) {
            laboratory.bench.determine(sample, "glucose", 30, 30.4);
        }
        laboratory.bench.determine("D", "sucrose", 30, 30.4);
        laboratory.send();
        String all = "charts?instrument=charts";
        String glucose = all + "&analyte=glucose&rule=chart-repeatability";

        JsonNode first = api.json(all + "&limit=1");
        JsonNode second = api.json(all + "&limit=1&after=" + first.get("next").asText());

        assertThat(first.findValuesAsText("analyte")).containsExactly("glucose");
        assertThat(second.findValuesAsText("analyte")).containsExactly("sucrose");
        assertThat(second.has("next")).isFalse();
        assertThat(api.json(glucose).findValuesAsText("sample")).containsExactly("A", "B", "C");
        assertThat(api.json(glucose + "&points=2").findValuesAsText("sample")).containsExactly("B", "C");
        assertThat(api.json(glucose + "&from=2025-01-31T12:00:00+03:00&to=2025-01-31T09:15:00Z")
                        .findValuesAsText("sample"))
                .containsExactly("B");
        for (String none : List.of(all + "&material=M", all + "&rule=chart-trueness", "charts?instrument=nowhere")) {
            assertThat(api.json(none).toString()).as(none).isEqualTo("{\"items\":[]}");
        }
    }

    @Test
    void twoLaboratoriesAreCompared() {
        String request = "{\"method\": \"gost-r-53766\", \"analyte\": \"glucose\", \"x1\": 30, \"x2\": %s}";

        assertThat(compare(request.formatted("\"30,4\"")).jsonPath().getBoolean("compatible"))
                .isTrue();
        assertThat(compare(request.formatted("60")).jsonPath().getBoolean("compatible"))
                .isFalse();
        assertProblem(compare(request.formatted("\"x\", \"N1\": 3")), 400, "N1", "x2");
        assertThat(assertProblem(compare("[]"), 400)).contains("one JSON object");
    }

    @Test
    void withNoLoginsTheCallerIsTheLocalAnalyst() {
        assertThat(api.page("/api/v1/caller")).isEqualTo("{\"name\":\"local\",\"mayChange\":true,\"mayReview\":true}");
    }

    @Test
    void noMetricsLabelHoldsAnId() {
        String result = Laboratory.withResult(api, "labels").result("S");
        String id = result.substring("/results/".length());
        api.download(result);
        api.download("/api/v1" + result + "/revisions");
        for (String route :
                List.of("results?sample=" + id + "&limit=0", "no-such/" + id, "definitions/" + id, "runs/" + id)) {
            assertThat(api.get("/api/v1/" + route).statusCode()).isBetween(400, 404);
        }

        assertThat(api.page("/q/metrics")).contains("/revisions").doesNotContain(id);
    }

    private Response compare(String json) {
        return api.post("/api/v1/comparisons", json.getBytes(UTF_8));
    }

    private Response jsonLines(String body) {
        return api.post("/api/v1/runs", "application/x-ndjson", body.getBytes(UTF_8));
    }
}
