package io.eluate.intake;

import static io.eluate.intake.Traces.accepted;
import static io.eluate.intake.Traces.attach;
import static io.eluate.intake.Traces.problems;
import static io.eluate.testing.Bench.SUGARS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import io.eluate.fact.Fact;
import io.eluate.fact.Problem;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.json.Json;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.Settings;
import io.eluate.testing.Bench;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final byte[] TABLE = "Name,Retention time (min),Area\nglucose,8.1,300\n".getBytes(UTF_8);

    private final Bench sugars = new Bench(SUGARS);

    private static byte[] shimadzu(String name) throws IOException {
        return Files.readAllBytes(Shared.path("instrument-files/shimadzu/" + name));
    }

    @Test
    void aVendorsTableMeetsStatedPeaksAndIsTracedToItsFile() {
        sugars.calibrate("cal", "glucose");
        attach(sugars.inject("S", 10), "a.csv", TABLE);
        ObjectNode second = sugars.inject("S", 10);
        attach(second, "b.csv", TABLE);

        ResultEntry entry = sugars.entry("S", "glucose");
        Provenance.SourceFile file = entry.determinations().get(1).provenance().file();
        assertThat(entry.value()).isEqualByComparingTo("30");
        assertThat(file.name()).isEqualTo("b.csv");
        assertThat(file.sha256()).isEqualTo(Hashing.sha256().hashBytes(TABLE).toString());
        assertThat(Recording.of(Json.bytes(second), InputLimits.DEFAULT).file().bytes())
                .isEqualTo(TABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "base64, %%%%, file.base64",
        "base64, AAEC, file",
        "use, peak, file.use",
        "use, signal, file.use",
        "channel, B, file.channel",
        "name, '', file.name"
    })
    void everyProblemNamesItsField(String key, String value, String field) {
        ObjectNode run = sugars.inject("S", 10);
        attach(run, "a.csv", TABLE).put(key, value);

        assertThat(problems(run)).extracting(Problem::field).containsExactly(field);
    }

    @Test
    void aFileMayBeAsLargeAsTheLimitAndNoLarger() {
        ObjectNode run = sugars.inject("S", 10);
        attach(run, "a.csv", TABLE);

        assertThat(limitedTo(TABLE.length).read(Json.bytes(run))).isInstanceOf(AcceptedInput.class);
        assertThat(Inputs.fields(Inputs.rejected(limitedTo(TABLE.length - 1), Json.bytes(run))))
                .containsExactly("file.base64");
    }

    private static Intake limitedTo(int bytes) {
        var settings = new Settings(Map.of("eluate.limits.file-bytes", "" + bytes));
        return new Intake(Inputs.CATALOG, settings.get(LimitSettings.class).limits(), Inputs.CLOCK);
    }

    @Test
    void ofSeveralChannelsTheNamedOneIsTakenElseTheOneThatNamesAnAnalyte() throws IOException {
        ObjectNode run = sugars.inject("S", 10);
        attach(run, "two.csv", "Channel,Name,RT (min),Area\nUV,citrate,6,90\nRI,glucose,8.1,300\n".getBytes(UTF_8));
        assertThat(accepted(run).peakOf("glucose")).isPresent();

        ObjectNode file = attach(run, "three.txt", shimadzu("sec-3ch.txt"));
        String last = Recording.of(Json.bytes(run), InputLimits.DEFAULT)
                .channels()
                .get(2)
                .name();
        assertThat(problems(run).get(0).message()).contains("3 channels", last);

        file.put("channel", last);
        assertThat(accepted(run).provenance().channels())
                .extracting(Provenance.Channel::name)
                .containsExactly(last);
    }

    @Test
    void dyesTakeEachChannelByItsWavelength() {
        ObjectNode run = new Bench(Bench.DYES).inject("S", 10);
        String table =
                "Wavelength,Name,RT (min),Area\n254,E102,12.7,1\n420,E102,12.7,2\n500,E110,20,3\n510,E110,20,4\n510,E122,27,5\n";
        attach(run, "dyes.csv", table.getBytes(UTF_8));

        assertThat(accepted(run).peaks()).extracting(Peak::area).containsExactly(2.0, 3.0, 5.0);
    }

    @Test
    void aSignalBesideAnEmptyTableIsIntegrated() throws IOException {
        ObjectNode run = sugars.inject("S", 10);
        attach(run, "lactate.txt", shimadzu("lactate-no-peaks.txt")).put("channel", "Detector B-Ch1");

        assertThat(accepted(run).provenance().source()).isEqualTo(Provenance.Source.ELUATE);
        assertThat(accepted(run).peaks()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"table, 0", "signal, 2"})
    void realExportsGiveTheFactsOfTheirPeakTables(String use, double percent) throws IOException {
        var stated = new ArrayList<byte[]>();
        var exported = new ArrayList<byte[]>();
        for (String line : Files.readAllLines(Shared.path("acceptance/real-glucose-corrected.runs.jsonl"))) {
            ObjectNode run = Json.read(line.getBytes(UTF_8), ObjectNode.class);
            String name = (run.has("level") ? "glucose-a/" : "glucose-b/")
                    + run.get("runId").asText() + ".txt";
            stated.add(Json.bytes(run));
            attach(run, name, shimadzu(name)).put("use", use);
            exported.add(Json.bytes(run));
        }
        List<Fact> expected = OfflineEvaluation.factsOf(Inputs.CATALOG, stated);
        List<Fact> facts = OfflineEvaluation.factsOf(Inputs.CATALOG, exported);

        assertThat(facts)
                .extracting(Fact::id)
                .containsExactlyElementsOf(expected.stream().map(Fact::id).toList());
        assertThat(entries(facts)).hasSizeGreaterThan(1).zipSatisfy(entries(expected), (entry, wanted) -> {
            // The vendor puts STD5's first injection just over the top level, and 4 % above its second.
            if (percent > 0 && !wanted.status().isFinal()) {
                assertThat(entry.value())
                        .isCloseTo(wanted.determinations().get(1).value(), withinPercentage(percent));
                return;
            }
            assertThat(entry.status()).isEqualTo(wanted.status());
            if (wanted.value() != null) {
                assertThat(entry.value()).isCloseTo(wanted.value(), withinPercentage(percent));
            } else {
                assertThat(entry.text()).isEqualTo(wanted.text());
            }
        });
    }

    private static List<ResultEntry> entries(List<Fact> facts) {
        return facts.stream()
                .map(Fact::content)
                .filter(Result.class::isInstance)
                .flatMap(result -> ((Result) result).analytes().stream())
                .toList();
    }
}
