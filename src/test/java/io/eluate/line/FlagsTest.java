package io.eluate.line;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.fact.Alert;
import io.eluate.fact.Check;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlagsTest {
    @Test
    void suitabilityIsOverdueAfterFourteenDays() {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.determine("never", "E102", 50, 50);
        bench.run(
                "suitability",
                peak("E102", 100, 10)
                        .put("widthHalfMin", 0.1)
                        .put("leftTenthMin", 0.1)
                        .put("rightTenthMin", 0.1));
        bench.pause(Duration.ofDays(14).minusMinutes(20));
        bench.determine("just", "E102", 50, 50);
        bench.determine("late", "E102", 50, 50);

        assertThat(flagged(bench, Flag.SUITABILITY_OVERDUE)).containsExactly("never", "late");
    }

    @Test
    void suitabilityIsOverdueAfterMaintenance() {
        var bench = new Bench(Bench.ANIONS);
        bench.run("suitability", peak("chloride", 100, 10).put("widthHalfMin", 0.1))
                .put("deadTimeMin", 1);
        bench.calibrate("cal", "chloride");
        bench.determine("tested", "chloride", 50, 50);
        bench.run("maintenance");
        bench.calibrate("new", "chloride");
        bench.determine("serviced", "chloride", 50, 50);

        assertThat(flagged(bench, Flag.SUITABILITY_OVERDUE)).containsExactly("serviced");
    }

    @Test
    void aCheckIsOverdueUntilTwoLevelsHavePassedWithinADay() {
        Bench bench = calibrated(Bench.CAROTENOIDS, "lutein");
        bench.determine("same-day", "lutein", 50, 50);
        bench.pause(Duration.ofDays(1));
        bench.solution("check", 2, 1, "lutein");
        bench.solution("check", 2, 1, "lutein");
        bench.determine("one-level", "lutein", 50, 50);
        bench.solution("check", 4, 1, "lutein");
        bench.determine("two-levels", "lutein", 50, 50);

        assertThat(flagged(bench, Flag.CHECK_OVERDUE)).containsExactly("one-level");
    }

    @Test
    void onlyADecidingInjectionOffItsTimeFlagsTheResult() {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.inject("deciding", 10, peak("E102", 500, 10.6));
        bench.determine("deciding", "E102", 50);
        bench.determine("later", "E102", 50, 50);
        bench.inject("later", 10, peak("E102", 500, 10.6));

        assertThat(flagged(bench, Flag.RETENTION_TIME)).containsExactly("deciding");
        assertThat(bench.alerts(Rule.RETENTION_TIME))
                .hasSize(2)
                .allMatch(alert -> alert.advice().contains("stability check"));
    }

    @Test
    void replicatesOverADayApartAreFlagged() {
        Bench bench = calibrated(Bench.SUGARS, "glucose");
        for (int minutes : new int[] {1440, 1441}) {
            bench.determine("J" + minutes, "glucose", 50);
            bench.pause(Duration.ofMinutes(minutes - 10));
            bench.determine("J" + minutes, "glucose", 50);
        }

        assertThat(flagged(bench, Flag.REPLICATES_APART)).containsExactly("J1441");
    }

    @Test
    void aFailedBlankFlagsResultsUntilTheNextControlPasses() {
        Bench bench = calibrated(Bench.SUGARS, "glucose");
        bench.determine("before", "glucose", 50, 50);
        bench.run("blank", peak("glucose", 26));
        bench.determine("after", "glucose", 50, 50);
        bench.run("blank", peak("glucose", 25)); // exactly half the lowest level
        bench.determine("clean", "glucose", 50, 50);

        assertThat(flagged(bench, Flag.AFTER_FAILED_CONTROL)).containsExactly("after");
        assertThat(bench.facts(Check.class)).extracting(Check::passed).containsExactly(false, true);
    }

    @Test
    void aFailedSpikeOrControlFlagsTheResultsAfterItButNotItself() {
        Bench bench = calibrated(Bench.ANIONS, "nitrate");
        bench.determine("J", "nitrate", 50, 50);
        bench.determine("J+", "nitrate", 70, 70)
                .forEach(run -> run.put("role", "spike")
                        .put("spikeOf", "J")
                        .putObject("added")
                        .put("nitrate", 50));
        control(bench, "warning", 56); // 12 % over 4.2 % is 2.86 σ
        bench.determine("between", "nitrate", 50, 50);
        control(bench, "action", 57);
        bench.determine("last", "nitrate", 50, 50);

        assertThat(flagged(bench, Flag.AFTER_FAILED_CONTROL)).containsExactly("warning", "last");
    }

    @Test
    void aLevelOffTheLineShowsInTheSinglePointValue() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose").get(1).withObject("/peaks/0").put("area", 42); // 0.5 g/L, 16 % low
        bench.determine("low", "glucose", 6, 6);
        bench.determine("high", "glucose", 40, 40);

        assertThat(flagged(bench, Flag.SINGLE_POINT_DIFFERS)).containsExactly("low");
        assertThat(Bench.reading(bench.entry("low", "glucose").determinations().get(0))
                        .singlePoint())
                .isEqualTo("7.143"); // 60 × 0.5 / 42 × 10
    }

    @Test
    void aDyeCalibrationWithNoAssayOfItsStockIsFlagged() {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.determine("nominal", "E102", 50, 50);
        bench.calibrate("assayed", "E102")
                .forEach(run -> run.putObject("stock")
                        .putObject("E102")
                        .put("absorbance", 0.45)
                        .put("pathCm", 1)
                        .put("dilution", 10));
        bench.determine("assayed", "E102", 50, 50);

        assertThat(flagged(bench, Flag.NOMINAL_CONCENTRATIONS)).containsExactly("nominal");
    }

    @Test
    void aDyeUpToTwiceTheTopLevelIsOnlyFlagged() {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.determine("top", "E102", 100, 100);
        bench.determine("twice", "E102", 200, 200);

        assertThat(flagged(bench, Flag.ABOVE_CALIBRATION_RANGE)).containsExactly("twice");
        assertThat(bench.entry("twice", "E102").status()).isEqualTo(Status.REPORTED);
    }

    @Test
    void anUndilutedSugarUnderTheLowestLevelIsOnlyFlagged() {
        Bench bench = calibrated(Bench.SUGARS, "sorbitol");
        bench.inject("neat", 1, peak("sorbitol", 40));
        bench.inject("neat", 1, peak("sorbitol", 40));
        bench.determine("diluted", "sorbitol", 4, 4);

        assertThat(flagged(bench, Flag.BELOW_CALIBRATION_RANGE)).containsExactly("neat");
        assertThat(bench.entry("diluted", "sorbitol").reason()).isEqualTo(Reason.BELOW_CALIBRATION_RANGE);
    }

    @Test
    void aFailedCheckFlagsAndListsTheResultsSinceTheLastPassedOne() {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.determine("vouched", "E102", 50, 50);
        bench.solution("check", 4, 1.1, "E102"); // exactly on the limit
        bench.determine("A", "E102", 50, 50);
        bench.determine("B", "E102", 50, 50);
        bench.solution("check", 4, 0.85, "E102");
        bench.determine("held", "E102", 50, 50);

        assertThat(flagged(bench, Flag.BEFORE_FAILED_CHECK)).containsExactly("A", "B");
        assertThat(bench.entry("A", "E102").status()).isEqualTo(Status.REPORTED);
        assertThat(bench.entry("held", "E102").reason()).isEqualTo(Reason.CALIBRATION_UNSTABLE);
        assertThat(bench.alerts(Rule.CALIBRATION_STABILITY))
                .extracting(Alert::affectedSamples, Alert::clause, Alert::message)
                .containsExactly(tuple(
                        List.of("A", "B"),
                        "GOST 34229-2017, 6.6",
                        "Tartrazine (E102): check r18 reads 15 % off its true concentration; the limit is 10 %."));
    }

    @Test
    void aCarotenoidCheckOnOneAnalyteCastsDoubtOnAll() {
        var bench = new Bench(Bench.CAROTENOIDS);
        bench.calibrate("cal", "lutein", "lycopene");
        bench.determine("J", "lycopene", 50, 50);
        bench.solution("check", 2, 0.8, "lutein");

        assertThat(bench.entry("J", "lycopene").flags()).contains(Flag.BEFORE_FAILED_CHECK);
        assertThat(bench.alerts(Rule.CALIBRATION_STABILITY))
                .extracting(Alert::analyte, Alert::affectedSamples)
                .containsExactly(tuple("lutein", List.of("J")));
    }

    @Test
    void aDyeThatShowsOneOfItsTwoPeaksIsFlagged() {
        var bench = new Bench(Bench.DYES);
        bench.calibrate("cal", "E104")
                .forEach(run -> run.withArray("peaks")
                        .add(peak("E104", run.at("/peaks/0/area").asDouble() / 4, 13)));
        for (int i = 0; i < 2; i++) {
            bench.inject("both", 10, peak("E104", 400, 10), peak("E104", 100, 13));
            bench.inject("one", 10, peak("E104", 400, 10), peak(null, 100, 13));
        }

        assertThat(flagged(bench, Flag.FEWER_PEAKS_THAN_CALIBRATED)).containsExactly("one");
    }

    private static void control(Bench bench, String sample, double value) {
        bench.determine(sample, "nitrate", value, value)
                .forEach(run -> run.put("role", "control")
                        .put("material", "CRM")
                        .putObject("certified")
                        .put("nitrate", 50));
    }

    private static Bench calibrated(String method, String analyte) {
        var bench = new Bench(method);
        bench.calibrate("cal", analyte);
        return bench;
    }

    private static List<String> flagged(Bench bench, Flag flag) {
        return bench.facts(Result.class).stream()
                .filter(result -> result.analytes().get(0).flags().contains(flag))
                .map(Result::sample)
                .toList();
    }
}
