package io.eluate.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.eluate.fact.FactType;
import io.eluate.faults.WholeSuiteOnly;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.testing.EluateProcess;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportIT {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    @WholeSuiteOnly
    void anExportRestoresANewInstallationToTheSameFacts(@TempDir Path folder) throws Exception {
        List<byte[]> runs = new SimulatedLaboratory(3, 5, 0.15)
                .runs(300)
                .map(SimulatedRun::bytes)
                .toList();
        Set<JsonNode> facts = OfflineEvaluation.factsOf(MethodCatalog.builtIn(), runs).stream()
                .map(fact -> Json.read(fact.draft().issue(1), ObjectNode.class).<JsonNode>without("revision"))
                .collect(toSet());
        // As one indented array, so that each stored run spans many lines.
        byte[] indented = Json.MAPPER
                .writerWithDefaultPrettyPrinter()
                .writeValueAsBytes(Lists.transform(runs, run -> Json.read(run, JsonNode.class)));

        try (var old = EluateProcess.serve(folder.resolve("old"), Map.of())) {
            restore(old, indented, facts);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> assertThat(export(folder, "running.jsonl")).hasSize(300));
        }
        assertThat(export(folder, "stopped.jsonl")).isEqualTo(Files.readAllLines(folder.resolve("running.jsonl")));

        try (var fresh = EluateProcess.serve(folder.resolve("new"), Map.of())) {
            restore(fresh, Files.readAllBytes(folder.resolve("stopped.jsonl")), facts);
        }
    }

    @Test
    void aFolderWithNoDatabaseIsNamedAndLeftAlone(@TempDir Path folder) {
        try (var export = EluateProcess.launch(folder, "export", "--data-dir=nowhere")) {
            assertThat(export.awaitExit()).isEqualTo(1);
            assertThat(export.output())
                    .startsWith("eluate export: There is no database in nowhere.")
                    .hasLineCount(1);
        }
        assertThat(folder).isEmptyDirectory();
    }

    private static List<String> export(Path folder, String file) throws IOException {
        try (var export = EluateProcess.launch(folder, "export", "--data-dir=old", "--output=" + file)) {
            assertThat(export.awaitExit()).as(export.output()).isZero();
        }
        return Files.readAllLines(folder.resolve(file));
    }

    private void restore(EluateProcess eluate, byte[] runs, Set<JsonNode> facts) throws Exception {
        var post = HttpRequest.newBuilder(eluate.http().resolve("/api/v1/runs"))
                .POST(HttpRequest.BodyPublishers.ofByteArray(runs));
        assertThat(http.send(post.build(), HttpResponse.BodyHandlers.ofString()).statusCode())
                .isEqualTo(202);
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> listed(eluate).equals(facts));
    }

    private Set<JsonNode> listed(EluateProcess eluate) throws Exception {
        var facts = new HashSet<JsonNode>();
        for (FactType type : EnumSet.range(FactType.CALIBRATION, FactType.REJECTION)) {
            var get = HttpRequest.newBuilder(eluate.http().resolve("/api/v1/" + type.code() + "s?limit=1000"));
            Json.read(
                            http.send(get.build(), HttpResponse.BodyHandlers.ofByteArray())
                                    .body(),
                            JsonNode.class)
                    .get("items")
                    .forEach(fact -> facts.add(((ObjectNode) fact).without("revision")));
        }
        return facts;
    }
}
