package io.eluate.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.eluate.review.Staff;
import io.eluate.testing.Bench;
import io.eluate.testing.EluateProcess;
import io.eluate.testing.TopicReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The service is killed again and again while reviewers release. ReleaseIT does it once. */
@Execution(ExecutionMode.CONCURRENT)
class ReleaseFaultsIT {
    private static final int KILLS = 10;
    private static final int SAMPLES = 200;

    @Test
    @WholeSuiteOnly
    void killedDuringReleases(@TempDir Path folder) throws Exception {
        var random = new Random(Long.getLong("faults.seed", 1));
        try (var eluate = EluateProcess.serve(
                folder.resolve("data"),
                Map.of("eluate.access.users", Staff.usersFile(folder).toString()))) {
            var analyst = new Staff(eluate.http(), "analyst-1");
            var reviewer = new Staff(eluate.http(), "reviewer-1");
            var bench = new Bench(Bench.SUGARS);
            bench.calibrate("cal", "glucose");
            IntStream.range(0, SAMPLES).forEach(i -> bench.determine("K" + i, "glucose", 25 + i / 1000.0, 25.4));
            analyst.send(bench.runs());
            List<String> reports = IntStream.range(0, SAMPLES)
                    .mapToObj(i -> analyst.submit("K" + i))
                    .toList();

            int released = 0;
            for (int kill = 0; kill < KILLS; kill++) {
                List<String> waiting = reports.subList(released, SAMPLES);
                var releasing = CompletableFuture.runAsync(() -> waiting.forEach(reviewer::release));
                Patience.awaiting("a release")
                        .until(() -> reviewer.get("reports/" + waiting.get(0)).has("pdf"));
                Thread.sleep(random.nextInt(500));
                eluate.kill();
                assertThatThrownBy(releasing::join).hasCauseInstanceOf(IOException.class);
                eluate.restart();
                int before = released;
                released = reviewer.assertWholeOrAbsent();
                assertThat(released).isGreaterThan(before);
            }
            try (var verify = EluateProcess.launch(folder, "verify", "--data-dir=data")) {
                assertThat(verify.awaitExit()).as(verify.output()).isZero();
            }
            int all = released;
            try (var topics = new TopicReader(eluate.bootstrapServers(), "eluate.")) {
                Patience.awaiting("every release on its topic")
                        .untilAsserted(() -> assertThat(topics.records().stream()
                                        .map(record -> Json.read(record.value(), JsonNode.class))
                                        .filter(event -> event.has("pdf"))
                                        .map(event -> event.get("id").asText())
                                        .distinct())
                                .containsExactlyInAnyOrderElementsOf(reports.subList(0, all)));
            }
            System.out.printf("killed during releases: %d kills, %d reports released, each whole%n", KILLS, all);
        }
    }
}
