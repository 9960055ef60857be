package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.testing.AgilentSignal;
import io.eluate.testing.Lcd;
import io.eluate.testing.NativeFiles;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GatewayNativeFilesTest {
    private static final String ANY = "--pattern=sample:*;preparation=none";
    private static final String HEADINGS = "File;Role;Preparation;Acquired;Excluded\n";

    @TempDir
    private Path home;

    private ExportFolder folder;
    private ReceivingService service;

    @BeforeEach
    void start() throws IOException {
        folder = new ExportFolder(home);
        service = new ReceivingService();
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"001", "001.d", "March\\001.D\\", "001.D/REPORT01.CSV"})
    void aFolderIsOneRunThatCarriesItsFiles(String inSheet) throws Exception {
        saveFolder("March/001.D/").save("sequence.csv", HEADINGS + inSheet + ";sample;none\n");

        Gatewayed done = folder.rehearse();

        assertThat(done.status()).as(done.err()).isZero();
        assertThat(done.runs("/runId", "/sample", "/acquiredAt", "/file/name"))
                .containsExactly("001@20260302T130005 J-1 2026-03-02T13:00:05+03:00 March/001.D.zip");
        byte[] carried = done.runs().get(0).at("/file/base64").binaryValue();
        assertThat(InstrumentFiles.read(carried, FileLimits.DEFAULT).channels()).hasSize(2);
    }

    @Test
    void aFolderIsRevisedByItsReportAndByNothingElse() throws IOException {
        int[] counts = IntStream.range(0, 3000)
                .map(i -> (int) (9000 * Math.exp(-Math.pow(i - 2442, 2) / 800)))
                .toArray();
        byte[] signal = new AgilentSignal(130).counts(counts).bytes();
        folder.save("001.D/DAD1A.ch", signal).sendTo(service, ANY);
        folder.save("001.D/Report.TXT", NativeFiles.PRINTED).sendTo(service, ANY);

        folder.save("001.D/DAD1A.ch", signal)
                .save("001.D/DA.M/export.txt", Gatewayed.export("J-9", "2026-03-02 15:00", 9));
        assertThat(folder.sendTo(service, ANY).status()).isZero();
        Files.move(folder.path().resolve("001.D"), folder.path().resolve("kept.D"));
        assertThat(folder.sendTo(service, ANY).status()).isZero();

        assertThat(service.ids()).containsExactly("001@20260302T130005 1", "001@20260302T130005 2");
    }

    @Test
    void aFolderWithNoSignalOrReportIsAnOrdinaryOne() throws IOException {
        folder.save("001.D/export.txt", Gatewayed.export("J-1", "2026-03-02 13:00", 1500))
                .save("001.D/DAD1A.ch", new AgilentSignal(130).bytes());

        assertThat(folder.rehearse(ANY, "--ignore=*.ch").runs("/file/name")).containsExactly("001.D/export.txt");
    }

    @Test
    void aReportThatAnEarlierReleaseSentGoesOnStandingForItsFolder() throws IOException {
        // Under a name that is no .D folder's, the report is sent and remembered as earlier releases did it.
        folder.save("001-D/Report.TXT", NativeFiles.PRINTED.getBytes(UTF_16)).sendTo(service, ANY);
        Path journal = home.resolve("memory/hplc-1_gost-r-53766_f21c2835.jsonl");
        Files.writeString(journal, Files.readString(journal).replace("001-D/", "001.D/"));
        Files.move(folder.path().resolve("001-D"), folder.path().resolve("001.D"));
        saveFolder("001.D/");

        assertThat(folder.sendTo(service, ANY).err()).contains("0 sent, 1 sent before, 0 not sent");
        Files.move(folder.path().resolve("001.D"), folder.path().resolve("kept.D"));
        assertThat(folder.sendTo(service, ANY).err()).contains("0 sent, 1 sent before, 0 not sent");
        folder.save("sequence.csv", HEADINGS + "kept.D/Report.TXT;sample;none;;spilt\n")
                .sendTo(service);

        assertThat(service.ids()).containsExactly("Report@20260302T130012 1", "Report@20260302T130012 2");
    }

    @Test
    void anLcdFileBesideItsExportIsNoSecondRunAndNoRevision() throws IOException {
        folder.save("001.txt", Gatewayed.export("Сок 1", "2026-03-02 13:00:05", 1500))
                .sendTo(service, ANY);

        assertThat(folder.save("001.lcd", new Lcd().bytes())
                        .sendTo(service, ANY)
                        .err())
                .contains("is the same injection as 001.txt");
        assertThat(service.ids()).containsExactly("001@20260302T130005 1");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-02 12:00:05,", "2026-03-02 13:00:30,", "2026-03-02 13:00:05, 2026-03-02 09:10"})
    void norIsItIfTheirTimesWereReadApart(String exported, @Nullable String typed) throws IOException {
        folder.save(
                "sequence.csv",
                HEADINGS + "001.txt;sample;none;" + Strings.nullToEmpty(typed) + "\n001.lcd;sample;none\n");
        folder.save("001.txt", Gatewayed.export("Сок 1", exported, 1500)).sendTo(service);

        assertThat(folder.save("001.lcd", new Lcd().bytes()).sendTo(service).err())
                .contains("seems to be the injection that was sent from 001.txt");
        assertThat(service.received).hasSize(1);
    }

    @Test
    void aFormatThatIsNotReadIsNamed() throws IOException {
        assertThat(folder.save("001.gcd", new byte[99]).rehearse(ANY).err()).contains("Shimadzu GC data file");
    }

    @TestFactory
    Stream<DynamicTest> realFilesAreSentWithTheirTimesOfInjection() throws IOException {
        Path shared = Shared.path("native-files");
        return new Evaluated(0, Files.readString(shared.resolve("expected.jsonl")), "")
                .facts().stream()
                        .filter(line -> line.has("acquiredLocal") || line.has("injections"))
                        .map(line -> DynamicTest.dynamicTest(
                                line.path("file").asText(),
                                () -> checkTimes(
                                        shared.resolve(line.path("file").asText()), line)));
    }

    private void checkTimes(Path file, JsonNode expected) throws Exception {
        Path exports =
                Files.createDirectory(Files.createTempDirectory(home, "case").resolve("export"));
        Files.copy(file, exports.resolve(file.getFileName()));
        String channel = file.toString().endsWith(".lcd") ? "--channel=Detector B-Ch1" : "--overrule=empty-area";

        Gatewayed done = Gatewayed.of(exports, "--dry-run", "--time-zone=Europe/Paris", channel, ANY);

        List<JsonNode> injections = expected.has("injections")
                ? expected.get("injections").valueStream().toList()
                : List.of(expected);
        assertThat(done.runs()).as(done.err()).zipSatisfy(injections, (run, injection) -> {
            assertThat(run.path("acquiredAt").asText())
                    .startsWith(injection.path("acquiredLocal").asText());
            if (injection.has("sampleName")) {
                assertThat(run.path("sample")).isEqualTo(injection.path("sampleName"));
                assertThat(peaksOf(run)).isEqualTo(injection.path("peaks").asInt());
            }
        });
    }

    private static int peaksOf(JsonNode run) {
        if (run.has("peaks")) {
            return run.get("peaks").size();
        }
        Channel channel = Assertions.assertDoesNotThrow(
                () -> InstrumentFiles.read(run.at("/file/base64").binaryValue(), FileLimits.DEFAULT)
                        .channels()
                        .get(0));
        return channel.peaks().size();
    }

    private ExportFolder saveFolder(String prefix) throws IOException {
        for (var file : NativeFiles.folder(prefix).entrySet()) {
            folder.save(file.getKey(), file.getValue());
        }
        return folder;
    }
}
