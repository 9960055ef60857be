package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.intake.RejectedInput;
import io.eluate.testing.Bench;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A report from its order to its release or return. {@link WebIT} runs these. */
abstract class ReportRoutes extends ReportSteps {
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
}
