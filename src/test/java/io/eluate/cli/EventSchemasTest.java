package io.eluate.cli;

import static io.eluate.testing.EventSchemas.assertFits;
import static io.eluate.testing.EventSchemas.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.metrology.ChartRule;
import io.eluate.run.Role;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what {@code evaluate} reads and prints against the schemas in the docs. */
class EventSchemasTest {

    @TempDir
    Path folder;

    @Test
    void simulatedRunsAreAllAcceptedAndFitTheirSchema() throws IOException {
        List<String> runs = new SimulatedLaboratory(7, 5, 0.1)
                .runs(1_000)
                .map(SimulatedRun::json)
                .toList();
        runs.forEach(run -> assertFits("run", Json.read(run.getBytes(UTF_8), JsonNode.class)));
        assertThat(typesOf(Files.write(folder.resolve("runs.jsonl"), runs)))
                .contains("calibration", "result")
                .doesNotContain("rejection");
    }

    @Test
    void theDemonstrationAndItsFaultsFit() throws IOException {
        List<String> runs = SimulatedLaboratory.demo(1, LocalDate.of(2025, 5, 12)).stream()
                .map(SimulatedRun::json)
                .toList();
        Path methods = SimulatedLaboratory.demoMethods(folder.resolve("methods"));
        assertThat(typesOf("--methods", methods, Files.write(folder.resolve("demo.jsonl"), runs)))
                .contains("calibration", "result", "alert", "rejection");
    }

    @Test
    void theAcceptanceCasesFit() throws IOException {
        var types = new HashSet<String>();
        try (DirectoryStream<Path> cases = Files.newDirectoryStream(Shared.path("acceptance"), "*.runs.jsonl")) {
            cases.forEach(runs -> types.addAll(typesOf(runs)));
        }
        assertThat(types).contains("calibration", "result", "alert", "rejection");
    }

    @Test
    void theCasesOfOwnMethodsFit() throws IOException {
        Path cases = Shared.path("acceptance/own-methods");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(cases, "*.runs.jsonl")) {
            for (Path runs : files) {
                assertThat(typesOf("--methods", cases.resolve("methods"), runs)).contains("calibration", "result");
            }
        }
    }

    @Test
    void theCasesOfConformityFit() {
        Path cases = Shared.path("acceptance/conformity");
        assertThat(typesOf("--specifications", cases.resolve("specifications"), cases.resolve("juices.runs.jsonl")))
                .contains("conformity", "alert");
    }

    @Test
    void theRunInTheDocsIsAccepted() throws IOException {
        String page = Files.readString(Path.of("docs/developer/events.md"));
        String run = Splitter.onPattern("```(json)?").splitToList(page).get(1);
        assertFits("run", Json.read(run.getBytes(UTF_8), JsonNode.class));
        assertThat(typesOf(Files.writeString(folder.resolve("run.json"), run)))
                .contains("result")
                .doesNotContain("rejection");
    }

    @Test
    void theSchemasListEveryCode() {
        assertLists("run", "/properties/role", Role.values());
        assertLists("calibration", "/$defs/entry/properties/status", Calibration.Standing.values());
        assertLists("result", "/$defs/entry/properties/status", Status.values());
        assertLists("result", "/$defs/entry/properties/flags/items", Flag.values());
        assertLists("result", "/$defs/determination/properties/leftOut", Determination.LeftOut.values());
        assertLists("result", "/$defs/reason", Reason.values());
        assertLists(
                "calibration",
                "/$defs/entry/properties/leftOut/items/properties/cause",
                Calibration.Omission.Ground.values());
        assertLists("alert", "/properties/signal", ChartRule.values());
        for (String type : List.of("alert", "check")) {
            assertLists(type, "/properties/rule", Rule.values());
            assertLists(type, "/properties/cause", Alert.Cause.values());
        }
    }

    private Set<String> typesOf(Object... arguments) {
        Evaluated evaluated = Evaluated.of(ObjectArrays.concat(arguments, "--format=json"));
        assertThat(evaluated.err()).isEmpty();
        List<JsonNode> facts = evaluated.facts();
        facts.forEach(fact -> assertFits(fact.get("type").asText(), fact));
        assertThat(facts).extracting(fact -> fact.get("id")).doesNotHaveDuplicates();
        return facts.stream().map(fact -> fact.get("type").asText()).collect(toSet());
    }

    private static void assertLists(String type, String pointer, Coded[] codes) {
        assertThat(source(type).at(pointer + "/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(codes).map(Coded::code).toList());
    }
}
