package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.ResultEvidence;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Run;
import io.eluate.store.Batches;
import io.eluate.store.Transactions;
import io.eluate.store.repository.EvidenceReader;
import io.eluate.testing.Bench;
import io.eluate.testing.PdfText;
import io.restassured.response.Response;
import jakarta.enterprise.inject.spi.CDI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The API's lists of facts, their revisions and their reports. {@link WebIT} runs these. */
abstract class FactRoutes {
    private final Client api = Client.QUARKUS;

    @Test
    void eachListHasItsOwnTypeAndIsFiltered() {
        var laboratory = Laboratory.withResult(api, "lists");
        laboratory.bench.run("sample").put("runId", "no-sample");
        laboratory.bench.determine("T", "glucose", 20, 20);
        laboratory.bench.solution("check", 4, 2, "glucose");
        laboratory.send();

        for (FactType type : EnumSet.range(FactType.CALIBRATION, FactType.REJECTION)) {
            String list = type.code() + "s?instrument=lists";
            Client.soon().untilAsserted(() -> assertThat(items(list, "type")).containsOnly(type.code()));
            assertThat(items(list, "instrument")).containsOnly("lists");
            assertThat(items(list + "&method=" + Bench.SUGARS, "id")).isEqualTo(items(list, "id"));
            assertThat(items(list + "&method=" + Bench.DYES, "id")).isEmpty();
        }
        assertThat(items("results?instrument=lists", "sample")).containsExactly("S", "T");
        assertThat(items("results?instrument=lists&sample=T", "sample")).containsExactly("T");
        assertThat(api.page("/api/v1/results?sample=%27%20or%20%271%27=%271")).isEqualTo("{\"items\":[]}");
    }

    @Test
    void pagesGoOldestFirstAndLoseNoneOfTheFactsOfOneMoment() {
        var laboratory = Laboratory.calibratedForGlucose(api, "pages");
        for (int i = 0; i < 5; i++) {
            laboratory
                    .bench
                    .determine("same-" + i, "glucose", 30 + i)
                    .get(0)
                    .put("acquiredAt", "2025-01-31T10:00:00.000001Z");
        }
        laboratory.bench.determine("earlier", "glucose", 30).get(0).put("acquiredAt", "2025-01-31T10:00:00Z");
        laboratory.send();
        List<String> all = items("results?instrument=pages", "id");

        var paged = new ArrayList<String>();
        String list = "results?instrument=pages&limit=2";
        JsonNode page = api.json(list);
        for (int i = 0; i < 2; i++) {
            page.get("items").forEach(item -> paged.add(item.get("id").asText()));
            page = api.json(list + "&after=" + page.get("next").asText());
        }
        page.get("items").forEach(item -> paged.add(item.get("id").asText()));

        assertThat(page.has("next")).isFalse();
        assertThat(paged).hasSize(6).isEqualTo(all);
        assertThat(items("results?instrument=pages", "sample")).startsWith("earlier");
        assertThat(all.subList(1, 6)).isSorted();
    }

    /** Each is the JSON that release 0.1.0 put into a {@code next}. */
    @Test
    void theCursorsOfTheFirstReleaseAreAccepted() {
        var laboratory = Laboratory.withResult(api, "cursors");
        laboratory.bench.determine("T", "glucose", 20, 20);
        laboratory.send();
        String first = items("results?instrument=cursors", "id").get(0);
        String line = "{\"instrument\":\"cursors\",\"method\":\"gost-r-53765\"";

        assertThat(items(
                        "results?instrument=cursors"
                                + after("{\"at\":\"2025-01-31T08:40:00Z\",\"id\":\"" + first + "\"}"),
                        "sample"))
                .containsExactly("T");
        assertThat(items("lines?limit=1" + after(line + "}"), "instrument")).containsExactly("cursors");
        assertThat(items("charts?limit=1" + after(line + ",\"track\":\"chart/\"}"), "instrument"))
                .containsExactly("cursors");
        assertThat(items("results?limit=1" + after("{\"at\":\"+1000000000-01-01T00:00:00Z\",\"id\":\"\"}"), "id"))
                .isEmpty();
    }

    @Test
    void largeFactsEndAPageEarly() {
        for (int i = 0; i < 3; i++) {
            String run =
                    "{\"instrument\":\"large\",\"runId\":\"r%d\",\"notes\":\"%s\"}".formatted(i, "x".repeat(9 << 19));
            assertThat(api.post("/api/v1/runs", run.getBytes(UTF_8)).statusCode())
                    .isEqualTo(202);
        }
        String list = "rejections?instrument=large";

        JsonNode first = Client.soon().until(() -> api.json(list), page -> page.has("next"));

        assertThat(first.get("items").size()).isEqualTo(2);
        assertThat(items(list + "&after=" + first.get("next").asText(), "instrument"))
                .containsExactly("large");
    }

    @Test
    void everyMistakeInAQueryIsNamed() {
        for (FactType type : EnumSet.range(FactType.CALIBRATION, FactType.REJECTION)) {
            String list = "/api/v1/" + type.code() + "s";
            assertProblem(api.get(list + "?limit=1001&after=x&smaple=J-1"), 400, "smaple", "limit", "after");
            assertProblem(api.get(list + "?instrument=a&instrument=b&sample=%00"), 400, "instrument", "sample");
        }
    }

    @Test
    void aWithdrawnFactLeavesItsListAndKeepsItsRevisions() {
        var laboratory = Laboratory.calibratedForGlucose(api, "revisions");
        ObjectNode check = laboratory.bench.solution("check", 4, 2, "glucose");
        laboratory.send();
        JsonNode alert = api.json("alerts?instrument=revisions").at("/items/0");
        String id = alert.get("id").asText();

        check.put("revision", 2).put("excluded", "wrong vial");
        laboratory.send();

        Client.soon().until(() -> !items("alerts?instrument=revisions", "id").contains(id));
        JsonNode revisions = api.json("alerts/" + id + "/revisions").get("items");
        assertThat(revisions.size()).isEqualTo(2);
        assertThat(revisions.at("/0/fact").toString()).isEqualTo(alert.toString());
        assertThat(revisions.at("/1/fact/state").asText()).isEqualTo("withdrawn");
        assertThat(revisions.at("/1/cause").toString()).isEqualTo("[{\"runId\":\"r5\",\"revision\":2}]");
        assertThat(api.json("definitions/" + alert.get("definition").asText())
                        .get("id")
                        .asText())
                .isEqualTo(Bench.SUGARS);
        assertProblem(api.get("/api/v1/results/" + id + "/revisions"), 404);
        assertProblem(api.get("/api/v1/definitions/" + id), 404);
    }

    @Test
    void aResultsEvidenceHoldsWhatWasKnownAtItsRevision() {
        var laboratory = new Laboratory(api, "evidence", Bench.SUGARS);
        List<ObjectNode> standards = laboratory.bench.calibrate("cal", "glucose");
        List<ObjectNode> runs = laboratory.bench.determine("J-1", "glucose", 50, 50, 50);
        laboratory.bench.determine("J-2", "glucose", 20, 20);
        String id = Fact.idOf(laboratory.line, FactType.RESULT, List.of("J-1"));
        var evidence = CDI.current().select(EvidenceReader.class).get();
        // Past the broker, which would choose the batches.
        var batches = new Batches(CDI.current().select(Transactions.class).get());
        batches.receive(MethodCatalog.builtIn(), laboratory.runs());
        ResultEvidence first = evidence.of(id, null).orElseThrow();

        runs.get(0).put("revision", 2).put("excluded", "wrong vial");
        standards.get(0).put("revision", 2).withObject("/peaks/0").put("area", 1601);
        batches.receive(MethodCatalog.builtIn(), laboratory.runs());
        ResultEvidence second = evidence.of(id, null).orElseThrow();

        assertThat(first.runs()).extracting(Run::runId).containsExactly("r5", "r6", "r7");
        assertThat(evidence.of(id, 1))
                .contains(new ResultEvidence(
                        first.edition(), List.of(), second.edition().issuedAt(), first.runs(), first.calibrations()));
        assertThat(second.earlier()).containsExactly(first.edition());
        assertThat(second.calibrations()).hasSize(1).isNotEqualTo(first.calibrations());
        assertThat(second.runs()).extracting(Run::excluded).containsExactly(null, "wrong vial", null, null);
        assertThat(second.edition().causes()).extracting(Run::runId).containsExactly("r5", "r1");
        assertThat(evidence.of(id, 3)).isEmpty();
    }

    @Test
    void aReportIsPrintedInEitherLanguage() {
        var laboratory = Laboratory.withResult(api, "reports");
        String report = "/api/v1" + laboratory.result("S") + "/report.pdf";

        Response russian = api.get(report + "?lang=ru");

        assertThat(russian.contentType()).isEqualTo("application/pdf");
        assertThat(russian.header("Content-Language")).isEqualTo("ru");
        assertThat(russian.header("Cache-Control")).isEqualTo("no-store");
        assertThat(PdfText.pages(russian.asByteArray()).get(0)).contains("30,20");
        assertThat(laboratory.report("S")).contains("Test report", "30.20");
        assertProblem(api.get(report + "?lang=de&revision=0"), 400, "lang", "revision");
        assertProblem(api.get(report + "?revision=99"), 404);
        assertProblem(api.get("/api/v1/results/0/report.pdf"), 404);
    }

    private List<String> items(String list, String field) {
        return Streams.stream(api.json(list).get("items"))
                .map(item -> item.get(field).asText())
                .toList();
    }

    private static String after(String cursor) {
        return "&after=" + Base64.getUrlEncoder().withoutPadding().encodeToString(cursor.getBytes(UTF_8));
    }
}
