package io.eluate.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulatedLaboratoryTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    @Test
    void theSeedAloneDecidesTheRuns() {
        List<SimulatedRun> runs = new SimulatedLaboratory(7, 5, 0.1).runs(300).toList();

        assertThat(new SimulatedLaboratory(7, 5, 0.1).runs(300)).isEqualTo(runs);
        assertThat(new SimulatedLaboratory(8, 5, 0.1).runs(300).toList()).isNotEqualTo(runs);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "5, 1", "12, 0.2"})
    void runsAreDistinctInOrderAndInThePast(int instruments, double mishapRate) {
        List<SimulatedRun> runs =
                new SimulatedLaboratory(1, instruments, mishapRate).runs(2000).toList();

        assertThat(runs).hasSize(2000).isSortedAccordingTo(Comparator.comparing(SimulatedRun::sentAt));
        assertThat(runs.get(1999).sentAt()).isBefore("2026-01-01T00:00:00Z");
        assertThat(runs.stream().map(SimulatedRun::instrument).distinct()).hasSize(instruments);
        assertThat(runs.stream()
                        .map(SimulatedLaboratoryTest::parsed)
                        .map(run -> List.of(run.get("instrument"), run.get("runId"), run.get("revision"))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aBillionRunsCostNothingUntilTheyAreRead() {
        assertThat(new SimulatedLaboratory(1, 1000, 0).runs(1_000_000_000).findFirst())
                .isPresent();
    }

    @Test
    void twoOfTheDemosInstrumentsSendSignalsInPlaceOfPeaks() {
        List<SimulatedRun> runs = SimulatedLaboratory.demo(1, MONDAY);

        assertThat(runs)
                .filteredOn(run -> run.json().contains("\"signals\""))
                .noneMatch(run -> run.json().contains("\"peaks\""))
                .extracting(SimulatedRun::instrument)
                .containsOnly("hplc-1", "hplc-3");
        assertThat(runs.equals(SimulatedLaboratory.demo(1, MONDAY))).isTrue();
    }

    @Test
    void theDemoHasEveryRoleAndEndsWithinItsDays() {
        List<SimulatedRun> runs = SimulatedLaboratory.demo(1, MONDAY);

        assertThat(runs.stream().map(run -> parsed(run).get("role").asText()).distinct())
                .containsExactlyInAnyOrder(
                        "calibration",
                        "reference",
                        "check",
                        "suitability",
                        "blank",
                        "sample",
                        "spike",
                        "control",
                        "total-fat",
                        "maintenance");
        assertThat(runs.get(runs.size() - 1).sentAt())
                .isBefore(MONDAY.plusDays(SimulatedLaboratory.DEMO_DAYS)
                        .atStartOfDay()
                        .toInstant(ZoneOffset.UTC));
    }

    @Test
    void aPreparationStepHasOnlyItsOwnFields() {
        JsonNode sample = new SimulatedLaboratory(1, 1, 0)
                .runs(20)
                .map(SimulatedLaboratoryTest::parsed)
                .filter(run -> run.has("labels"))
                .findFirst()
                .orElseThrow();

        assertThat(sample.get("preparation")).hasToString("[{\"aliquotMl\":5.0,\"flaskMl\":100.0}]");
    }

    @ParameterizedTest
    @EnumSource(Mishap.class)
    void everyMishapChangesWhatIsSent(Mishap mishap) {
        assertThat(twoDays(Mishaps.onceEach(List.of(mishap)))).isNotEqualTo(twoDays(Mishaps.onceEach(List.of())));
    }

    @Test
    void aRateIsAChance() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SimulatedLaboratory(1, 5, 5))
                .withMessageContaining("mishapRate");
    }

    private static List<List<SimulatedRun>> twoDays(Mishaps mishaps) {
        DailySchedule bench = DailySchedule.numbered(1, new Random(1));
        return List.of(bench.workOn(MONDAY, mishaps), bench.workOn(MONDAY.plusDays(1), mishaps));
    }

    private static JsonNode parsed(SimulatedRun run) {
        try {
            return JSON.readTree(run.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
