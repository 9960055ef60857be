package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a file and its row disagree, and where they only seem to. */
class GatewayContradictionsTest {
    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1    | 20 | 5/100     | true
            20   | 20 | 5/100     | true
            33.3 | 20 | 3/100     | true
            20   | 10 | 5/100; x2 | true
            40   | 10 | 5/100; x2 | true
            20   | 5  | x20; x4   | true
            20   | 20 | 5/100; x2 | false
            20   | 20 | undiluted | false
            10   | 20 | 5/100     | false
            """)
    void aFilesDilutionIsOneOrThePreparations(String dilution, int volume, String preparation, boolean sent)
            throws IOException {
        folder.save("s.txt", export("STD", 9, "1", 20))
                .save("a.txt", export("J-1", 10, dilution, volume))
                .save(
                        "sequence.csv",
                        "file,role,calibration,level,preparation\ns,standard,c,1,\na,sample,,," + preparation + "\n");
        Gatewayed done = folder.rehearse();

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 2 : 1);
        assertThat(done.err().contains("a.txt: states a dilution of " + dilution + ", and sequence.csv row 3"))
                .isEqualTo(!sent);
    }

    @Test
    void theFlagOrTheColumnOverrulesAndTheRunRecordsIt() throws IOException {
        folder.save("a.txt", export("J-1", 10, "20", 20))
                .save("sequence.csv", "file,role,preparation\na,sample,none\n");
        assertThat(folder.rehearse("--overrule=sample-name").runs()).isEmpty();
        assertThat(folder.rehearse("--overrule=volume,dilution").runs().get(0).path("overruled"))
                .hasToString("[\"dilution\"]");

        folder.save("sequence.csv", "Файл;Роль;Разбавление;Снять возражение\na;проба;нет;разбавление\n");
        assertThat(folder.rehearse().runs().get(0).path("overruled")).hasToString("[\"dilution\"]");
        assertThat(folder.save("sequence.csv", "file,role,preparation,overrule\na,sample,none,yes\n")
                        .rehearse()
                        .err())
                .contains("'yes' cannot be overruled");
    }

    @ParameterizedTest
    @CsvSource({"ok,false", "Not excluded,false", "не исключено,false", "not ok,true", "no peak,true"})
    void aCellUnderExcludedMaySayThatTheRunCounts(String cell, boolean excluded) throws IOException {
        folder.save("a.txt", export("J-1", 10, "1", 20))
                .save("sequence.csv", "file,role,preparation,excluded\na,sample,none," + cell + "\n");

        assertThat(folder.rehearse().runs().get(0).has("excluded")).isEqualTo(excluded);
    }

    @Test
    void anInjectionCanAlwaysBeExcluded() throws IOException {
        folder.save("a.txt", export("J-1", 10, "20", 20))
                .save("sequence.csv", "file,role,preparation,excluded\na,sample,none,wrong vial\n");

        assertThat(folder.rehearse().runs().get(0).path("excluded").asText()).isEqualTo("wrong vial");
    }

    @ParameterizedTest
    @CsvSource({
        "J-1,true",
        "J-1_2,true",
        "apple juice,true",
        "J-20,true",
        "J-2-15,true",
        "J-1 after J-2,true",
        "J-2,false",
        "j 2,false",
        "J-02,false",
        "J-2_1,false",
        "J-2 x20,false",
        "J-2 apple,false",
        "J-2a,false",
        "apple J-2,false"
    })
    void aFileMayNotBearAnotherRowsName(String name, boolean sent) throws IOException {
        folder.save("a.txt", export(name, 10, "1", 20))
                .save(
                        "sequence.csv",
                        "file,role,sample,preparation\na,sample,J-1,20\na2,sample,J-1,20\nb,sample,J-2,20\n");
        Gatewayed done = folder.rehearse();

        assertThat(done.runs()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("the sample of sequence.csv row 4 and not of its own, sequence.csv row 2"))
                .isEqualTo(!sent);
    }

    @ParameterizedTest
    @CsvSource({
        "standard,5/10,,,false",
        "check,,5,10,false",
        "standard,as usual,,,false",
        "standard,undiluted,,,true",
        "standard,1,,,true",
        "blank,5/100,,,true"
    })
    void aStandardHasAConcentrationAndNoPreparation(
            String role, String preparation, String aliquot, String flask, boolean sent) throws IOException {
        folder.save("a.txt", export("S", 10, "1", 20))
                .save(
                        "sequence.csv",
                        "file,calibration,level,role,preparation,aliquot,flask\na,c,1,"
                                + Stream.of(role, preparation, aliquot, flask)
                                        .map(Strings::nullToEmpty)
                                        .collect(Collectors.joining(","))
                                + "\n");
        Gatewayed done = folder.rehearse();

        assertThat(done.runs()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("give the concentration as injected")).isEqualTo(!sent);
    }

    @Test
    void aSheetsVolumeReplacesTheFilesOnlyOnPurpose() throws IOException {
        folder.save("a.txt", export("J-1", 10, "1", 10))
                .save("sequence.csv", "file;role;preparation;Inj. vol., mL\na;sample;20;0,02\n");

        assertThat(folder.rehearse().err()).contains("states a volume of 10 µL, and sequence.csv row 2 gives 20");
        assertThat(folder.rehearse("--overrule=volume")
                        .runs()
                        .get(0)
                        .path("injectionUl")
                        .asDouble())
                .isEqualTo(20);
    }

    @Test
    void aPatternsFixedDilutionYieldsToNoneInTheName() throws IOException {
        folder.save("a.txt", export("J-1 x50", 10, "1", 20)).save("b.txt", export("Lot X50", 11, "1", 20));
        Gatewayed done = folder.rehearse("--pattern=sample:*;preparation=20");

        assertThat(done.err()).contains("a.txt: has a dilution of 50 in its name");
        assertThat(done.runs()).extracting(run -> run.path("sample").asText()).containsExactly("Lot X50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dilutoin       | 5       | false
            Extra dilution | 5       | false
            Dil. Fact.     | 1       | true
            Total dilution | 20      | true
            Exluded        | bubble  | false
            Exluded        | no      | true
            Skip           | x       | false
            Include        | no      | false
            Include        | yes     | true
            Исключенно     | да      | false
            Aquired        | 10:00   | false
            Aliqot         | 5       | true
            Aliqot         | 2       | false
            Injection date | Monday  | true
            Solution       | aqueous | true
            Sampler        | A       | true
            Vial           | 7       | true
            Further diluted   | 2          | false
            Further diluted   | yes        | false
            Further diluted   | no         | true
            Dilution 2        | 20         | false
            Aliquot 2         | 5          | false
            Diluted by        | 2          | false
            Diluted by        | Ivanova    | true
            Diluted           | yes        | true
            Preparation date  | 01/01/2026 | true
            Preparation method | filtered  | true
            Preparation method | 5/50      | false
            Dilution solvent  | 80:20      | true
            Flask no.         | 14         | true
            Дата разбавления  | 01.01.2026 | true
            Подготовил        | Иванова    | true
            Added by          | Ivanova    | true
            Sample type       | juice      | true
            Sample type       | Unknown    | true
            Sample type       | Blank      | false
            Sample type       | type       | true
            Excluded (yes/no) | yes        | false
            Dilution #2       | 20         | false
            Dilution in solvent | 5        | false
            Preparation notes | 0.45 µm filter | true
            Preparation notes | x2         | false
            Glucose           | 30         | true
            """)
    void anUnreadColumnThatLooksImportantStopsTheRowsThatFillItIn(String heading, String cell, boolean sent)
            throws IOException {
        folder.save("a.txt", export("J-1", 10, "1", 20))
                .save("sequence.csv", "file,role,preparation,%s\na,sample,5/100,%s\n".formatted(heading, cell));
        Gatewayed done = folder.rehearse();

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 1 : 0);
        assertThat(done.err()).contains("these columns are not read: " + heading);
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Amount glucose        | 20    | false
            Glucose, g/L          | 20    | false
            C (глюкоза), г/дм3    | 20    | false
            Nominal               | 20    | false
            Glucose, g/L          | 16,0  | true
            Glucose, mg/L         | 16000 | true
            Amount fructose       | 12    | true
            Amount fructose       | 16    | false
            Glucose lot           | 4471  | true
            Area glucose          | 12800 | true
            """)
    void aStandardsStrengthUnderAnotherHeadingIsTheOneThatIsApplied(String heading, String cell, boolean sent)
            throws IOException {
        Gatewayed done = folder.save("s.txt", export("S", 9, "1", 20))
                .save(
                        "sequence.csv",
                        "file;role;calibration;level;concentration;%s\ns;standard;c;1;fructose=12;%s\n"
                                .formatted(heading, cell))
                .rehearse();

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("looks like the column concentrations")).isEqualTo(!sent);
    }

    @Test
    void ofTwoColumnsForOneThingThePlainerIsReadUnlessAFigureHangsOnIt() throws IOException {
        folder.save("a.txt", export("J-1", 10, "1", 20))
                .save(
                        "sequence.csv",
                        "file,sample type,type,preparation,notes,comments\na,juice,sample,20,cloudy,late\n");
        assertThat(folder.rehearse().err()).contains("not read: sample type, comments", "1 to send");

        folder.save("sequence.csv", "file,role,preparation,dilution\na,sample,5/100,2\n");
        assertThat(folder.rehearse().err()).contains("has two columns for preparation", "0 to send");
    }

    @Test
    void aCopyIsRefusedOnlyWhereItsAreasCannotAgreeByChance() throws IOException {
        String rough = "Name,Area\nGlucose,1200\nFructose,2400\n";
        String exact = "Name,Area\nGlucose,1200.37\nFructose,2400.11\n";
        folder.save("a.csv", rough).save("b.csv", rough).save("sequence.csv", """
                file,role,sample,preparation,acquired
                a,sample,J-1,20,2026-03-02 10:00
                b,sample,J-2,20,2026-03-02 10:20
                """);
        assertThat(folder.rehearse().err()).contains("b.csv: has the very bytes of a.csv", "2 to send");

        folder.save("a.csv", exact).save("b.csv", exact);
        try (var service = new ReceivingService()) {
            assertThat(folder.sendTo(service).err()).contains("would count twice", "1 sent, 0 sent before, 1 not sent");
            assertThat(folder.sendTo(service, "--overrule=copy").err()).contains("1 sent, 1 sent before");
            assertThat(folder.sendTo(service, "--overrule=copy").err()).contains("0 sent, 2 sent before");
        }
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

    @ParameterizedTest
    @CsvSource({"5/100,false", "undiluted,true"})
    void aCocoaSampleHasAConcentrationAndNoPreparation(String preparation, boolean sent) throws IOException {
        Gatewayed done = folder.save(
                        "a.csv", "Name,Area\ncholestane,100\nPSB,10\nPOP,180\nPOS,420\nPOO,20\nSOS,330\nSOO,30\n")
                .save("sequence.csv", """
                        File;Acquired;Role;Sample;Sample, mg/mL;Cholestane, mg/mL;Total TAG area;Preparation
                        a;2026-03-02 10:00;sample;C-1;5;0,004;1100;%s
                        """.formatted(preparation))
                .rehearse("--method=gost-iso-11053");

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("as injected under 'sampleMgPerMl'")).isEqualTo(!sent);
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

    @ParameterizedTest
    @CsvSource({"hplcc-1,true", "hplc-2,false", "hplc-1,false"})
    void settingsForNearlyThisInstrumentAreRemarkedOn(String instrument, boolean remarked) throws IOException {
        Path settings = Files.writeString(
                folder.path().resolveSibling("settings.yaml"),
                "instruments: {%s: {gost-r-53766: {closingCheck: true}}}\n".formatted(instrument));
        Gatewayed done = folder.rehearse("--settings=" + settings);

        assertThat(done.status()).as(done.err()).isZero();
        assertThat(done.err().contains("the settings name the instrument " + instrument + ", and this one is hplc-1"))
                .isEqualTo(remarked);
    }

    private static String export(String name, int hour, String dilution, int volume) {
        return Gatewayed.export(
                name + "\nDilution Factor\t" + dilution + "\nInjection Volume\t" + volume,
                "2026-03-02 " + hour + ":00",
                1500);
    }
}
