package io.eluate.standards;

import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.checks;
import static io.eluate.standards.Examples.figure;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.standards.Examples.standard;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A calibration solution read as an unknown: the limits, and what failed checks do to later results. */
class StabilityTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # Sugars: 0.84 × the upper band's δ of 4, 5, 6 and 10
            sucrose,       4, 3.36
            glucose,       4, 4.2
            fructose,      4, 5.04
            sorbitol,      3, 8.4
            # Anions: 0.84 × δ of 12 and 10
            chloride,      2, 10.08
            nitrate,       2, 8.4
            phosphate,     2, 8.4
            sulfate,       2, 8.4
            # GOST 34229, 6.6
            E102,          4, 10
            E133,          5, 10
            # GOST 33277, 8.3: half the δ of the true concentration, 5 at level 3 and 10.1 at level 2
            beta-carotene, 3, 12.5
            beta-carotene, 2, 6.5
            lutein,        3, 14
            lutein,        2, 7.5
            lycopene,      3, 12.5
            lycopene,      2, 6.5
            """)
    void aCheckPassesUpToItsLimitOnEitherSide(String analyte, int level, BigDecimal limit) {
        Bench bench = calibrated(analyte);
        double on = limit.doubleValue();
        for (double percent : new double[] {on, -on, on + 0.001, -on - 0.001}) {
            bench.solution("check", level, 1 + percent / 100, analyte);
        }

        String over = figure(limit.add(new BigDecimal("0.001")));
        assertThat(checks(bench, Rule.CALIBRATION_STABILITY))
                .isEqualTo(
                        "%1$s passed %2$s against %2$s; %1$s passed %2$s against %2$s; %1$s failed %3$s against %2$s; %1$s failed %3$s against %2$s"
                                .formatted(analyte, limit, over));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Each check is a level, and + if it passes or − if it fails.
            glucose, 4+,          ,                       true
            glucose, 4−,          WARNING,                false
            glucose, 4− 4+,       WARNING,                true
            glucose, 4− 3+,       WARNING,                false
            glucose, 4− 3− 4+,    WARNING WARNING,        false
            glucose, 4− 3− 4+ 3+, WARNING WARNING,        true
            glucose, 4− 4+ 4− 4+, WARNING WARNING,        true
            glucose, 4− 4− 4+,    WARNING ACTION,         false
            glucose, 4− 3+ 4− 3−, WARNING ACTION ACTION,  false
            nitrate, 2− 2+,       WARNING,                true
            nitrate, 2− 2− 2+,    WARNING ACTION,         false
            # GOST 33277, 8.3
            lutein,  2− 2+,       WARNING,                true
            lutein,  2− 2− 2+,    WARNING ACTION,         false
            # GOST 34229, 6.6: no second chance
            E102,    4− 4+,       ACTION,                 false
            """)
    void aFailureHoldsUntilItsLevelPassesAndASecondInARowVoids(
            String analyte, String checks, String severities, boolean released) {
        Bench bench = calibrated(analyte);
        for (String check : checks.split(" ", -1)) {
            bench.solution("check", check.charAt(0) - '0', check.endsWith("+") ? 1 : 0.8, analyte);
        }
        bench.determine("J", analyte, 50, 50);

        assertThat(bench.alerts(Rule.CALIBRATION_STABILITY))
                .extracting(alert -> alert.severity().name())
                .containsExactly(severities == null ? new String[0] : severities.split(" ", -1));
        assertThat(bench.entry("J", analyte).reason()).isEqualTo(released ? null : Reason.CALIBRATION_UNSTABLE);
    }

    @Test
    void aNewCalibrationStartsCleanButOnlyForTheDyesInIt() {
        Bench bench = calibrated("E102", "E110");
        bench.solution("check", 4, 0.8, "E102", "E110");
        bench.calibrate("new", "E102");
        bench.determine("J", "E102", 50, 50);

        assertThat(outcome(bench, "J", "E102")).isEqualTo("reported 50.0");
        assertThat(outcome(bench, "J", "E110")).isEqualTo("held calibration-unstable");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            glucose, fructose, glucose passed 0 against 4.2, fructose failed 100 against 5.04
            nitrate, sulfate,  nitrate passed 0 against 8.4, sulfate failed 100 against 8.4
            """)
    void aSugarOrAnionThatACheckLacksMeasuresZeroAndIsHeldAlone(
            String shown, String absent, String passed, String failed) {
        Bench bench = calibrated(shown, absent);
        bench.solution("check", 3, 1, shown);
        bench.determine("J", shown, 50, 50);

        assertThat(checks(bench, Rule.CALIBRATION_STABILITY)).contains(passed, failed);
        assertThat(bench.entry("J", shown).status()).isEqualTo(Status.REPORTED);
        assertThat(outcome(bench, "J", absent)).isEqualTo("held calibration-unstable");
    }

    @Test
    void aCheckOfDyesJudgesThoseThatItShowsOrAllIfItShowsNone() {
        Bench some = calibrated("E102", "E110");
        some.solution("check", 4, 1, "E102");
        Bench none = calibrated("E102", "E110");
        none.run("check", peak("other", 100, 3)).put("level", 4);

        assertThat(checks(some, Rule.CALIBRATION_STABILITY)).isEqualTo("E102 passed 0 against 10");
        assertThat(checks(none, Rule.CALIBRATION_STABILITY))
                .isEqualTo("E102 failed 100 against 10; E110 failed 100 against 10");
    }

    @Test
    void oneCarotenoidHoldsAndReleasesThemAll() { // GOST 33277, 8.3
        Bench bench = calibrated("lutein", "lycopene");
        bench.solution("check", 2, 0.8, "lutein");
        bench.determine("held", "lycopene", 50, 50);
        bench.run("check", peak("lycopene", 1010)).put("level", 2);
        bench.determine("released", "lutein", 50, 50);

        assertThat(outcome(bench, "held", "lycopene")).isEqualTo("held calibration-unstable");
        assertThat(outcome(bench, "released", "lutein")).isEqualTo("reported 50.0");
    }

    @Test
    void aCheckThatStatesConcentrationsIsJudgedOnThoseAlone() { // 4.1 against 4.2
        Bench bench = calibrated("glucose", "fructose");
        bench.run("check", peak("glucose", 410))
                .put("level", 4)
                .putObject("concentrations")
                .put("glucose", 4.2);

        assertThat(checks(bench, Rule.CALIBRATION_STABILITY)).isEqualTo("glucose passed 2.381 against 4.2");
    }

    @Test
    void otherwiseTheTruthIsTheCalibrationsLevelAndFailingThatTheNominalOne() {
        var bench = new Bench(Bench.SUGARS);
        standard(bench, 1, peak("glucose", 1600));
        standard(bench, 2, peak("glucose", 50));
        standard(bench, 4, peak("glucose", 500)).putObject("concentrations").put("glucose", 5);
        standard(bench, 7, peak("glucose", 800)).putObject("concentrations").put("glucose", 8);
        bench.run("check", peak("glucose", 510)).put("level", 4);
        bench.run("check", peak("glucose", 103)).put("level", 3);

        assertThat(checks(bench, Rule.CALIBRATION_STABILITY))
                .isEqualTo("glucose passed 2 against 4.2; glucose passed 3 against 4.2");
    }

    @Test
    void aCheckIsJudgedAgainstAnExpiredCalibrationButNotAnIncompleteOne() {
        Bench expired = calibrated("lutein");
        expired.pause(Duration.ofDays(40));
        expired.solution("check", 3, 1.1, "lutein");
        var incomplete = new Bench(Bench.CAROTENOIDS);
        standard(incomplete, 3, peak("lutein", 500));
        incomplete.solution("check", 3, 1.1, "lutein");

        assertThat(checks(expired, Rule.CALIBRATION_STABILITY)).isEqualTo("lutein passed 10 against 14");
        assertThat(checks(incomplete, Rule.CALIBRATION_STABILITY)).isEqualTo("none");
    }
}
