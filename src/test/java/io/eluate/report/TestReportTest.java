package io.eluate.report;

import static io.eluate.testing.Bench.peak;
import static io.eluate.wording.Language.EN;
import static io.eluate.wording.Language.RU;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.testing.Bench;
import io.eluate.testing.Chocolates;
import io.eluate.testing.PdfText;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class TestReportTest {
    private final Bench bench = new Bench(Bench.SUGARS);
    private final Reports reports = new Reports(bench);
    private final List<ObjectNode> calibration = bench.calibrate("cal-7", "glucose");

    @Test
    void aFinalReportHoldsWhatTheStandardsAskFor() {
        reports.settings.putAll(Map.of(
                "eluate.laboratory.name", "Example Laboratory",
                "eluate.laboratory.name.ru", "Пример лаборатории",
                "eluate.laboratory.address", "1 Example Street",
                "eluate.laboratory.signatory", "Head of laboratory"));
        ObjectNode first = bench.determine("J-1", "glucose", 30.3, 30.5).get(0).put("operator", "analyst-1");
        first.putObject("labels")
                .put("Заказчик", "Orchard")
                .put("received_on", "30 January")
                .put("shelf", "B2");
        reports.issue("J-1");

        assertThat(reports.text(EN))
                .contains("Example Laboratory", "1 Example Street", "not set (eluate.laboratory.accreditation)")
                .contains("Test report No. " + reports.number() + ", revision 1", "Page 1 of 1", "End of report")
                .contains("Sample J-1", "Customer Orchard", "Received 30 January", "Sampling not stated", "shelf B2")
                .contains("GOST R 53766-2009", "Tested 2025-01-31", "hplc-1", "analyst-1", "Issued 2025-02-1")
                .contains("glucose 30.40 ± 3.65 g/L (P = 0.95) the mean of two", "(1) 30.3 g/L", "× 10")
                .contains("cal-7", "S = 100·c", "only to the item tested", "Head of laboratory", "Signature")
                .doesNotContainIgnoringCase("not for release")
                .doesNotContain("replaces");
        assertThat(reports.text(RU))
                .contains("Пример лаборатории", "ГОСТ Р 53766-2009", "глюкоза 30,40 ± 3,65 г/дм³ (P = 0,95)")
                .contains("Заказчик Orchard", "31.01.2025", "Страница 1 из 1", "Подпись")
                .doesNotContain("GOST");
    }

    @Test
    void anUnfinishedReportIsBarredOnEveryPageAndHasNoNumberOrLineToSign() {
        ObjectNode labels = bench.determine("J-1", "glucose", 30.3).get(0).putObject("labels");
        IntStream.range(0, 130).forEach(i -> labels.put("label " + i, "value"));
        List<String> pages = PdfText.pages(reports.issue("J-1").report(EN).pdf());

        assertThat(pages).hasSizeGreaterThan(1);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .contains("NOT FOR RELEASE", reports.number(), "Page %d of %d".formatted(i + 1, pages.size()))
                    .doesNotContain("30.3", "Signature");
        }
        assertThat(String.join(" ", pages)).contains("no result pending", "and 30 more labels");
        assertThat(reports.text(RU)).contains("НЕ ДЛЯ ВЫДАЧИ").doesNotContain("30,3", "Подпись");
    }

    @Test
    void aFirstFinalRevisionDoesNotPretendToAmendAReleasedOne() {
        bench.determine("J-1", "glucose", 30.3);
        reports.issue("J-1");
        bench.determine("J-1", "glucose", 30.5);

        assertThat(reports.issue("J-1").text(EN))
                .contains(
                        "Revision 1 of this result dates from 2025-02-1", "No earlier revision was final", "Signature")
                .doesNotContain("What changed", "NOT FOR RELEASE");
    }

    @Test
    void aRevisionSaysWhatChangedAndWhyButReplacesNothing() {
        ObjectNode second = bench.determine("J-1", "glucose", 30.3, 30.5).get(1);
        reports.issue("J-1");
        second.put("revision", 2).put("excluded", "air in the syringe");
        assertThat(reports.issue("J-1").text(EN))
                .contains("NOT FOR RELEASE", "Revision 1 of this result", "recall it")
                .doesNotContain("30.4", "30.3");

        bench.determine("J-1", "glucose", 30.1);
        bench.determine("another customer's", "glucose", 20);
        assertThat(reports.issue("J-1").text(EN))
                .contains("The last final revision of this result was revision 1, of", "in between were not final")
                .contains("glucose 30.40 ± 3.65 g/L (P = 0.95) 30.20 ± 3.62 g/L (P = 0.95)")
                .contains("r6 (sample) was excluded: air in the syringe", "r7 (sample) was received")
                .contains("Run r6 is excluded: air in the syringe", "Signature")
                .doesNotContain("r8", "replace");
        assertThat(PdfText.pages(reports.report(1, EN).pdf()).get(0))
                .contains("NOT FOR RELEASE — SUPERSEDED", "Revision 2 superseded this one", "30.40")
                .doesNotContain("Signature", "syringe");
    }

    @Test
    void aCorrectedCalibrationIsNamedAsTheCause() {
        bench.determine("J-1", "glucose", 30.3, 30.5);
        reports.issue("J-1");
        calibration.forEach(run -> {
            var peak = (ObjectNode)
                    run.put("revision", 2).put("notes", "integrated again").at("/peaks/0");
            peak.put("area", peak.get("area").asDouble() * 2);
        });

        assertThat(reports.issue("J-1").text(EN)).contains("15.20", "r1 (calibration) was corrected: integrated again");
    }

    @Test
    void aWithdrawnResultShowsNoNumber() {
        List<ObjectNode> runs = bench.determine("J-1", "glucose", 30.3, 30.5);
        reports.issue("J-1");
        runs.forEach(run -> run.put("revision", 2).put("excluded", "wrong vial"));

        assertThat(reports.issue("J-1").text(EN))
                .contains("NOT FOR RELEASE — WITHDRAWN", "recall it", "wrong vial")
                .doesNotContain("30.4", "30.3", "Signature");
    }

    @Test
    void flagsAndUnusedInjectionsAreDepartures() {
        bench.determine("J-1", "glucose", 30.3);
        bench.pause(Duration.ofHours(25));
        bench.determine("J-1", "glucose", 30.5, 31);

        assertThat(reports.issue("J-1").text(EN))
                .contains("glucose — injections over 24 hours apart", "run r7 is not used: came after the result")
                .doesNotContain("None recorded");
    }

    @Test
    void cocoasErrorIsNoConfidenceBound() {
        var cocoa = new Bench(Bench.COCOA);
        Chocolates.calibrate(cocoa);
        Chocolates.inject(cocoa, 24, 38.45, 32).put("milkFree", true);
        cocoa.run("total-fat").put("sample", "C").put("chocolateG", 5).put("fatG", 1.5);

        assertThat(new Reports(cocoa).issue("C").text(EN))
                .contains("GOST ISO 11053-2015", "cocoa butter equivalents 6.1 ± 0.7 g/100g", "prediction error")
                .contains("1.5 g of fat from 5 g of chocolate", "from a single weighing", "F = 1", "Signature")
                .doesNotContain("P = 0.95");
    }

    @Test
    void whateverAUserWroteStaysTextInsideTheMargins() throws IOException {
        String sample = "<b>=1+1</b> \"{number}\" &amp; ../Я" + "W".repeat(160);
        bench.determine(sample, "glucose", 30.3, 30.5)
                .get(0)
                .put("runId", "R".repeat(200))
                .put("operator", "O".repeat(200))
                .putObject("labels")
                .put("product", "<img src='logo.png'/>]]>")
                .put("odd", "a\u0001b\u202ec果\ud83e\uddc3\uffff")
                .put("K".repeat(150), "V".repeat(50_000));
        TestReport report = reports.issue(sample).report(EN);
        byte[] pdf = report.pdf();

        assertThat(String.join("", PdfText.pages(pdf)).replace(" ", ""))
                .contains(sample.replace(" ", ""), "<imgsrc='logo.png'/>]]>", "V[…]", "Signature")
                .contains("a[U+0001]b[U+202E]c[U+679C][U+1F9C3][U+FFFF]");
        assertThat(report.fileName()).matches("report-b-1-1-b-number-[A-Za-z0-9-]{1,60}-r1-en\\.pdf");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var edges = new ArrayList<Float>();
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    assertThat(glyph.getFont().isEmbedded()).isTrue();
                    edges.add(glyph.getEndX() / 72 * 25.4f);
                }
            }.getText(document);
            assertThat(Collections.max(edges)).isBetween(190f, 196f);
        }
    }

    @Test
    void theSameRevisionGivesTheSameBytes() {
        bench.determine("J-1", "glucose", 30.3, 30.5);

        assertThat(reports.issue("J-1").report(RU).pdf())
                .isEqualTo(reports.report(RU).pdf());
    }

    @Test
    void bothLanguagesHaveEveryPhrase() {
        assertThat(ResourceBundle.getBundle("wording.report", RU.locale()).keySet())
                .isEqualTo(
                        ResourceBundle.getBundle("wording.report", EN.locale()).keySet());
    }
}
