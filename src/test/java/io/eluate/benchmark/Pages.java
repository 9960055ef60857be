package io.eluate.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times every console page and API list. */
final class Pages {
    private static final int WARM_UP = 30;
    private static final int TIMES = 21;
    private static final String LINE = "instrument=hplc-1&method=gost-r-53766";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Rig rig;
    private final URI service;

    private Pages(Rig rig, int port) {
        this.rig = rig;
        this.service = URI.create("http://127.0.0.1:" + port);
    }

    static void time(Rig rig, int port) throws Exception {
        var pages = new Pages(rig, port);
        var medians = new HashMap<String, Double>();
        for (String path : pages.paths()) {
            Figures millis = pages.time(path);
            String name = path.replaceFirst("[0-9a-f]{32}", "{id}").replace(LINE, "{line}");
            Figures.print("  " + name, "%s ms", millis.show("%.0f"));
            medians.put(name, millis.median());
        }
        Map.Entry<String, Double> slowest = Collections.max(medians.entrySet(), Map.Entry.comparingByValue());
        Figures.print("the slowest of these " + medians.size(), "%.0f ms, %s", slowest.getValue(), slowest.getKey());
    }

    private List<String> paths() throws Exception {
        String ofLine = " AND instrument = 'hplc-1' AND state = 'current' ORDER BY acquired_at DESC LIMIT 1";
        String sample =
                rig.text("SELECT sample FROM fact WHERE readiness = 'final' AND sample NOT LIKE '%-%-%'" + ofLine);
        String run = "?runId=r00010&" + LINE;
        // A month, since a period's figures are worked out from all its results.
        String month =
                LINE + "&from=" + rig.text("SELECT acquired_at::date - 30 FROM fact WHERE type = 'result'" + ofLine);
        var paths = new ArrayList<>(List.of(
                "/",
                "/?page=50",
                "/?q=hplc-1",
                "/results",
                "/results?" + LINE,
                "/results?readiness=held",
                "/results?q=s1-0001",
                "/results?q=nowhere",
                "/alerts",
                "/alerts?open=1",
                "/calibrations",
                "/charts",
                "/charts?" + LINE,
                "/performance",
                "/performance?" + month,
                "/rejections",
                "/run" + run,
                "/run/integration" + run + "&revision=1",
                "/recompute?" + LINE,
                "/enter/upload",
                "/audit",
                "/codes",
                "/reports/new?sample=" + sample,
                "/reports/" + submitted(sample),
                "/reports",
                "/q/metrics"));
        for (String type : List.of("result", "alert", "calibration")) {
            paths.add("/" + type + "s/"
                    + rig.text("SELECT id FROM fact WHERE type = '" + type
                            + "' AND method = 'gost-34229' AND state = 'current' ORDER BY acquired_at DESC LIMIT 1"));
        }
        Stream.of(
                        "results",
                        "results?" + LINE,
                        "results?sample=" + sample,
                        "calibrations",
                        "checks",
                        "alerts",
                        "rejections",
                        "conformity",
                        "reports",
                        "audit",
                        "lines",
                        "lines?limit=1000",
                        "charts",
                        "charts?" + LINE)
                .forEach(list -> paths.add("/api/v1/" + list));
        return paths;
    }

    /** The id of a new report, which waits for its review. */
    private String submitted(String sample) throws Exception {
        String result = rig.text("SELECT id FROM fact WHERE sample = '" + sample
                + "' AND readiness = 'final' AND instrument = 'hplc-1'");
        byte[] report = send(HttpRequest.newBuilder(service.resolve("/api/v1/reports"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(
                        Json.bytes(Map.of("sample", sample, "results", List.of(result))))));
        return Json.read(report, JsonNode.class).get("id").asText();
    }

    private Figures time(String path) throws Exception {
        var millis = new Figures();
        for (int i = -WARM_UP; i < TIMES; i++) {
            long start = System.nanoTime();
            send(HttpRequest.newBuilder(service.resolve(path)));
            if (i >= 0) {
                millis.add((System.nanoTime() - start) / 1e6);
            }
        }
        return millis;
    }

    private byte[] send(HttpRequest.Builder request) throws Exception {
        HttpResponse<byte[]> answer = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        if (answer.statusCode() / 100 != 2) {
            throw new IllegalStateException(answer.uri() + " answered " + answer.statusCode());
        }
        return answer.body();
    }
}
