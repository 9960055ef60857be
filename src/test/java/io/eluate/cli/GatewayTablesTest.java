package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the gateway reads from a sequence in one table. */
class GatewayTablesTest {
    private static final String SAMPLES = "--pattern=sample:*;preparation=20";

    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @Test
    void aRowStatesItsConditionsAndEveryCompoundsPeak() throws IOException {
        Gatewayed done = rehearse("""
                No.,Name,Inject Time,Inj. Vol.,Status,Time,Area,Rel.Area,Time,Area,Area,Vial
                ,,,mL,,s,uRIU*min,%,min,uRIU*min,uRIU*min,
                ,,,,,RI_1,RI_1,RI_1,RI_1,RI_1,RI_1,
                ,,,,,Glucose,Glucose,Glucose,Fruktose,Fruktose,Sucrose,
                1,J-1,2026-03-02 10:00,0.01,Прерван,480,1500,47,9.9,1650,n.a.,A1
                """);
        JsonNode run = done.runs().get(0);

        assertThat(Stream.of("injectionUl", "interrupted", "detector", "areaUnit", "covers")
                        .map(field -> run.path(field).toString()))
                .containsExactly("10.0", "true", "\"RI_1\"", "\"uRIU*min\"", "[\"Glucose\",\"Fruktose\",\"Sucrose\"]");
        assertThat(peaks(run)).containsExactly("Glucose 8.0 1500.0", "Fruktose 9.9 1650.0");
        assertThat(done.err()).contains("these columns are not read: Rel.Area, Vial", "no compound named Fruktose");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "RT Glucose (s);Area Glucose (mAU*s)", "Glucose Time [sec];Glucose Area [mAU*s]",
                "Время удерживания, с Глюкоза;Площадь, mAU*s Глюкоза", "RT (Glucose), s;Area (D-glucose), mAU*s"
            })
    void aHeadingMayHoldAUnit(String headings) throws IOException {
        JsonNode run = rehearse("Name;Inject Time;" + headings + "\nJ-1;2026-03-02 10:00;480;1500\n")
                .runs()
                .get(0);

        assertThat(peaks(run)).singleElement().asString().endsWith(" 8.0 1500.0");
        assertThat(run.path("areaUnit").asText()).isEqualTo("mAU*s");
    }

    @Test
    void aTableWhoseOnlyCompoundIsMisspeltIsStillASequence() throws IOException {
        assertThat(peaks(rehearse(
                                "Injection volume: 10\nName,Inject Time,RT Glukose,Area Glukose\nJ-1,2026-03-02 10:00,8.14,1500\n")
                        .runs()
                        .get(0)))
                .containsExactly("Glukose 8.14 1500.0");
        assertThat(folder.rehearse(SAMPLES).runs().get(0).path("injectionUl").asDouble())
                .isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8,14;;;1      | no area for Glucose at line 2, column 4, beside a retention time | empty-area
            8,14;n.a.;;1  | beside a retention time                                         | empty-area
            8,14;-;;1     | beside a retention time                                         | empty-area
            ;;1,5;1       | beside an amount                                                | empty-area
            8,14;0;1,5;1  | beside an amount                                                | empty-area
            #N/A;#N/A;;1  | the spreadsheet error "#N/A" at line 2, column 4                 | error-cell
            ;#ЗНАЧ!;;1    | the spreadsheet error "#ЗНАЧ!"                                   | error-cell
            ;n.a.;;10     | states a dilution of 10                                         | dilution
            ;n.a.;;много  | has 'много' under 'Dil. Fact.'                                   | unread-column
            """)
    void aDoubtfulCellIsNamedAndCanBeOverruled(String cells, String cause, String kind) throws IOException {
        Gatewayed done = rehearse(
                "Name;Inject Time;RT Glucose;Area Glucose;Amount Glucose;Dil. Fact.;Area Fructose\nJ-1;2026-03-02 10:00;"
                        + cells + ";1650\n");

        assertThat(done.out()).isEmpty();
        assertThat(done.err()).contains("t.csv, injection 1 (J-1)", cause, "--overrule " + kind);
        assertThat(peaks(folder.rehearse(SAMPLES, "--overrule=" + kind).runs().get(0)))
                .containsExactly("Fructose  1650.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n.a.;n.a.", ";", "8,14;n.d.", "0;", "-;-"})
    void aCompoundThatWasNotFoundIsCoveredAndHasNoPeak(String cells) throws IOException {
        JsonNode run = rehearse(
                        "Name;Inject Time;RT Glucose;Area Glucose;Area Fructose;Area Maltose\nJ-1;2026-03-02 10:00;"
                                + cells + ";1650;#REF!\n")
                .runs()
                .get(0);

        assertThat(peaks(run)).containsExactly("Fructose  1650.0");
        assertThat(run.at("/covers/0").asText()).isEqualTo("Glucose");
    }

    @Test
    void anAreaOfZeroIsRefusedBesideAHeightThatWouldShow() throws IOException {
        Gatewayed done = rehearse("""
                Name,Inject Time,Area Glucose,Height Glucose
                J-1,2026-03-02 10:00,12.345,61.2
                J-2,2026-03-02 10:20,0,55.1
                J-3,2026-03-02 10:40,0.000,0.002
                """);

        assertThat(done.err()).contains("(J-2): has no area for Glucose at line 3, column 3, beside a height");
        assertThat(done.runs()).extracting(run -> run.path("sample").asText()).containsExactly("J-1", "J-3");
    }

    @ParameterizedTest
    @CsvSource({
        "Dilutoin,50,false",
        "Multiplier,50,false",
        "Multiplier,20.000,true",
        "Multiplier,1.0000,true",
        "Skip,x,false",
        "Weight,5,true"
    })
    void anUnreadColumnThatLooksImportantIsHeldAgainstThePreparation(String heading, String cell, boolean sent)
            throws IOException {
        Gatewayed done =
                rehearse("Name,Inject Time,%s,Area Glucose\nJ-1,2026-03-02 10:00,%s,1500\n".formatted(heading, cell));

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("--overrule unread-column")).isEqualTo(!sent);
    }

    @ParameterizedTest
    @CsvSource({"Inj Volme,10", "Injeciton volume (mL),0.01"})
    void aMisspeltVolumeIsRead(String heading, String cell) throws IOException {
        Gatewayed done =
                rehearse("Name,Inject Time,%s,Area Glucose\nJ-1,2026-03-02 10:00,%s,1500\n".formatted(heading, cell));

        assertThat(done.runs().get(0).path("injectionUl").asDouble()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"Finished,true", "Aborted,false"})
    void anEmptyStatusIsInterruptedOnlyBesideFinishedRows(String other, boolean interrupted) throws IOException {
        Gatewayed done = rehearse("""
                Name,Inject Time,Status,Area Glucose
                J-1,2026-03-02 10:00,%s,1500
                J-2,2026-03-02 10:20,,1400
                """.formatted(other));

        assertThat(done.runs().get(1).path("interrupted").asBoolean()).isEqualTo(interrupted);
    }

    @Test
    void anEmptyOrMissingCellIsNoWayToSayNotFoundWhereTheTableHasAnother() throws IOException {
        Gatewayed done = rehearse("""
                Name,Inject Time,Area Glucose,Area Fructose
                J-1,2026-03-02 10:00,,1650
                J-2,2026-03-02 10:20,1650
                J-3,2026-03-02 10:40,n.a.,1650
                """);

        assertThat(done.err())
                .contains("(J-1): has no area for Glucose at line 2, column 3", "(J-2): is cut off in row 3");
        assertThat(done.runs()).extracting(run -> run.path("sample").asText()).containsExactly("J-3");
    }

    @Test
    void anAmbiguousAreaNeedsTheFlagUnlessATimeShowsTheMark() throws IOException {
        assertThat(rehearse("Name;Inject Time;Area Glucose\nJ-1;2026-03-02 10:00;1.500\n")
                        .err())
                .contains("ambiguous", "--decimal-mark");
        assertThat(peaks(folder.rehearse(SAMPLES, "--decimal-mark=comma").runs().get(0)))
                .containsExactly("Glucose  1500.0");
        assertThat(peaks(rehearse("Name;Inject Time;RT Glucose;Area Glucose\nJ-1;2026-03-02 10:00;8.140;1.500\n")
                        .runs()
                        .get(0)))
                .containsExactly("Glucose 8.14 1.5");
    }

    @Test
    void aFileOfOneInjectionThatNeedsAFlagIsSentWithItsPeaksStated() throws IOException {
        assertThat(rehearse("Sample;J-1\nAcquired;2026-03-02 10:00\nInjection volume;10\nName;Area\nGlucose;1.500\n")
                        .err())
                .contains("ambiguous", "--decimal-mark");
        JsonNode run = folder.rehearse(SAMPLES, "--decimal-mark=comma").runs().get(0);

        assertThat(peaks(run)).containsExactly("Glucose  1500.0");
        assertThat(run.path("injectionUl").asDouble()).isEqualTo(10);
        assertThat(run.at("/file/name").asText()).isEqualTo("t.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "12-09 22 12-09 23 09-13 00 09-13 01, 0",
        "09-13 01 09-13 00 12-09 23 12-09 22, 0",
        "09-12 22 09-12 23 09-15 00 09-15 01, 4",
        "09-15 01 09-15 00 09-12 23 09-12 22, 4",
        "09-12 10 09-12 11 09-12 08 09-12 12, 4"
    })
    void timesMayRunEitherWayButNotTurnRound(String times, int sent) throws IOException {
        String rows = times.replaceAll("(\\S+ \\d+) ?", "J-1,2025-$1:00,1500\n");

        assertThat(rehearse("Name,Inject Time,Area Glucose\n" + rows).runs()).hasSize(sent);
        assertThat(folder.rehearse(SAMPLES, "--overrule=time-order").runs()).hasSize(4);
    }

    @Test
    void oneCauseInManyRowsIsOneMessage() throws IOException {
        String rows = IntStream.range(10, 54)
                .mapToObj(i -> "J-%d,02/03/2026 10:%1$d,%1$d\n".formatted(i))
                .collect(Collectors.joining());
        Gatewayed done = rehearse("Name,Inject Time,Area Glucose\n" + rows);

        assertThat(done.err())
                .containsOnlyOnce("NOT SENT")
                .contains("--date-order", "Likewise 43 more: t.csv, injections 2-44", "44 not sent");
    }

    @Test
    void aRowWithoutItsNumberOrMarkedAsExcludedIsNotPassedOver() throws IOException {
        Gatewayed done = rehearse("""
                No,Name,Inject Time,Area Glucose,Excluded
                1,J-1,2026-03-02 10:00,1500,
                1a,J-1,2026-03-02 10:20,900,
                3.0,J-1,2026-03-02 10:40,700,bubble
                ,Average,,1200,
                """);

        assertThat(done.runs()).hasSize(1);
        assertThat(done.err()).contains("t.csv, line 3: has areas", "has 'bubble' under 'Excluded'", "2 not sent");
    }

    private Gatewayed rehearse(String table) throws IOException {
        return folder.save("t.csv", table).rehearse(SAMPLES);
    }

    private static List<String> peaks(JsonNode run) {
        return run.path("peaks")
                .valueStream()
                .map(peak -> peak.path("name").asText() + " "
                        + peak.path("retentionMin").asText() + " "
                        + peak.path("area").asDouble())
                .toList();
    }
}
