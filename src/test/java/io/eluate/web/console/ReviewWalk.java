package io.eluate.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import io.eluate.json.Json;
import io.eluate.review.Staff;
import io.eluate.testing.Bench;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A sample's way from its result to an amended report, in a browser. With {@code -Dscreenshots=DIR} each page is saved there. */
public abstract class ReviewWalk {
    private final URI service;
    private Browser browser;
    private Page page;

    protected ReviewWalk(URI service) {
        this.service = service;
    }

    @Test
    void fromLoginToAnAmendedReport() {
        var gateway = new Staff(service, "gateway-1");
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose", "fructose");
        bench.solution("check", 4, 1, "glucose", "fructose");
        var runs = new ArrayList<ObjectNode>();
        for (String sample : List.of("W-2", "W-2", "W-3", "W-3", "W-1", "W-1")) {
            ObjectNode run = bench.inject(
                    sample, 10, Bench.peak("glucose", 250 + runs.size(), 10), Bench.peak("fructose", 600, 20));
            run.putObject("labels").put("product", "apple juice").put("customer", "<i>Orchard</i>");
            runs.add(run);
        }
        gateway.send(bench.runs());

        try (Browser opened = Browser.installed(service)) {
            browser = opened;
            page = opened.page;
            browser.logIn("analyst-1", "/results?q=W-1");
            browser.follow(browser.link("W-1"));
            assertThat(page.locator(".conformity")).containsText("conforms");
            browser.look("result");
            assertThatTheRussianBarIsOneLine();
            browser.follow(browser.link("Submit for review"));
            browser.field("annex").check();
            browser.look("submission");
            browser.press("Submit for review");
            assertThat(page.locator("#state")).hasText("awaiting review");
            String report = URI.create(page.url()).getPath();

            release();
            browser.expectRefusal(403);
            assertThat(page.locator("p.banner.action:visible")).containsText("another reviewer has to release it");
            logOut();

            browser.logIn("reviewer-1", "/reports");
            browser.follow(browser.link("W-1"));
            assertThat(page.locator(".plots canvas")).hasCount(2);
            assertThat(page.locator(".quarters canvas")).hasCount(2);
            assertThat(page.locator(".controls")).containsText("passed");
            assertThat(page.locator("main")).containsText("<i>Orchard</i>");
            browser.look("review");
            browser.fill("password", "a wrong password");
            browser.press("Release");
            browser.expectRefusal(403);
            release();
            assertThat(page.locator("#state")).hasText("released");

            ObjectNode late = runs.get(5).put("revision", 2).put("notes", "The baseline was redrawn");
            ((ObjectNode) late.at("/peaks/0")).put("area", 262);
            gateway.send(List.of(Json.bytes(late)));
            page.navigate("/");
            browser.follow(browser.link("Released reports that are in doubt: 1"));
            browser.follow(page.locator("#in-doubt a"));
            assertThat(page.locator("#doubt")).containsText("25.45 ± 3.05 g/L25.80 ± 3.10 g/L");
            browser.look("doubt");
            logOut();

            amend(report);
            releaseTogether(report);
            browser.leave();
        }
    }

    private void assertThatTheRussianBarIsOneLine() {
        browser.follow(browser.link("Русский"));
        browser.look("result-ru");
        BoundingBox first = page.locator(".bar nav a").first().boundingBox();
        BoundingBox last = browser.link("English").boundingBox();
        assertThat(page.viewportSize().width).isEqualTo(1280);
        assertThat(page.locator(".bar").boundingBox().height).isLessThan(1.2 * first.height);
        assertThat(last.x + last.width).isLessThan(1280);
        browser.follow(browser.link("English"));
    }

    private void amend(String report) {
        browser.logIn("analyst-1", report);
        browser.follow(browser.link("Amend"));
        browser.fill("reason", "A baseline was corrected");
        browser.look("amendment");
        browser.press("Submit for review");
        assertThat(page.locator("#amendment")).containsText("25.80 ± 3.10 g/L");
        logOut();
    }

    private void releaseTogether(String first) {
        List.of("W-2", "W-3").forEach(new Staff(service, "analyst-1")::submit);
        browser.logIn("reviewer-1", "/reports");
        assertThat(page.locator("#queue [type=checkbox]")).hasCount(3);
        page.locator("#queue [type=checkbox]").all().forEach(box -> box.check());
        browser.look("queue");
        browser.fill("password", Staff.PASSWORD);
        browser.press("Release the ticked reports");
        assertThat(page.locator("#all .mark.released")).hasCount(3);

        page.navigate(first);
        assertThat(page.locator("#state")).hasText("replaced");
        browser.follow(page.locator(".actions a", new Page.LocatorOptions().setHasText("Audit trail")));
        assertThat(page.locator("main")).containsText("peaks[0].area: 255.0 → 262");
        assertThat(page.locator("main")).containsText("Was refused a release");
        browser.look("trail");
        page.navigate(first + "?lang=ru");
        assertThat(page.locator("#state")).hasText("заменён");
        browser.look("replaced-ru");
    }

    private void logOut() {
        browser.press("Log out");
    }

    private void release() {
        browser.fill("password", Staff.PASSWORD);
        browser.press("Release");
    }
}
