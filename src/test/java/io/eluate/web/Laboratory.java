package io.eluate.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.PdfText;
import io.eluate.web.console.Links;
import java.util.List;

/** A line of a test's own in a running service, so that tests don't disturb each other. */
public final class Laboratory {
    public final Bench bench;
    public final Line line;
    private final Client client;

    public Laboratory(Client client, String instrument, String method) {
        this.client = client;
        this.bench = new Bench(method);
        this.line = new Line(instrument, method);
    }

    public static Laboratory calibratedForGlucose(Client client, String instrument) {
        var laboratory = new Laboratory(client, instrument, Bench.SUGARS);
        laboratory.bench.calibrate("cal", "glucose");
        return laboratory;
    }

    /** Calibrated, with a final result of 30.20 g/L for the sample S, from the runs r5 and r6. */
    public static Laboratory withResult(Client client, String instrument) {
        var laboratory = calibratedForGlucose(client, instrument);
        laboratory.bench.determine("S", "glucose", 30, 30.4);
        laboratory.send();
        return laboratory;
    }

    public List<byte[]> runs() {
        return bench.runs().stream()
                .map(run -> Json.bytes(Json.read(run, ObjectNode.class).put("instrument", line.instrument())))
                .toList();
    }

    /** Sends all the bench's runs, of which repeats change nothing, and waits for the last. */
    public void send() {
        List<JsonNode> runs = Lists.transform(runs(), run -> Json.read(run, JsonNode.class));
        assertThat(client.post("/api/v1/runs", Json.bytes(runs)).statusCode()).isEqualTo(202);
        String last = Links.run(line, runs.get(runs.size() - 1).get("runId").asText());
        Client.soon().until(() -> client.get(last).statusCode() == 200);
    }

    public String result(String sample) {
        return Links.result(line, sample, null);
    }

    public String report(String sample) {
        return String.join(" ", PdfText.pages(client.download("/api/v1" + result(sample) + "/report.pdf")));
    }
}
