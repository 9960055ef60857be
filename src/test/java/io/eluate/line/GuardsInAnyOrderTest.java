package io.eluate.line;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import io.eluate.testing.Settings;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsInAnyOrderTest {
    private static final int LINES = Integer.getInteger("order.lines", 12);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "newTestAfterHours: 30",
                "newTestAfterHours: 5, closingCheck: true",
                "newTestAfterHours: 5, failedControlHolds: true",
                "newTestAfterHours: 5, spikeEverySamples: 3, controlEverySamples: 4",
                "newTestAfterHours: 30, closingCheck: true, failedControlHolds: true, controlEverySamples: 5, overdueHolds: [control-overdue]"
            })
    void slipsEndOnTheSameFactsWhateverTheOrderOfArrival(String settings) {
        for (String id : List.of(Bench.SUGARS, Bench.DYES)) {
            assertAnyOrderEndsAlike(Settings.of(id, settings), id);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"closingCheck: false", "closingCheck: true, failedControlHolds: true"})
    void soDoesALineWhoseCalibrationsCoverEarlierHours(String schedule) {
        assertAnyOrderEndsAlike(
                new OwnMethod()
                        .calibration("fit: line, weight: 1/x, minR2: 0.99, coversHoursBefore: 3")
                        .lactate("precision: [{repeatability: 6, reproducibility: 10, delta: 12}]")
                        .with("schedule: {newTestAfterHours: 5, checkEveryHours: 24, %s}".formatted(schedule))
                        .catalog(),
                OwnMethod.ID);
    }

    private static void assertAnyOrderEndsAlike(MethodCatalog catalog, String id) {
        var intake = new Intake(catalog, InputLimits.DEFAULT, Clock.systemUTC());
        var line = new Line("hplc-1", id);
        for (int seed = 0; seed < LINES; seed++) {
            var random = new Random(seed);
            List<AcceptedInput> runs = SlipProneLine.runs(catalog, id, random, 60).stream()
                    .map(run -> (AcceptedInput) intake.read(run))
                    .collect(toCollection(ArrayList::new));
            var atOnce = new RememberedLine(catalog.methodFor(line), line);
            atOnce.receive(runs);

            if (seed % 4 > 0) {
                Collections.shuffle(runs, random);
            }
            var piecemeal = new RememberedLine(catalog.methodFor(line), line);
            Lists.partition(runs, seed % 3 == 2 ? 7 : 1).forEach(piecemeal::receive);

            assertSame(piecemeal.facts(), atOnce.facts(), id + ", seed " + seed);
            assertSame(piecemeal.memos(), atOnce.memos(), id + ", seed " + seed);
        }
    }

    /** Shows only what differs. */
    private static void assertSame(List<String> actual, List<String> expected, String where) {
        assertThat(actual.stream().filter(it -> !expected.contains(it)).toList())
                .as(where)
                .isEqualTo(expected.stream().filter(it -> !actual.contains(it)).toList());
        assertThat(actual).as(where).isNotEmpty().hasSameSizeAs(expected);
    }
}
