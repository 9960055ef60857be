package io.eluate.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.eluate.testing.Bench;
import io.eluate.testing.Chocolates;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.PdfText;
import io.eluate.web.Client;
import io.eluate.web.Laboratory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The console as an analyst uses it, in Chromium. DemoIT runs these on its demo. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ConsoleWalks {
    private static final String MARKUP = "<i id=m>\"'&amp;{w}</i>";

    private final Client demo;
    private Browser browser;
    private Page page;

    protected ConsoleWalks(EluateProcess demo) {
        this.demo = new Client(demo::http);
    }

    @BeforeEach
    void arrive() {
        if (browser == null) {
            browser = Browser.installed(demo.service().get());
            page = browser.page;
        }
    }

    @AfterEach
    void leave() {
        if (browser != null) {
            browser.leave();
        }
    }

    @AfterAll
    void close() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void anAlertLeadsToItsChartItsResultAndItsReport() {
        page.navigate("/alerts?instrument=hplc-3&method=" + Bench.DYES);
        browser.follow(page.locator(".cause h3 a")
                .filter(new Locator.FilterOptions().setHasText("chart"))
                .first());
        browser.follow(browser.link("Chart"));
        Locator point = page.locator(":target a.point:not(.plain)").last();
        String title = point.getAttribute("title");
        browser.follow(point);

        String sample = page.locator("h1").innerText();
        assertThat(title).startsWith(sample + " · ");
        assertThat(page.locator(".plots canvas").first()).isVisible();
        byte[] report = page.request()
                .get(browser.link("Printout (PDF)").getAttribute("href"))
                .body();
        assertThat(PdfText.pages(report).get(0)).contains("Test report", sample, "GOST 34229");
    }

    @Test
    void anExclusionRevisesTheResultAndCanBeUndone() throws Exception {
        page.navigate(Laboratory.withResult(demo, "excluding").result("S"));
        assertStatus("final");

        amend("Exclude this run", "air bubble");
        assertStatus("pending");
        assertThat(page.locator("#live")).containsText("Not for release");
        assertThat(newestRevision()).containsText("excluded. local: air bubble");

        amend("Let it count again", "the bubble was in the next vial");
        assertStatus("final");
        assertThat(newestRevision()).containsText("local: the bubble was in the next vial");
        assertThat(newestRevision()).containsText("30.20 ± 3.62");

        browser.follow(page.locator("#revisions td.number a").last());
        assertThat(page.locator("#live")).containsText("a later revision replaces this one");
        assertThat(page.locator("form")).hasCount(0);
    }

    @Test
    void aPageFollowsANewRunAndKeepsAHalfTypedReason() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "live");
        laboratory.bench.determine("S", "glucose", 30);
        laboratory.send();
        page.navigate(laboratory.result("S"));
        assertStatus("pending");
        page.locator(".amend summary").click();
        browser.field("why").pressSequentially("air bub");

        laboratory.bench.determine("S", "glucose", 30.4);
        laboratory.send();
        assertStatus("final");
        page.keyboard().type("ble");
        assertThat(browser.field("why")).hasValue("air bubble");

        browser.submit();
        assertThat(newestRevision()).containsText("local: air bubble");
    }

    @Test
    void oneAnswerCoversTheAlertsThatWereOnThePageWhenItWasBegun() throws Exception {
        Runnable failSucroseToo = openTheAnswerToTwoAlerts("acknowledging");
        browser.fill("cause", "an old solution", "action", "made a fresh one");

        failSucroseToo.run();
        page.waitForResponse(poll -> poll.text().contains("Sucrose: check"), () -> {});
        assertThat(page.locator(".findings li")).hasCount(2);
        browser.submit();

        assertThat(page.locator("[role=status]")).containsText("still open");
        assertThat(page.locator("#live"))
                .containsText(Pattern.compile("local[\\s\\S]*an old solution[\\s\\S]*made a fresh one"));
        assertThat(page.locator(".findings label")).containsText("Sucrose");
        browser.look("alert-partly-answered");
    }

    @Test
    void anAlertThatComesWhileThePageIsOpenIsNotTicked() throws Exception {
        openTheAnswerToTwoAlerts("unseen").run();

        assertThat(page.locator(".findings input")).hasCount(3);
        assertThat(page.locator(".findings label:has(input:not(:checked))")).containsText("Sucrose");
    }

    @Test
    void aResultShowsItsAlertsByCauseAndACorrectionThatWasRejected() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "rejected-correction");
        laboratory.bench.determine("S", "glucose", 30);
        ObjectNode second = laboratory.bench.inject("S", 20, Bench.peak("glucose", 999));
        laboratory.send();
        page.navigate(laboratory.result("S"));
        assertThat(page.locator(".alerts li")).containsText("The determinations of S disagree");

        second.withObject("/peaks/0").put("area", 150);
        laboratory.send();

        assertThat(page.locator(".banner:has([href='/rejections'])"))
                .containsText(second.get("runId").asText());
        browser.look("result-with-a-rejected-correction");
    }

    @Test
    void theAlertsThatAreMendedStandApartInEitherLanguage() {
        for (String language : List.of("en", "ru")) {
            page.navigate("/?lang=" + language);
            browser.look("overview-" + language);
            page.navigate("/alerts?open=1");
            browser.look("alerts-" + language);
            // The demo's dyes fail two checks, each for four dyes, and are calibrated again.
            Locator checks = page.locator("#mended .cause")
                    .filter(new Locator.FilterOptions().setHasText("hplc-3"))
                    .filter(new Locator.FilterOptions().setHas(page.locator("[href$=rule-calibration-stability]")));
            assertThat(checks).hasCount(2);
            browser.follow(checks.first().locator("h3 a"));
            assertThat(page.locator(".findings input:checked")).hasCount(4);
            browser.look("alert-" + language);
        }
        browser.follow(page.locator(".facts a.code"));
        assertThat(page.locator("#rule-calibration-stability:target")).isVisible();
    }

    @Test
    void aWeighingWithDecimalCommasFinishesACocoaResult() throws Exception {
        var laboratory = new Laboratory(demo, "weighing", Bench.COCOA);
        // A weighing that comes a month after the injection would start a new test.
        laboratory.bench.pause(Duration.between(Instant.parse("2025-02-07T08:00:00Z"), Instant.now()));
        Chocolates.calibrate(laboratory.bench);
        Chocolates.inject(laboratory.bench, 24, 38.45, 32).put("milkFree", true);
        laboratory.send();
        page.navigate(laboratory.result("C"));
        assertStatus("pending");

        browser.follow(browser.link("Enter a weighing"));
        browser.fill("chocolateG", "5,000", "fatG", "1,500", "why", "notebook 7");
        browser.submit();
        page.navigate(laboratory.result("C"));
        assertStatus("final");
        assertThat(page.locator(".entries-list")).containsText("6.1 ± 0.7 g/100g");
        assertThat(newestRevision()).containsText("notebook 7");
    }

    @Test
    void maintenanceEndsTheCalibration() throws Exception {
        Laboratory laboratory = Laboratory.withResult(demo, "maintaining");
        page.navigate("/");
        browser.follow(browser.link("Record maintenance"));
        browser.field("method").selectOption(Bench.SUGARS);
        // In Moscow, an hour after the calibration's first run and before the sample's.
        browser.fill("instrument", "maintaining", "at", "2025-01-31T11:35", "why", "new column");
        browser.submit();

        page.navigate(laboratory.result("S"));
        assertStatus("held");
        assertThat(newestRevision()).containsText("maintenance. new column");
    }

    @Test
    void anUploadNeedsItsPreparation() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "uploading");
        laboratory.bench.determine("J-1042", "glucose", 30);
        laboratory.send();
        Path export = Path.of("docs/examples/export/005.txt");
        page.navigate("/enter/upload");
        browser.field("method").selectOption(Bench.SUGARS);
        browser.field("file").setInputFiles(export);
        browser.fill("instrument", "uploading", "at", "2025-01-31T13:00", "sample", "J-1042", "why", "gateway off");
        browser.submit();

        browser.expectRefusal(400);
        assertThat(page.locator("[role=alert]:visible")).containsText("preparation");
        assertThat(browser.field("sample")).hasValue("J-1042");
        assertThat(browser.field("why")).hasValue("gateway off");
        browser.field("file").setInputFiles(export);
        browser.fill("taken1", "20", "total1", "49,0");
        browser.submit();

        page.navigate(laboratory.result("J-1042"));
        assertStatus("final");
        browser.follow(browser.link("005.txt@2025-01-31T13:00"));
        assertThat(page.locator(".facts")).containsText("20 mL to 49 mL");
        assertThat(demo.download(browser.link("005.txt").getAttribute("href"))).isEqualTo(Files.readAllBytes(export));
    }

    @Test
    void russianHasDecimalCommasAndIsRemembered() throws Exception {
        Laboratory laboratory = Laboratory.withResult(demo, "russian");
        page.navigate(laboratory.result("S"));
        browser.follow(browser.link("Русский"));
        assertThat(page.locator("b.value")).containsText("30,20 ± 3,62");

        page.navigate(Links.onLine("/results", laboratory.line));
        assertThat(page.locator("h1")).hasText("Результаты");
        assertThat(page.locator(".entries")).containsText("30,20 ± 3,62");
        browser.follow(browser.link("English"));
        assertThat(page.locator(".entries")).containsText("30.20 ± 3.62");
    }

    @Test
    void resultsAreSearchedFilteredAndPaged() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "paging");
        for (int i = 0; i <= Paging.SIZE; i++) {
            laboratory.bench.determine("Сок-" + i, "glucose", 30);
        }
        laboratory.bench.determine("Сок-7", "glucose", 30.4);
        laboratory.send();
        Locator samples = page.locator("td.sample a");
        page.navigate("/results");
        browser.fill("q", "сОК-");
        browser.submit();
        assertThat(samples).hasCount(Paging.SIZE);
        browser.follow(page.locator("[rel=next]"));
        assertThat(samples).hasText("Сок-0");

        browser.field("readiness").selectOption("final");
        browser.submit();
        assertThat(samples).hasText("Сок-7");
        browser.fill("from", "2025-02-03");
        browser.submit();
        assertThat(page.locator("tbody")).hasText("Nothing matches.");
    }

    @Test
    void theKeyboardAloneFindsAResultAndExcludesARun() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "keyboard");
        laboratory.bench.determine("by-keys", "glucose", 30, 30.4);
        laboratory.send();
        page.navigate("/");
        tabTo("nav a[href='/results']", "");
        tabTo("[name=q]", "by-keys");
        page.waitForURL(Pattern.compile("q=by-keys"));
        tabTo("tbody a", "");
        tabTo(".amend summary", "");
        tabTo("[name=why]", "wrong vial");
        assertThat(newestRevision()).containsText("local: wrong vial");
    }

    @Test
    void markupStaysTextOnEveryPage() throws Exception {
        var laboratory = new Laboratory(demo, MARKUP, Bench.SUGARS);
        laboratory.bench.calibrate(MARKUP, "glucose").get(0).put("runId", "c" + MARKUP);
        ObjectNode first =
                laboratory.bench.determine(MARKUP, "glucose", 30, 30.4).get(0);
        first.put("runId", MARKUP).put("operator", MARKUP).putObject("labels").put(MARKUP, MARKUP);
        laboratory.bench.run("sample").put("runId", "bad" + MARKUP);
        laboratory.bench.solution("check", 4, 2, "glucose").put("runId", "check" + MARKUP);
        laboratory.send();

        for (String path : List.of("/?q=id%3Dm", "/rejections", "/enter/upload")) {
            page.navigate(path);
            assertThat(page.locator("#m")).hasCount(0);
            assertThat(page.content()).as(path).contains("&amp;amp;{w}");
        }
        for (String list : List.of("/results", "/calibrations", "/alerts")) {
            page.navigate(Links.onLine(list, laboratory.line));
            assertMarkupIsText();
            browser.follow(page.locator("tbody a, .cause h3 a").first());
            assertMarkupIsText();
        }
        browser.fill("cause", MARKUP, "action", MARKUP);
        browser.submit();
        assertThat(page.locator(".pairs").last()).containsText(MARKUP);

        page.navigate(Links.onLine("/charts", laboratory.line));
        assertMarkupIsText();
        assertThat(page.locator("a.point").first().getAttribute("title")).startsWith(MARKUP);
        browser.follow(page.locator("a.point").first());
        assertThat(page).hasTitle(MARKUP + " · Eluate");
        amend("Exclude this run", MARKUP);
        assertThat(newestRevision()).containsText("local: " + MARKUP);
        assertMarkupIsText();
        browser.follow(page.locator("article h3 a").first());
        assertThat(page.locator("h1")).hasText("Run " + MARKUP);
        assertMarkupIsText();
    }

    /** To a check that failed for glucose and fructose. Returns the correction that makes it fail for sucrose too. */
    private Runnable openTheAnswerToTwoAlerts(String instrument) {
        var laboratory = new Laboratory(demo, instrument, Bench.SUGARS);
        laboratory.bench.calibrate("cal", "glucose", "fructose", "sucrose");
        ObjectNode check = laboratory.bench.solution("check", 4, 2, "glucose", "fructose", "sucrose");
        var sucrose = (ObjectNode) check.at("/peaks/2");
        double tooHigh = sucrose.get("area").asDouble();
        sucrose.put("area", tooHigh / 2);
        laboratory.send();
        page.navigate(Links.onLine("/alerts", laboratory.line) + "&open=1");
        browser.follow(browser.link("Answer all 2"));
        return () -> {
            check.put("revision", 2);
            sucrose.put("area", tooHigh);
            laboratory.send();
        };
    }

    private void assertMarkupIsText() {
        assertThat(page.locator("#live")).containsText(MARKUP);
        assertThat(page.locator("#m")).hasCount(0);
    }

    /** Then types the text, and presses Enter. */
    private void tabTo(String selector, String text) {
        page.locator(selector).first().waitFor();
        page.waitForLoadState();
        Locator focused = page.locator(selector + ":focus-visible");
        for (int presses = 0; focused.count() == 0; presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(50);
            page.keyboard().press("Tab");
        }
        page.keyboard().type(text);
        page.keyboard().press("Enter");
    }

    private void amend(String how, String why) {
        page.locator("summary").getByText(how).first().click();
        browser.fill("why", why);
        browser.submit();
    }

    private void assertStatus(String status) {
        assertThat(page.locator(".head .mark")).hasText(status);
    }

    private Locator newestRevision() {
        return page.locator("#revisions tbody tr").first();
    }
}
