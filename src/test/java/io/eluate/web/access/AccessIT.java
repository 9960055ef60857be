package io.eluate.web.access;

import static io.eluate.web.access.SecuredServers.KAFKA_PASSWORD;
import static io.eluate.web.access.SecuredServers.STORE_PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.eluate.faults.WholeSuiteOnly;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.PdfText;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service, on servers that require TLS and a password. */
class AccessIT {
    static final String PASSWORD = AccessBeans.PASSWORD;
    static final String WRONG = "wrong-password-e06b";
    static final Duration HOUR = Duration.ofHours(1);

    private record Route(String method, String path) {}

    @TempDir
    private static Path folder;

    private static SecuredServers servers;
    static Tokens tokens;
    static UsersFile users;
    static EluateProcess secured;
    private static String emptyConsole;

    @BeforeAll
    static void start() throws Exception {
        servers = new SecuredServers(folder);
        servers.start();
        tokens = new Tokens();
        Stream<String> lines = Stream.concat(
                RouteTable.ROLES.stream().map(role -> AccessBeans.line(role, role)),
                Stream.of("promoted", "leaver", "renewed", "guessed").map(name -> AccessBeans.line(name, "viewer")));
        users = new UsersFile(Files.write(folder.resolve("users"), lines.toList()));
        secured = serve(
                Map.of("eluate.access.users", users.path().toString(), "quarkus.oidc.public-key", tokens.publicKey()));
        emptyConsole = read("/").asString();
    }

    @AfterAll
    static void stop() throws IOException {
        try (var unused = servers;
                var eluate = secured) {
            assertNoSecret(eluate);
        }
    }

    @Nested
    class ByForm extends FormLogins {}

    @Nested
    class AtAProviderAndIdle extends ProviderAndIdleLogins {}

    @Test
    void holdsEveryRouteAgainstEachRole() throws IOException {
        assertThat(RouteTable.rows())
                .extracting(RouteTable.Row::route)
                .containsAll(RouteTable.declared().keySet());
        RouteTable.rows().forEach(row -> assertHolds(row, "", new Visitor(secured.http())));
        for (String role : RouteTable.ROLES) {
            var byPassword = new Visitor(secured.http(), basic(role, PASSWORD));
            var byToken = new Visitor(secured.http(), bearer(tokens.issue(role, HOUR)));
            for (RouteTable.Row row : RouteTable.rows()) {
                // Each has a session of its own, since one route ends it.
                var bySession = new Visitor(secured.http());
                bySession.logIn("/login", role, PASSWORD);
                List.of(byPassword, byToken, bySession).forEach(visitor -> assertHolds(row, role, visitor));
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
                .isEqualTo("{\"name\":\"viewer\",\"mayChange\":false,\"mayReview\":false}");
        assertThat(send(secured, caller, bearer(tokens.issue("analyst", HOUR))).asString())
                .isEqualTo("{\"name\":\"token-analyst\",\"mayChange\":true,\"mayReview\":false}");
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
    @WholeSuiteOnly
    void doesNotRepeatASecretOrSpeakOfOidcWithNoLogin() {
        try (var open = serve(Map.of())) {
            assertThat(send(open, new Route("GET", "/"), Map.of()).statusCode()).isEqualTo(200);
            assertThat(open.output()).doesNotContainIgnoringCase("oidc");
            assertNoSecret(open);
        }
    }

    @Test
    @WholeSuiteOnly
    void doesNotRepeatAWrongKafkaPassword(@TempDir Path home) throws IOException {
        assertThat(refusal(home, servers.settings(WRONG, servers.databasePassword())))
                .contains("Authentication failed");
    }

    @Test
    @WholeSuiteOnly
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

    static EluateProcess serve(Map<String, String> access) {
        Map<String, String> settings = servers.settings(KAFKA_PASSWORD, servers.databasePassword());
        settings.putAll(access);
        return EluateProcess.serve(folder.resolve("data"), settings);
    }

    /** An empty role stands for no login. The body is of a type that no route takes, as a refusal must come first. */
    static void assertHolds(RouteTable.Row row, String role, Visitor visitor) {
        HttpResponse<String> answer = row.method().equals("GET")
                ? visitor.get(row.path())
                : visitor.send(row.method(), row.path(), "?", "Content-Type", "image/png");
        var status = assertThat(answer.statusCode()).as("%s as '%s'", row.route(), role);
        if (row.roles().contains(role) || row.roles().contains("anyone")) {
            status.isNotIn(401, 403).isLessThan(500);
        } else {
            status.isEqualTo(role.isEmpty() ? 401 : 403);
            assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
            assertThat(answer.body()).contains("\"status\":" + answer.statusCode());
        }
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

    static void assertNoSecret(EluateProcess eluate) {
        // Every token starts with eyJ.
        assertThat(eluate.output())
                .doesNotContain(
                        PASSWORD,
                        WRONG,
                        KAFKA_PASSWORD,
                        STORE_PASSWORD,
                        servers.databasePassword(),
                        "eyJ",
                        "$2y$",
                        "$2a$");
    }

    static Map<String, String> basic(String name, String password) {
        return Map.of(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8)));
    }

    static Map<String, String> bearer(String token) {
        return Map.of("Authorization", "Bearer " + token);
    }
}
