package io.eluate.cli;

import static io.eluate.method.file.YamlKey.FILL_IN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.testing.SequenceExports;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

    /** The figures of docs/first-method.md. NumPy's polyfit gives 11.501 and 29.592. */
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
        assertThat(done.err()).contains("another dilution in its name 'Cider 2 x10' than the 50");
    }

    @Test
    void theNextSequenceKeepsTheMethodAndItsNewStandardIsNotTakenForASample() throws IOException {
        folder.save("acids.csv", cider);
        draft();
        fillIn(CIDER_FIGURES);
        String finished = Files.readString(method());
        Files.delete(folder.path().resolve("sequence.csv"));
        folder.save("acids.csv", cider.replace("16/03", "17/03").replace("Mix E", "Top mix"));

        assertThat(draft().out()).contains("Kept", "their Role is FILL-IN: Top mix.");

        assertThat(method()).hasContent(finished);
        Gatewayed done = rehearse();
        assertThat(done.runs("/calibration")).hasSize(8).contains("cal-20260317-0900");
        assertThat(done.err()).contains("NOT SENT", "Top mix");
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
