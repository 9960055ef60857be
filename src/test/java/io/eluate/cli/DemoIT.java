package io.eluate.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.eluate.testing.EluateProcess;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    @Test
    void showsResultsOfFiveInstrumentsAnAlertAndARejection(@TempDir Path folder) throws IOException {
        try (var demo = EluateProcess.start("demo", folder.resolve("demo"), Map.of())) {
            demo.awaitOutput("kcat -C");

            var reporting = demo.output()
                    .lines()
                    .filter(line -> line.matches("\\S+ +result .* ± .*"))
                    .map(line -> line.substring(0, line.indexOf(' ')))
                    .distinct();
            assertThat(reporting).hasSize(5);
            assertThat(demo.output())
                    .contains(" ACTION ", demo.http() + "/api/v1/results")
                    .containsOnlyOnce(" BAD RUN ")
                    .doesNotContain("ERROR");
            assertThat(demo.output()
                            .lines()
                            .filter(line -> line.startsWith("hplc-3"))
                            .collect(joining("\n")))
                    .as("the drifting instrument warns, fails a check, is held, and reports again")
                    .containsPattern(
                            "(?s)WARNING[^\n]*trueness chart.*ACTION[^\n]*off its true concentration.*held \\(calibration-unstable\\).* result [^\n]*R  ");
            assertServes(demo.http());
        }
    }

    private static void assertServes(URI base) throws IOException {
        JsonNode firstLines = get(base, "lines?limit=3");
        assertThat(firstLines.get("items").findValuesAsText("instrument")).containsExactly("gc-5", "hplc-1", "hplc-3");
        assertThat(get(base, "lines?after=" + firstLines.get("next").asText())
                        .get("items")
                        .findValuesAsText("inControl"))
                .containsExactly("true", "true");

        JsonNode chart = get(base, "charts?instrument=hplc-3&rule=chart-trueness&analyte=E102")
                .at("/items/0");
        assertThat(chart.at("/lines/action").asInt()).isEqualTo(3);
        assertThat(chart.get("points").findValuesAsText("acquiredAt"))
                .hasSizeGreaterThan(3)
                .isSorted();
        assertThat(chart.get("points").findValues("signals")).anyMatch(signals -> !signals.isEmpty());
        JsonNode firstChart = get(base, "charts?limit=1&points=2");
        assertThat(get(
                                base,
                                "charts?limit=1&points=2&after="
                                        + firstChart.get("next").asText())
                        .at("/items/0"))
                .isEqualTo(get(base, "charts?limit=2&points=2").at("/items/1"));

        JsonNode result = get(base, "results?limit=1").at("/items/0");
        JsonNode revisions =
                get(base, "results/" + result.get("id").asText() + "/revisions").get("items");
        assertThat(revisions.get(revisions.size() - 1).get("fact")).isEqualTo(result);
        assertThat(get(base, "definitions/" + result.get("definition").asText()).get("id"))
                .isEqualTo(result.get("method"));
    }

    private static JsonNode get(URI base, String route) throws IOException {
        try (InputStream body = base.resolve("/api/v1/" + route).toURL().openStream()) {
            return Json.MAPPER.readTree(body);
        }
    }
}
