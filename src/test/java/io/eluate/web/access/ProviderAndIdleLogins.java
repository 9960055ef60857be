package io.eluate.web.access;

import static io.eluate.web.access.AccessIT.HOUR;
import static io.eluate.web.access.AccessIT.PASSWORD;
import static io.eluate.web.access.AccessIT.bearer;
import static io.eluate.web.access.Visitor.location;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.eluate.testing.EluateProcess;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Logins at an OIDC provider, and the idle timeout, as a part of {@link AccessIT}. They need a process of their own. */
abstract class ProviderAndIdleLogins {
    private static final String CALLER = "/api/v1/caller";
    private static final Duration IDLE = Duration.ofSeconds(5);

    private static StubProvider provider;
    private static EluateProcess eluate;

    @BeforeAll
    static void start() throws IOException {
        provider = new StubProvider(AccessIT.tokens);
        eluate = AccessIT.serve(Map.of(
                "eluate.access.users",
                AccessIT.users.path().toString(),
                "eluate.access.idle-timeout",
                IDLE.toSeconds() + "s",
                "quarkus.oidc.auth-server-url",
                provider.url(),
                "quarkus.oidc.client-id",
                StubProvider.CLIENT,
                "quarkus.oidc.token.audience",
                StubProvider.CLIENT));
    }

    @AfterAll
    static void stop() {
        try (var unused = provider;
                var stopped = eluate) {
            AccessIT.assertNoSecret(stopped);
        }
    }

    @Test
    void holdsEveryRouteAgainstEachRolesSession() {
        for (String role : RouteTable.ROLES) {
            Visitor browser = loggedIn(role, HOUR);
            for (RouteTable.Row row : RouteTable.rows()) {
                // Keeps the session active, or opens another after a route that has ended it.
                browser.follow("/login/oidc?return=/console/icon.svg");
                AccessIT.assertHolds(row, role, browser);
            }
        }
    }

    @Test
    void comesBackFromTheProviderToThePageThatWasAskedFor() {
        provider.expect("reviewer", HOUR);
        var browser = new Visitor(eluate.http());
        String link = "/login/oidc?return=%2Falerts%3Flang%3Den";
        assertThat(browser.follow("/alerts?lang=en").body()).contains("href=\"" + link + "\"", "type=\"password\"");
        String request = location(browser.open(link));
        assertThat(request)
                .startsWith(provider.url() + "/auth?")
                .contains("code_challenge=", "max_age=5")
                .doesNotContain("prompt");

        HttpResponse<String> callback = browser.open(location(browser.open(request)));
        assertThat(callback.headers().allValues("Set-Cookie"))
                .filteredOn(cookie -> cookie.startsWith("q_session="))
                .singleElement()
                .satisfies(cookie ->
                        assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Lax"));
        HttpResponse<String> page = browser.follow(location(callback));
        assertThat(page.uri()).isEqualTo(eluate.http().resolve("/alerts?lang=en"));
        assertThat(page.body()).contains("oidc-reviewer", "action=\"/logout\"").doesNotContain("view only");
    }

    @Test
    void aFreshLoginMakesTheProviderAskAgain() {
        Visitor browser = loggedIn("reviewer", HOUR);
        String link = "/login/fresh?return=%2Falerts";
        assertThat(location(browser.get(link, "Sec-Fetch-Site", "cross-site"))).isEqualTo("/alerts");

        String request = location(browser.open(location(browser.open(link))));
        assertThat(request).startsWith(provider.url()).contains("prompt=login", "max_age=0");
        assertThat(browser.follow(request).uri()).isEqualTo(eluate.http().resolve("/alerts"));
    }

    @Test
    void aLogoutEndsTheSessionAndGoesOnToTheProvider() {
        Visitor browser = loggedIn("viewer", HOUR);
        Visitor copy = browser.copy();
        assertThat(browser.submit("/logout", "").headers().firstValue("Refresh").orElseThrow())
                .startsWith("0; url=" + provider.url() + "/logout?id_token_hint=eyJ")
                .endsWith("post_logout_redirect_uri=" + URLEncoder.encode(eluate.http() + "/login", UTF_8));
        assertThat(copy.get(CALLER).statusCode()).isEqualTo(401);
    }

    @Test
    void pollingDoesNotKeepASessionButOpeningPagesDoes() {
        int refreshes = provider.refreshes();
        List<Visitor> active = List.of(byForm(), loggedIn("viewer", Duration.ofSeconds(3)));
        for (Visitor reader : active) {
            assertThat(reader.open("/alerts").statusCode()).isEqualTo(200);
        }
        List<Visitor> idle = List.of(byForm(), loggedIn("viewer", Duration.ofSeconds(3)));
        assertThat(idle)
                .allSatisfy(tab -> assertThat(tab.poll("/alerts").statusCode()).isEqualTo(200));

        await().atMost(IDLE.multipliedBy(4))
                .pollInterval(Duration.ofMillis(300))
                .until(() -> {
                    active.forEach(reader -> reader.open(CALLER));
                    idle.forEach(tab -> tab.poll(CALLER));
                    return idle.stream()
                                    .filter(tab -> tab.get("/run/plots").statusCode() == 401)
                                    .count()
                            == idle.size();
                });

        assertThat(active)
                .allSatisfy(
                        reader -> assertThat(reader.get(CALLER).statusCode()).isEqualTo(200));
        assertThat(provider.refreshes()).as("refreshed tokens").isGreaterThan(refreshes);
        assertThat(idle).allSatisfy(tab -> {
            HttpResponse<String> poll = tab.poll("/alerts");
            assertThat(poll.headers().firstValue("HX-Redirect")).contains("/login?return=%2Falerts&notice=ended");
            assertThat(poll.headers().allValues("WWW-Authenticate")).isEmpty();
        });
    }

    @Test
    void saysOnThePageAndInTheLogThatALoginFailed() {
        provider.expect(StubProvider.REFUSED, HOUR);
        assertThat(new Visitor(eluate.http()).follow("/login/oidc").body()).contains("did not succeed");
        eluate.awaitOutput("the provider answered unauthorized_client");
    }

    @Test
    void logsWhyATokenWasRefused() throws Exception {
        Map<String, Object> good = provider.claims("analyst");
        assertThat(statusOf(AccessIT.tokens.sign(good, HOUR))).isEqualTo(200);
        Map<String, String> refused = Map.of(
                "it has expired", AccessIT.tokens.sign(good, HOUR.negated()),
                "its signature is wrong", new Tokens().sign(good, HOUR),
                "its audience is account", changed(good, Map.of("aud", "account")),
                "its issuer is https://other.example", changed(good, Map.of("iss", "https://other.example")),
                "it names nobody", changed(good, Map.of("sub", "", "preferred_username", " ")));
        refused.forEach((reason, token) -> {
            assertThat(statusOf(token)).as(reason).isEqualTo(401);
            await().untilAsserted(() -> assertThat(eluate.output()).contains("A token was refused: " + reason));
        });
        assertThat(statusOf(AccessIT.tokens.sign(provider.claims("visitor"), HOUR)))
                .isEqualTo(403);
        eluate.awaitOutput("The token of oidc-visitor was refused: it has no role of Eluate's, only [/staff, visitor]");
    }

    @Test
    void namesATokenWithNoNameByItsSubject() {
        String token = changed(provider.claims("viewer"), Map.of("preferred_username", "", "sub", "f81d4fae"));
        assertThat(new Visitor(eluate.http(), bearer(token)).get(CALLER).body()).contains("\"name\":\"f81d4fae\"");
    }

    private static String changed(Map<String, Object> claims, Map<String, String> changes) {
        var all = new HashMap<>(claims);
        all.putAll(changes);
        return AccessIT.tokens.sign(all, HOUR);
    }

    private static int statusOf(String token) {
        return new Visitor(eluate.http(), bearer(token)).get(CALLER).statusCode();
    }

    private static Visitor byForm() {
        var browser = new Visitor(eluate.http());
        browser.logIn("/login", "viewer", PASSWORD);
        return browser;
    }

    private static Visitor loggedIn(String role, Duration tokenLife) {
        provider.expect(role, tokenLife);
        var browser = new Visitor(eluate.http());
        browser.follow("/login/oidc?return=/console/icon.svg");
        return browser;
    }
}
