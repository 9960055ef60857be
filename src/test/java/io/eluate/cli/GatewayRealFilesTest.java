package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatewayRealFilesTest {
    private static final String SHEET = """
            File;Sample;Role;Calibration;Level;Concentration glucose;Preparation;Excluded
            STD_100;;standard;glucose-a;1;5,00383;;
            STD_50;;standard;glucose-a;2;2,50192;;
            STD_25;;standard;glucose-a;3;1,25096;;7 % under the line
            STD_12.5;;standard;glucose-a;4;0,62548;;
            STD_6.25;;standard;glucose-a;5;0,31274;;
            ;STD1;sample;;;;undiluted;
            ;STD2;sample;;;;undiluted;
            ;STD3;sample;;;;undiluted;
            ;STD4;sample;;;;undiluted;
            ;STD5;sample;;;;undiluted;
            """;

    @TempDir
    private Path home;

    @ParameterizedTest
    @CsvSource({"table, 1e-7", "signal, 2"})
    void theGlucoseFilesGiveTheFactsOfTheirCase(String use, double percent) throws IOException {
        Path exports = copy("shimadzu/glucose-a", "shimadzu/glucose-b");
        Files.writeString(exports.resolve("sequence.csv"), SHEET);
        Gatewayed done =
                Gatewayed.of(exports, "--dry-run", "--time-zone=Europe/Berlin", "--date-order=dmy", "--use=" + use);
        assertThat(done.status()).as(done.err()).isZero();
        List<JsonNode> facts = Evaluated.of("--format=json", Files.writeString(home.resolve("runs.jsonl"), done.out()))
                .facts();

        List<JsonNode> expected = lines("real-glucose-corrected.expected.jsonl");
        assertThat(expected).hasSize(6);
        for (JsonNode wanted : expected) {
            JsonNode fact = facts.stream()
                    .filter(each -> Stream.of("type", "sample", "calibration")
                            .allMatch(key -> each.path(key).equals(wanted.path(key))))
                    .findFirst()
                    .orElseThrow();
            JsonNode glucose = fact.at("/analytes/0");
            if (use.equals("signal") && wanted.at("/analytes/0").has("reason")) {
                // The vendor puts STD5's first injection just over the top level, and reads 4.98 g/L in its second.
                assertThat(glucose.path("value").asDouble()).isCloseTo(4.98, withinPercentage(percent));
                continue;
            }
            wanted.at("/analytes/0").properties().forEach(field -> {
                JsonNode got = glucose.path(field.getKey());
                if (!field.getValue().isNumber()) {
                    assertThat(got).as("%s of %s", field.getKey(), fact).isEqualTo(field.getValue());
                } else if (use.equals("table") || field.getKey().equals("value")) {
                    assertThat(got.asDouble())
                            .as("%s of %s", field.getKey(), fact)
                            .isCloseTo(field.getValue().asDouble(), withinPercentage(percent));
                }
            });
        }
    }

    @Test
    void aChromeleonWorkbookGivesARunForEachRow() throws IOException {
        Path exports = copy("sequence-tables");
        var flags = new ArrayList<>(List.of(
                "--dry-run",
                "--method=gost-r-55339",
                "--first-injection=2022-02-28T09:20Z",
                "--injection-minutes=20",
                "--pattern=sample:*;preparation=none"));
        assertThat(Gatewayed.of(exports, flags.toArray(String[]::new)).err())
                .contains("high8, low1, Raw; choose one with --worksheet");

        flags.add("--worksheet=raw");
        Gatewayed done = Gatewayed.of(exports, flags.toArray(String[]::new));
        assertThat(done.runs()).as(done.err()).hasSize(40);
        for (JsonNode wanted : lines("real-anions-as-run.runs.jsonl")) {
            JsonNode run = done.runs()
                    .get(Integer.parseInt(wanted.path("runId").asText().substring("inj-".length())) - 1);
            assertThat(run.path("acquiredAt")).isEqualTo(wanted.path("acquiredAt"));
            assertThat(areas(run)).isEqualTo(areas(wanted));
        }
    }

    private static List<String> areas(JsonNode run) {
        return run.path("peaks")
                .valueStream()
                .map(peak -> peak.path("name").asText().toLowerCase(Locale.ROOT) + " "
                        + peak.path("area").asDouble())
                .toList();
    }

    private static List<JsonNode> lines(String name) throws IOException {
        return new Evaluated(0, Files.readString(Shared.path("acceptance/" + name)), "").facts();
    }

    private Path copy(String... folders) throws IOException {
        Path exports = home.resolve("export");
        for (String folder : folders) {
            for (Path file : MoreFiles.listFiles(Shared.path("instrument-files/" + folder))) {
                Files.copy(
                        file, Files.createDirectories(exports.resolve(folder)).resolve(file.getFileName()));
            }
        }
        return exports;
    }
}
