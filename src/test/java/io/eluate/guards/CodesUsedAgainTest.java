package io.eluate.guards;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodesUsedAgainTest {
    private static final Duration BETWEEN_RUNS = Duration.ofMinutes(10);

    private final Day day = new Day();

    @ParameterizedTest
    @CsvSource({"'', 43200, 1", "'', 43201, 2", "'newTestAfterHours: 2', 120, 1", "'newTestAfterHours: 2', 121, 2"})
    void aLongPauseStartsANewTest(String settings, int minutes, int tests) {
        var line = new Day(settings);
        line.juice("J", 30);
        line.bench.pause(Duration.ofMinutes(minutes).minus(BETWEEN_RUNS));
        line.juice("J", 60);

        assertThat(line.bench.facts(Result.class))
                .extracting(
                        Result::firstRun,
                        result -> result.entry("glucose").orElseThrow().value().intValue())
                .isEqualTo(List.of(tuple(null, 30), tuple("r7", 60)).subList(0, tests));
    }

    @Test
    void aFirstUseKeepsTheIdThatItHadAlone() {
        day.juice("J", 30);
        List<Fact> alone = OfflineEvaluation.factsOf(MethodCatalog.builtIn(), day.bench.runs());
        day.bench.pause(Duration.ofDays(60));
        day.calibrate("cal");
        day.juice("J", 60);

        assertThat(OfflineEvaluation.factsOf(MethodCatalog.builtIn(), day.bench.runs()))
                .containsAll(alone)
                .hasSize(4);
        assertThat(alone.get(1).id())
                .isEqualTo(Fact.idOf(new Line("hplc-1", Bench.SUGARS), FactType.RESULT, List.of("J")));
    }

    @Test
    void alertsOnALaterUseHaveItsFirstRunAndThoseOnARunDoNot() {
        day.juice("J", 30);
        day.bench.pause(Duration.ofDays(60));
        day.bench.inject("J", 20, peak("glucose", 150, 10.6));
        day.bench.inject("J", 20, peak("glucose", 200, 10));

        assertThat(day.bench.facts(Alert.class))
                .extracting(Alert::rule, Alert::firstRun)
                .contains(
                        tuple(Rule.RETENTION_TIME, null),
                        tuple(Rule.REPEATABILITY, "r7"),
                        tuple(Rule.CHART_REPEATABILITY, "r7"));
    }

    @ParameterizedTest
    @CsvSource({"10080, 1", "10081, 2"})
    void aCalibrationIsOverAWeekAfterItsFirstRun(int minutes, int calibrations) {
        day.bench.pause(Duration.ofMinutes(minutes - 40));
        day.bench.solution("calibration", 1, 1, "glucose").put("calibration", "cal");

        assertThat(day.bench.facts(Calibration.class))
                .extracting(Calibration::firstRun)
                .isEqualTo(Arrays.asList(null, "r5").subList(0, calibrations));
    }

    @Test
    void aReusedCalibrationIdLeavesOldResultsAloneAndNewOnesNameItsUse() {
        day.juice("old", 30);
        day.bench.pause(Duration.ofDays(8));
        IntStream.rangeClosed(1, 4)
                .forEach(level ->
                        day.bench.solution("calibration", level, 0.5, "glucose").put("calibration", "cal"));
        day.juice("new", 30);

        assertThat(day.glucose("old").value()).isEqualByComparingTo("30");
        assertThat(day.glucose("new").value()).isEqualByComparingTo("60");
        assertThat(day.glucose("new").determinations().get(0).calibration()).isEqualTo(new Code("cal", "r7"));
    }

    @Test
    void eachUseOfAnIdExpiresByItself() {
        var bench = new Bench(Bench.CAROTENOIDS);
        for (String sample : List.of("J", "K")) {
            bench.calibrate("monthly", "lutein");
            bench.pause(Duration.ofDays(40));
            bench.determine(sample, "lutein", 30, 30);
        }

        assertThat(bench.alerts(Rule.CALIBRATION_EXPIRED))
                .extracting(Alert::firstRun)
                .containsExactly(null, "r13");
    }

    @Test
    void aSpikeIsHeldAgainstTheNearestTest() {
        day.juice("J", 20);
        day.bench.pause(Duration.ofDays(60));
        day.spike("S", "J", 50);
        day.juice("J", 30);

        assertThat(day.bench.facts(Check.class))
                .extracting(Check::rule, Check::passed)
                .containsExactly(tuple(Rule.SPIKE_RECOVERY, true));
        assertThat(day.bench.facts(Result.class).get(1).unspiked()).contains(new Code("J", "r9"));
    }

    @ParameterizedTest
    @CsvSource({"1440, 0", "1441, 1"})
    void anInjectionOverADayAfterTheResultIsToldOfWhateverItReads(int minutes, int alerts) {
        day.juice("J", 30);
        day.bench.pause(Duration.ofMinutes(minutes).minus(BETWEEN_RUNS));
        day.bench.inject("J", 20, peak("glucose", 150, 10));

        assertThat(day.bench.alerts(Rule.LATER_INJECTION))
                .filteredOn(alert -> alert.analyte().equals("glucose"))
                .hasSize(alerts)
                .allMatch(alert -> alert.message().contains("run r7 came over 24 hours after the result of J"));
    }
}
