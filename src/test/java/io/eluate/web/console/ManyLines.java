package io.eluate.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.store.Transactions;
import io.eluate.web.Client;
import io.eluate.web.Laboratory;
import jakarta.enterprise.inject.spi.CDI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** More lines than a page holds. WebIT runs these. */
public abstract class ManyLines {
    private static final int LINES = 2 * LinePage.SIZE - 4;

    private final Client console = Client.QUARKUS;

    @Test
    void theLinesThatNeedAttentionComeFirstAndNoneIsLeftOut() {
        var laboratories = new ArrayList<Laboratory>();
        var runs = new ArrayList<JsonNode>();
        for (int i = 0; i < LINES; i++) {
            var laboratory = Laboratory.calibratedForGlucose(console, "many-" + (10 + i));
            laboratory.bench.determine("S", "glucose", 30, 30.1);
            laboratory.runs().forEach(run -> runs.add(Json.read(run, JsonNode.class)));
            laboratories.add(laboratory);
        }
        console.post("/api/v1/runs", Json.bytes(runs));
        Client.soon().until(() -> instrumentsOfCharts().size() == LINES);
        List<String> byName = Lists.transform(laboratories, it -> it.line.instrument());

        assertThat(instrumentsOfCharts()).isEqualTo(byName);
        assertThat(linesOn("/?q=MANY-")).isEqualTo(byName.subList(0, LinePage.SIZE));
        assertThat(linesOn("/?q=many-&page=2")).isEqualTo(byName.subList(LinePage.SIZE, LINES));
        assertThat(linesOn("/?q=many-&page=2000000000")).isEqualTo(linesOn("/?q=many-&page=2"));
        assertThat(console.get("/?page=0").statusCode()).isEqualTo(400);
        assertThat(console.text("/?q=no-such-line")).contains("Nothing matches");

        Laboratory held = laboratories.get(LINES - 1);
        Laboratory alerted = laboratories.get(LINES - 2);
        held.bench.run("maintenance");
        alerted.bench.determine("T", "glucose", 30, 40);
        List.of(held, alerted).forEach(Laboratory::send);

        assertThat(linesOn("/?q=many-")).startsWith(held.line.instrument(), alerted.line.instrument(), "many-10");
        assertThat(console.text("/charts?q=many-")).contains(held.line.instrument() + " out of control");
        assertThat(console.text("/performance?from=2025-01-01")).contains("There are many lines");
        assertThat(console.page("/performance?from=2025-01-01&all=1")).contains("<h2>many-10</h2>");
    }

    /** Its checkpoints are taken from under it, which only a new reading would notice. */
    @Test
    void aLineIsReadAgainWhenItsRowShowsABatchEvenOneThatBeganEarlier() {
        Laboratory laboratory = Laboratory.withResult(console, "read-once");
        String state = Links.onLine("lines", laboratory.line);
        Transactions database = CDI.current().select(Transactions.class).get();
        assertThat(console.json(state).at("/items/0/inControl").asBoolean()).isTrue();
        String rename =
                "UPDATE memo SET track = ? WHERE track = ? AND line_id = (SELECT id FROM line WHERE instrument = 'read-once')";

        database.run(sql -> sql.execute(rename, "hidden", "conditions"));
        try {
            assertThat(console.json(state).at("/items/0/inControl").asBoolean()).isTrue();

            database.run(
                    sql -> sql.execute(
                            "UPDATE line SET last_batch_at = last_batch_at - interval '1 hour' WHERE instrument = 'read-once'"));
            assertThat(console.json(state).at("/items/0/inControl").asBoolean()).isFalse();
        } finally {
            database.run(sql -> sql.execute(rename, "conditions", "hidden"));
        }
    }

    private List<String> linesOn(String path) {
        return Pattern.compile("<h3>(many-\\d+)</h3>")
                .matcher(console.page(path))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private List<String> instrumentsOfCharts() {
        var found = new ArrayList<String>();
        String query = "charts?rule=chart-repeatability&analyte=glucose&points=1&limit=35";
        for (JsonNode page = console.json(query);
                ;
                page = console.json(query + "&after=" + page.get("next").asText())) {
            page.get("items").forEach(chart -> found.add(chart.get("instrument").asText()));
            if (!page.hasNonNull("next")) {
                return found.stream().filter(name -> name.startsWith("many-")).toList();
            }
        }
    }
}
