package io.eluate.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.PdfText;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;

/** A line of a test's own in a running service, so that tests don't disturb each other. */
final class Laboratory {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Bench bench;
    final Line line;
    private final EluateProcess eluate;

    Laboratory(EluateProcess eluate, String instrument, String method) {
        this.eluate = eluate;
        this.bench = new Bench(method);
        this.line = new Line(instrument, method);
    }

    static Laboratory calibratedForGlucose(EluateProcess eluate, String instrument) {
        var laboratory = new Laboratory(eluate, instrument, Bench.SUGARS);
        laboratory.bench.calibrate("cal", "glucose");
        return laboratory;
    }

    /** Sends all the bench's runs, of which repeats change nothing, and waits for the last. */
    void send() throws IOException, InterruptedException {
        List<ObjectNode> runs = bench.runs().stream()
                .map(run -> Json.read(run, ObjectNode.class).put("instrument", line.instrument()))
                .toList();
        assertThat(eluate.post("/api/v1/runs", Json.bytes(runs)).statusCode()).isEqualTo(202);
        String last = Links.run(line, runs.get(runs.size() - 1).get("runId").asText());
        await().atMost(Duration.ofSeconds(60)).until(() -> eluate.get(last).statusCode() == 200);
    }

    String result(String sample) {
        return Links.result(line, sample, null);
    }

    String report(String sample) throws IOException, InterruptedException {
        return String.join(" ", PdfText.pages(download("/api/v1" + result(sample) + "/report.pdf")));
    }

    byte[] download(String path) throws IOException, InterruptedException {
        var answer = HTTP.send(
                HttpRequest.newBuilder(eluate.http().resolve(path)).build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        return answer.body();
    }

    String page(String path) throws IOException, InterruptedException {
        return new String(download(path), UTF_8);
    }

    int post(String path, String form) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(eluate.http().resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
