package io.eluate.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.restassured.RestAssured;
import io.restassured.builder.ResponseBuilder;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.Supplier;
import org.awaitility.core.ConditionFactory;

/** HTTP calls to a running service. Addresses go as they are written, and redirects are not followed. */
public record Client(Supplier<URI> service) {
    /** To the service of a {@code @QuarkusTest}. */
    public static final Client QUARKUS = new Client(() -> URI.create("http://127.0.0.1:" + RestAssured.port));

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(60)).pollInSameThread().pollInterval(Duration.ofMillis(30));
    }

    public RequestSpecification request() {
        return RestAssured.given()
                .baseUri("http://" + service.get().getHost())
                .port(service.get().getPort())
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false);
    }

    public Response get(String path) {
        return request().get(path);
    }

    public Response post(String path, byte[] json) {
        return post(path, "application/json", json);
    }

    public Response post(String path, String type, byte[] body) {
        var answer = send(HttpRequest.newBuilder(service.get().resolve(path))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
        return new ResponseBuilder()
                .setStatusCode(answer.statusCode())
                .setContentType(answer.headers().firstValue("Content-Type").orElseThrow())
                .setBody(answer.body())
                .build();
    }

    public Response postForm(String path, String encoded) {
        return request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .body(encoded)
                .post(path);
    }

    public byte[] download(String path) {
        HttpResponse<byte[]> answer = send(HttpRequest.newBuilder(service.get().resolve(path)));
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        return answer.body();
    }

    public String page(String path) {
        return new String(download(path), UTF_8);
    }

    /** A page without its markup. */
    public String text(String path) {
        return textOf(page(path));
    }

    public static String textOf(String page) {
        return page.replaceAll("<[^>]*>", "").replaceAll("\\s+", " ");
    }

    /** {@code route} is under /api/v1. */
    public JsonNode json(String route) {
        return Json.read(download("/api/v1/" + route), JsonNode.class);
    }

    /** Java's own client, since REST Assured is slow with a large body. */
    private static HttpResponse<byte[]> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }
}
