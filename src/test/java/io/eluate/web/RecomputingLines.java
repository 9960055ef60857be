package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.cli.Recomputed;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.store.Batches;
import io.eluate.store.Transactions;
import io.eluate.store.repository.DefinitionRepository;
import io.eluate.testing.Bench;
import io.eluate.testing.PdfText;
import io.eluate.web.console.Links;
import io.restassured.response.Response;
import jakarta.enterprise.inject.spi.CDI;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A line that was evaluated under other settings, through the API, the console and the command. {@link WebIT} runs these. */
abstract class RecomputingLines {
    private static final String PREVIEW = "/api/v1/recomputations/preview";
    private static final String APPLY = "/api/v1/recomputations/apply";

    private final Client client = Client.QUARKUS;

    @TempDir
    Path folder;

    @Test
    void theApiRevisesWhatItsPreviewShowedAndNamesTheReason() throws IOException {
        Laboratory laboratory = underEarlierSettings("recompute-api");
        String result = laboratory.result("S");
        String firstReport = firstReport(laboratory);

        JsonNode preview = Json.read(post(PREVIEW, laboratory.line, Map.of()).asByteArray(), JsonNode.class);

        assertThat(preview.get("results")).singleElement().satisfies(it -> {
            assertThat(it.get("difference").asText()).isEqualTo("changed");
            assertThat(it.at("/entries/0/before/value").decimalValue()).isEqualByComparingTo("30.2");
            assertThat(it.at("/entries/0/after/reason").asText()).isEqualTo("calibration-unstable");
        });
        assertThat(preview.at("/rejectedRuns/0/problems/0/field").asText()).isEqualTo("acquiredAt");
        String digest = preview.at("/outcome/digest").asText();
        assertProblem(post(APPLY, laboratory.line, Map.of("digest", "0", "reason", "SOP 3")), 409);
        assertThat(client.json(result.substring(1) + "/revisions").get("items")).hasSize(1);

        assertThat(post(APPLY, laboratory.line, Map.of("digest", digest, "reason", "SOP 3"))
                        .statusCode())
                .isEqualTo(200);

        JsonNode revisions = client.json(result.substring(1) + "/revisions").get("items");
        assertThat(revisions.findValuesAsText("analyst")).containsExactly("local");
        assertThat(revisions.at("/1/recomputation/reason").asText()).isEqualTo("SOP 3");
        assertThat(revisions.at("/1/recomputation/definition")).isEqualTo(revisions.at("/1/fact/definition"));
        assertThat(laboratory.report("S")).contains("no longer holds", "The result was recomputed on", "“SOP 3”");
        assertThat(firstReport).doesNotContain("Rejected when");
        assertThat(firstReport(laboratory)).doesNotContain("Rejected when", "recomputed");
        assertThat(laboratory.report("S")).contains("Rejected when the line was recomputed");
        assertThat(client.json("rejections?instrument=recompute-api").get("items"))
                .hasSize(1);
        assertProblem(post(APPLY, laboratory.line, Map.of("digest", digest, "reason", "SOP 3")), 409);
    }

    @Test
    void theApiNamesEveryMistake() {
        var unknown = new Line("recompute-nowhere", Bench.SUGARS);

        assertProblem(post(PREVIEW, unknown, Map.of()), 404);
        assertProblem(
                post(PREVIEW, new Line("a\0", " "), Map.of("reason", "x")), 400, "reason", "instrument", "method");
        assertProblem(post(APPLY, unknown, Map.of("reason", "\u00a0 ")), 400, "digest", "reason");
        assertProblem(post(APPLY, unknown, Map.of("digest", "0", "reason", "x".repeat(501))), 400, "reason");
        assertProblem(client.post(APPLY, Json.bytes(List.of())), 400);
    }

    @Test
    void theConsoleLeadsFromTheOverviewToTheResultsHistory() throws IOException {
        Laboratory laboratory = underEarlierSettings("recompute-console");
        String page = Links.onLine("/recompute", laboratory.line);
        String link = page.replace("&", "&amp;");
        assertThat(client.page("/?q=recompute-console")).contains(link);
        assertThat(client.page(page)).contains("under an earlier definition", "Show what would change");

        String preview = client.postForm(page, "preview=1").asString();
        assertThat(preview).contains("30.20 ±", "held, ", "would be excluded");
        assertThat(client.postForm(page + "&lang=ru", "preview=1").asString()).contains("30,20 ±", "будет исключена");
        String digest = firstGroup("name=\"digest\" value=\"(\\w+)\"", preview);
        assertThat(client.postForm(page, "digest=" + digest + "&reason=+").statusCode())
                .isEqualTo(400);
        Response outdated = client.postForm(page, "digest=0&reason=typed");
        assertThat(outdated.statusCode()).isEqualTo(409);
        assertThat(outdated.asString()).contains("no longer the one that you saw", "value=\"typed\"", digest);

        Response applied = client.postForm(page, "digest=" + digest + "&reason=%3Cb%3ESOP+3");

        assertThat(client.page(applied.header("Location")))
                .contains("The line is recomputed.", "&lt;b&gt;SOP 3", "under today’s definition");
        assertThat(client.page(laboratory.result("S"))).contains("Recomputed", "local: &lt;b&gt;SOP 3");
        assertThat(client.page("/?q=recompute-console")).doesNotContain(link);
        assertThat(client.get("/recompute?instrument=recompute-nowhere").statusCode())
                .isEqualTo(404);
    }

    @Test
    void theCommandPreviewsAndApplies() throws IOException {
        Line line = underEarlierSettings("recompute-command").line;
        String url = "--url=" + client.service().get();
        String instrument = "--instrument=" + line.instrument();
        String method = "--method=" + line.method();

        Recomputed preview = Recomputed.with(url, instrument, method);
        assertThat(preview.out()).contains("30.20 ±", "held, calibration-unstable", "would be excluded");
        String apply = "--apply=" + firstGroup("--apply (\\w+)", preview.out());

        assertThat(Recomputed.with(url, instrument, method, apply, "--reason=SOP 3")
                        .out())
                .startsWith("Recomputed by local")
                .contains("SOP 3");
        Recomputed again = Recomputed.with(url, instrument, method, apply, "--reason=SOP 3");
        assertThat(again.status()).isOne();
        assertThat(again.err()).contains("Preview it again");
        assertThat(Recomputed.with(url, instrument, method, "--format=json").out())
                .contains("\"results\":[]");
    }

    /**
     * The sample S is final under a stability limit of 50 %, after a check that reads 30 % high and fails today. Its third
     * injection was dated ahead of today's clock, and so is rejected now.
     */
    private Laboratory underEarlierSettings(String instrument) throws IOException {
        var laboratory = new Laboratory(client, instrument, Bench.SUGARS);
        laboratory.bench.pause(Duration.between(Instant.parse("2025-01-31T08:00:00Z"), Instant.now()));
        laboratory.bench.calibrate("cal", "glucose");
        laboratory.bench.solution("check", 4, 1.3, "glucose");
        laboratory.bench.determine("S", "glucose", 30, 30.4);
        laboratory.bench.pause(Duration.ofDays(3));
        laboratory.bench.determine("S", "glucose", 30.2);
        MethodCatalog earlier = MethodCatalog.load(
                null,
                Files.writeString(folder.resolve("settings.yaml"), "methods: {gost-r-53766: {stabilityLimit: 50}}")
                        .toString());
        CDI.current().select(DefinitionRepository.class).get().keep(earlier.methodFor(laboratory.line));
        new Batches(CDI.current().select(Transactions.class).get())
                .receive(earlier, Clock.offset(Clock.systemUTC(), Duration.ofDays(4)), laboratory.runs());
        return laboratory;
    }

    private String firstReport(Laboratory laboratory) {
        return String.join(
                " ", PdfText.pages(client.download("/api/v1" + laboratory.result("S") + "/report.pdf?revision=1")));
    }

    private Response post(String route, Line line, Map<String, String> more) {
        var body = new HashMap<>(more);
        body.putAll(Map.of("instrument", line.instrument(), "method", line.method()));
        return client.post(route, Json.bytes(body));
    }

    private static String firstGroup(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
