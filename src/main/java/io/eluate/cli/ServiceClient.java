package io.eluate.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import io.eluate.json.Json;
import io.eluate.web.ProblemDetail;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Posts JSON to a running service's API. It follows no redirect, which would take the login elsewhere. */
final class ServiceClient {
    /** The service refused a request, or did not answer it. */
    static final class RequestFailedException extends Exception {
        private static final long serialVersionUID = 1L;

        RequestFailedException(String message) {
            super(message);
        }
    }

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String api;
    private final HttpLogin login;

    ServiceClient(URI service, HttpLogin login) {
        this.api = service.toString().replaceFirst("/*$", "") + "/api/v1/";
        this.login = login;
    }

    /** Waits for as long as the service works on it. */
    <T> T post(String route, Object body, Class<T> answerType) throws RequestFailedException, InterruptedException {
        URI address = URI.create(api + route);
        var request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body)));
        login.authorization().ifPresent(value -> request.header("Authorization", value));
        HttpResponse<byte[]> answer;
        try {
            answer = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new RequestFailedException(address + " does not answer: "
                    + requireNonNullElse(Throwables.getRootCause(e).getMessage(), "no connection"));
        }
        String type = answer.headers().firstValue("Content-Type").orElse("");
        try {
            if (answer.statusCode() == 200 && type.startsWith("application/json")) {
                return Json.MAPPER.readValue(answer.body(), answerType);
            }
            if (answer.statusCode() == 401) {
                throw new RequestFailedException(
                        address + " wants a valid login: give --user with its password, or a token");
            }
            if (type.startsWith(ProblemDetail.MEDIA_TYPE)) {
                throw new RequestFailedException(Json.MAPPER
                        .readValue(answer.body(), ProblemDetail.class)
                        .detail());
            }
        } catch (IOException e) {
            throw new RequestFailedException(
                    address + " answers with what cannot be read: is --url the address of Eluate?");
        }
        throw new RequestFailedException(
                address + " answers " + answer.statusCode() + ": is --url the address of Eluate?");
    }
}
