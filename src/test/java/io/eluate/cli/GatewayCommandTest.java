package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GatewayCommandTest {
    private static final String SHEET = "file,role,preparation\na,sample,5/100\n";

    @TempDir
    private Path home;

    private Path exports;
    private ReceivingService service;
    private long clock = 1_000_000;

    @BeforeEach
    void start() throws IOException {
        exports = Files.createDirectory(home.resolve("export"));
        service = new ReceivingService();
        save("a.txt", Gatewayed.export("J-1", "02/03/2026 13:20:00", 1000));
        save("sequence.csv", SHEET);
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void sendsOnceAndRevisesForANewExportOrRow() throws IOException {
        assertThat(once().status()).isZero();
        assertThat(once().err()).contains("0 sent, 1 sent before, 0 not sent");
        save("a.txt", Gatewayed.export("J-1", "02/03/2026 13:20:00", 1010));
        once();
        save("sequence.csv", "Понедельник\n\nФАЙЛ;Роль;Разбавление\nA.TXT;Проба;5 мл / 100 мл\n");
        once();
        save("sequence.csv", SHEET.replace("5/100", "x10"));
        once();

        assertThat(service.ids()).containsExactly("a@20260302T132000 1", "a@20260302T132000 2", "a@20260302T132000 3");
        assertThat(service.received.get(0).path("acquiredAt").asText()).isEqualTo("2026-03-02T13:20:00+03:00");
        assertThat(service.received.get(0).path("sample").asText()).isEqualTo("J-1");
        assertThat(service.received.get(1).path("notes").asText()).isEqualTo("Exported again as a.txt");
        assertThat(service.received.get(2).path("notes").asText())
                .isEqualTo("preparation changed from 5 mL in 100 mL to × 10");
        assertThat(exports.toFile().list()).containsExactlyInAnyOrder("a.txt", "sequence.csv");
    }

    @Test
    void anInjectionIsKnownByItsTimeAndNotByItsFileName() throws IOException {
        save("sequence.csv", "name,role,preparation\nJ-1,sample,none\n");
        once();
        save("a.txt", Gatewayed.export("J-1", "02/03/2026 14:20:00", 1000));
        save("copy/a.txt", Gatewayed.export("J-1", "02/03/2026 14:20:00", 1000));
        once();
        save("reintegrated.txt", Gatewayed.export("J-1", "02/03/2026 14:20:00", 990));
        once();
        once();

        assertThat(service.ids()).containsExactly("a@20260302T132000 1", "a@20260302T142000 1", "a@20260302T142000 2");
    }

    @Test
    void aRevisionThatMayHaveArrivedIsNeverGivenToOtherContent() throws IOException {
        service.answers.addAll(List.of(401, 401));
        assertThat(once().status()).isEqualTo(2);
        try (Stream<Path> files = Files.list(home.resolve("memory"))) {
            Path journal = files.filter(file -> file.toString().endsWith(".jsonl"))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(journal, "{\"runId\":\"cut sh", StandardOpenOption.APPEND);
        }
        once();
        save("sequence.csv", SHEET.replace("5/100", "x10"));
        once();

        assertThat(service.ids()).containsExactly("a@20260302T132000 1", "a@20260302T132000 1", "a@20260302T132000 2");
        assertThat(service.received.get(1)).isEqualTo(service.received.get(0));
    }

    @Test
    void waitsOutAnOutageAndKeepsThePasswordToItself() throws IOException {
        service.answers.add(503);
        Path password = Files.writeString(home.resolve("password"), "open sesame\r\n");
        Gatewayed done = once("--user=Aladdin", "--password-file=" + password);

        assertThat(done.status()).isZero();
        assertThat(service.logins)
                .containsExactly("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==", "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
        assertThat(done.err()).contains("it answers 503", "answers again").doesNotContain("sesame");
    }

    @Test
    void namesEachFileThatItCannotSend() throws IOException {
        save("sequence.csv", SHEET + "b,sample,\nc,calibration,\n");
        for (String name : List.of("b", "c", "d")) {
            save(name + ".txt", Gatewayed.export(name, "02/03/2026 14:" + (name.charAt(0) - 80), 1000));
        }
        save("empty.txt", "");
        save("~$sequence.xlsx", "a lock");
        save("e.txt.part", "[Head");
        Gatewayed done = once();

        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err())
                .contains(
                        "b.txt: sequence.csv row 3 gives no preparation",
                        "c.txt: Eluate would reject",
                        "d.txt: has no row",
                        "empty.txt: is empty",
                        "1 sent, 0 sent before, 4 not sent");
    }

    @Test
    void aRowForOneNameInTwoFoldersIsAmbiguous() throws IOException {
        save("tuesday/a.txt", Gatewayed.export("J-2", "03/03/2026 13:20:00", 1000));
        assertThat(once().err()).contains("write the folder too", "2 not sent");
        save("tuesday/sequence.csv", SHEET);
        assertThat(once().err()).contains("2 sent");
    }

    @Test
    void watchesUntilAFileIsWholeAndItsRowIsThere() throws Exception {
        String whole = Gatewayed.export("J-2", "02/03/2026 15:20:00", 1000);
        save("later/b.txt", whole.substring(0, whole.indexOf("1\t8.14")));
        var watching = new Thread(() -> Gatewayed.of(exports, flags()));
        watching.start();
        try {
            await().until(() -> service.received.size() == 1);
            save("later/b.txt", whole);
            save("sequence.csv", SHEET + "b,blank,\n");
            await().until(() -> service.received.size() == 2);
        } finally {
            watching.interrupt();
            watching.join();
        }
        assertThat(service.ids()).containsExactly("a@20260302T132000 1", "b@20260302T152000 1");
    }

    @Test
    void aDryRunGoesByPatternsAndLeavesNoTrace() throws IOException {
        Files.delete(exports.resolve("sequence.csv"));
        save("a.txt", Gatewayed.export("J-1 x2,5", "02/03/2026 13:20:00", 1000));
        JsonNode run = once(
                        "--dry-run",
                        "--pattern=blank:water*",
                        "--pattern=sample:{sample} x{dilution};label product=juice")
                .runs()
                .get(0);

        assertThat(run.path("sample").asText()).isEqualTo("J-1");
        assertThat(run.path("preparation")).hasToString("[{\"factor\":2.5}]");
        assertThat(run.at("/labels/product").asText()).isEqualTo("juice");
        assertThat(service.received).isEmpty();
        assertThat(home.resolve("memory")).doesNotExist();
    }

    @Test
    void aWeighingIsARowWithNoFile() throws IOException {
        Files.delete(exports.resolve("a.txt"));
        String sheet = "Sample;Role;Acquired;Chocolate, g;Fat, g\nC-1;total fat;2026-03-02 10:00;5,02;1,51\n";
        save("sequence.csv", sheet);
        once("--method=gost-iso-11053");
        save("sequence.csv", sheet.replace("10:00", "11:00"));
        once("--method=gost-iso-11053");

        assertThat(service.ids()).containsExactly("total-fat@20260302T100000 1", "total-fat@20260302T100000 2");
        assertThat(service.received.get(0).path("fatG").asDouble()).isEqualTo(1.51);
    }

    @Test
    void onlyTheChangedRowOfASequenceTableIsRevised() throws IOException {
        String table =
                "No.;Injection Name;Inject Time;Area Glucose;Area Sucrose\n1;J-1;02.03.2026 10:00;12,5;n.a.\n2;J-1;02.03.2026 10:20;12,6;3\n";
        save("a.txt", table);
        save("sequence.csv", "sample,role,dilution\nJ-1,sample,20\n");
        once();
        save("a.txt", table.replace("12,6", "12,7"));
        once();

        assertThat(service.ids())
                .containsExactly("a-1@20260302T100000 1", "a-2@20260302T102000 1", "a-2@20260302T102000 2");
        assertThat(service.received.get(0).path("peaks")).hasToString("[{\"name\":\"Glucose\",\"area\":12.5}]");
    }

    @Test
    void rowsOfATableAreNeitherDoubledNorMerged() throws IOException {
        String table = "No.;Name;Area Glucose\n1;J-1;12,5\n2;J-1;12,6\n";
        save("a.txt", table);
        save("sequence.csv", "sample,role,dilution\nJ-1,sample,20\n");
        String[] times = {"--first-injection=2026-03-02 10:00", "--injection-minutes=20"};
        once(times);
        save("again.txt", table.replace("12,6", "12,7"));
        once(times);
        save("b.txt", "Name;Acquired;Area Glucose\nJ-1;03.03.2026 10:00;1\nJ-1;03.03.2026 10:00;2\n");

        assertThat(once(times).err()).contains("b.txt: gives injections 1 and 2 the same time");
        assertThat(service.ids())
                .containsExactly("a-1@20260302T100000 1", "a-2@20260302T102000 1", "a-2@20260302T102000 2");
    }

    @Test
    void keepsItsMemoryOutOfTheFolder() {
        Gatewayed done = once("--data-dir=" + exports.resolve("state"));
        assertThat(done.status()).isEqualTo(2);
        assertThat(exports.resolve("state")).doesNotExist();
    }

    @Test
    void theExampleGivesTheResultOfItsDocs() throws IOException {
        Gatewayed done = Gatewayed.of(Path.of("docs/examples/export"), flags("--dry-run"));
        assertThat(done.status()).as(done.err()).isZero();
        assertThat(Evaluated.of(Files.writeString(home.resolve("runs.jsonl"), done.out()))
                        .out())
                .contains("30.40 ± 3.65 g/L");
    }

    private Gatewayed once(String... more) {
        return Gatewayed.of(
                exports,
                flags(Stream.concat(Stream.of("--once"), Stream.of(more)).toArray(String[]::new)));
    }

    private String[] flags(String... more) {
        String url = "--url=" + service.url();
        return Stream.concat(Stream.of(url, "--time-zone=Europe/Moscow", "--date-order=dmy"), Stream.of(more))
                .toArray(String[]::new);
    }

    private void save(String name, String text) throws IOException {
        Files.createDirectories(exports.resolve(name).getParent());
        Files.setLastModifiedTime(Files.writeString(exports.resolve(name), text), FileTime.fromMillis(clock += 1000));
    }
}
