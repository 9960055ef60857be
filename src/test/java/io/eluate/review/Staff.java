package io.eluate.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.favre.lib.crypto.bcrypt.BCrypt;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.eluate.intake.RejectedInput;
import io.eluate.json.Json;
import io.eluate.web.Client;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One login's calls to the API of a running service. */
public record Staff(URI service, String login, HttpClient client) {
    public static final String PASSWORD = " a password 61c0 ";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Staff(URI service, String login) {
        this(service, login, HTTP);
    }

    /** With the cheapest hashes. */
    public static Path usersFile(Path folder) throws IOException {
        String hash = BCrypt.withDefaults().hashToString(4, PASSWORD.toCharArray());
        return Files.write(
                folder.resolve("users"),
                Stream.of("gateway-1:%s:gateway", "analyst-1:%s:analyst,reviewer", "reviewer-1:%s:reviewer")
                        .map(line -> line.replace("%s", hash))
                        .toList());
    }

    public HttpResponse<byte[]> post(String route, Object body) {
        return send(request(route).POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body))));
    }

    public JsonNode get(String route) {
        return Json.read(download(route), JsonNode.class);
    }

    public HttpResponse<byte[]> open(String route) {
        return send(request(route));
    }

    public byte[] download(String route) {
        HttpResponse<byte[]> answer = open(route);
        assertThat(answer.statusCode()).as(route).isEqualTo(200);
        return answer.body();
    }

    /** Sends a bench's runs, and waits until its last is stored. */
    public void send(List<byte[]> runs) {
        List<JsonNode> all = Lists.transform(runs, run -> Json.read(run, JsonNode.class));
        assertThat(post("runs", all).statusCode()).isEqualTo(202);
        awaitStored(Iterables.getLast(all));
    }

    public void awaitStored(JsonNode run) {
        Client.soon()
                .until(() -> new Staff(service, "reviewer-1", client)
                        .get("audit?runId=" + run.get("runId").asText())
                        .get("items")
                        .valueStream()
                        .anyMatch(entry -> entry.get("instrument").equals(run.get("instrument"))
                                && entry.get("revision").asInt()
                                        == run.path("revision").asInt(1)));
    }

    /** Returns the report's id. */
    public String submit(String sample) {
        HttpResponse<byte[]> answer = post("reports", Map.of("sample", sample));
        assertThat(answer.statusCode()).as(new String(answer.body(), UTF_8)).isEqualTo(201);
        return Json.read(answer.body(), JsonNode.class).get("id").asText();
    }

    public void acknowledge(String alert) {
        HttpResponse<byte[]> answer = send(request("../../alerts/" + alert)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("revision=1&cause=air&action=told+the+customer")));
        assertThat(answer.statusCode()).isEqualTo(303);
    }

    public int release(String report) {
        return post("reports/" + report + "/release", Map.of("password", PASSWORD))
                .statusCode();
    }

    /** Each is released, with its PDF, its entry and the next number, or else has none of them. Returns how many are released. */
    public int assertWholeOrAbsent() {
        var numbers = new ArrayList<Integer>();
        for (JsonNode report : get("reports?limit=1000").get("items")) {
            String id = report.get("id").asText();
            boolean entered = get("audit?sample=" + report.get("sample").asText())
                    .get("items")
                    .valueStream()
                    .anyMatch(entry -> entry.path("report").asText().equals(id)
                            && entry.get("action").asText().equals("report-released"));
            assertThat(List.of(report.has("number"), report.has("pdf"), entered))
                    .containsOnly(!report.get("state").asText().equals("submitted"));
            if (entered) {
                numbers.add(report.get("number").asInt());
                assertThat(RejectedInput.sha256(download("reports/" + id + "/report.pdf")))
                        .isEqualTo(report.at("/pdf/sha256").asText());
            }
        }
        assertThat(numbers)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, numbers.size()).boxed().toList());
        return numbers.size();
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(service.resolve("/api/v1/").resolve(route))
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString((login + ":" + PASSWORD).getBytes(UTF_8)));
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }
}
