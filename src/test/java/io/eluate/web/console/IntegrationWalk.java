package io.eluate.web.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.SelectOption;
import io.eluate.intake.Traces;
import io.eluate.review.Staff;
import io.eluate.testing.Bench;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** An analyst corrects a simulated trace by hand in a browser. It asks nothing of the integrator but to find clear peaks. */
public abstract class IntegrationWalk {
    private static final String SAMPLE = "H-1";
    private static final String REASON = "The tail was <b>cut</b> short";

    private final URI service;
    private final Staff gateway;
    private final Staff analyst;
    private Browser browser;
    private Page page;

    protected IntegrationWalk(URI service) {
        this.service = service;
        this.gateway = new Staff(service, "gateway-1");
        this.analyst = new Staff(service, "analyst-1");
    }

    @Test
    void correctsABaselineAndNamesADoubtfulPeakAndTheResultsFollow() {
        ObjectNode run = sendRuns();
        assertThat(entry("glucose").at("/determinations/0/reason").asText()).isEqualTo("doubtful-identity");
        JsonNode fructose = entry("fructose");

        try (Browser opened = Browser.installed(service)) {
            browser = opened;
            page = opened.page;
            browser.logIn("analyst-1", "/results?q=" + SAMPLE);
            browser.follow(browser.link(SAMPLE));
            browser.follow(browser.link("Integrate by hand"));
            String editor = page.url();
            assertThat(page.locator("#save button")).isDisabled();

            lowerTheEndOfFructose();
            nameGlucose();
            assertThat(after("Glucose")).containsText(Pattern.compile("±.*g/L.*integrated by hand"));
            String previewed = after("Fructose").innerText().replace('\u00a0', ' ');
            browser.look("editor");
            assertThat(entry("fructose")).as("a preview stores nothing").isEqualTo(fructose);

            save(REASON);
            assertThat(page.locator("article").first()).containsText("integrated by hand analyst-1: " + REASON);
            assertThat(entry("glucose").get("status").asText()).isEqualTo("reported");
            assertThat(entry("fructose").get("value").asDouble())
                    .isGreaterThan(fructose.get("value").asDouble());
            assertThat(previewed).startsWith(entry("fructose").get("text").asText());
            browser.look("edited-result");
            assertThat(analyst.get("reports/" + analyst.submit(SAMPLE))
                            .get("concerns")
                            .findValuesAsText("message"))
                    .contains("Run r5 (sample) was integrated by hand: “analyst-1: " + REASON + "”.");

            undoAcrossAGatewaysCorrection(editor, run);
            assertThat(entry("fructose").get("value")).isEqualTo(fructose.get("value"));
            assertThat(entry("glucose").get("status").asText()).isNotEqualTo("reported");
            assertThat(analyst.get("audit?sample=" + SAMPLE + "&runId=r5").findValuesAsText("action"))
                    .containsExactly("run-received", "peaks-edited", "run-revised", "edits-removed");

            seeADoubt(editor.replace("runId=r5", "runId=r7"));
            reshapeAStandard(editor.replace("runId=r5", "runId=r4"));
            browser.leave();
        }
    }

    /** Returns the sample's first run, in which two peaks could be glucose. */
    private ObjectNode sendRuns() {
        var bench = new Bench(Bench.SUGARS);
        List<ObjectNode> runs = new ArrayList<>(bench.calibrate("cal", "glucose", "fructose"));
        runs.forEach(it -> Traces.record(
                it,
                Traces.signal(
                        8.14,
                        it.at("/peaks/0/area").asDouble(),
                        9.83,
                        it.at("/peaks/1/area").asDouble())));
        runs.add(Traces.record(bench.inject(SAMPLE, 10), Traces.signal(7.85, 120, 8.44, 300, 9.83, 400)));
        runs.add(Traces.record(bench.inject(SAMPLE, 10), Traces.signal(8.14, 302, 9.83, 404)));
        // Its drawn peak reaches into the next, which any integrator must then doubt.
        runs.add(Traces.edit(
                Traces.record(bench.inject("H-2", 10), Traces.signal(8.14, 300, 8.74, 200)),
                "{'baseline':{'startMin':7.7,'startValue':0,'endMin':8.68,'endValue':0}}"));
        runs.forEach(it -> it.put("instrument", "by-hand"));
        gateway.send(bench.runs());
        return runs.get(4);
    }

    private void lowerTheEndOfFructose() {
        peak("9.83").locator("input").check();
        browser.press("Zoom to the peak");
        browser.press("Enlarge the baseline");
        page.locator("#standard").selectOption(new SelectOption().setIndex(4));
        BoundingBox end = page.getByLabel("End of the baseline").boundingBox();
        page.mouse().move(end.x + end.width / 2, end.y + end.height / 2);
        page.mouse().down();
        page.mouse().move(end.x + end.width / 2 + 10, end.y + end.height / 2 + 8, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
        assertThat(peak("9.83").getByText("by hand")).isVisible();
    }

    private void nameGlucose() {
        peak("9.83").locator("input").focus();
        page.keyboard().press("ArrowUp");
        assertThat(peak("8.44").locator("input")).isChecked();
        page.keyboard().press("Tab");
        page.keyboard().press("G");
        assertThat(peak("8.44").locator("select")).hasValue("glucose");
    }

    /** The correction keeps the edits, and the form that was opened before it overwrites nothing. */
    private void undoAcrossAGatewaysCorrection(String editor, ObjectNode run) {
        page.navigate(editor.replace("/integration", ""));
        browser.follow(browser.link("Undo the edits"));
        assertThat(page.locator("#save button")).isEnabled();
        assertThat(after("Glucose")).containsText("pending");
        gateway.post(
                "runs", run.put("revision", 2).put("operator", "analyst-2").put("notes", "The operator was missing"));
        gateway.awaitStored(run.put("revision", 3));
        assertThat(entry("glucose").get("status").asText()).isEqualTo("reported");

        save("The peak is not glucose");
        browser.expectRefusal(409);
        assertThat(page.locator("main")).containsText("has been revised since");
        browser.press("Clear all edits");
        save("The peak is not glucose");
        page.navigate(editor.replace("/integration", ""));
        browser.look("edited-run");
    }

    private void seeADoubt(String editor) {
        var doubt = Pattern.compile("runs into a neighbour.*the area could be from \\d.* to \\d");
        page.navigate(editor.replace("/integration", ""));
        assertThat(page.locator("table.inner")).containsText(doubt);
        page.navigate(editor);
        assertThat(peak("8.74")).containsText(doubt);
    }

    private void reshapeAStandard(String editor) {
        page.navigate(editor + "&lang=ru");
        peak("8,14").locator("input").check();
        String whole = peak("8,14").locator("[data-part=area]").innerText();
        browser.press("Разделить");
        assertThat(page.locator("#peaks .mark.manual:visible")).hasCount(2);
        browser.press("Слить со следующим");
        assertThat(page.locator("#peaks .mark.manual:visible")).hasCount(1);
        assertThat(peak("9,83")).isVisible();
        page.getByLabel("Начало базовой линии").press("ArrowDown");
        assertThat(page.locator("#outcome")).hasAttribute("aria-busy", "false");
        assertThat(peak("8,14").locator("[data-part=area]")).not().hasText(whole);
        assertThat(page.locator("#preview"))
                .containsText(Pattern.compile("Градуировка cal.*R².*Проба " + SAMPLE, Pattern.DOTALL));
        browser.look("editor-ru");
    }

    private void save(String why) {
        browser.fill("why", why);
        browser.follow(page.locator("#save button"));
    }

    private Locator peak(String time) {
        return page.locator("#peaks tbody tr", new Page.LocatorOptions().setHasText(time));
    }

    private Locator after(String analyte) {
        return page.locator("#outcome[aria-busy=false] tr", new Page.LocatorOptions().setHasText(analyte))
                .locator("td")
                .last();
    }

    private JsonNode entry(String analyte) {
        return analyst.get("results?sample=" + SAMPLE)
                .at("/items/0/analytes")
                .valueStream()
                .filter(it -> it.get("analyte").asText().equals(analyte))
                .findFirst()
                .orElseThrow();
    }
}
