package io.eluate.web.access;

import static io.eluate.web.access.SecuredServers.KAFKA_PASSWORD;
import static io.eluate.web.access.SecuredServers.STORE_PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.PdfText;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service, on servers that require TLS and a password. */
class AccessIT {
    private static final List<String> ROLES = List.of("viewer", "gateway", "analyst");
    private static final String PASSWORD = "user-password-52d8";
    private static final String WRONG = "wrong-password-e06b";
    private static final Duration HOUR = Duration.ofHours(1);

    private static final List<String> CONSOLE_PAGES = List.of(
            "/",
            "/results",
            "/results.csv",
            "/results.xlsx",
            "/results/0",
            "/alerts",
            "/charts",
            "/performance",
            "/calibrations",
            "/calibrations/0",
            "/rejections",
            "/recompute",
            "/run/plots",
            "/run/file",
            "/console/console.js");
    private static final List<String> CONSOLE_FORMS =
            List.of("/run", "/alerts/0", "/recompute", "/enter/weighing", "/enter/maintenance", "/enter/upload");

    private record Route(String method, String path) {}

    @TempDir
    private static Path folder;

    private static SecuredServers servers;
    private static Tokens tokens;
    private static EluateProcess secured;
    private static String emptyConsole;

    @BeforeAll
    static void start() throws Exception {
        servers = new SecuredServers(folder);
        servers.start();
        tokens = new Tokens();
        var users = new UsersFile(folder.resolve("users"));
        ROLES.forEach(role -> users.put(role, Set.of(Role.named(role).orElseThrow()), () -> PASSWORD));
        Map<String, String> settings = servers.settings(KAFKA_PASSWORD, servers.databasePassword());
        settings.put("eluate.access.users", users.path().toString());
        settings.put("quarkus.oidc.public-key", tokens.publicKey());
        secured = EluateProcess.serve(folder.resolve("data"), settings);
        emptyConsole = read("/").asString();
    }

    @AfterAll
    static void stop() throws IOException {
        try (var unused = servers;
                var eluate = secured) {
            assertNoSecret(eluate);
        }
    }

    @Test
    void holdsEveryRouteAgainstEachRole() throws Exception {
        for (Route route : routes()) {
            assertRefused(send(secured, route, Map.of()), 401, route);
            for (String role : ROLES) {
                boolean allowed = switch (role) {
                    case "viewer" ->
                        route.method().equals("GET") || route.equals(new Route("POST", "/api/v1/comparisons"));
                    case "gateway" -> route.equals(new Route("POST", "/api/v1/runs"));
                    default -> true;
                };
                for (var login : List.of(basic(role, PASSWORD), bearer(tokens.issue(role, HOUR)))) {
                    Response answer = send(secured, route, login);
                    if (allowed) {
                        assertThat(answer.statusCode())
                                .as("%s as %s", route, role)
                                .isNotIn(401, 403)
                                .isLessThan(500);
                    } else {
                        assertRefused(answer, 403, route);
                    }
                }
            }
        }
    }

    @Test
    void anEmptyConsoleSaysHowToSendTheFirstRun() {
        assertThat(emptyConsole).contains("No run has arrived yet", "eluate gateway", secured.http() + "/api/v1/runs");
    }

    @Test
    void offersAViewerNoForm() throws IOException {
        // A sample with no calibration before it, which brings an alert.
        sendRuns(Files.readAllLines(Path.of("docs/examples/glucose.jsonl"))
                .get(5)
                .replace("hplc-1", "hplc-2"));
        await().atMost(Duration.ofSeconds(90))
                .until(() -> read("/run?instrument=hplc-2&method=gost-r-53766&runId=r6")
                                .statusCode()
                        == 200);
        for (String page : List.of(
                "/",
                "/enter/upload",
                "/run?instrument=hplc-2&method=gost-r-53766&runId=r6",
                "/results/" + read("/api/v1/results?instrument=hplc-2").path("items[0].id"),
                "/alerts/" + read("/api/v1/alerts?instrument=hplc-2").path("items[0].id"))) {
            Pattern offer = Pattern.compile("<form method=\"post\"|class=\"button\" href=\"/enter/");
            assertThat(send(secured, new Route("GET", page), basic("analyst", PASSWORD))
                            .asString())
                    .as(page)
                    .containsPattern(offer);
            assertThat(read(page).asString()).as(page).contains("view only").doesNotContainPattern(offer);
        }
    }

    @Test
    void opensHealthAndNothingBehindIt() {
        assertThat(send(secured, new Route("GET", "/q/health/live"), Map.of()).statusCode())
                .isEqualTo(200);
        for (String path : List.of("/q/health/../metrics", "/q/health/%2e%2e/metrics", "//q/metrics", "/q/healthy")) {
            var route = new Route("GET", path);
            assertRefused(send(secured, route, Map.of()), 401, route);
        }
    }

    @Test
    void knowsWhoCallsAndRefusesFalseLogins() throws Exception {
        var caller = new Route("GET", "/api/v1/caller");
        assertThat(send(secured, caller, basic("viewer", PASSWORD)).asString())
                .isEqualTo("{\"name\":\"viewer\",\"mayChange\":false}");
        assertThat(send(secured, caller, bearer(tokens.issue("analyst", HOUR))).asString())
                .isEqualTo("{\"name\":\"token-analyst\",\"mayChange\":true}");
        assertRefused(send(secured, caller, bearer(tokens.issue("visitor", HOUR))), 403, caller);
        for (var login : List.of(
                basic("viewer", WRONG),
                basic(WRONG, PASSWORD),
                Map.of("Authorization", "Basic !"),
                bearer(WRONG),
                bearer(tokens.issue("analyst", HOUR.negated())),
                bearer(new Tokens().issue("analyst", HOUR)))) {
            Response answer = send(secured, caller, login);
            assertRefused(answer, 401, caller);
            assertThat(answer.headers().getValues("WWW-Authenticate")).hasSize(2);
        }
        var fromElsewhere = new HashMap<>(basic("analyst", PASSWORD));
        fromElsewhere.put("Origin", "https://elsewhere.example");
        assertRefused(send(secured, caller, fromElsewhere), 403, caller);
    }

    @Test
    void takesAGatewaysRunsToAViewersReportOverTls() throws IOException {
        sendRuns(Files.readString(Path.of("docs/examples/glucose.jsonl")));
        await().atMost(Duration.ofSeconds(90))
                .until(() -> send(secured, new Route("GET", "/api/v1/results"), basic("viewer", PASSWORD))
                        .asString()
                        .contains("30.4"));

        String id = read("/api/v1/results?instrument=hplc-1").path("items[0].id");
        String report = "/api/v1/results/" + id + "/report.pdf";
        assertThat(PdfText.pages(read(report + "?lang=ru").asByteArray()).get(0))
                .contains("30,40 ± 3,65", "cal-0302");
        assertThat(read(report).header("Content-Disposition")).contains("report-J-1042-", "-en.pdf");
        assertThat(read(report + "?lang=de&revision=0").<List<String>>path("problems.field"))
                .containsExactly("lang", "revision");
        assertThat(read(report + "?revision=99").statusCode()).isEqualTo(404);
    }

    @Test
    void withNoLoginServesItsOwnPagesAlone() throws IOException {
        try (var open = EluateProcess.serve(
                folder.resolve("data"), servers.settings(KAFKA_PASSWORD, servers.databasePassword()))) {
            List<Route> routes = routes();
            routes.add(new Route("GET", "/q/health/live"));
            for (Route route : routes) {
                assertRefused(send(open, route, Map.of("Host", "elsewhere.example")), 403, route);
                assertRefused(send(open, route, Map.of("Origin", "http://elsewhere.example")), 403, route);
                assertRefused(send(open, route, Map.of("Origin", "null")), 403, route);
                if (!route.method().equals("GET")) {
                    assertRefused(send(open, route, Map.of("Sec-Fetch-Site", "cross-site")), 403, route);
                }
            }
            var ownPage = Map.of("Origin", open.http().toString(), "Sec-Fetch-Site", "same-origin");
            assertThat(send(open, new Route("POST", "/api/v1/comparisons"), ownPage)
                            .statusCode())
                    .isEqualTo(400);
            Response caller = send(open, new Route("GET", "/api/v1/caller"), ownPage);
            assertThat(caller.asString()).isEqualTo("{\"name\":\"local\",\"mayChange\":true}");
            assertThat(caller.header("Content-Security-Policy"))
                    .contains("default-src 'self'", "frame-ancestors 'none'");
            assertThat(caller.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(open.output()).doesNotContainIgnoringCase("oidc");
            assertNoSecret(open);
        }
    }

    @Test
    void doesNotRepeatAWrongKafkaPassword(@TempDir Path home) throws IOException {
        assertThat(refusal(home, servers.settings(WRONG, servers.databasePassword())))
                .contains("Authentication failed");
    }

    @Test
    void doesNotRepeatAWrongDatabasePassword(@TempDir Path home) throws IOException {
        assertThat(refusal(home, servers.settings(KAFKA_PASSWORD, WRONG))).contains("password authentication failed");
    }

    @Test
    void refusesAnotherAddressWithNoLogin(@TempDir Path home) throws IOException {
        // An address for documentation, which no machine has: it could not be bound even if the refusal failed.
        assertThat(refusal(home, Map.of("quarkus.http.host", "192.0.2.1")))
                .hasLineCount(1)
                .contains("is not a loopback address", "eluate.access.users");
        assertThat(home.resolve("eluate-data")).doesNotExist();
    }

    private static String refusal(Path home, Map<String, String> settings) throws IOException {
        Files.write(
                Files.createDirectory(home.resolve("config")).resolve("application.properties"),
                settings.entrySet().stream().map(Object::toString).toList());
        try (var eluate = EluateProcess.launch(home, "serve", "--http-port=0", "--kafka-port=0")) {
            assertThat(eluate.awaitExit()).isOne();
            assertNoSecret(eluate);
            return eluate.output();
        }
    }

    private static void sendRuns(String lines) {
        RestAssured.given()
                .headers(basic("gateway", PASSWORD))
                .contentType("application/x-ndjson")
                .body(lines.getBytes(UTF_8))
                .post(secured.http().resolve("/api/v1/runs"))
                .then()
                .statusCode(202);
    }

    /** Those in OpenAPI, the console's, Quarkus's own, and two that don't exist yet. */
    private static List<Route> routes() throws IOException {
        var openApi = new Route("GET", "/q/openapi?format=json");
        JsonNode paths = Json.MAPPER
                .readTree(send(secured, openApi, basic("viewer", PASSWORD)).asString())
                .path("paths");
        var routes = new ArrayList<>(List.of(
                openApi, new Route("GET", "/q/metrics"), new Route("GET", "/later"), new Route("PUT", "/api/v1/runs")));
        CONSOLE_PAGES.forEach(path -> routes.add(new Route("GET", path)));
        CONSOLE_FORMS.forEach(path -> routes.addAll(List.of(new Route("GET", path), new Route("POST", path))));
        for (var path : paths.properties()) {
            path.getValue()
                    .fieldNames()
                    .forEachRemaining(method -> routes.add(new Route(
                            method.toUpperCase(Locale.ROOT), path.getKey().replaceAll("\\{.*?}", "0"))));
        }
        assertThat(routes).contains(new Route("POST", "/api/v1/runs"), new Route("GET", "/api/v1/results"));
        return routes;
    }

    private static Response read(String path) {
        return send(secured, new Route("GET", path), basic("viewer", PASSWORD));
    }

    private static Response send(EluateProcess eluate, Route route, Map<String, String> headers) {
        var request = RestAssured.given().urlEncodingEnabled(false).headers(headers);
        if (!route.method().equals("GET")) {
            request.contentType("application/json").body("{}");
        }
        return request.request(route.method(), eluate.http() + route.path());
    }

    private static void assertRefused(Response answer, int status, Route route) {
        assertThat(answer.statusCode()).as("%s", route).isEqualTo(status);
        assertThat(answer.contentType()).isEqualTo("application/problem+json");
        assertThat(answer.asString()).contains("\"status\":" + status);
    }

    private static void assertNoSecret(EluateProcess eluate) {
        // Every token starts with eyJ.
        assertThat(eluate.output())
                .doesNotContain(
                        PASSWORD, WRONG, KAFKA_PASSWORD, STORE_PASSWORD, servers.databasePassword(), "eyJ", "$2y$");
    }

    private static Map<String, String> basic(String name, String password) {
        return Map.of(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8)));
    }

    private static Map<String, String> bearer(String token) {
        return Map.of("Authorization", "Bearer " + token);
    }
}
