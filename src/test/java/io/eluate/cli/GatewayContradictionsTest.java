package io.eluate.cli;

import static io.eluate.cli.Gatewayed.export;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where what the analyst says and what the instrument says disagree, and where they only seem to. */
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
}
