package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.checks;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GOST R 53766 and GOST R 55339, 9.3, and the rule for blanks. */
class SpikeAndBlankTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # (9): |150 − 80 − added|. δ is 10 %, and √(15² + 8²) = 17.
            # (10): 0.84 of that in the laboratory's own control
            nitrate, 80, 150, 84.28, false, passed 14.28 against 14.28
            nitrate, 80, 150, 84.29, false, failed 14.29 against 14.28
            nitrate, 80, 150, 55.72, false, passed 14.28 against 14.28
            nitrate, 80, 150, 55.71, false, failed 14.29 against 14.28
            # (11): all of it in an external one
            nitrate, 80, 150, 87,    true,  passed 17 against 17
            nitrate, 80, 150, 87.01, true,  failed 17.01 against 17
            # Each value takes the δ of its own band: √((5 % × 80)² + (12 % × 40)²) = 6.2482
            glucose, 40, 80,  46,    false, failed 6 against 5.2485
            glucose, 40, 80,  46,    true,  passed 6 against 6.2482
            """)
    void recoveryPassesUpToTheControlLimit(
            String analyte, double sample, double spiked, double added, boolean external, String check) {
        Bench bench = calibrated(analyte);
        bench.determine("J", analyte, sample, sample);
        spike(bench, "J+", analyte, spiked, added).forEach(run -> run.put("external", external));

        assertThat(checks(bench, Rule.SPIKE_RECOVERY)).isEqualTo(analyte + " " + check);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # An addition of 50 to 150 % of the 40 that the sample holds
            20,    none
            19.99, warning 49.975 against 50
            60,    none
            60.01, warning 150.025 against 150
            """)
    void theAdditionMustSuitTheSample(double added, String alert) {
        Bench bench = calibrated("nitrate");
        bench.determine("J", "nitrate", 40, 40);
        spike(bench, "J+", "nitrate", 40 + added, added);

        assertThat(alerts(bench, Rule.SPIKE_AMOUNT)).isEqualTo(alert);
        assertThat(checks(bench, Rule.SPIKE_RECOVERY)).startsWith(alert.equals("none") ? "nitrate passed 0" : "none");
    }

    @Test
    void aSampleUnderTheRangeCountsAsZeroAndTakesAnyAddition() { // |50 − 0 − 47| against 0.84 × 5
        Bench bench = calibrated("nitrate");
        bench.determine("J", "nitrate", 4, 4);
        spike(bench, "J+", "nitrate", 50, 47);

        assertThat(checks(bench, Rule.SPIKE_RECOVERY)).isEqualTo("nitrate passed 3 against 4.2");
    }

    @ParameterizedTest
    @CsvSource({"40, 70", "70, 40"})
    void aResultAboveTheRangeIsNotJudged(double sample, double spiked) { // sorbitol's range ends at 60
        Bench bench = calibrated("sorbitol");
        bench.determine("J", "sorbitol", sample, sample);
        spike(bench, "J+", "sorbitol", spiked, 30);

        assertThat(alerts(bench, Rule.SPIKE_AMOUNT)).isEqualTo("warning");
        assertThat(checks(bench, Rule.SPIKE_RECOVERY)).isEqualTo("none");
    }

    @Test
    void aSpikeInOtherUnitsThanItsSampleIsNotJudged() {
        Bench bench = calibrated("nitrate");
        bench.determine("J", "nitrate", 40, 40).forEach(Examples::byMass);
        spike(bench, "J+", "nitrate", 80, 40);

        assertThat(bench.alerts(Rule.SPIKE_AMOUNT)).extracting(Alert::cause).containsExactly(Alert.Cause.MIXED_UNITS);
    }

    @Test
    void aSpikeWaitsForItsSampleToBeFinal() {
        Bench bench = calibrated("nitrate");
        bench.determine("J", "nitrate", 60);
        spike(bench, "J+", "nitrate", 80, 30);
        assertThat(checks(bench, Rule.SPIKE_RECOVERY)).isEqualTo("none");

        bench.determine("J", "nitrate", 60);
        assertThat(checks(bench, Rule.SPIKE_RECOVERY)).isEqualTo("nitrate failed 10 against 8.4");
    }

    @Test
    void aSecondFailureInARowCallsForAction() {
        Bench bench = calibrated("nitrate");
        bench.determine("J", "nitrate", 60, 60);
        spike(bench, "first", "nitrate", 80, 30);
        spike(bench, "not-judged", "nitrate", 80, 20);
        spike(bench, "second", "nitrate", 80, 30);
        spike(bench, "passed", "nitrate", 90, 30);
        spike(bench, "anew", "nitrate", 80, 30);

        assertThat(bench.alerts(Rule.SPIKE_RECOVERY))
                .extracting(Alert::subject, Alert::severity)
                .containsExactly(
                        tuple("first", Severity.WARNING),
                        tuple("second", Severity.ACTION),
                        tuple("anew", Severity.WARNING));
    }

    @ParameterizedTest
    @CsvSource({
        // Half the lowest level
        "glucose, 25, passed 0.25 against 0.25", "glucose, 25.1, failed 0.251 against 0.25",
        "sulfate, 50, passed 0.5 against 0.5", "sulfate, 50.1, failed 0.501 against 0.5",
        "E102, 25, passed 0.25 against 0.25", "E102, 25.1, failed 0.251 against 0.25",
        "lutein, 49.9, passed 0.499 against 0.5", "lutein, 50.1, failed 0.501 against 0.5"
    })
    void aBlankMayReadHalfTheLowestLevel(String analyte, double area, String check) {
        Bench bench = calibrated(analyte);
        bench.run("blank", peak(analyte, area));

        assertThat(checks(bench, Rule.BLANK)).isEqualTo(analyte + " " + check);
    }

    private static List<ObjectNode> spike(Bench bench, String id, String analyte, double found, double added) {
        List<ObjectNode> runs = bench.determine(id, analyte, found, found);
        runs.forEach(run ->
                run.put("role", "spike").put("spikeOf", "J").putObject("added").put(analyte, added));
        return runs;
    }
}
