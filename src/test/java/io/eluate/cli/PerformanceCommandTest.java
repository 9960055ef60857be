package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.performance.Note;
import io.eluate.testing.Bench;
import io.eluate.testing.Controls;
import io.eluate.testing.Shared;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PerformanceCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Nordtest TR 537, 8.2 and appendix 7. */
    @Test
    void reproducesNordtestsFiguresForBod() throws IOException {
        List<String> values = Files.readAllLines(Shared.path("reference/nordtest_bod.csv"));
        Files.writeString(folder.resolve("bod.yaml"), """
                id: bod
                standard: Nordtest TR 537
                title: BOD
                calibration: {clause: 1, levels: 3, injections: 1, fit: line, minR2: 0.99}
                result: {clause: 2, decimals: 1, byVolume: mg/L, replicates: mean}
                analytes: [{id: bod, name: BOD, levels: [1, 10, 50]}]
                """);
        var bench = new Bench(MethodCatalog.load(folder.toString(), null), "bod");
        bench.calibrate("cal", "bod");
        Controls.add(
                bench,
                "CRM",
                "bod",
                "{'certified': {'bod': 206}, 'certifiedUncertainty': 5}",
                values.stream().skip(1).mapToDouble(Double::parseDouble).toArray());

        assertThat(run("--methods", folder, "--format", "json", file(bench))).isZero();

        JsonNode found = rows().get(0);
        assertThat(found.get("n").asInt()).isEqualTo(18);
        assertThat(found.get("rsd").asDouble()).isCloseTo(2.6, within(0.05));
        assertThat(found.get("bias").asDouble()).isCloseTo(4.2, within(0.05));
        assertThat(found.get("expandedUncertainty").asDouble()).isCloseTo(10.3, within(0.05));
    }

    @Test
    void jsonHasOneFlatObjectALine() throws IOException {
        assertThat(run("--format", "json", file(glucose()))).isZero();

        assertThat(rows())
                .extracting(row -> row.get("type").asText())
                .containsExactly("control", "repeatability", "adoption");
        assertThat(out.toString())
                .startsWith(
                        "{\"type\":\"control\",\"instrument\":\"hplc-1\",\"method\":\"gost-r-53766\",\"analyte\":\"glucose\",\"material\":\"CRM\",")
                .contains("\"n\":6,", "\"mean\":30,", "\"bias\":-6.25,");
    }

    @Test
    void theTablesSayWhatIsMetAndWhatIsMissing() throws IOException {
        assertThat(run("--from", "2025-01-31", "--to", "2025-01-31", file(glucose())))
                .isZero();

        assertThat(out.toString())
                .containsPattern("glucose +CRM +32 +g/L +6 +30 +4.71 +4.80 met +-6.25 +— +12.00\n")
                .contains("No U, since the runs give no certifiedUncertainty: glucose in CRM.")
                .endsWith("""
                        instruments:
                          hplc-1:
                            gost-r-53766:
                              analytes:
                                glucose: {sigmaIntermediate: 4.71}
                        """);
    }

    @Test
    void aPeriodWithNothingSaysSo() throws IOException {
        assertThat(run("--from", "2025-02-01", "--language", "ru", file(glucose())))
                .isZero();

        assertThat(out.toString()).contains("01.02.2025", "За этот период нет");
    }

    @Test
    void aRejectedRunIsNamedAndFailsTheCommand() throws IOException {
        Bench bench = glucose();
        bench.run("control").put("sample", "QC");

        assertThat(run("--format", "json", file(bench))).isEqualTo(1);

        assertThat(rows()).hasSize(3);
        assertThat(err.toString()).contains("runs.jsonl:17 is rejected", "material");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --from 2026-02-30 -|'2026-02-30' is not a date
            --to 1.2.2026 -|--to
            --from 2026-02-02 --to 2026-02-01 -|is before --from
            absent.jsonl|cannot read absent.jsonl
            """, quoteCharacter = '"')
    void badInputIsNamedAndGivesNoFigures(String arguments, String message) {
        assertThat(run((Object[]) arguments.split(" ", -1))).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyNoteNamesItsRows(Language language) {
        var words = new Phrases(language, "performance");

        assertThat(Note.values())
                .allSatisfy(note ->
                        assertThat(words.fill("Note." + note.code(), "ROWS", 6)).endsWith(": ROWS."));
    }

    private static Bench glucose() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        Controls.add(bench, "CRM", "glucose", "{'certified': {'glucose': 32}}", Controls.around30());
        return bench;
    }

    private Path file(Bench bench) throws IOException {
        return Files.write(folder.resolve("runs.jsonl"), Lists.transform(bench.runs(), run -> new String(run, UTF_8)));
    }

    private List<JsonNode> rows() {
        return out.toString()
                .lines()
                .map(line -> Json.read(line.getBytes(UTF_8), JsonNode.class))
                .toList();
    }

    private int run(Object... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(
                                Stream.of("performance"),
                                Arrays.stream(arguments).map(String::valueOf))
                        .toArray(String[]::new));
    }
}
