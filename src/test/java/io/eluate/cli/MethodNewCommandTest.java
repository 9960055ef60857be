package io.eluate.cli;

import static io.eluate.method.file.YamlKey.FILL_IN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import io.eluate.testing.SequenceExports;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From an export to results, with the drafted method file as the only one that is edited. */
class MethodNewCommandTest {
    private static final String CIDER_FIGURES = "line 0.999 mM 0.05 0.1 0.25 0.5 1 0.05 0.1 0.25 0.5 1 50";

    @TempDir
    private Path home;

    private ExportFolder folder;
    private String cider;

    @BeforeEach
    void makeFolder() throws IOException {
        folder = new ExportFolder(home);
        cider = Files.readString(Path.of("docs/examples/cider/acids.csv"));
    }

    /** The figures of docs/quality/first-method.md. NumPy's polyfit gives 11.501 and 29.592. */
    @Test
    void theManualsWalkThroughGivesItsResults() throws IOException {
        folder.save("acids.csv", cider);

        assertThat(draft().out()).contains("Read 9 injections, with Lactate, Malate", "14 places", "--date-order dmy");
        fillIn(CIDER_FIGURES);

        assertThat(entries("Cider 1"))
                .extracting(it -> it.get("status").asText() + " " + it.get("value") + " "
                        + it.get("unit").asText())
                .containsExactly("reported 11.50 mM", "reported 29.59 mM");
    }

    @Test
    void theSeawaterSequenceGivesItsLaboratorysFigures() throws IOException {
        folder.save("anions.csv", Files.readAllBytes(Shared.path("field/sequences/seawater-anions/export/anions.csv")));
        draft();
        fillIn("concentration-on-area 0.995 mM 27.293 13.6465 10.9172 8.1879 5.4586 2.7293 1.36465"
                + " 1.412 0.706 0.5648 0.4236 0.2824 0.1412 0.0706 200");

        assertThat(entries("E4B1S1").get(0).get("value").asDouble()).isCloseTo(556.1, within(0.05));
    }

    @Test
    void anUnfinishedDraftStopsTheGatewayAndGuessesNoFigure() throws IOException {
        folder.save("acids.csv", cider.replace("Mix A", "0.05 mM").replace("Cider 1", "Cider 1 x50"));
        draft();

        assertThat(Files.readString(method())).contains("- FILL-IN # level 1, 0.05 mM", "dilution: FILL-IN");
        Gatewayed done = rehearse();
        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).contains("14 mistakes", "own-method.yaml:11: calibration.fit is still to be filled in");
    }

    @Test
    void aRowsOwnPreparationCountsAndADilutionInANameIsNotPassedOver() throws IOException {
        folder.save("acids.csv", cider.replace("Cider 2", "Cider 2 x10").replace("Cider 3", "Cider 3 x20"));
        draft();
        fillIn(CIDER_FIGURES);
        folder.save("sequence.csv", sheet().replaceFirst("(Cider 3 x20\",,,\"[^\"]+\",,)", "$1x20"));

        Gatewayed done = rehearse();

        assertThat(done.runs("/sample", "/preparation/0/factor")).endsWith("Cider 1 50.0", "Cider 3 x20 20.0");
        assertThat(done.err()).contains("has a dilution of 10 in its name, and the method's sequence gives it 50");
    }

    @Test
    void theNextSequenceKeepsTheMethodAndItsNewStandardIsNotTakenForASample() throws IOException {
        finishAFirstSequence();
        String finished = Files.readString(method());
        folder.save("acids.csv", cider.replace("16/03", "17/03").replace("Mix E", "Top mix"));

        assertThat(draft().out()).contains("Kept", "their Role is FILL-IN: Top mix.");

        assertThat(method()).hasContent(finished);
        Gatewayed done = rehearse();
        assertThat(done.runs("/calibration")).hasSize(8).contains("cal-20260317-0900");
        assertThat(done.err()).contains("NOT SENT", "Top mix");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16/03/2026 11:|16/03/2026 05:|coversHoursBefore of at least 5
            Mix|Std|No injection has the name of a standard
            """)
    void theNextSequenceIsWarnedOfAnEarlierCalibration(String was, String is, String warning) throws IOException {
        finishAFirstSequence();
        folder.save("acids.csv", cider);
        assertThat(draft().out()).doesNotContain("WARNING");

        folder.save("acids.csv", cider.replace(was, is).replace("Type,", "Position,"));
        Files.delete(folder.path().resolve("sequence.csv"));

        assertThat(draft().out()).contains("WARNING", warning);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCheckWithAStandardsNameDoesNotJoinTheFit(boolean first) throws IOException {
        if (!first) {
            finishAFirstSequence();
        }
        folder.save("acids.csv", cider + "Mix B,Check Standard,10,Finished,16/03/2026 12:00,0.33,0.62\n");

        assertThat(draft().out()).contains("their Role is FILL-IN: Mix B.");
        fillIn(CIDER_FIGURES);

        assertThat(rehearse().runs("/role", "/level")).hasSize(9).containsOnlyOnce("calibration 2");
    }

    @Test
    void aNameThatComesAgainNextDayIsAnotherSample() throws IOException {
        folder.save("acids.csv", cider + "Cider 1,Unknown,10,Finished,17/03/2026 09:00,1.1,4.9\n");
        draft();
        fillIn(CIDER_FIGURES);

        assertThat(entries("Cider 1"))
                .extracting(it -> it.get("basis").asText())
                .hasSize(4)
                .containsOnly("single");
    }

    @ParameterizedTest
    @CsvSource({"Dilution, 50, 1", "Weight, 1.000, 2.5"})
    void aColumnInUseIsNotPassedOverForTheMethodsDilution(String title, String usual, String other) throws IOException {
        folder.save("acids.csv", withColumn(title, "1", usual, other, usual));
        draft();
        fillIn(CIDER_FIGURES);

        Gatewayed done = rehearse();

        assertThat(done.runs("/sample")).contains("Cider 1", "Cider 3").doesNotContain("Cider 2");
        assertThat(done.err()).contains("has '%s' under '%s', which differs between the rows".formatted(other, title));
    }

    @Test
    void aTablesOwnDilutionsPrevailOnceTheyAreMapped() throws IOException {
        folder.save("acids.csv", withColumn("Dilution", "1", "10", "1", ""));
        draft();
        fillIn(CIDER_FIGURES);

        assertThat(folder.rehearse(gatewayFlags("--heading=Dilution=dilution"))
                        .runs("/sample", "/preparation/0/factor"))
                .contains("Cider 1 10.0", "Cider 3 50.0")
                .noneMatch(run -> run.equals("Cider 2 50.0"))
                .hasSize(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISTD Amount", "ISTD A", "Internal standard", "IS conc. (mg/L)"})
    void anInternalStandardsOtherAmountIsNotPassedOver(String title) throws IOException {
        folder.save("acids.csv", withColumn(title, "100", "100.0", "120", "100"));
        draft();
        fillIn(CIDER_FIGURES);
        assertThat(rehearse().runs("/role")).as("with no internal standard").hasSize(9);
        Files.writeString(
                method(),
                Files.readString(method())
                        + "eachAnalyte: {internalStandard: oxalate}\ninternalStandards: [{id: oxalate, name: oxalate, concentration: 100}]");

        Gatewayed done = rehearse();

        assertThat(done.runs("/sample")).hasSize(8).doesNotContain("Cider 2");
        assertThat(done.err()).contains("where most rows have 100");
        assertThat(folder.rehearse(gatewayFlags("--heading=" + title + "=internal standard"))
                        .runs("/sample", "/internalStandards/oxalate"))
                .anyMatch(run -> run.startsWith("Cider 2 120"));
    }

    @Test
    void aNewDilutionInTheMethodRevisesWhatWasSentOnlyOnRequest() throws IOException {
        folder.save("acids.csv", cider);
        draft();
        fillIn(CIDER_FIGURES);
        try (var service = new ReceivingService()) {
            folder.sendTo(service, gatewayFlags());
            Files.writeString(method(), Files.readString(method()).replace("dilution: 50", "dilution: 100"));

            Gatewayed unasked = folder.sendTo(service, gatewayFlags());

            assertThat(unasked.status()).isOne();
            assertThat(unasked.err()).contains("was sent with the dilution 50", "now gives 100");
            assertThat(service.received).hasSize(9);

            folder.sendTo(service, gatewayFlags("--restate"));

            assertThat(service.received.subList(9, service.received.size()))
                    .extracting(run -> run.at("/preparation/0/factor").asInt())
                    .containsExactly(100, 100, 100);
        }
    }

    @Test
    void standardsThatFollowTheirSamplesAreNoticed() throws IOException {
        folder.save("acids.csv", cider.replace("16/03/2026 11:", "16/03/2026 05:"));
        draft();

        assertThat(method()).content().contains("coversHoursBefore: FILL-IN", "at least 5 hours");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileOfSeveralInjectionsGetsARowForEachAndNoRoleIsReadIntoAName(boolean openLab) throws IOException {
        folder.save("day.txt", openLab ? SequenceExports.OPENLAB : SequenceExports.LABSOLUTIONS);

        assertThat(draft().status()).isZero();

        assertThat(method()).content().contains("id: Glucose", "retentionMin: 8.1", "{name: J-2, role: FILL-IN}");
        assertThat(sheet()).contains("\"day.txt\",\"%d\",\"J-2\"".formatted(openLab ? 4 : 2));
    }

    @Test
    void aNameStaysTextInBothFiles() throws IOException {
        folder.save("acids.csv", cider.replace("Mix A", "\"=A1 #x: {y}\""));
        draft();
        fillIn(CIDER_FIGURES);

        assertThat(sheet()).contains("\" =A1 #x: {y}\"");
        assertThat(rehearse().runs("/role", "/level")).hasSize(9).contains("calibration 1");
    }

    @Test
    void anUnknownLayoutIsDraftedWithTheHeadingsThatTheGatewayWillNeed() throws IOException {
        folder.save("acids.csv", cider.replace("Name,", "Kennung,").replace("Malate Area", "M-1"));
        assertThat(draft()).satisfies(it -> assertThat(it.status()).isOne());
        assertThat(method()).doesNotExist();

        Evaluated drafted = draft("--heading=Kennung=name", "--heading=M-1=area Malate");

        assertThat(drafted.out()).contains("with Lactate, Malate", "--heading 'M-1=area Malate'");
    }

    private void finishAFirstSequence() throws IOException {
        folder.save("acids.csv", cider);
        draft();
        fillIn(CIDER_FIGURES);
        Files.delete(folder.path().resolve("sequence.csv"));
    }

    private String withColumn(String title, String ofStandards, String... ofCiders) {
        var cells = new ArrayList<>(List.of(title));
        cells.addAll(Collections.nCopies(6, ofStandards));
        cells.addAll(List.of(ofCiders));
        return Streams.zip(cider.lines(), cells.stream(), (line, cell) -> line + "," + cell + "\n")
                .collect(joining());
    }

    private Evaluated draft(String... flags) {
        return Evaluated.ofCommand(Stream.concat(
                        Stream.of("method", "new", folder.path(), "--methods", method().getParent(), "--time-zone=UTC"),
                        Stream.of(flags))
                .toArray());
    }

    /** The open places, from the top down. */
    private void fillIn(String figures) throws IOException {
        String text = Files.readString(method());
        for (String figure : figures.split(" ", -1)) {
            text = text.replaceFirst(FILL_IN, figure);
        }
        Files.writeString(method(), text);
    }

    private Gatewayed rehearse() {
        return folder.rehearse(gatewayFlags());
    }

    private String[] gatewayFlags(String... more) {
        return Stream.concat(
                        Stream.of("--methods=" + method().getParent(), "--method=own-method", "--date-order=dmy"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private List<JsonNode> entries(String sample) throws IOException {
        Gatewayed done = rehearse();
        assertThat(done.status()).as(done.err()).isZero();
        Path runs = Files.writeString(home.resolve("runs.jsonl"), done.out());
        return Evaluated.of("--format=json", "--methods", method().getParent(), runs).facts().stream()
                .filter(fact -> fact.path("type").asText().equals("result")
                        && fact.path("sample").asText().equals(sample))
                .flatMap(fact -> fact.get("analytes").valueStream())
                .toList();
    }

    private Path method() {
        return home.resolve("methods/own-method.yaml");
    }

    private String sheet() throws IOException {
        return Files.readString(folder.path().resolve("sequence.csv"));
    }
}
