package io.eluate.web;

import static io.eluate.web.ProblemDetails.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a reviewer is told before a release. {@link WebIT} runs these. */
abstract class ReportConcerns extends ReportSteps {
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

    private List<String> concerns(Map<String, ?> order) {
        return submit(order).get("concerns").findValuesAsText("message");
    }
}
