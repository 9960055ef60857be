package io.eluate.web.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.eluate.review.Staff;
import io.eluate.testing.BrowserDriver;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The installed Chromium, on one service. A script's error, or a request to anywhere else, fails the visit. */
final class Browser implements AutoCloseable {
    private static final int PATIENCE_MS = 30_000;
    private static final String TELL_VIOLATIONS =
            "addEventListener('securitypolicyviolation', (it) => console.error(`${it.violatedDirective} ${it.blockedURI}`))";

    final Page page;
    private final Playwright playwright;
    private final List<String> faults = new ArrayList<>();

    private Browser(Path executable, URI service) {
        playwright = BrowserDriver.start();
        // Playwright adds --no-sandbox, which root needs.
        var options = new BrowserType.LaunchOptions()
                .setExecutablePath(executable)
                .setArgs(List.of(
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-quic",
                        "--disable-gpu",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        BrowserContext visit = playwright
                .chromium()
                .launch(options)
                .newContext(new NewContextOptions()
                        .setBaseURL(service.toString())
                        .setLocale("en-GB")
                        .setTimezoneId("Europe/Moscow"));
        visit.setDefaultTimeout(PATIENCE_MS);
        visit.addInitScript(TELL_VIOLATIONS);
        visit.onRequest(request -> {
            // Chromium draws a date field's icon from a data: address.
            if (!request.url().startsWith(service + "/") && !request.url().startsWith("data:")) {
                faults.add("a request to " + request.url());
            }
        });
        visit.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        visit.onWebError(error -> faults.add(error.error()));
        page = visit.newPage();
    }

    /** Skips the test where there is no Chromium. */
    static Browser installed(URI service) {
        Optional<Path> executable = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(executable.isPresent(), "chromium is not on the PATH");
        return new Browser(executable.get(), service);
    }

    Locator link(String name) {
        return page.getByRole(
                        AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    Locator field(String name) {
        return page.locator("[name=" + name + "]:visible").first();
    }

    /** Names and values by turns. */
    void fill(String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            field(fields[i]).fill(fields[i + 1]);
        }
    }

    /** Presses the one button in sight, and waits for the page that it leads to. */
    void submit() {
        follow(page.locator("button:visible"));
    }

    void press(String button) {
        follow(page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true)));
    }

    void logIn(String name, String address) {
        page.navigate(address);
        fill("username", name, "password", Staff.PASSWORD);
        submit();
        PlaywrightAssertions.assertThat(page.locator(".who")).hasText(name);
    }

    /** With {@code -Dscreenshots=DIR} the page is saved there. */
    void look(String name) {
        Optional.ofNullable(System.getProperty("screenshots"))
                .ifPresent(folder -> page.screenshot(
                        new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(folder, name + ".png"))));
    }

    void follow(Locator link) {
        link.click();
        page.waitForLoadState();
    }

    /** Chromium logs a refused form's status as an error. */
    void expectRefusal(int status) {
        page.waitForCondition(() -> faults.removeIf(fault -> fault.contains("status of " + status)));
    }

    /** Ends a visit. The next has the same tab, since a new one is slow to open. */
    void leave() {
        page.waitForLoadState();
        page.context().clearCookies();
        List<String> found = List.copyOf(faults);
        faults.clear();
        assertThat(found).as("the browser's errors").isEmpty();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
