package io.eluate.web.console;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import io.eluate.testing.Bench;
import io.eluate.web.Client;
import io.eluate.web.Laboratory;
import io.restassured.response.Response;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Alerts by their cause: what is mended, and what one answer covers. WebIT runs these. */
public abstract class AlertAnswers {
    private static final String[] SUGARS = {"glucose", "fructose", "sucrose"};
    private static final Pattern TICKED = Pattern.compile("name=\"(revision|also)\" value=\"([^\"]+)\" checked");

    private final Client console = Client.QUARKUS;

    @Test
    void oneAnswerLeavesAnEntryForEachRevisionThatWasSeen() {
        var laboratory = new Laboratory(console, "one-answer", Bench.SUGARS);
        laboratory.bench.calibrate("cal", SUGARS);
        ObjectNode check = laboratory.bench.solution("check", 4, 2, SUGARS);
        laboratory.send();
        assertThat(causes(laboratory, "to-do")).containsExactly("Stability check r5 did not pass");
        String alert = firstAlert(laboratory);
        String seen = ticked(alert);
        check.put("revision", 2).withObject("/peaks/1").put("area", 999);
        laboratory.send();
        Client.soon().until(() -> !ticked(alert).equals(seen));

        assertThat(answer(alert, seen).header("Location")).endsWith("done=partly-acknowledged");

        assertThat(revisionsInTheTrail(laboratory)).containsExactly(1, 1, 1);
        assertThat(console.text(open(laboratory)))
                .contains("Fructose: check")
                .doesNotContain("Glucose: check", "Sucrose: check");
        assertThat(console.text(Links.onLine("/alerts", laboratory.line)))
                .containsPattern("Glucose: check[^:]*?acknowledged");
        assertThat(console.text(alert)).containsOnlyOnce("an old solution").contains("the alert has changed since");

        assertThat(answer(alert, ticked(alert)).header("Location")).endsWith("done=acknowledged");

        assertThat(revisionsInTheTrail(laboratory)).containsExactlyInAnyOrder(1, 1, 1, 2);
        assertThat(console.text(open(laboratory))).contains("No alert waits for an answer");
        assertThat(console.page(Links.onLine("/alerts", laboratory.line))).contains("id=\"answered\"");
    }

    @Test
    void anAnswerThatNamesAWrongAlertChangesNothing() {
        var laboratory = failingACheck("wrong-answer");
        String alert = firstAlert(laboratory);
        String own = alert.substring("/alerts/".length());
        String elsewhere = firstAlert(failingACheck("wrong-answer-2")).substring("/alerts/".length());

        for (String also : List.of(elsewhere + ":1", own + ":2", own + ":0", own, "0:1", "%00:1", ":")) {
            assertThat(answer(alert, "revision=1&also=" + also).statusCode())
                    .as(also)
                    .isEqualTo(400);
        }
        assertThat(answer(alert, "").asString()).contains("no alert was ticked");
        assertThat(revisionsInTheTrail(laboratory)).isEmpty();

        answer(alert, "revision=1&also=" + own + ":1");
        assertThat(revisionsInTheTrail(laboratory)).containsExactly(1);
    }

    @Test
    void aFailedCheckIsMendedOnlyOnceItHoldsNothing() {
        var laboratory = failingACheck("mending-check");

        laboratory.bench.solution("check", 2, 1, "glucose");
        laboratory.send();
        assertThat(causes(laboratory, "to-do"))
                .as("after a pass at another level")
                .hasSize(1);

        laboratory.bench.solution("check", 4, 1, "glucose");
        laboratory.send();
        assertThat(causes(laboratory, "to-do")).isEmpty();
        assertThat(console.text(open(laboratory))).contains("A later check, r7, has passed.");

        laboratory.bench.solution("check", 4, 2, "glucose");
        laboratory.bench.solution("check", 4, 2, "glucose");
        laboratory.send();
        assertThat(causes(laboratory, "mended")).isEmpty();

        laboratory.bench.run("maintenance");
        laboratory.send();
        assertThat(causes(laboratory, "mended")).as("with no calibration").isEmpty();

        laboratory.bench.calibrate("new", "glucose");
        laboratory.send();
        assertThat(causes(laboratory, "mended")).hasSize(3);
        assertThat(console.text(open(laboratory) + "&lang=ru")).contains("Действует новая градуировка new.");
    }

    @Test
    void aPairAndItsChartAreOneCauseWhichNeedsBothMended() {
        var laboratory = Laboratory.calibratedForGlucose(console, "mending-pair");
        laboratory.bench.determine("S", "glucose", 30, 40);
        laboratory.bench.determine("S", "glucose", 30, 30.1);
        laboratory.send();
        assertThat(causes(laboratory, "to-do")).containsExactly("The determinations of S disagree");
        assertThat(console.text(firstAlert(laboratory)))
                .contains("The result of S is final now.", "Repeatability chart");

        laboratory.bench.determine("T", "glucose", 30, 30.1);
        laboratory.send();

        assertThat(causes(laboratory, "mended")).containsExactly("The determinations of S disagree");
    }

    @Test
    void aBlankIsMendedByABlankAndAColumnByATest() {
        var laboratory = new Laboratory(console, "mending-column", Bench.ANIONS);
        laboratory.bench.calibrate("cal", "chloride");
        laboratory
                .bench
                .solution("blank", 2, 1, "chloride")
                .put("runId", "dirty")
                .remove("level");
        test(laboratory, 1).put("runId", "wide");
        laboratory.bench.calibrate("new", "chloride");
        laboratory.send();
        assertThat(causes(laboratory, "to-do"))
                .containsExactly("Suitability test wide failed", "Blank dirty did not pass");

        test(laboratory, 0.1);
        laboratory.send();
        assertThat(causes(laboratory, "mended")).containsExactly("Suitability test wide failed");

        laboratory.bench.run("blank");
        laboratory.send();
        assertThat(causes(laboratory, "to-do")).isEmpty();
    }

    @Test
    void aDaysSamplesWithNoCalibrationAreOneCause() {
        var laboratory = new Laboratory(console, "one-day", Bench.SUGARS);
        List.of("A", "B", "C", "D", "E").forEach(sample -> laboratory.bench.determine(sample, "glucose", 30));
        laboratory.send();

        assertThat(causes(laboratory, "to-do")).containsExactly("No calibration was in force for A, B and 3 more");
        String alert = firstAlert(laboratory);
        answer(alert, ticked(alert));
        assertThat(revisionsInTheTrail(laboratory)).hasSize(5);
    }

    private static ObjectNode test(Laboratory laboratory, double width) {
        return laboratory
                .bench
                .run("suitability", Bench.peak("chloride", 100, 10).put("widthHalfMin", width))
                .put("deadTimeMin", 1);
    }

    private Laboratory failingACheck(String instrument) {
        var laboratory = Laboratory.calibratedForGlucose(console, instrument);
        laboratory.bench.solution("check", 4, 2, "glucose");
        laboratory.send();
        return laboratory;
    }

    private static String open(Laboratory laboratory) {
        return Links.onLine("/alerts", laboratory.line) + "&open=1";
    }

    private List<String> causes(Laboratory laboratory, String progress) {
        return Pattern.compile("(?s)class=\"card cause " + progress + " .*?<h3><a [^>]*>(.*?)</a>")
                .matcher(console.page(open(laboratory)))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private String firstAlert(Laboratory laboratory) {
        return "/alerts/"
                + console.json(Links.onLine("alerts", laboratory.line))
                        .at("/items/0/id")
                        .asText();
    }

    /** As a browser would send them. */
    private String ticked(String alert) {
        return TICKED.matcher(console.page(alert))
                .results()
                .map(box -> box.group(1) + "=" + box.group(2))
                .collect(joining("&"));
    }

    private Response answer(String alert, String ticked) {
        return console.postForm(alert, "cause=an+old+solution&action=made+a+fresh+one&" + ticked);
    }

    private List<Integer> revisionsInTheTrail(Laboratory laboratory) {
        return Streams.stream(console.json("audit?user=local&limit=1000").get("items"))
                .filter(entry -> entry.get("action").asText().equals("alert-acknowledged")
                        && entry.findValuesAsText("instrument").contains(laboratory.line.instrument()))
                .map(entry -> entry.findValue("revision").asInt())
                .toList();
    }
}
