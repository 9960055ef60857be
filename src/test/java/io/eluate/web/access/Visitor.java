package io.eluate.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** A program with its login, or a browser with its cookies. It follows no redirect by itself. */
final class Visitor {
    static final String FORM = "application/x-www-form-urlencoded";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI service;
    private final Map<String, String> login;
    private final Map<String, String> cookies = new HashMap<>();

    Visitor(URI service) {
        this(service, Map.of());
    }

    Visitor(URI service, Map<String, String> login) {
        this.service = service;
        this.login = login;
    }

    /** Someone who has copied the cookies. */
    Visitor copy() {
        var copy = new Visitor(service, login);
        copy.cookies.putAll(cookies);
        return copy;
    }

    HttpResponse<String> get(String address, String... headers) {
        return send("GET", address, "", headers);
    }

    /** As a person opens a page. */
    HttpResponse<String> open(String address) {
        return get(address, "Accept", "text/html");
    }

    HttpResponse<String> poll(String address) {
        return get(address, "HX-Request", "true");
    }

    HttpResponse<String> submit(String address, String form) {
        return send("POST", address, form, "Accept", "text/html", "Content-Type", FORM);
    }

    HttpResponse<String> logIn(String action, String name, String password) {
        return submit(
                action,
                "username=" + URLEncoder.encode(name, UTF_8) + "&password=" + URLEncoder.encode(password, UTF_8));
    }

    /** Opens the address and each that it is redirected to. */
    HttpResponse<String> follow(String address) {
        HttpResponse<String> answer = open(address);
        for (int hops = 0; hops < 10 && answer.statusCode() / 100 == 3; hops++) {
            answer = open(location(answer));
        }
        return answer;
    }

    static String location(HttpResponse<String> answer) {
        return answer.headers().firstValue("Location").orElse("no Location, but " + answer.statusCode());
    }

    /** {@code headers} are names and values by turns. */
    HttpResponse<String> send(String method, String address, String body, String... headers) {
        var request = HttpRequest.newBuilder(service.resolve(address))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        login.forEach(request::header);
        if (headers.length > 0) {
            request.headers(headers);
        }
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
        }
        try {
            HttpResponse<String> answer = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            answer.headers().allValues("Set-Cookie").forEach(this::keep);
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void keep(String header) {
        HttpCookie cookie = HttpCookie.parse(header).get(0);
        cookies.compute(cookie.getName(), (name, old) -> cookie.getMaxAge() == 0 ? null : cookie.getValue());
    }
}
