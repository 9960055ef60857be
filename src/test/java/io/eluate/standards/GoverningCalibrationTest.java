package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.standards.Examples.standard;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Reason;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which calibration an injection is read against, and when it is held instead. */
class GoverningCalibrationTest {
    @Test
    void aSampleBeforeAnyCalibrationIsHeld() {
        var bench = new Bench(Bench.SUGARS);
        bench.determine("J", "glucose", 50, 50);
        bench.calibrate("cal", "glucose");

        assertThat(outcome(bench, "J", "glucose")).isEqualTo("held no-calibration");
        assertThat(bench.entry("J", "glucose").determinations())
                .extracting(Determination::value)
                .containsOnlyNulls();
        assertThat(bench.alerts(Rule.NO_CALIBRATION))
                .extracting(Alert::subject, Alert::analyte, Alert::severity)
                .containsExactly(tuple("J", null, Severity.WARNING));
    }

    @Test
    void anIncompleteOrRejectedCalibrationNeverFallsBackOnAnOlderOne() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("older", "glucose");
        standard(bench, 1, peak("glucose", 1600));
        bench.determine("J", "glucose", 50, 50);
        assertThat(outcome(bench, "J", "glucose")).isEqualTo("held calibration-incomplete");
        assertThat(alerts(bench, Rule.NO_CALIBRATION)).isEqualTo("warning");

        standard(bench, 2, peak("glucose", 50));
        standard(bench, 3, peak("glucose", 100));
        standard(bench, 4, peak("glucose", 500));
        assertThat(outcome(bench, "J", "glucose")).isEqualTo("held calibration-rejected");
        assertThat(alerts(bench, Rule.NO_CALIBRATION)).isEqualTo("none");
    }

    @Test
    void anInjectionAddedLaterRefitsTheLineAndRevisesItsResults() {
        Bench bench = calibrated("glucose");
        bench.determine("J", "glucose", 50, 50);
        standard(bench, 1, peak("glucose", 1616)); // k = (27325 + 16 × 1616) / (273.25 + 256) = 100.48370

        assertThat(outcome(bench, "J", "glucose")).isEqualTo("reported 49.76");
        assertThat(bench.entry("J", "glucose").determinations())
                .allSatisfy(
                        it -> assertThat(Bench.reading(it).function().slope()).isCloseTo(100.48370, within(1e-5)));
    }

    @Test
    void aCalibrationContainsAnAnalyteThatItNamesButDoesNotShow() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose").get(0).putObject("concentrations").put("sucrose", 16);
        bench.determine("J", "glucose", 50, 50);

        assertThat(bench.facts(Result.class).get(0).analytes())
                .extracting(ResultEntry::analyte, ResultEntry::reason)
                .containsExactly(tuple("sucrose", Reason.CALIBRATION_INCOMPLETE), tuple("glucose", null));
    }

    @Test
    void maintenanceEndsACalibration() {
        Bench bench = calibrated("E102");
        bench.determine("before", "E102", 50, 50);
        bench.run("maintenance");
        bench.determine("after", "E102", 50, 50);

        assertThat(outcome(bench, "before", "E102")).isEqualTo("reported 50.0");
        assertThat(outcome(bench, "after", "E102")).isEqualTo("held no-calibration");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glucose", "nitrate", "E102"})
    void sugarsAnionsAndDyesStayCalibrated(String analyte) {
        Bench bench = calibrated(analyte);
        bench.pause(Duration.ofDays(400));
        bench.determine("J", analyte, 50, 50);

        assertThat(bench.entry("J", analyte).status()).isEqualTo(Status.REPORTED);
        assertThat(bench.facts(Calibration.class).get(0).expiresAt()).isNull();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST 33277, 8.2: a month, counted in UTC, and cut to the last day of a shorter one
            2025-03-15T08:00:00Z,      2025-04-15T08:00:00Z
            2025-01-31T08:00:00Z,      2025-02-28T08:00:00Z
            2024-01-31T08:00:00Z,      2024-02-29T08:00:00Z
            2025-03-01T01:00:00+03:00, 2025-03-28T22:00:00Z
            """)
    void aCarotenoidCalibrationLastsAMonthToTheSecond(OffsetDateTime start, Instant end) {
        var bench = new Bench(Bench.CAROTENOIDS);
        List<ObjectNode> standards = bench.calibrate("cal", "lutein");
        for (int i = 0; i < standards.size(); i++) {
            standards.get(i).put("acquiredAt", start.plusMinutes(i).toString());
        }
        injectAt(bench, "on-time", end.minusSeconds(600), end);
        assertThat(bench.facts(Calibration.class).get(0).expiresAt()).isEqualTo(end);
        assertThat(outcome(bench, "on-time", "lutein")).isEqualTo("reported 50.0");
        assertThat(alerts(bench, Rule.CALIBRATION_EXPIRED)).isEqualTo("none");

        injectAt(bench, "late", end.plusSeconds(1));
        assertThat(outcome(bench, "late", "lutein")).isEqualTo("held calibration-expired");
        assertThat(alerts(bench, Rule.CALIBRATION_EXPIRED)).isEqualTo("action");
    }

    private static void injectAt(Bench bench, String sample, Instant... times) {
        for (Instant time : times) {
            bench.determine(sample, "lutein", 50).get(0).put("acquiredAt", time.toString());
        }
    }
}
