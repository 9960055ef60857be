package io.eluate.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.PdfText;
import io.eluate.web.Client;
import io.eluate.web.Laboratory;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

/** What the console answers, where no browser is needed to tell. WebIT runs these. */
public abstract class ConsoleAnswers {
    private static final String MARKUP = "<i id=m>\"'&amp;{w}</i>";

    private final Client console = Client.QUARKUS;

    @Test
    void aFormulaStaysTextInTheReportAndTheSpreadsheets() throws Exception {
        String sample = "=1+<b>2</b>";
        String label = "@SUM(A1)<i>";
        var laboratory = Laboratory.calibratedForGlucose(console, "+formulas");
        List<ObjectNode> runs = laboratory.bench.determine(sample, "glucose", 30, 30.4, 50);
        runs.get(0).put("runId", "-2+<u>").putObject("labels").put("=lot", label);
        runs.get(2).put("excluded", "=<s>bubble");
        laboratory.send();

        assertThat(laboratory.report(sample)).contains(sample, label, "-2+<u>", "=<s>bubble");
        assertThat(console.page(Links.onLine("/results.csv", laboratory.line)))
                .contains("'" + sample, "'+formulas", label)
                .doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
        byte[] workbook = console.download(Links.onLine("/results.xlsx", laboratory.line));
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            assertThat(book.getFirstSheet().read().get(1).stream().filter(Objects::nonNull))
                    .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                    .map(Cell::getText)
                    .contains(sample, "+formulas");
        }
    }

    @Test
    void aResultWithNoAnalytesLooksFinalNowhere() {
        var laboratory = new Laboratory(console, "uncalibrated", Bench.SUGARS);
        // The to-do list has room for the newest alone.
        laboratory.bench.pause(Duration.between(Instant.parse("2025-01-31T08:01:00Z"), Instant.now()));
        laboratory.bench.inject("no-peaks", 10);
        laboratory.send();
        String result = laboratory.result("no-peaks");

        assertThat(console.page(result)).contains("Not for release").doesNotContain("mark final");
        assertThat(console.page("/results?q=no-peaks")).contains(result).doesNotContain("mark final");
        assertThat(console.page("/results?q=no-peaks&readiness=final")).doesNotContain(result);
        assertThat(laboratory.report("no-peaks")).containsIgnoringCase("not for release");
        assertThat(console.page("/")).as("the to-do list").contains(result);
    }

    @Test
    void aPageSaysWhatKeepsAResultBackInEitherLanguage() {
        var laboratory = Laboratory.calibratedForGlucose(console, "diagnoses");
        laboratory.bench.inject("S", 10, Bench.peak("<b>Glukose", 300, 10));
        laboratory.bench.solution("calibration", 1, 1, "glucose").put("calibration", "begun");
        laboratory.send();

        assertThat(console.text(laboratory.result("S")))
                .contains("In run r5, the peak at 10.00 min", "&lt;b&gt;Glukose", "correct it in a new revision");
        assertThat(console.text(laboratory.result("S") + "?lang=ru")).contains("Во вводе r5 пик на 10,00 мин");
        assertThat(console.page(Links.calibration(laboratory.line, "begun", null)))
                .contains("is short at levels 2, 3, 4");
    }

    @Test
    void eachUseOfACodeHasItsOwnPagesAndReport() {
        var laboratory = Laboratory.calibratedForGlucose(console, "codes");
        laboratory.bench.determine("S", "glucose", 30, 30);
        laboratory.send();
        laboratory.bench.pause(Duration.ofDays(60));
        laboratory
                .bench
                .calibrate("cal", "glucose")
                .get(0)
                .putObject("standards")
                .put("lot", "G-17")
                .put("purity", 99.5);
        laboratory.bench.determine("S", "glucose", 60, 60);
        laboratory.send();
        String second = Links.result(laboratory.line, "S", "r11");

        assertThat(console.page(laboratory.result("S")))
                .contains("30.00 ± ", ">r5<")
                .doesNotContain(">r11<");
        assertThat(console.page(second))
                .contains("60.00 ± ", Links.calibration(laboratory.line, "cal", "r7"))
                .doesNotContain(">r5<");
        assertThat(console.get(Links.resultAt(laboratory.line, "S", OffsetDateTime.parse("2025-05-01T00:00:00Z")))
                        .header("Location"))
                .isEqualTo(second);
        assertThat(laboratory.report("S")).doesNotContain("r11", "G-17");
        assertThat(String.join(" ", PdfText.pages(console.download("/api/v1" + second + "/report.pdf"))))
                .contains("r11", "G-17, purity 99.5 %")
                .doesNotContain("r5 ");
    }

    @Test
    void aBadParameterGetsAPageThatSaysSo() {
        var laboratory = Laboratory.calibratedForGlucose(console, "parameters");
        laboratory.bench.determine("S", "glucose", 30, 30.4);
        laboratory.send();
        String revision = laboratory.result("S") + "?revision=";
        String charts = Links.onLine("/charts", laboratory.line);
        String run = Links.run(laboratory.line, "r5");

        assertPages(400, revision + "x", revision + "99999999999", revision + "%00", "/results?readiness=x");
        assertPages(400, "/results?before=x", "/alerts?before=_", "/rejections?before=%00_%00", charts + "&at=x");
        assertPages(400, "/results?from=2025-02-30", "/results.csv?from=%00", "/alerts?to=%2B999999999-12-31");
        assertPages(
                404, revision + "0", revision + "-1", revision + "99", "/results/0", "/alerts/0", "/calibrations/0");
        assertPages(404, "/results/zzz", "/alerts/zzz", "/calibrations/%00");
        assertPages(404, "/run", run + "%00", run.replace("/run?", "/run/plots?") + "&revision=x");
        assertPages(404, run.replace("/run?", "/run/file?") + "&revision=1");
        // Far-fetched, but they can be read.
        assertPages(200, "/results?from=-999999999-01-01&to=%2B999999998-01-01", "/results?from=0000-01-01");
        assertPages(200, "/results?before=%2B1000000000-01-01T00:00:00Z_%00", "/results?q=%00&instrument=%00");
        assertPages(200, charts + "&at=-1000000000-01-01T00:00:00Z", charts + "&analyte=%00", "/charts?instrument=%00");
        assertPages(200, "/?lang=%00&done=%00&%00=1", "/enter/weighing?sample=%00");

        assertThat(console.postForm(run, "revision=1&why=+").statusCode()).isEqualTo(400);
        assertThat(console.postForm(run, "").statusCode()).isEqualTo(409);
        assertThat(console.postForm(run, "revision=2&why=stale").statusCode()).isEqualTo(409);
        assertThat(console.postForm("/alerts/0", "revision=1&cause=a&action=b").statusCode())
                .isEqualTo(404);
        assertThat(console.page(run)).doesNotContain("Let it count again");
    }

    @Test
    void everyPageIsInEitherLanguageAndKeepsMarkupAsText() {
        var laboratory = new Laboratory(console, MARKUP, Bench.SUGARS);
        laboratory.bench.calibrate(MARKUP, "glucose");
        laboratory
                .bench
                .determine(MARKUP, "glucose", 30, 30.4)
                .get(0)
                .put("runId", MARKUP)
                .put("operator", MARKUP)
                .putObject("labels")
                .put(MARKUP, MARKUP);
        laboratory.bench.run("sample").put("runId", "bad" + MARKUP);
        laboratory.bench.solution("check", 4, 2, "glucose").put("runId", "check" + MARKUP);
        laboratory.send();
        Line line = laboratory.line;
        String alert =
                console.json(Links.onLine("alerts", line)).at("/items/0/id").asText();
        var pages = new ArrayList<>(List.of(
                Links.to("/", new Form(Map.of("q", MARKUP))),
                "/alerts/" + alert,
                laboratory.result(MARKUP),
                Links.calibration(line, MARKUP, null),
                Links.run(line, MARKUP)));
        Stream.of(
                        "/results",
                        "/calibrations",
                        "/alerts",
                        "/rejections",
                        "/charts",
                        "/enter/upload",
                        "/enter/weighing",
                        "/enter/maintenance")
                .forEach(path -> pages.add(Links.onLine(path, line)));

        for (String path : pages) {
            String english = console.page(path);
            String russian = console.request()
                    .header("Accept-Language", "ru-RU")
                    .get(path)
                    .asString();
            assertThat(english).as(path).contains("<html lang=\"en\">", ">Results<");
            assertThat(russian).as(path).contains("<html lang=\"ru\">", ">Результаты<");
            assertThat(List.of(english, russian))
                    .allSatisfy(page -> assertThat(page)
                            .as(path)
                            .contains("&lt;i id=m&gt;", "&amp;amp;{w}")
                            .doesNotContain("<i id=m>"));
        }
    }

    @Test
    void aChosenLanguageIsRememberedAndHasItsDecimalSign() {
        String result = Laboratory.withResult(console, "russian").result("S");

        var chosen = console.get(result + "?lang=ru");

        assertThat(chosen.asString()).contains("30,20 ± 3,62");
        assertThat(console.request()
                        .cookies(chosen.cookies())
                        .get("/results?instrument=russian")
                        .asString())
                .contains("30,20 ± 3,62");
        assertThat(console.page(result)).contains("30.20 ± 3.62");
    }

    @Test
    void resultsAreSearchedFilteredAndPagedNewestFirst() {
        var laboratory = Laboratory.calibratedForGlucose(console, "searching");
        for (int i = 0; i <= Paging.SIZE; i++) {
            laboratory
                    .bench
                    .determine("Сок-" + i, "glucose", 30)
                    .get(0)
                    .putObject("labels")
                    .put("lot", i == 3 ? "5%_Lot" : "5 x lot");
        }
        laboratory.bench.determine("Сок-7", "glucose", 30.4);
        laboratory.send();
        Form line = Links.of(laboratory.line);
        String first = console.page(Links.to("/results", line.with("q", "сОК-")));
        Matcher older = Pattern.compile("href=\"([^\"]+)\" rel=\"next\"").matcher(first);

        assertThat(samplesOn(first)).hasSize(Paging.SIZE).startsWith("Сок-50").endsWith("Сок-1");
        assertThat(older.find()).isTrue();
        assertThat(samplesOn(console.page(older.group(1).replace("&amp;", "&"))))
                .containsExactly("Сок-0");
        assertThat(found(line.with("q", "%_l"))).containsExactly("Сок-3");
        assertThat(found(line.with("readiness", "final"))).containsExactly("Сок-7");
        assertThat(found(line.with("readiness", "pending")))
                .hasSize(Paging.SIZE)
                .doesNotContain("Сок-7")
                .isEqualTo(found(line.with("readiness", "unfinished")));
        assertThat(found(line.with("readiness", "held"))).isEmpty();
        assertThat(found(line.with("from", "2025-01-30").with("to", "2025-02-01")))
                .hasSize(Paging.SIZE);
        assertThat(found(line.with("from", "2025-02-03"))).isEmpty();
        assertThat(found(line.with("to", "2025-01-29"))).isEmpty();
        assertThat(console.page(Links.to("/results.csv", line))).contains("Сок-0", "Сок-50");
    }

    private List<String> found(Form filter) {
        return samplesOn(console.page(Links.to("/results", filter)));
    }

    private static List<String> samplesOn(String page) {
        return Pattern.compile(">(Сок-\\d+)</a>")
                .matcher(page)
                .results()
                .map(link -> link.group(1))
                .toList();
    }

    private void assertPages(int status, String... paths) {
        for (String path : paths) {
            var answer = console.get(path);
            assertThat(answer.statusCode()).as(path).isEqualTo(status);
            assertThat(answer.asString()).as(path).contains("<main");
        }
    }
}
