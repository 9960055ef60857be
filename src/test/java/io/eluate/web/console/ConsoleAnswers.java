package io.eluate.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.testing.Bench;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.PdfText;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

/** What the console answers, where no browser is needed to tell. DemoIT runs these on its demo. */
public abstract class ConsoleAnswers {
    private final EluateProcess demo;

    protected ConsoleAnswers(EluateProcess demo) {
        this.demo = demo;
    }

    @Test
    void aFormulaStaysTextInTheReportAndTheSpreadsheets() throws Exception {
        String sample = "=1+<b>2</b>";
        String label = "@SUM(A1)<i>";
        var laboratory = Laboratory.calibratedForGlucose(demo, "+formulas");
        List<ObjectNode> runs = laboratory.bench.determine(sample, "glucose", 30, 30.4, 50);
        runs.get(0).put("runId", "-2+<u>").putObject("labels").put("=lot", label);
        runs.get(2).put("excluded", "=<s>bubble");
        laboratory.send();

        assertThat(laboratory.report(sample)).contains(sample, label, "-2+<u>", "=<s>bubble");
        assertThat(laboratory.page(Links.onLine("/results.csv", laboratory.line)))
                .contains("'" + sample, "'+formulas", label)
                .doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
        byte[] workbook = laboratory.download(Links.onLine("/results.xlsx", laboratory.line));
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            assertThat(book.getFirstSheet().read().get(1).stream().filter(Objects::nonNull))
                    .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                    .map(Cell::getText)
                    .contains(sample, "+formulas");
        }
    }

    @Test
    void aResultWithNoAnalytesLooksFinalNowhere() throws Exception {
        var laboratory = new Laboratory(demo, "uncalibrated", Bench.SUGARS);
        // The to-do list has room for the newest alone.
        laboratory.bench.pause(Duration.between(Instant.parse("2025-01-31T08:01:00Z"), Instant.now()));
        laboratory.bench.inject("no-peaks", 10);
        laboratory.send();
        String result = laboratory.result("no-peaks");

        assertThat(laboratory.page(result)).contains("Not for release").doesNotContain("mark final");
        assertThat(laboratory.page("/results?q=no-peaks")).contains(result).doesNotContain("mark final");
        assertThat(laboratory.page("/results?q=no-peaks&readiness=final")).doesNotContain(result);
        assertThat(laboratory.report("no-peaks")).containsIgnoringCase("not for release");
        assertThat(laboratory.page("/")).as("the to-do list").contains(result);
    }

    @Test
    void aPageSaysWhatKeepsAResultBackInEitherLanguage() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "diagnoses");
        laboratory.bench.inject("S", 10, Bench.peak("<b>Glukose", 300, 10));
        laboratory.bench.solution("calibration", 1, 1, "glucose").put("calibration", "begun");
        laboratory.send();

        assertThat(laboratory.page(laboratory.result("S")))
                .contains("In run r5, the peak at 10.00 min", "&lt;b&gt;Glukose", "correct it in a new revision");
        assertThat(laboratory.page(laboratory.result("S") + "?lang=ru")).contains("Во вводе r5 пик на 10,00 мин");
        assertThat(laboratory.page(Links.calibration(laboratory.line, "begun", null)))
                .contains("is short at levels 2, 3, 4");
    }

    @Test
    void eachUseOfACodeHasItsOwnPagesAndReport() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "codes");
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

        assertThat(laboratory.page(laboratory.result("S")))
                .contains("30.00 ± ", ">r5<")
                .doesNotContain(">r11<");
        assertThat(laboratory.page(second))
                .contains("60.00 ± ", Links.calibration(laboratory.line, "cal", "r7"))
                .doesNotContain(">r5<");
        assertThat(demo.get(Links.resultAt(laboratory.line, "S", OffsetDateTime.parse("2025-05-01T00:00:00Z")))
                        .headers()
                        .firstValue("Location"))
                .contains(second);
        assertThat(laboratory.report("S")).doesNotContain("r11", "G-17");
        assertThat(String.join(" ", PdfText.pages(laboratory.download("/api/v1" + second + "/report.pdf"))))
                .contains("r11", "G-17, purity 99.5 %")
                .doesNotContain("r5 ");
    }

    @Test
    void aBadParameterGetsAPageThatSaysSo() throws Exception {
        var laboratory = Laboratory.calibratedForGlucose(demo, "parameters");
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

        assertThat(laboratory.post(run, "revision=1&why=+")).isEqualTo(400);
        assertThat(laboratory.post(run, "")).isEqualTo(409);
        assertThat(laboratory.post(run, "revision=2&why=stale")).isEqualTo(409);
        assertThat(laboratory.post("/alerts/0", "revision=1&cause=a&action=b")).isEqualTo(404);
        assertThat(laboratory.page(run)).doesNotContain("Let it count again");
    }

    private void assertPages(int status, String... paths) throws Exception {
        for (String path : paths) {
            var answer = demo.get(path);
            assertThat(answer.statusCode()).as(path).isEqualTo(status);
            assertThat(answer.body()).as(path).contains("<main");
        }
    }
}
