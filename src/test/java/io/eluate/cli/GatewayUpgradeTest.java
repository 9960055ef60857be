package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The memory here was written by the gateway's first release, from the simulated files beside it. */
class GatewayUpgradeTest {
    private static final Path SAVED = Path.of("src/test/resources/first-release-gateway");
    private static final String JOURNAL = "hplc-1_gost-r-53766_f21c2835.jsonl";

    private ExportFolder folder;
    private ReceivingService service;

    @BeforeEach
    void restore(@TempDir Path home) throws IOException {
        service = new ReceivingService();
        folder = new ExportFolder(home);
        for (Path file : MoreFiles.listFiles(SAVED.resolve("export"))) {
            Files.copy(file, folder.path().resolve(file.getFileName()));
        }
        Files.writeString(
                Files.createDirectory(home.resolve("memory")).resolve(JOURNAL),
                Files.readString(SAVED.resolve(JOURNAL)).replaceAll("http://localhost:\\d+", service.url()));
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void nothingUnchangedIsSentAgain() {
        assertThat(folder.sendTo(service).err())
                .contains("0 sent, 6 sent before, 0 not sent")
                .containsOnlyOnce("--restate");
        assertThat(folder.sendTo(service).err()).contains("0 sent, 6 sent before, 0 not sent", "--restate");
        assertThat(service.received).isEmpty();
    }

    @Test
    void aTableThatIsNowReadMoreFullyKeepsItsRunsUntilTheyAreRestated(@TempDir Path home) throws IOException {
        Path saved = Path.of("src/test/resources/second-release-gateway");
        var later = new ExportFolder(home);
        for (Path file : MoreFiles.listFiles(saved.resolve("export"))) {
            later.save(file.getFileName().toString(), Files.readAllBytes(file));
        }
        Files.writeString(
                Files.createDirectory(home.resolve("memory")).resolve(JOURNAL),
                Files.readString(saved.resolve(JOURNAL)).replaceAll("http://localhost:\\d+", service.url()));

        assertThat(later.sendTo(service).err()).contains("0 sent, 2 sent before, 0 not sent", "--restate");
        assertThat(later.sendTo(service, "--resend").runs("/revision", "/peaks/0/height", "/interrupted"))
                .containsExactly("1 - -", "1 - -");
        assertThat(later.sendTo(service, "--restate").runs("/revision", "/peaks/0/height", "/interrupted"))
                .containsExactly("2 70.5 -", "2 75.5 true");
    }

    @Test
    void ofATableThatHasChangedOnlyTheChangedAndNewRowsAreSent() throws IOException {
        folder.save(
                "timed.csv",
                Files.readString(SAVED.resolve("export/timed.csv")).replace("1502", "1503")
                        + "3,J-2,2026-03-02 10:40,20,Finished,8.15,1504,6.5,71\n");
        folder.sendTo(service);

        assertThat(service.ids()).containsExactly("timed-2@20260302T102000 2", "timed-3@20260302T104000 1");
        assertThat(service.received.get(0).path("notes").asText()).isEqualTo("Exported again as timed.csv");
        assertThat(service.received.get(0).path("injectionUl").asDouble()).isEqualTo(20);
    }

    @Test
    void aServiceThatHasLostItsRunsGetsTheSameRevisions() {
        folder.sendTo(service);
        folder.sendTo(service, "--resend");

        assertThat(service.ids()).hasSize(6).allMatch(id -> id.endsWith(" 1"));
        assertThat(service.received).noneMatch(run -> run.has("covers") || run.has("standards"));
    }

    @Test
    void restatingRevisesOnlyTheRunsThatHaveMoreToSayAndOnlyOnce() {
        folder.sendTo(service, "--restate");

        assertThat(folder.sendTo(service, "--restate").err()).doesNotContain("earlier release");
        assertThat(service.ids())
                .containsExactlyInAnyOrder(
                        "std@20260302T090000 2",
                        "timed-1@20260302T100000 2",
                        "timed-2@20260302T102000 2",
                        "plain-1@20260302T110000 2");
    }

    @Test
    void aTimeThatWasMisreadIsCorrectedAndGivesNoSecondRun() throws IOException {
        Files.copy(SAVED.resolve("afternoon.txt"), folder.path().resolve("afternoon.txt"));
        folder.sendTo(service);

        assertThat(service.ids()).containsExactly("afternoon@20260302T032410 2");
        assertThat(service.received.get(0).path("acquiredAt").asText()).isEqualTo("2026-03-02T15:24:10+03:00");
    }
}
