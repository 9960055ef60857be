package io.eluate.cli;

import io.eluate.gateway.HttpFailures;
import io.eluate.json.Json;
import io.eluate.web.ProblemDetail;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Optional;

/** Posts JSON to a running service's API. */
final class ServiceClient {
    /** The service refused a request, or did not answer it. */
    static final class RequestFailedException extends Exception {
        private static final long serialVersionUID = 1L;

        RequestFailedException(String message) {
            super(message);
        }
    }

    private final HttpClient client;
    private final String api;
    private final HttpLogin login;

    ServiceClient(URI service, HttpLogin login, TrustFlag trust) {
        this.client = trust.clientFor(service);
        this.api = service.toString().replaceFirst("/*$", "") + "/api/v1/";
        this.login = login;
    }

    /** Waits for as long as the service works on it. */
    <T> T post(String route, Object body, Class<T> answerType) throws RequestFailedException, InterruptedException {
        URI address = URI.create(api + route);
        var request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body)));
        Optional<String> authorization = login.authorization();
        authorization.ifPresent(value -> request.header("Authorization", value));
        HttpResponse<byte[]> answer;
        try {
            answer = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new RequestFailedException(HttpFailures.refusedCertificate(address, e)
                    .orElseGet(() -> address + " does not answer: " + HttpFailures.cause(address, e)));
        }
        String type = answer.headers().firstValue("Content-Type").orElse("");
        try {
            if (answer.statusCode() == 200 && type.startsWith("application/json")) {
                return Json.MAPPER.readValue(answer.body(), answerType);
            }
            if (answer.statusCode() == 401) {
                throw new RequestFailedException(HttpFailures.refusedLogin(address, authorization));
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
