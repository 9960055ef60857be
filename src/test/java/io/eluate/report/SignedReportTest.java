package io.eluate.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.eluate.audit.Actor;
import io.eluate.audit.Via;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEvidence;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Recording;
import io.eluate.intake.Traces;
import io.eluate.json.Json;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.release.Concern;
import io.eluate.release.Concerns;
import io.eluate.release.ConformityStatement;
import io.eluate.release.Report;
import io.eluate.release.ReportState;
import io.eluate.release.ReportedResult;
import io.eluate.release.ResultUnderReview;
import io.eluate.release.SampleContext;
import io.eluate.release.Submission;
import io.eluate.run.Run;
import io.eluate.settings.LaboratorySettings;
import io.eluate.settings.Settings;
import io.eluate.testing.Bench;
import io.eluate.testing.PdfText;
import io.eluate.testing.Seals;
import io.eluate.testing.Specifications;
import io.eluate.wording.Language;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignedReportTest {
    private static final Instant SUBMITTED = Instant.parse("2025-02-10T12:00:00Z");
    private static final Actor ANALYST = new Actor("analyst-1", Via.CONSOLE, true);
    private static final Actor REVIEWER = new Actor("reviewer-1", Via.CONSOLE, true);
    private static final Actor LOCAL = new Actor("local", Via.CONSOLE, false);

    private final MethodCatalog catalog = Specifications.example();
    private final Bench sugars = new Bench(Bench.SUGARS);
    private final Bench anions = new Bench(Bench.ANIONS);

    @TempDir
    Path folder;

    @BeforeEach
    void analyse() {
        sugars.calibrate("cal-s", "glucose");
        List<ObjectNode> runs = sugars.determine("J-1", "glucose", 40.3, 40.5);
        runs.forEach(run -> ((ObjectNode) run.at("/peaks/0")).put("retentionMin", 10));
        runs.get(0).putObject("labels").put("product", "apple juice").put("customer", "<b>Orchard</b> & {x}");
        anions.calibrate("cal-a", "chloride");
        anions.determine("J-1", "chloride", 50, 50.2);
    }

    @Test
    void aReleasedReportHasItsNumberBothSignaturesAndTheStatementOfConformity() {
        assertThat(text(Language.EN, false, ANALYST, REVIEWER))
                .contains("Test report No. 17", "Customer <b>Orchard</b> & {x}", "Page 1 of 1", "End of report")
                .contains("GOST R 53766-2009", "glucose 40.40 ± 4.85 g/L", "GOST R 55339-2012", "chloride 50.1")
                .contains("Made-up limits for apple juice", "The sample does not conform.", "15 – 35 g/L", "guard band")
                .contains("Not tested for this report, and not covered by this statement: nitrate (≤ 15 mg/kg)")
                .contains("Submitted by analyst-1 2025-02-10", "Reviewed and released by reviewer-1 2025-02-11")
                .doesNotContain("NOT FOR RELEASE", "Annex", "authenticated", "replaces");
        assertThat(text(Language.RU, false, ANALYST, REVIEWER))
                .contains(
                        "Протокол испытаний № 17",
                        "глюкоза 40,40 ± 4,85 г/дм³",
                        "Проба не соответствует",
                        "пример договора")
                .doesNotContain("GOST", "conform");
    }

    @Test
    void itSaysWhenNobodyWasAuthenticatedOrOnePersonDidBoth() {
        assertThat(text(Language.EN, false, LOCAL, LOCAL))
                .contains("Nobody was authenticated")
                .doesNotContain("proving");
        assertThat(text(Language.EN, false, ANALYST, ANALYST)).contains("One person both submitted and released it");
        assertThat(text(Language.EN, false, LOCAL, REVIEWER)).contains("The submitter was not authenticated");
    }

    @Test
    void aDraftIsBarredOnEveryPageAndAnAnnexHasThePlots() {
        List<String> pages = PdfText.pages(pdf(Language.EN, true, ANALYST, null));
        assertThat(pages).hasSizeGreaterThan(2).allMatch(page -> page.contains("NOT FOR RELEASE"));
        assertThat(String.join(" ", pages))
                .contains(
                        "Annex 1. GOST R 53766-2009",
                        "Chromatograms",
                        "Calibration plots",
                        "glucose, cal-s",
                        "Annex 2.")
                .doesNotContain("released by");
    }

    @Test
    void anEditByHandIsPrintedWithItsReasonAndIsAConcern() {
        ObjectNode run = sugars.inject("J-1", 10, Bench.unnamed(10.2, 404));
        Traces.edit(run, "{'atMin':10.2,'name':'glucose'}");

        assertThat(text(Language.EN, true, ANALYST, REVIEWER))
                .contains("Run r7 was integrated by hand (a poor baseline)", "glucose*", "* by hand");
        assertThat(text(Language.RU, false, ANALYST, REVIEWER)).contains("Измерение r7 размечено вручную");
        assertThat(concerns(reviewed(sugars))).contains("Run r7 (sample) was integrated by hand: “a poor baseline”.");
    }

    @Test
    void theReviewerHearsOfAStandardsEditsAndOfTheirLoss() {
        ObjectNode standard = sugars.solution("calibration", 1, 1, "glucose").put("calibration", "cal-s");
        Run edited = Traces.accepted(Traces.edit(standard.deepCopy(), "{'atMin':10,'name':'glucose'}"));
        Run later = Traces.accepted(standard.put("revision", 2).put("notes", "reprocessed"));

        assertThat(concerns(reviewed(sugars, edited))).anyMatch(it -> it.matches("Run r7 \\(calibration.*by hand.*"));
        assertThat(concerns(reviewed(sugars, edited, later)))
                .anyMatch(it -> it.contains("no longer has the edits by hand of its revision 1"))
                .noneMatch(it -> it.contains("was integrated"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void pdfsigAcceptsASealedReportAndRefusesItWithAByteChanged(String algorithm) throws Exception {
        PdfSeal seal = PdfSeal.read(Seals.keyStore(folder, algorithm), Seals.PASSWORD);
        byte[] sealed = seal.seal(pdf(Language.EN, false, ANALYST, REVIEWER), Instant.now());

        assertThat(Seals.pdfsig(sealed, folder))
                .contains("Signature is Valid", "Total document signed", "Example Laboratory");
        sealed[new String(sealed, ISO_8859_1).indexOf("stream") + 20] ^= 1;
        assertThat(Seals.pdfsig(sealed, folder)).contains("Digest Mismatch");
        assertThat(seal.isValidAt(Instant.now())).isTrue();
        assertThat(seal.isValidAt(Instant.now().plus(Duration.ofDays(91)))).isFalse();
    }

    @Test
    void aKeyStoreThatCannotBeOpenedIsNamedWithoutItsPassword() throws Exception {
        Path store = Seals.keyStore(folder, "EC");
        assertThatThrownBy(() -> PdfSeal.read(store, "wrong-one"))
                .hasMessageContaining("eluate.reports.seal-password")
                .hasMessageNotContaining("wrong-one");
    }

    @Test
    void aResultWithoutTheLabelIsNeitherJudgedNorCalledUntested() {
        var other = new Bench(Bench.ANIONS);
        other.calibrate("cal-a", "nitrate");
        other.determine("J-1", "nitrate", 50, 50.2);
        List<ResultUnderReview> results = List.of(reviewed(sugars), reviewed(other));

        List<ConformityStatement> statements = ConformityStatement.of(results, catalog, Language.EN);

        assertThat(statements.get(0).untested()).isEmpty();
        assertThat(Iterables.getLast(statements.get(0).limits()).limit().cause())
                .isEqualTo(JudgedLimit.Undecided.NOT_LABELLED);
        assertThat(Concerns.of(results, statements, new SampleContext(List.of(), List.of(), List.of()), Language.EN))
                .extracting(Concern::kind)
                .containsOnlyOnce(Concern.Kind.NOT_JUDGED);
    }

    private String text(Language language, boolean annex, Actor analyst, Actor reviewer) {
        return String.join(" ", PdfText.pages(pdf(language, annex, analyst, reviewer)));
    }

    private byte[] pdf(Language language, boolean annex, Actor analyst, Actor reviewer) {
        List<ResultUnderReview> results = List.of(reviewed(sugars), reviewed(anions));
        var submission = new Submission(
                "J-1",
                language,
                annex,
                Lists.transform(results, ResultUnderReview::fixed),
                ConformityStatement.of(results, catalog, language),
                null,
                null,
                List.of());
        Report report = Report.submitted("ab12", submission, List.of(), analyst, SUBMITTED);
        if (reviewer != null) {
            report = report.released(
                    17, Report.Step.of(ReportState.RELEASED, SUBMITTED.plus(Duration.ofDays(1)), reviewer, null));
        }
        Report stored = Json.read(Json.bytes(report), Report.class);
        assertThat(stored).isEqualTo(report);
        return new SignedReport(
                        stored,
                        results,
                        null,
                        Letterhead.of(new Settings().get(LaboratorySettings.class), language),
                        null,
                        run -> Recording.of("{}".getBytes(UTF_8), InputLimits.DEFAULT))
                .pdf();
    }

    private static List<String> concerns(ResultUnderReview result) {
        return Concerns.of(List.of(result), List.of(), new SampleContext(List.of(), List.of(), List.of()), Language.EN)
                .stream()
                .map(Concern::message)
                .toList();
    }

    private ResultUnderReview reviewed(Bench bench, Run... standards) {
        ResultEvidence evidence = new Reports(bench).issue("J-1").evidence();
        Published<Result> fact = evidence.edition().fact();
        Method method = catalog.methodFor(fact.line());
        return new ResultUnderReview(
                evidence,
                new ReportedResult(
                        fact.id(), 1, fact.line().instrument(), fact.line().method(), ""),
                method.definition(),
                method,
                Stream.concat(evidence.runs().stream(), Stream.of(standards)).toList(),
                List.of(),
                Set.of(),
                List.of(),
                null);
    }
}
