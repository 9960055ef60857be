package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditEntry;
import io.eluate.audit.FieldChange;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.intake.RejectedInput;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.store.Batches;
import io.eluate.store.Direction;
import io.eluate.store.Transactions;
import io.eluate.store.audit.AuditTrail;
import io.eluate.store.audit.DefinitionLog;
import io.eluate.testing.Bench;
import io.eluate.testing.EventSchemas;
import io.eluate.testing.PdfText;
import io.eluate.testing.Specifications;
import io.eluate.web.console.Links;
import io.restassured.response.Response;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports with no login, where {@code local} does everything. {@link WebIT} runs these. */
abstract class ReportRoutes {
    private final Client api = Client.QUARKUS;

    @Test
    void aReportHoldsTheLatestFinalTestOfEachLine() {
        Laboratory sugars = juice("across-1", "ACROSS");
        var anions = new Laboratory(api, "across-2", Bench.ANIONS);
        anions.bench.calibrate("cal", "chloride");
        anions.bench.determine("ACROSS", "chloride", 50);
        anions.send();
        assertThat(assertProblem(post("", Map.of("sample", "ACROSS")), 409)).contains("across-2", "not final");
        assertThat(submit(Map.of("sample", "ACROSS", "results", List.of(idOf(sugars, "ACROSS"))))
                        .get("results"))
                .hasSize(1);

        anions.bench.determine("ACROSS", "chloride", 50.2);
        anions.send();
        JsonNode report = release(submit(Map.of("sample", "ACROSS", "language", "ru")), Map.of("comment", "seen"));

        assertThat(report.get("results"))
                .extracting(JsonNode::asText)
                .containsExactly(idOf(sugars, "ACROSS"), idOf(anions, "ACROSS"));
        assertThat(text(report))
                .contains("№ " + report.get("number"), "30,20 ± 3,62", "хлорид", "Никто не был аутентифицирован");
        assertThat(pdf(report)).isEqualTo(pdf(report));
        assertThat(RejectedInput.sha256(pdf(report)))
                .isEqualTo(report.at("/pdf/sha256").asText());
        assertThat(api.json("reports?sample=ACROSS&state=released").get("items"))
                .containsExactly(report);
    }

    @Test
    void everyMistakeInARequestIsNamed() {
        Laboratory laboratory = juice("mistakes", "MISTAKES");
        assertProblem(
                post("", Map.of("results", List.of(), "language", "de", "anex", true)),
                400,
                "anex",
                "language",
                "sample",
                "results");
        assertProblem(post("", Map.of("sample", "nobody's")), 404);
        assertThat(assertProblem(
                        post("", Map.of("sample", "other", "results", List.of(idOf(laboratory, "MISTAKES")))), 400))
                .contains("is of the sample MISTAKES");
        JsonNode report = submit(Map.of("sample", "MISTAKES"));
        assertProblem(post("", Map.of("sample", "MISTAKES", "replaces", id(report), "reason", "why")), 409);
        assertProblem(post(id(report) + "/withdraw", Map.of("comment", "why")), 409);
        assertProblem(post(id(report) + "/return", Map.of("comment", " ")), 400);
        assertProblem(post("0/release", Map.of()), 404);

        assertThat(post(id(report) + "/return", Map.of("comment", "wrong customer"))
                        .<String>path("state"))
                .isEqualTo("returned");
        assertProblem(post(id(report) + "/release", Map.of()), 409);
        assertThat(text(report)).contains("NOT FOR RELEASE");
    }

    @Test
    void concernsNeedAComment() {
        var laboratory = Laboratory.calibratedForGlucose(api, "concerns");
        List<ObjectNode> runs = laboratory.bench.determine("CONCERNS", "glucose", 40, 40.4, 90);
        runs.get(0).putObject("labels").put("product", "apple juice");
        runs.get(2).put("excluded", "air");
        laboratory.send();
        revise(laboratory, runs.get(1).put("operator", "analyst-2"));

        JsonNode report = submit(Map.of("sample", "CONCERNS"));

        assertThat(report.get("concerns").findValuesAsText("kind"))
                .containsExactly("open-alert", "excluded-run", "revision-without-reason");
        assertThat(assertProblem(post(id(report) + "/release", Map.of()), 422))
                .contains("over the maximum", "air", "no reason");
        api.postForm("/alerts/" + report.at("/concerns/0/subject").asText(), "revision=1&cause=real&action=reported");
        assertThat(release(report, Map.of("comment", "answered")).get("concerns"))
                .hasSize(2);
        assertThat(api.json("audit?sample=CONCERNS").get("items").findValuesAsText("action"))
                .containsExactly(
                        "run-received",
                        "run-received",
                        "run-excluded",
                        "run-revised",
                        "report-submitted",
                        "alert-acknowledged",
                        "report-released");
    }

    @Test
    void aTestThatIsLeftOutIsAConcernIfItFailsOrRepeatsTheAnalytesOrIsSpeltAlike() {
        Map<String, Object> sugarsAlone =
                Map.of("sample", "PART", "results", List.of(idOf(juice("part-1", "PART"), "PART")));
        JsonNode early = release(submit(sugarsAlone), Map.of());
        var anions = new Laboratory(api, "part-2", Bench.ANIONS);
        anions.bench.calibrate("cal", "nitrate");
        ObjectNode run = anions.bench.determine("PART", "nitrate", 40, 40.2).get(0);
        anions.send();
        assertThat(concerns(sugarsAlone))
                .as("with no density its limit is undecided")
                .isEmpty();

        run.put("notes", "weighed").putObject("labels").put("density", "1.04");
        revise(anions, run);
        assertThat(concerns(sugarsAlone)).singleElement().asString().contains("part-2", "it fails a limit");
        assertThat(api.page("/reports/" + id(early))).contains("since its release", "it fails a limit");

        juice("part-3", "PART");
        juice("part-4", "part");
        assertThat(String.join(" ", concerns(sugarsAlone)))
                .contains("it is of the same analytes", "its sample, part, may be the same");
    }

    @Test
    void aRejectedCorrectionIsAConcernUntilNewDataFollowIt() {
        var laboratory = new Laboratory(api, "uncorrected", Bench.SUGARS);
        ObjectNode standard = laboratory.bench.calibrate("cal", "glucose").get(0);
        laboratory.bench.determine("UNCORRECTED", "glucose", 30, 30.4);
        laboratory.send();
        api.post(
                "/api/v1/runs",
                Json.bytes(standard.deepCopy().put("instrument", "uncorrected").put("operator", "analyst-2")));
        Client.soon()
                .until(() -> !api.json("rejections?instrument=uncorrected")
                        .get("items")
                        .isEmpty());
        Map<String, Object> order = Map.of("sample", "UNCORRECTED");

        revise(laboratory, standard.put("excluded", "a doubt"));
        revise(laboratory, standard.put("notes", "no doubt").without("excluded"));
        assertThat(concerns(order)).singleElement().asString().startsWith("Input for run r1 was rejected");

        revise(laboratory, standard.put("excluded", "a wrong vial"));
        revise(
                laboratory,
                standard.put("notes", "its operator")
                        .put("operator", "analyst-2")
                        .without("excluded"));
        assertThat(concerns(order)).singleElement().asString().contains("was excluded as “a wrong vial”", "revision 5");
    }

    @ParameterizedTest
    @CsvSource({
        "SLIP-1, client, Orchard, customer, Grove, The runs disagree on the label customer: Orchard / Grove.",
        "SLIP-2, product, aple juice, lot, 1, needs the label product to be “apple juice”",
        "SLIP-3, description, Apple juice, lot, 1, The label description reads “Apple juice”",
        "SLIP-4, specification, example-juce, lot, 1, and none with that id applies"
    })
    void aSlipInALabelIsAConcern(
            String sample, String key, String value, String otherKey, String other, String concern) {
        var laboratory = Laboratory.calibratedForGlucose(api, sample);
        List<ObjectNode> runs = laboratory.bench.determine(sample, "glucose", 30, 30.4);
        runs.get(0).putObject("labels").put(key, value);
        runs.get(1).putObject("labels").put(otherKey, other);
        laboratory.send();
        assertThat(concerns(Map.of("sample", sample)))
                .singleElement()
                .asString()
                .contains(concern);
    }

    @Test
    void identificationByTimeIsAConcernUntilALaterCheckHasPassed() {
        var laboratory = Laboratory.calibratedForGlucose(api, "by-time");
        laboratory.bench.inject("BY-TIME", 10, Bench.unnamed(10, 300));
        laboratory.bench.inject("BY-TIME", 10, Bench.unnamed(10, 304));
        laboratory.send();
        assertThat(submit(Map.of("sample", "BY-TIME")).get("concerns").findValuesAsText("subject"))
                .containsExactly("identified-by-time");

        laboratory.bench.solution("check", 4, 1, "glucose");
        laboratory.send();
        assertThat(submit(Map.of("sample", "BY-TIME")).get("concerns")).isEmpty();
    }

    @Test
    void aChangedFigurePutsAReportInDoubtUntilAnAmendedOneReplacesIt() {
        var laboratory = Laboratory.calibratedForGlucose(api, "doubt");
        ObjectNode run =
                laboratory.bench.determine("DOUBT", "glucose", 30, 30.4).get(1);
        laboratory.send();
        JsonNode stale = submit(Map.of("sample", "DOUBT"));
        JsonNode first = release(submit(Map.of("sample", "DOUBT")), Map.of());
        byte[] released = pdf(first);

        revise(laboratory, run.put("operator", "analyst-2").put("notes", "a name"));
        assertThat(state(first)).as("no figure has changed").isEqualTo("released");
        assertProblem(post(id(stale) + "/release", Map.of()), 409);

        ((ObjectNode) run.at("/peaks/0")).put("area", 308);
        revise(laboratory, run.put("notes", "the baseline"));
        assertThat(state(first)).isEqualTo("in-doubt");
        assertThat(api.json("alerts?sample=DOUBT").get("items"))
                .extracting(
                        alert -> alert.get("rule").asText(),
                        alert -> alert.get("severity").asText(),
                        alert -> alert.get("subject").asText())
                .containsExactly(tuple("report-in-doubt", "action", id(first)));
        assertThat(submit(Map.of("sample", "DOUBT")).get("concerns").findValuesAsText("kind"))
                .containsExactly("report-in-doubt");
        assertProblem(post("", Map.of("sample", "DOUBT", "replaces", id(first))), 400);

        JsonNode rival = submit(Map.of("sample", "DOUBT", "replaces", id(first), "reason", "twice"));
        JsonNode amended =
                release(submit(Map.of("sample", "DOUBT", "replaces", id(first), "reason", "the baseline")), Map.of());
        assertThat(text(amended))
                .contains(
                        "replaces report No. " + first.get("number"),
                        "“the baseline”",
                        "glucose 30.20 ± 3.62 g/L 30.40 ± 3.65 g/L");
        assertThat(state(first)).isEqualTo("replaced");
        assertThat(pdf(first)).isEqualTo(released);
        assertThat(api.json("alerts?sample=DOUBT").get("items")).isEmpty();
        assertProblem(post(id(rival) + "/release", Map.of()), 409);
        assertThat(post(id(amended) + "/withdraw", Map.of("comment", "no sample"))
                        .<String>path("state"))
                .isEqualTo("withdrawn");
    }

    @Test
    void aGainedFlagAndAChangedConformityPutAReportInDoubtToo() {
        Laboratory flagged = juice("flagged", "FLAGGED");
        JsonNode beforeCheck = release(submit(Map.of("sample", "FLAGGED")), Map.of());
        flagged.bench.solution("check", 4, 2, "glucose");
        flagged.send();
        assertThat(api.json("reports/" + id(beforeCheck)).at("/doubts/0/after").asText())
                .contains("check");

        var relabelled = Laboratory.calibratedForGlucose(api, "relabelled");
        ObjectNode run =
                relabelled.bench.determine("RELABELLED", "glucose", 40, 40.4).get(0);
        relabelled.send();
        JsonNode unjudged = release(submit(Map.of("sample", "RELABELLED")), Map.of());
        run.put("notes", "its product").putObject("labels").put("product", "apple juice");
        revise(relabelled, run);
        assertThat(api.json("reports/" + id(unjudged)).at("/doubts/0/after").asText())
                .startsWith("does not conform");
    }

    /** The runs go in past the broker, as a service with other limits would have stored them. */
    @Test
    void aSubmissionAndARecomputationJudgeByTodaysSpecifications() {
        var laboratory = Laboratory.calibratedForGlucose(api, "rejudged");
        laboratory
                .bench
                .determine("REJUDGED", "glucose", 40, 40.4)
                .get(0)
                .putObject("labels")
                .put("product", "apple juice");
        MethodCatalog lax = Specifications.ofText(
                "{id: example-juice, title: t, source: s, products: [apple juice], decisionRule: simple, limits: [{analyte: glucose, max: 50, unit: g/L}]}");
        var batches = new Batches(CDI.current().select(Transactions.class).get());
        batches.receive(lax, laboratory.runs());
        assertThat(api.json("conformity?sample=REJUDGED").at("/items/0/outcome").asText())
                .isEqualTo("pass");

        JsonNode report = release(submit(Map.of("sample", "REJUDGED")), Map.of("comment", "it fails"));
        assertThat(api.json("conformity?sample=REJUDGED").at("/items/0/outcome"))
                .isEqualTo(report.at("/conformity/0/outcome"))
                .hasToString("\"fail\"");
        assertThat(report.get("concerns").findValuesAsText("kind")).containsExactly("open-alert");

        assertThat(batches.recompute(lax, laboratory.line).releasedReports()).isOne();
        assertThat(state(report)).isEqualTo("in-doubt");
        assertThat(api.json("alerts?sample=REJUDGED").findValuesAsText("rule")).containsExactly("report-in-doubt");
    }

    @Test
    void aSpecificationThatDiffersAtAStartIsEnteredWithWhatChanged() {
        DefinitionLog log = CDI.current().select(DefinitionLog.class).get();
        log.record(Specifications.of("simple", "{analyte: glucose, max: 50, unit: g/L}"));
        log.record(Specifications.of("simple", "{analyte: glucose, max: 50, unit: g/L}"));
        log.record(Specifications.of("simple", "{analyte: glucose, max: 45, unit: g/L}"));
        log.record(Specifications.example());

        List<AuditEntry> entries = CDI
                .current()
                .select(AuditTrail.class)
                .get()
                .page(new AuditTrail.Search(null, null, null), Direction.NEWEST_FIRST, null, 20)
                .entries()
                .stream()
                .filter(entry -> "own".equals(entry.details().specification()))
                .toList();
        assertThat(entries)
                .extracting(AuditEntry::action)
                .containsExactly(
                        AuditAction.DEFINITION_REMOVED, AuditAction.DEFINITION_CHANGED, AuditAction.DEFINITION_ADOPTED);
        assertThat(entries.get(1).details().changes()).containsExactly(new FieldChange("limits[0].max", "50", "45"));
        assertThat(api.json("definitions/" + entries.get(2).details().definition())
                        .at("/limits/0/max")
                        .asInt())
                .isEqualTo(50);
    }

    @Test
    void aReleaseThatRacesARevisionFailsOrIsPutInDoubt() {
        var laboratory = Laboratory.calibratedForGlucose(api, "race");
        List<ObjectNode> runs = IntStream.range(0, 8)
                .mapToObj(i -> laboratory
                        .bench
                        .determine("RACE-" + i, "glucose", 30 + i, 30.4 + i)
                        .get(1))
                .toList();
        laboratory.send();
        for (int i = 0; i < runs.size(); i++) {
            JsonNode report = submit(Map.of("sample", "RACE-" + i));
            var release = CompletableFuture.supplyAsync(
                    () -> post(id(report) + "/release", Map.of()).statusCode());
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(25L * i));
            revise(laboratory, runs.get(i).put("excluded", "air"));
            assertThat(release.join() + " " + state(report)).isIn("200 in-doubt", "409 submitted");
        }
    }

    private Laboratory juice(String instrument, String sample) {
        var laboratory = Laboratory.calibratedForGlucose(api, instrument);
        laboratory
                .bench
                .determine(sample, "glucose", 30, 30.4)
                .get(0)
                .putObject("labels")
                .put("product", "apple juice");
        laboratory.send();
        return laboratory;
    }

    private void revise(Laboratory laboratory, ObjectNode run) {
        int revision = run.path("revision").asInt(1) + 1;
        api.post(
                "/api/v1/runs",
                Json.bytes(run.put("revision", revision).deepCopy().put("instrument", laboratory.line.instrument())));
        String plots = Links.run(laboratory.line, run.get("runId").asText()).replace("/run?", "/run/plots?");
        Client.soon().until(() -> api.get(plots + "&revision=" + revision).statusCode() == 200);
    }

    private List<String> concerns(Map<String, ?> order) {
        return submit(order).get("concerns").findValuesAsText("message");
    }

    private static String idOf(Laboratory laboratory, String sample) {
        return Fact.idOf(laboratory.line, FactType.RESULT, List.of(sample));
    }

    private JsonNode submit(Map<String, ?> order) {
        return report(post("", order), 201);
    }

    private JsonNode release(JsonNode report, Map<String, ?> body) {
        return report(post(id(report) + "/release", body), 200);
    }

    private static JsonNode report(Response answer, int status) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        JsonNode report = Json.read(answer.asByteArray(), JsonNode.class);
        EventSchemas.assertFits("report", report);
        return report;
    }

    private Response post(String path, Map<String, ?> body) {
        return api.post("/api/v1/reports/" + path, Json.bytes(body));
    }

    private String state(JsonNode report) {
        JsonNode now = api.json("reports/" + id(report));
        EventSchemas.assertFits("report", now);
        return now.get("state").asText();
    }

    private byte[] pdf(JsonNode report) {
        return api.download("/api/v1/reports/" + id(report) + "/report.pdf");
    }

    private String text(JsonNode report) {
        return String.join(" ", PdfText.pages(pdf(report)));
    }

    private static String id(JsonNode report) {
        return report.get("id").asText();
    }
}
