package io.eluate.benchmark;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times every console page and API list. */
final class Pages {
    private static final int WARM_UP = 30;
    private static final int TIMES = 21;

    private Pages() {}

    static void time(Rig rig, int port) throws Exception {
        String line = "instrument=hplc-1&method=gost-r-53766";
        var paths = new ArrayList<>(List.of(
                "/",
                "/results",
                "/results?" + line,
                "/results?readiness=held",
                "/results?q=s1-0001",
                "/results?q=nowhere",
                "/alerts",
                "/alerts?open=1",
                "/calibrations",
                "/charts?" + line,
                "/rejections",
                "/run?runId=r00100&" + line,
                "/enter/upload"));
        for (String type : List.of("result", "alert", "calibration")) {
            paths.add("/" + type + "s/"
                    + rig.text("SELECT id FROM fact WHERE type = '" + type
                            + "' AND instrument = 'hplc-3' ORDER BY acquired_at DESC LIMIT 1"));
        }
        Stream.of(
                        "results",
                        "results?" + line,
                        "results?sample=S1-0100",
                        "calibrations",
                        "checks",
                        "alerts",
                        "rejections",
                        "lines",
                        "charts",
                        "charts?" + line)
                .forEach(list -> paths.add("/api/v1/" + list));
        var client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        for (String path : paths) {
            var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                    .build();
            var millis = new Figures();
            for (int i = -WARM_UP; i < TIMES; i++) {
                long start = System.nanoTime();
                int status = client.send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode();
                if (status != 200) {
                    throw new IllegalStateException(path + " answered " + status);
                }
                if (i >= 0) {
                    millis.add((System.nanoTime() - start) / 1e6);
                }
            }
            Figures.print(
                    "  " + path.replaceFirst("[0-9a-f]{32}", "{id}").replace(line, "{line}"),
                    "%s ms",
                    millis.show("%.0f"));
        }
    }
}
