package io.eluate.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.eluate.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** An OIDC provider that logs a browser in at once, with tokens laid out as Keycloak's are. */
final class StubProvider implements AutoCloseable {
    static final String CLIENT = "eluate";
    /** The provider refuses to exchange this role's code. */
    static final String REFUSED = "refused";

    private final Tokens tokens;
    private final HttpServer server;
    private final AtomicInteger refreshes = new AtomicInteger();
    private volatile String role = "viewer";
    private volatile Duration life = Duration.ofHours(1);

    StubProvider(Tokens tokens) throws IOException {
        this.tokens = tokens;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Map<String, String> metadata = Map.of(
                "issuer", url(),
                "authorization_endpoint", url() + "/auth",
                "token_endpoint", url() + "/token",
                "jwks_uri", url() + "/keys",
                "end_session_endpoint", url() + "/logout");
        server.createContext("/.well-known", exchange -> answer(exchange, 200, Json.bytes(metadata)));
        server.createContext(
                "/keys", exchange -> answer(exchange, 200, tokens.keySet().getBytes(UTF_8)));
        server.createContext("/auth", this::authorise);
        server.createContext("/token", this::grant);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Who logs in next, and how long their first tokens last. */
    void expect(String nextRole, Duration nextLife) {
        role = nextRole;
        life = nextLife;
    }

    int refreshes() {
        return refreshes.get();
    }

    /** Those of an access token, with a group beside the realm's role. */
    Map<String, Object> claims(String holder) {
        var claims = new HashMap<>(identity(holder));
        claims.put("groups", List.of("/staff"));
        claims.put("realm_access", Map.of("roles", List.of(holder)));
        return claims;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private Map<String, Object> identity(String holder) {
        return Map.of("iss", url(), "aud", CLIENT, "sub", "1", "preferred_username", "oidc-" + holder);
    }

    private void authorise(HttpExchange exchange) throws IOException {
        Map<String, String> query = fields(exchange.getRequestURI().getRawQuery());
        String back = URLDecoder.decode(query.get("redirect_uri"), UTF_8);
        exchange.getResponseHeaders().add("Location", back + "?code=" + role + "&state=" + query.get("state"));
        answer(exchange, 302, new byte[0]);
    }

    private void grant(HttpExchange exchange) throws IOException {
        Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        boolean refresh = form.containsKey("refresh_token");
        String holder = form.get(refresh ? "refresh_token" : "code");
        if (holder.equals(REFUSED)) {
            answer(exchange, 401, Json.bytes(Map.of("error", "unauthorized_client")));
            return;
        }
        refreshes.addAndGet(refresh ? 1 : 0);
        Duration lasting = refresh ? Duration.ofHours(1) : life;
        answer(
                exchange,
                200,
                Json.bytes(Map.of(
                        "id_token", tokens.sign(identity(holder), lasting),
                        "access_token", tokens.sign(claims(holder), lasting),
                        "refresh_token", holder)));
    }

    private static Map<String, String> fields(String encoded) {
        return Splitter.on('&').withKeyValueSeparator('=').split(encoded);
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
