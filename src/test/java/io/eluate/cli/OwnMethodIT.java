package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.eluate.testing.EluateProcess;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnMethodIT {
    private static final Path EXAMPLES = Path.of("docs/examples").toAbsolutePath();

    @TempDir
    private Path folder;

    @Test
    void serveRunsTheExampleAndComparesUnderIt() throws IOException {
        try (var eluate = EluateProcess.start(
                "serve",
                folder.resolve("data"),
                Map.of(),
                "--methods=" + EXAMPLES.resolve("methods"),
                "--settings=" + EXAMPLES.resolve("settings.yaml"))) {
            post(eluate, "runs", Files.readString(EXAMPLES.resolve("caffeine.jsonl")), 202);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> assertThat(RestAssured.get(eluate.http().resolve("/api/v1/results"))
                                            .asByteArray())
                                    .asString(UTF_8)
                                    .contains("121.0 ± 8.5 mg/L"));

            String results = "{\"method\": \"example-caffeine\", \"analyte\": \"CAF\", \"x1\": 120, \"x2\": \"125,5\"";
            assertThat(post(eluate, "comparisons", results + "}", 200)).contains("\"mean\":122.75");
            assertThat(post(eluate, "comparisons", results + ", \"N1\": 4}", 400))
                    .contains("N1 is not a field");
            assertThat(post(eluate, "comparisons", "", 400)).contains("Send one JSON object");
        }
    }

    @Test
    void aMistakeStopsServeBeforeAnythingStarts() throws IOException {
        Files.writeString(folder.resolve("own.yml"), "id: own\ntitel: Mine");
        try (var eluate = EluateProcess.launch(
                folder, "serve", "--methods=.", "--data-dir=data", "--http-port=0", "--kafka-port=0")) {
            assertThat(eluate.awaitExit()).isOne();
            assertThat(eluate.output())
                    .contains("own.yml:2: titel is not a key here")
                    .doesNotContain("Exception");
            assertThat(folder.resolve("data")).doesNotExist();
        }
    }

    private static String post(EluateProcess eluate, String route, String body, int status) {
        var answer = RestAssured.given()
                .contentType("application/json")
                .body(body)
                .post(eluate.http().resolve("/api/v1/" + route));
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        return answer.asString();
    }
}
