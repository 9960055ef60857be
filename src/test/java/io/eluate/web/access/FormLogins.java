package io.eluate.web.access;

import static io.eluate.web.access.AccessIT.PASSWORD;
import static io.eluate.web.access.AccessIT.WRONG;
import static io.eluate.web.access.AccessIT.basic;
import static io.eluate.web.access.Visitor.location;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The login page and its sessions, as a part of {@link AccessIT}. */
abstract class FormLogins {
    private static final String CALLER = "/api/v1/caller";

    private final URI service = AccessIT.secured.http();
    private final Visitor browser = new Visitor(service);

    @Test
    void leadsABrowserThroughTheLoginPageToThePageThatItAskedFor() {
        String page = location(browser.open("/results?sample=J%201&lang=ru"));
        assertThat(page).isEqualTo("/login?return=%2Fresults%3Fsample%3DJ%25201%26lang%3Dru");
        assertThat(browser.open(page).body())
                .contains("action=\"" + page + "\"", "Password")
                .doesNotContain("/login/oidc");
        assertThat(browser.open(page + "&lang=ru").body()).contains("Пароль");

        assertThat(location(browser.logIn(page, "analyst", WRONG))).isEqualTo(page + "&notice=wrong");
        HttpResponse<String> accepted = browser.logIn(page, "analyst", PASSWORD);
        assertThat(location(accepted)).isEqualTo("/results?sample=J%201&lang=ru");
        assertThat(accepted.headers().firstValue("Set-Cookie").orElseThrow())
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain("Secure");
        assertThat(browser.open("/results").body()).contains("action=\"/logout\"");
    }

    @Test
    void keepsTheCookieOfAnHttpsPageOffPlainHttp() {
        HttpResponse<String> accepted = browser.send(
                "POST",
                "/login?return=//elsewhere.example",
                "username=viewer&password=" + PASSWORD,
                "Content-Type",
                Visitor.FORM,
                "Origin",
                "https://" + service.getAuthority());
        assertThat(accepted.headers().firstValue("Set-Cookie").orElseThrow()).contains("Secure");
        assertThat(location(accepted)).isEqualTo("/");
    }

    @Test
    void takesNoLoginFromAPageElsewhere() {
        HttpResponse<String> refused = browser.send(
                "POST",
                "/login",
                "username=viewer&password=" + PASSWORD,
                "Content-Type",
                Visitor.FORM,
                "Origin",
                "http://elsewhere.example");
        assertThat(refused.statusCode()).isEqualTo(403);
        assertThat(browser.get(CALLER).statusCode()).isEqualTo(401);
    }

    @Test
    void leadsNoProgramToTheLoginPage() {
        assertThat(new Visitor(service, basic("viewer", PASSWORD))
                        .open("/results.csv")
                        .statusCode())
                .isEqualTo(200);
        assertThat(new Visitor(service, basic(WRONG, WRONG))
                        .open("/results.csv")
                        .statusCode())
                .isEqualTo(401);
        assertThat(browser.get("/results.csv").headers().allValues("WWW-Authenticate"))
                .containsExactly("Basic realm=\"Eluate\", charset=\"UTF-8\"", "Bearer realm=\"Eluate\"");
    }

    @Test
    void aLogoutEndsTheSessionForACopyOfItsCookieToo() {
        browser.logIn("/login", "viewer", PASSWORD);
        Visitor copy = browser.copy();
        assertThat(browser.get("/logout").statusCode()).isEqualTo(405);
        assertThat(copy.get(CALLER).statusCode()).isEqualTo(200);

        assertThat(location(browser.submit("/logout", ""))).endsWith("notice=logged-out");
        assertThat(copy.get(CALLER).statusCode()).isEqualTo(401);
        assertThat(location(copy.open("/alerts"))).isEqualTo("/login?return=%2Falerts&notice=ended");
    }

    @Test
    void tellsSomeoneWhoMayNotReadHowToLogOut() {
        browser.logIn("/login", "gateway", PASSWORD);
        assertThat(browser.follow("/").body()).contains("has no role", "action=\"/logout\"");
    }

    @Test
    void anOpenSessionFollowsTheUsersFile() throws IOException {
        var leaver = new Visitor(service);
        var renewed = new Visitor(service);
        browser.logIn("/login", "promoted", PASSWORD);
        leaver.logIn("/login", "leaver", PASSWORD);
        renewed.logIn("/login", "renewed", PASSWORD);
        var program = new Visitor(service, basic("renewed", PASSWORD));
        assertThat(List.of(browser, leaver, renewed, program))
                .allSatisfy(visitor -> assertThat(visitor.get(CALLER).body()).contains("\"mayReview\":false"));

        UsersFile users = AccessIT.users;
        users.remove("leaver");
        users.put("renewed", Set.of(), () -> "another-password");
        String edited = Files.readString(users.path()).replaceFirst("(promoted:.*:)viewer", "$1reviewer");
        Files.move(Files.writeString(users.path().resolveSibling("edited"), edited), users.path(), ATOMIC_MOVE);

        await().untilAsserted(() -> assertThat(browser.get(CALLER).body()).contains("\"mayReview\":true"));
        assertThat(List.of(leaver, renewed, program))
                .allSatisfy(
                        visitor -> assertThat(visitor.get(CALLER).statusCode()).isEqualTo(401));
    }

    @Test
    void pausesAfterWrongPasswordsAndThenTakesTheRightOne() {
        var guesser = new Visitor(service, basic("guessed", WRONG));
        HttpResponse<String> paused = await().pollInterval(Duration.ofMillis(1))
                .until(() -> guesser.get(CALLER), answer -> answer.statusCode() != 401);
        assertThat(paused.statusCode()).isEqualTo(429);
        assertThat(paused.headers().firstValue("Retry-After")).isPresent();
        await().until(() -> location(browser.logIn("/login", "guessed", WRONG)).endsWith("notice=paused"));

        await().until(() ->
                location(browser.logIn("/login", "guessed", PASSWORD)).equals("/"));
    }
}
