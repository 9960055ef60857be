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
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.store.Batches;
import io.eluate.store.Direction;
import io.eluate.store.Transactions;
import io.eluate.store.audit.AuditTrail;
import io.eluate.store.audit.DefinitionLog;
import io.eluate.testing.Specifications;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What becomes of a released report when its runs or the specifications change. {@link WebIT} runs these. */
abstract class ReportsInDoubt extends ReportSteps {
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
}
