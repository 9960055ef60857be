package io.eluate.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.Chocolates;
import io.eluate.web.Client;
import io.eluate.web.Laboratory;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the console's forms do when they are sent. WebIT runs these. */
public abstract class ConsoleForms {
    private static final Path EXPORT = Path.of("docs/examples/export/005.txt");

    private final Client console = Client.QUARKUS;

    /** One of the forms under /enter, on this line. {@code fields} are names and values by turns. */
    public static RequestSpecification entry(Line line, String at, String... fields) {
        RequestSpecification form = Client.QUARKUS.request();
        List<String> all = new ArrayList<>(List.of("instrument", line.instrument(), "method", line.method()));
        all.addAll(List.of("at", at, "offset", "+00:00", "ticket", "t1"));
        all.addAll(List.of(fields));
        for (List<String> field : Lists.partition(all, 2)) {
            form.multiPart(new MultiPartSpecBuilder(field.get(1))
                    .controlName(field.get(0))
                    .charset(UTF_8)
                    .build());
        }
        return form;
    }

    @Test
    void anExclusionRevisesTheResultAndTheEarlierRevisionKeepsItsRuns() {
        var laboratory = Laboratory.withResult(console, "excluding");
        String result = laboratory.result("S");
        int before =
                console.json(result.substring(1) + "/revisions").get("items").size();

        Response answer = console.postForm(Links.run(laboratory.line, "r5"), "revision=1&why=%3Cb%3Eair+bubble");

        assertLeadsTo(answer, result, "Not for release");
        assertThat(console.page(result)).contains("local: &lt;b&gt;air bubble", "Let it count again");
        assertThat(console.page(result + "?revision=" + before))
                .contains("a later revision replaces this one")
                .doesNotContain("<form");
        assertLeadsTo(
                console.postForm(Links.run(laboratory.line, "r5"), "revision=2&why=next+vial"), result, "mark final");
    }

    @Test
    void aGatewaysNextRevisionFollowsAnExclusionAndTheRunsPageSaysWhoSentEach() {
        var laboratory = Laboratory.withResult(console, "crossing");
        String run = Links.run(laboratory.line, "r5");
        assertLeadsTo(console.postForm(run, "revision=1&why=air"), laboratory.result("S"), "Not for release");

        console.post(
                "/api/v1/runs",
                Json.bytes(Json.read(laboratory.runs().get(4), ObjectNode.class)
                        .put("revision", 2)
                        .put("operator", "analyst-2")));

        Client.soon()
                .untilAsserted(() -> assertThat(console.page(run))
                        .contains(
                                "in the console, not authenticated",
                                "by the API",
                                "It was sent as revision 2",
                                "no reason given",
                                "→ analyst-2"));
        assertThat(console.page(laboratory.result("S"))).contains("Not for release");
        assertThat(console.json("rejections?instrument=crossing").get("items")).isEmpty();
    }

    @Test
    void anAcknowledgementAnswersOneRevisionOfAnAlert() {
        var laboratory = Laboratory.calibratedForGlucose(console, "acknowledging");
        ObjectNode check = laboratory.bench.solution("check", 4, 2, "glucose");
        laboratory.send();
        String alert = "/alerts/"
                + console.json("alerts?instrument=acknowledging")
                        .at("/items/0/id")
                        .asText();
        String open = Links.onLine("/alerts", laboratory.line) + "&open=1";
        for (String incomplete : List.of("revision=1&cause=a", "revision=1&action=b", "revision=9&cause=a&action=b")) {
            assertThat(console.postForm(alert, incomplete).statusCode())
                    .as(incomplete)
                    .isEqualTo(400);
        }
        assertThat(List.of(console.page(open), console.page("/?q=acknowledging")))
                .allMatch(page -> page.contains(alert));

        Response answer = console.postForm(alert, "revision=1&cause=%3Ci%3Eold&action=%D0%BD%D0%BE%D0%B2%D1%8B%D0%B9");

        assertLeadsTo(answer, alert, "&lt;i&gt;old", "новый");
        assertThat(console.page(alert)).doesNotContain("<form");
        assertThat(List.of(console.page(open), console.page("/?q=acknowledging")))
                .noneMatch(page -> page.contains(alert));
        assertThat(console.page(Links.onLine("/alerts", laboratory.line))).contains(alert);

        check.put("revision", 2).withObject("/peaks/0").put("area", 999);
        laboratory.send();
        Client.soon().until(() -> console.page(open).contains(alert));
    }

    @Test
    void aWeighingWithDecimalCommasFinishesACocoaResultAndCountsOnce() {
        var laboratory = new Laboratory(console, "weighing", Bench.COCOA);
        Chocolates.calibrate(laboratory.bench);
        Chocolates.inject(laboratory.bench, 24, 38.45, 32).put("milkFree", true);
        laboratory.send();
        Function<String, Response> weigh = fat -> entry(
                        laboratory.line,
                        "2025-01-31T12:00",
                        "sample",
                        "C",
                        "chocolateG",
                        "5,000",
                        "fatG",
                        fat,
                        "why",
                        "book 7")
                .post("/enter/weighing");

        assertLeadsTo(weigh.apply("1,500"), laboratory.result("C"), "6.1 ± 0.7 g/100g", "book 7");
        assertLeadsTo(weigh.apply("1,500"), laboratory.result("C"), "6.1 ± 0.7 g/100g");
        assertRefused(weigh.apply("1,600"), "Another run already has this id", "value=\"1,600\"");
    }

    @Test
    void maintenanceNeedsAReasonAndEndsTheCalibration() {
        var laboratory = Laboratory.withResult(console, "maintaining");

        assertRefused(
                entry(laboratory.line, "2025-01-31T08:35").post("/enter/maintenance?lang=ru"),
                "Укажите причину",
                "value=\"2025-01-31T08:35\"");
        Response answer =
                entry(laboratory.line, "2025-01-31T08:35", "why", "new column").post("/enter/maintenance");

        assertLeadsTo(answer, Links.run(laboratory.line, "maintenance-t1"), "new column");
        assertThat(console.page(laboratory.result("S"))).contains("mark held");
    }

    @Test
    void anUploadNeedsAFileAndAPreparationAndIsKeptAsItCame() throws IOException {
        var laboratory = Laboratory.calibratedForGlucose(console, "uploading");
        laboratory.bench.determine("J-1042", "glucose", 30);
        laboratory.send();
        Supplier<RequestSpecification> form = () -> entry(
                laboratory.line, "2025-01-31T10:00", "role", "sample", "sample", "J-1042", "why", "<u>gateway off");

        assertRefused(form.get().post("/enter/upload"), "Choose a file");
        assertRefused(
                form.get().multiPart(EXPORT.toFile()).post("/enter/upload"),
                "<code>preparation</code>",
                "value=\"&lt;u&gt;gateway off\"");
        Response answer = form.get()
                .multiPart(EXPORT.toFile())
                .multiPart("taken1", "20")
                .multiPart("total1", "49,0")
                .post("/enter/upload");

        assertLeadsTo(answer, laboratory.result("J-1042"), "mark final");
        String run = Links.run(laboratory.line, "005.txt@2025-01-31T10:00") + "&revision=1";
        assertThat(console.download(run.replace("/run?", "/run/file?"))).isEqualTo(Files.readAllBytes(EXPORT));
        assertThat(console.page(run.replace("/run?", "/run/plots?")))
                .startsWith("[{")
                .containsIgnoringCase("glucose");
    }

    /** A busy service answers before it has stored the run, and then leads to the overview. */
    private void assertLeadsTo(Response answer, String page, String... texts) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(303);
        assertThat(answer.header("Location"))
                .matches(Pattern.quote(page) + "[?&]done=(stored|acknowledged)|/\\?done=sent");
        Client.soon().untilAsserted(() -> assertThat(console.page(page)).contains(texts));
    }

    private static void assertRefused(Response answer, String... texts) {
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.asString()).contains(texts);
    }
}
