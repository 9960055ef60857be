package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.testing.Bench;
import io.eluate.testing.Controls;
import org.junit.jupiter.api.Test;

/** A laboratory's own figures, by the route and on the page. {@link WebIT} runs these. */
abstract class PerformanceRoutes {
    private final Client api = Client.QUARKUS;

    @Test
    void theRouteAndThePageShowTheCurrentResultsOfThePeriod() {
        var laboratory = Laboratory.calibratedForGlucose(api, "own-figures");
        Bench bench = laboratory.bench;
        String certified = "{'certified': {'glucose': 32}, 'certifiedUncertainty': 1.6}";
        Controls.add(bench, "<CRM>", "glucose", certified, 29, 30, 31, 30, 32);
        // The first is on the next day in UTC, and the second on the same.
        Controls.move(Controls.add(bench, "<CRM>", "glucose", certified, 28), "2025-01-31T23:00:00-05:00");
        Controls.move(Controls.add(bench, "<CRM>", "glucose", certified, 45), "2025-02-01T01:00:00+03:00");
        laboratory.send();
        String query = "performance?instrument=own-figures&from=2025-01-31&to=2025-01-31";

        JsonNode answer = api.json(query);

        assertThat(answer.at("/controls/0/n").asInt()).isEqualTo(6);
        assertThat(answer.at("/controls/0/expandedUncertainty").asDouble()).isCloseTo(16.881, within(1e-3));
        assertThat(answer.at("/adoptions/0/yaml").asText()).contains("own-figures:", "sigmaIntermediate: 4.71");
        assertThat(api.json("performance?instrument=own-figures")
                        .at("/controls/0/n")
                        .asInt())
                .isEqualTo(7);
        assertThat(api.json("performance?instrument=own-figures&method=gost-34229")
                        .get("controls"))
                .isEmpty();
        assertThat(api.page("/" + query))
                .contains("&lt;CRM&gt;", "16.88", "not met", "sigmaIntermediate: 4.71")
                .doesNotContain("<CRM>");
        assertThat(api.page("/" + query + "&lang=ru")).contains("16,88", "превышено", "sigmaIntermediate: 4.71");
        assertThat(api.page("/performance?instrument=own-figures&to=2026-01-31"))
                .contains("value=\"2025-02-01\"")
                .doesNotContain("16.88");
    }

    @Test
    void aBadPeriodIsRefused() {
        assertProblem(api.get("/api/v1/performance?from=2025-02-30&to=%2B999999999-12-31"), 400, "from", "to");
        assertProblem(api.get("/api/v1/performance?from=2025-02-02&to=2025-02-01"), 400, "to");
        assertThat(api.get("/performance?from=today").statusCode()).isEqualTo(400);
        assertThat(api.get("/performance?from=2025-02-02&to=2025-02-01").statusCode())
                .isEqualTo(400);
        assertThat(api.get("/performance?instrument=%00&to=0000-01-01").statusCode())
                .isEqualTo(200);
    }
}
