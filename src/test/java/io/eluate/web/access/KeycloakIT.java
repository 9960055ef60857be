package io.eluate.web.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import io.eluate.json.Json;
import io.eluate.testing.BrowserDriver;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.FreePorts;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's recipe, with other ports, on a copy of a real Keycloak. It needs bash, curl, chromium and node. */
@EnabledIfSystemProperty(named = "keycloak.home", matches = ".+", disabledReason = "needs -Dkeycloak.home")
class KeycloakIT {
    private static final String TOKEN_ROUTE = "/realms/lab/protocol/openid-connect/token";
    private static final String CLIENT_LOGIN = "client_id=eluate&client_secret=replace-with-a-random-secret";

    @TempDir
    private static Path folder;

    private static URI provider;
    private static List<String> recipe;
    private static Process keycloak;
    private static EluateProcess eluate;
    private static URI console;

    @BeforeAll
    static void followTheRecipe() throws Exception {
        int port = FreePorts.next();
        provider = URI.create("http://localhost:" + port);
        console = URI.create("http://127.0.0.1:" + FreePorts.next());
        String manual = Files.readString(Path.of("docs/administrator/access.md"));
        recipe = Pattern.compile("```\\w+\n(.*?)```", Pattern.DOTALL)
                .matcher(manual.substring(manual.indexOf("## OIDC")))
                .results()
                .map(block -> block.group(1).replace("8180", "" + port).replace("http://127.0.0.1:8080", "" + console))
                .toList();
        run("cp -r '%s'/{bin,conf,lib,providers,themes} .".formatted(System.getProperty("keycloak.home")));
        Files.copy(Path.of("deploy/keycloak/lab-realm.json"), folder.resolve("lab-realm.json"));
        Path log = Files.createDirectories(Path.of("target/it-logs")).resolve("keycloak.log");
        keycloak = shell(recipe.get(0)).redirectOutput(log.toFile()).start();
        await().atMost(Duration.ofMinutes(5)).until(() -> Files.readString(log).contains("Listening on"));
        run(recipe.get(1));
        // Tokens expire within the test, and have a groups claim, which by default would hide the realm's roles.
        run("""
                bin/kcadm.sh update realms/lab -s accessTokenLifespan=10
                id=$(bin/kcadm.sh get clients -r lab -q clientId=eluate --fields id --format csv --noquotes)
                bin/kcadm.sh create clients/$id/protocol-mappers/models -r lab -s name=groups -s protocol=openid-connect \
                  -s protocolMapper=oidc-hardcoded-claim-mapper \
                  -s 'config={"claim.name": "groups", "claim.value": "staff", "access.token.claim": "true"}'
                """);
        Files.writeString(
                Files.createDirectory(folder.resolve("config")).resolve("application.properties"), recipe.get(2));
        eluate = EluateProcess.launch(folder, "serve", "--http-port=" + console.getPort(), "--kafka-port=0");
        eluate.awaitOutput("Eluate is ready");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        try (var stopped = eluate) {
            if (keycloak != null) {
                keycloak.descendants().forEach(ProcessHandle::destroy);
                keycloak.destroy();
                keycloak.waitFor();
            }
            if (stopped != null) {
                assertThat(stopped.output()).doesNotContain("eyJ", "replace-with", "ERROR");
            }
        }
    }

    @Test
    void takesTheRecipesToken() throws Exception {
        assertThat(run(recipe.get(3))).isEqualTo("{\"name\":\"reviewer-1\",\"mayChange\":false,\"mayReview\":true}");
    }

    @Test
    void aPasswordGrantDoesNotSayWhenItsHolderLoggedIn() throws IOException {
        assertThat(claims(passwordGrant(CLIENT_LOGIN)).fieldNames())
                .toIterable()
                .contains("iat", "groups")
                .doesNotContain("auth_time");
    }

    @Test
    void logsThatAnotherClientsTokenLacksTheAudience() throws IOException {
        var program = new Visitor(console, AccessIT.bearer(passwordGrant("client_id=admin-cli")));
        assertThat(program.get("/api/v1/caller").statusCode()).isEqualTo(401);
        eluate.awaitOutput("Keycloak needs an Audience mapper");
    }

    @Test
    void aBrowserLogsInOutlastsItsTokenLogsInAfreshAndLogsOut() throws Exception {
        var options = new BrowserType.LaunchOptions()
                .setExecutablePath(Path.of(run("command -v chromium").strip()))
                .setArgs(List.of(
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
        try (var playwright = BrowserDriver.start()) {
            Page page = playwright.chromium().launch(options).newPage();
            page.navigate(console + "/alerts?lang=en");
            page.locator("a.button").click();
            logIn(page, "/alerts?lang=en");

            page.waitForTimeout(12_000);
            page.reload();
            assertThat(page.locator(".who")).hasText("reviewer-1");

            page.navigate(console + LoginLinks.to(LoginLinks.FRESH, "/results"));
            logIn(page, "/results");

            page.getByText("Log out").click();
            page.waitForURL(console + "/login");
            page.locator("a.button").click();
            page.locator("#password").waitFor();
            assertThat(page.locator("#username")).isEditable();
        }
    }

    private static void logIn(Page page, String expected) {
        page.locator("#password").fill("trial-password");
        // At a fresh login Keycloak knows the name.
        if (page.locator("#username").isVisible()) {
            page.locator("#username").fill("reviewer-1");
        }
        page.locator("#kc-login").click();
        page.waitForURL((console + expected)::equals);
        assertThat(page.locator(".who")).hasText("reviewer-1");
    }

    private static String passwordGrant(String client) throws IOException {
        String form = client + "&grant_type=password&username=reviewer-1&password=trial-password";
        return Json.MAPPER
                .readTree(new Visitor(provider)
                        .send("POST", TOKEN_ROUTE, form, "Content-Type", Visitor.FORM)
                        .body())
                .path("access_token")
                .asText();
    }

    private static JsonNode claims(String token) throws IOException {
        return Json.MAPPER.readTree(Base64.getUrlDecoder()
                .decode(Splitter.on('.').splitToList(token).get(1)));
    }

    private static String run(String script) throws Exception {
        Process process = shell(script).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static ProcessBuilder shell(String script) {
        var shell = new ProcessBuilder("bash", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // Where kcadm keeps its login.
        shell.environment().put("KC_OPTS", "-Duser.home=" + folder);
        return shell;
    }
}
