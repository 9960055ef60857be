package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What may replace a run that has been sent, and what may not. */
class GatewayRevisionsTest {
    private static final String SHEET =
            "file,role,sample,preparation,acquired,exported again\na,sample,J-1,x20,2026-03-02 10:00,\n";
    private static final String ROW = "file,role,sample,preparation,overrule\na,sample,%s,x20,%s\n";
    private static final String PEAKS = "Name,RT,Area\nGlucose,8.14,1500\n";

    private ExportFolder folder;
    private ReceivingService service;

    @BeforeEach
    void start(@TempDir Path home) throws IOException {
        service = new ReceivingService();
        folder = new ExportFolder(home).save("sequence.csv", SHEET).save("a.csv", PEAKS);
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void anOverwrittenFileWithNoTimeNeedsANewReasonEachTime() throws IOException {
        folder.sendTo(service);
        assertThat(folder.save("a.csv", PEAKS.replace("1500", "900"))
                        .sendTo(service)
                        .err())
                .contains("a.csv: has been overwritten", "still counts");
        folder.save("sequence.csv", SHEET.replace("10:00,", "10:00,baseline redrawn"))
                .sendTo(service);
        assertThat(folder.save("a.csv", PEAKS.replace("1500", "700"))
                        .sendTo(service)
                        .status())
                .isEqualTo(1);
        folder.sendTo(service, "--overrule=overwritten");

        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T100000 2", "a@20260302T100000 3");
        assertThat(service.received.get(1).path("notes").asText())
                .isEqualTo("Exported again as a.csv: baseline redrawn");
    }

    @Test
    void withATimeOfItsOwnInTheSheetItIsAnotherRun() throws IOException {
        folder.sendTo(service);
        folder.save("a.csv", PEAKS.replace("1500", "900")).sendTo(service);
        folder.save("sequence.csv", SHEET.replace("10:00", "11:00")).sendTo(service);

        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T110000 1");
    }

    @Test
    void aFileThatHasOnlyGrownIsTheSameInjection() throws IOException {
        folder.sendTo(service);
        folder.save("a.csv", PEAKS + "Fructose,9.9,1650\n").sendTo(service);

        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T100000 2");
    }

    @Test
    void aTypedTimeDoesNotHideThatTheFilesOwnHasChanged() throws IOException {
        folder.save("a.csv", Gatewayed.export("J-1", "2001-01-01 00:10", 1500)).sendTo(service);
        folder.save("a.csv", Gatewayed.export("J-1", "2001-01-01 00:10", 1510)).sendTo(service);

        assertThat(folder.save("a.csv", Gatewayed.export("J-1", "2001-01-02 00:10", 900))
                        .sendTo(service)
                        .err())
                .contains("overwritten");
        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T100000 2");
    }

    @Test
    void anotherSequenceUnderTheSameNameAndTimesReplacesNothing() throws IOException {
        String[] flags = {
            "--first-injection=2026-03-02 12:00", "--injection-minutes=20", "--pattern=sample:*;preparation=20"
        };
        folder.save("t.csv", "Name,Area Glucose\nJ-2,10\nJ-2,11\n").sendTo(service, flags);

        assertThat(folder.save("t.csv", "Name,Area Glucose\nJ-3,20\nJ-3,21\n")
                        .sendTo(service, flags)
                        .err())
                .containsOnlyOnce("has been overwritten")
                .contains("2 not sent");
        assertThat(service.ids()).allMatch(id -> id.endsWith(" 1"));
    }

    @Test
    void aPatternDoesNotUndoARowThatIsGone() throws IOException {
        String pattern = "--pattern=sample:*;preparation=20";
        folder.save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00", 1500))
                .save("sequence.csv", "file,role,preparation,excluded\na,sample,20,air bubble\n")
                .sendTo(service, pattern);

        assertThat(folder.save("sequence.csv", "file,role\n")
                        .sendTo(service, pattern)
                        .err())
                .contains("row of the sequence sheet that is gone");
        assertThat(service.ids()).containsExactly("a@20260302T100000 1");
    }

    @Test
    void whileWatchingOneCauseIsToldOnce() throws Exception {
        folder.save("t.csv", "Name,Area Glucose\nJ-2,10\nJ-3,11\nJ-4,12\n").save("a.csv", PEAKS);
        var watched = new FutureTask<>(() -> Gatewayed.of(folder.path(), "--url=" + service.url(), "--time-zone=UTC"));
        var watching = new Thread(watched);
        watching.start();
        try {
            await().until(() -> service.received.size() == 1);
            folder.save("a.csv", PEAKS + "Fructose,9.9,1650\n");
            await().until(() -> service.received.size() == 2);
        } finally {
            watching.interrupt();
        }
        assertThat(watched.get().err()).containsOnlyOnce("NOT SENT").contains("has no row", "Likewise 2 more");
    }

    @Test
    void aSheetForTheNextSampleDoesNotTakeTheLastOnesInjection() throws IOException {
        folder.save("sequence.csv", ROW.formatted("J-1", ""))
                .save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00", 1500))
                .sendTo(service);

        assertThat(folder.save("sequence.csv", ROW.formatted("J-2", ""))
                        .sendTo(service)
                        .err())
                .contains("a.csv: is named 'J-1' by the instrument", "now makes it 'J-2'", "still counts");
        folder.save("a.csv", Gatewayed.export("J-2", "2026-03-02 14:00", 900)).sendTo(service);

        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T140000 1");
    }

    @Test
    void aSampleThatWasMisnamedInItsFileTooIsRenamedOnceByOverruling() throws IOException {
        folder.save("sequence.csv", ROW.formatted("J-1", ""))
                .save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00", 1500))
                .sendTo(service);
        folder.save("sequence.csv", ROW.formatted("J-2", "sample-name")).sendTo(service);

        assertThat(folder.sendTo(service).status()).isZero();
        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T100000 2");
        assertThat(service.received.get(1).path("overruled").toString()).isEqualTo("[\"sample-name\"]");
    }

    @Test
    void aRowThatIsCorrectedToTheFilesNameNeedsNoOverruling() throws IOException {
        folder.save("sequence.csv", ROW.formatted("J-7", ""))
                .save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00", 1500))
                .sendTo(service);
        folder.save("sequence.csv", ROW.formatted("J-1", "")).sendTo(service);

        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T100000 2");
    }

    @Test
    void aCopyOfAReplacedExportCountsOnlyOnceItsSuccessorIsGone() throws IOException {
        String first = Gatewayed.export("J-1", "2026-03-02 10:00", 1500);
        folder.save("sequence.csv", "sample,role,preparation\nJ-1,sample,20\n")
                .save("a.csv", first)
                .sendTo(service);
        folder.save("a.csv", first.replace("1500", "1200")).sendTo(service);

        assertThat(folder.save("before/a.csv", first).sendTo(service).err())
                .contains("before/a.csv: holds an earlier export of the injection in a.csv");
        assertThat(service.ids()).hasSize(2);

        Files.delete(folder.path().resolve("a.csv"));
        folder.sendTo(service);
        assertThat(service.ids()).endsWith("a@20260302T100000 3");
    }

    @Test
    void anExportWhoseTimeIsSecondsOffIsNoSecondDetermination() throws IOException {
        folder.save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00:00", 1500))
                .save("sequence.csv", ROW.formatted("J-1", ""))
                .sendTo(service);

        assertThat(folder.save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00:07", 1515))
                        .sendTo(service)
                        .err())
                .contains("a.csv: has a time only 7 s from");
        folder.save("sequence.csv", SHEET.replace("10:00,", "10:00,baseline redrawn"))
                .sendTo(service);

        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T100000 2");
    }

    @Test
    void anInjectionSecondsAfterAnotherIsSentOnceByOverruling() throws IOException {
        folder.save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00:00", 1500))
                .save("sequence.csv", ROW.formatted("J-1", "copy"))
                .sendTo(service);
        folder.save("a.csv", Gatewayed.export("J-1", "2026-03-02 10:00:50", 1515))
                .sendTo(service);
        folder.sendTo(service);

        assertThat(service.ids()).containsExactly("a@20260302T100000 1", "a@20260302T100050 1");
    }

    @Test
    void aCorrectionsNoteIsGivenOnce() throws IOException {
        folder.sendTo(service);
        folder.save(
                        "sequence.csv",
                        SHEET.replace("exported again", "notes")
                                .replace("x20,2026-03-02 10:00,", "x10,2026-03-02 10:00,By the notebook"))
                .sendTo(service);

        assertThat(service.received.get(1).path("notes").asText())
                .startsWith("preparation changed from")
                .endsWith("; a note was added. By the notebook")
                .containsOnlyOnce("By the notebook");
    }

    @Test
    void aFileOfAnotherChannelIsNoCorrection() throws IOException {
        String export = Gatewayed.export("J-1", "2026-03-02 10:00", 1500);
        folder.save("sequence.csv", "sample,role,preparation\nJ-1,sample,20\n")
                .save("a.csv", export)
                .save("b.csv", export.replace("Detector A", "Detector B"));

        assertThat(folder.sendTo(service).err()).contains("b.csv: is another channel of the injection in a.csv");
        assertThat(service.ids()).containsExactly("a@20260302T100000 1");
    }

    @Test
    void aCopyUnderAnotherTypedTimeIsNoSecondDetermination() throws IOException {
        String export = Gatewayed.export("J-1", "2026-03-02 10:00", 1500);
        folder.save("sequence.csv", SHEET + "b,sample,J-1,x20,2026-03-02 10:20,\n")
                .save("a.csv", export)
                .save("b.csv", export);

        assertThat(folder.sendTo(service).err()).contains("b.csv: is the same injection as a.csv");
        assertThat(service.ids()).containsExactly("a@20260302T100000 1");
    }
}
