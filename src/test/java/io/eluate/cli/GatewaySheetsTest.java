package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the gateway makes of a sheet's columns and a table's rows. */
class GatewaySheetsTest {
    private static final String TIME = "2026-03-02 13:20";

    @TempDir
    private Path home;

    private Path exports;

    @BeforeEach
    void makeFolder() throws IOException {
        exports = Files.createDirectory(home.resolve("export"));
    }

    @Test
    void aWorkbookIsReadWithItsNumbersAndDates() throws IOException {
        save("a.csv", "Name,Area\nGlucose,1000\n");
        try (var out = Files.newOutputStream(exports.resolve("sequence.xlsx"));
                var book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("Monday");
            List<String> headings = List.of("File", "Role", "Sample", "Aliquot, mL", "Flask, mL", "Acquired");
            headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
            sheet.value(1, 0, "a");
            sheet.value(1, 1, "sample");
            sheet.value(1, 2, 1042);
            sheet.value(1, 3, 2.5);
            sheet.value(1, 4, 1000);
            sheet.value(1, 5, LocalDateTime.of(2026, 3, 2, 13, 20));
            sheet.style(1, 5).format("dd.mm.yyyy hh:mm").set();
        }
        JsonNode run = runs("gost-r-53766").get(0);

        assertThat(run.path("sample").asText()).isEqualTo("1042");
        assertThat(run.path("acquiredAt").asText()).isEqualTo("2026-03-02T13:20:00+03:00");
        assertThat(figures(run.at("/preparation/0"), "aliquotMl", "flaskMl")).containsExactly(2.5, 1000.0);
    }

    @Test
    void aDyesStockAssayHasColumnsOfItsOwn() throws IOException {
        save("a.csv", "Name,Area\nE102,1000\n");
        save("sequence.csv", """
                File;Acquired;Role;Calibration;Level;Absorbance tartrazine;PathCm E102;StockDilution
                a;%s;standard;cal-1;1;0,53;1;E 102=100
                """.formatted(TIME));

        assertThat(figures(runs("gost-34229").get(0).at("/stock/E102"), "absorbance", "pathCm", "dilution"))
                .containsExactly(0.53, 1.0, 100.0);
    }

    @Test
    void aChocolateHasItsSolutionAndItsWeighing() throws IOException {
        save("a.csv", "Name,Area\ncholestane,100\nPSB,10\nPOP,180\nPOS,420\nPOO,20\nSOS,330\nSOO,30\n");
        save("sequence.csv", """
                File;Acquired;Role;Sample;Sample, mg/mL;Cholestane, mg/mL;Total TAG area;Milk free;Chocolate, g;Fat, g
                a;%s;sample;C-1;5,02;0,004;1100;yes;;
                ;2026-03-02 09:00;total fat;C-1;;;;;5,000;1,512
                """.formatted(TIME));
        List<JsonNode> runs = runs("gost-iso-11053");

        assertThat(runs).extracting(run -> run.path("role").asText()).containsExactly("total-fat", "sample");
        assertThat(figures(runs.get(0), "chocolateG", "fatG")).containsExactly(5.0, 1.512);
        assertThat(figures(runs.get(1), "sampleMgPerMl", "cholestaneMgPerMl", "totalTagArea"))
                .containsExactly(5.02, 0.004, 1100.0);
        assertThat(runs.get(1).path("milkFree").asBoolean()).isTrue();
    }

    @Test
    void aFlaskOfAThousandIsNotTakenForOneMillilitre() throws IOException {
        save("a.txt", Gatewayed.export("J-1", TIME, 1000));
        save("sequence.csv", "file;role;aliquot;flask\na;sample;1;1,000\n");
        Gatewayed done = rehearse("gost-r-53766");

        assertThat(done.out()).isEmpty();
        assertThat(done.err()).contains("flaskMl '1,000' may hold thousands");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No,Name,Area Glucose,Area Fructose/1,J-1,10,20/2,J-2,12,5,30,2              | has more cells in row 3
            No,Name,Area Glucose,Area Fructose,Note/1,J-1,900,400,/2,J-2,1,201,800      | has "1,201" at line 3
            No,Name,Area Glucose,Area Fructose/1,J-1,10,20/2,J-2,1                      | is cut off in row 3
            No,Name,Area Glucose/1,J-1,10/2,J-2,12/No,Name,Area Glucose/2,J-2,12        | has Glucose a second time
            No,Name,Area Glucose/1,J-1,10/2,J-2,12/No,Name,Area Fructose/1,J-1,20       | has no row for Fructose
            """)
    void aTablesDamagedInjectionIsNamedAndTheOthersAreSent(String table, String cause) throws IOException {
        save("table.csv", table.replace('/', '\n'));
        save("sequence.csv", """
                name;role;preparation;acquired
                J-1;sample;none;2026-03-02 10:00
                J-2;sample;none;2026-03-02 10:20
                """);
        Gatewayed done = rehearse("gost-r-53766");

        assertThat(done.err()).contains("injection 2 (J-2): " + cause);
        assertThat(done.runs()).extracting(run -> run.path("sample").asText()).containsExactly("J-1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,5/50   | false
            2,5,     | false
            20,5/100 | true
            20,5     | true
            """)
    void aDecimalCommaMayNotSpillIntoTheNotes(String cells, boolean sent) throws IOException {
        save("a.txt", Gatewayed.export("J-1", TIME, 1000));
        save("sequence.csv", "file,role,preparation,notes\na,sample," + cells + "\nb,sample,20,\n");
        Gatewayed done = rehearse("gost-r-53766");

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("as if a decimal comma had split them")).isEqualTo(!sent);
    }

    private List<JsonNode> runs(String method) {
        Gatewayed done = rehearse(method);
        assertThat(done.status()).as(done.err()).isZero();
        return done.runs();
    }

    private Gatewayed rehearse(String method) {
        return Gatewayed.of(exports, "--dry-run", "--time-zone=Europe/Moscow", "--method=" + method);
    }

    private static List<Double> figures(JsonNode node, String... fields) {
        return Stream.of(fields).map(field -> node.path(field).asDouble()).toList();
    }

    private void save(String name, String text) throws IOException {
        Files.writeString(exports.resolve(name), text);
    }
}
