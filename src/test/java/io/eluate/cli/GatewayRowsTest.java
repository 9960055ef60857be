package io.eluate.cli;

import static io.eluate.cli.Gatewayed.export;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a sheet's row puts into a run, and the slips in a row that stop it. */
class GatewayRowsTest {
    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @ParameterizedTest
    @CsvSource({"ok,false", "Not excluded,false", "не исключено,false", "not ok,true", "no peak,true"})
    void aCellUnderExcludedMaySayThatTheRunCounts(String cell, boolean excluded) throws IOException {
        folder.save("a.txt", export("J-1", 10, "1", 20))
                .save("sequence.csv", "file,role,preparation,excluded\na,sample,none," + cell + "\n");

        assertThat(folder.rehearse().runs().get(0).has("excluded")).isEqualTo(excluded);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            005;sample;#REF!;20  | row 2 has '#REF!' under 'sample', a spreadsheet's error
            005;sample;J-1;1.500 | may hold thousands or decimals
            5;sample;J-9;x50     | row 2 seems meant for it and names the file '5'
            OO5;sample;J-1;x50   | row 2 seems meant for it and names the file 'OO5'
            """)
    void aSlipInARowIsNamedAndNoPatternTakesOver(String row, String cause) throws IOException {
        folder.save("005.txt", export("J-1", 10, "1", 20))
                .save("sequence.csv", "file;role;sample;preparation\n" + row + "\n");
        Gatewayed done = folder.rehearse("--pattern=sample:*;preparation=20");

        assertThat(done.out()).isEmpty();
        assertThat(done.err()).contains(cause);
    }

    @Test
    void rowsThatNothingGoesByAreTold() throws IOException {
        Gatewayed done = folder.save(
                        "sequence.csv", "file,role,acquired\n,maintenence,2026-03-02 08:00\nb,blank,\nc,blank,\n")
                .rehearse();

        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err())
                .contains(
                        "NOT SENT sequence.csv row 2: the role is 'maintenence'",
                        "row 3: fits no injection",
                        "Likewise 1 more: sequence.csv row 4");
    }

    @Test
    void theStandardsAndASamplesPreparationHaveColumns() throws IOException {
        folder.save("s.txt", export("S", 9, "1", 20))
                .save("a.txt", export("J-1", 10, "1", 20))
                .save("sequence.csv", """
                Файл;Роль;Градуировка;Уровень;Разбавление;Партия;Чистота;Приготовлен;Годен до;Прерван;Искомые;Тип детектора
                s;стандарт;c;1;;A-17;99,5 %;2026-03-01;2026-03-31;;;
                a;проба;;;20;;;2026-03-02 09:15;;нет;glucose, fructose;RID
                """);
        List<JsonNode> runs = folder.rehearse().runs();

        assertThat(runs.get(0).path("standards"))
                .hasToString(
                        "{\"lot\":\"A-17\",\"purity\":99.5,\"expiresAt\":\"2026-03-31T23:59:59+03:00\",\"preparedAt\":\"2026-03-01T00:00:00+03:00\"}");
        assertThat(Stream.of("preparedAt", "interrupted", "covers", "detector")
                        .map(field -> runs.get(1).path(field).toString()))
                .containsExactly("\"2026-03-02T09:15:00+03:00\"", "false", "[\"glucose\",\"fructose\"]", "\"RID\"");
    }

    @Test
    void aControlsStandardsAreOlderThanItsSolution() throws IOException {
        folder.save("a.txt", export("Q-1", 10, "1", 20)).save("sequence.csv", """
                file,role,preparation,material,certified,prepared,standard prepared
                a,control,20,juice-a,glucose=30,2026-03-02 09:15,2026-02-20
                """);
        JsonNode run = folder.rehearse().runs().get(0);

        assertThat(run.at("/standards/preparedAt").asText()).isEqualTo("2026-02-20T00:00:00+03:00");
        assertThat(run.path("preparedAt").asText()).isEqualTo("2026-03-02T09:15:00+03:00");
    }
}
