package io.eluate.guards;

import static io.eluate.guards.Day.id;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Check;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailedControlsTest {

    @Test
    void aControlThatVanishesIsAPointAtTheLimit() {
        var day = new Day();
        day.control("good", 30, 30);
        day.control("gone", 0, 30);
        day.control("trace", 0, 0.3);

        // (0.3 − 30) / (30 × 0.84 × 16 % / 2.8)
        assertThat(day.bench.facts(Check.class))
                .extracting(
                        Check::subject, Check::passed, check -> check.observed().doubleValue())
                .containsExactly(tuple("good", true, 0.0), tuple("gone", false, -20.625));
        assertThat(day.bench.alerts(Rule.CHART_PRECISION)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"300, 1", "650, 0"})
    void soIsOneAboveTheRange(double certified, int points) {
        var day = new Day();
        day.control("QC", 175, certified)
                .forEach(run -> run.withArray("preparation").addObject().put("factor", 4));

        assertThat(day.glucose("QC").status()).isEqualTo(Status.ABOVE_RANGE);
        assertThat(day.bench.facts(Check.class)).hasSize(points);
    }

    @Test
    void aFailureCastsDoubtBackToTheLastPass() {
        var day = new Day();
        day.juice("vouched", 30);
        day.control("good", 30, 30);
        day.juice("A", 30);
        day.control("bad", 15, 30);
        day.juice("B", 30);
        ObjectNode blank = day.bench.run("blank", peak("glucose", 100));
        day.juice("after", 30);

        assertThat(day.flagged(Flag.BEFORE_FAILED_CONTROL)).containsExactly("A", "bad", "B");
        assertThat(day.flagged(Flag.AFTER_FAILED_CONTROL)).containsExactly("B", "after");
        assertThat(day.bench.facts(Alert.class))
                .filteredOn(alert -> alert.affectedSamples() != null)
                .extracting(Alert::subject, Alert::affectedSamples)
                .containsExactly(tuple("bad", List.of("A")), tuple(id(blank), List.of("A", "B", "bad")));
    }

    @Test
    void orElseToTheCalibration() {
        var day = new Day();
        day.control("good", 30, 30);
        day.juice("earlier", 30);
        day.calibrate("next");
        day.juice("J", 30);
        day.spike("S", "J", 32);

        assertThat(day.flagged(Flag.BEFORE_FAILED_CONTROL)).containsExactly("J");
        assertThat(day.bench.alerts(Rule.SPIKE_RECOVERY))
                .extracting(Alert::affectedSamples)
                .containsExactly(List.of("J"));
    }

    @Test
    void aSpikeOfNoKnownSampleIsToldOfOnceItIsFinal() {
        var day = new Day();
        day.juice("J-1", 30);
        day.spike("matched", "J-1", 50);
        day.spike("S", "J1", 50);
        day.spike("unfinished", "J1", 50).get(1).put("excluded", "bubble");

        assertThat(day.bench.alerts(Rule.SPIKE_UNMATCHED))
                .extracting(
                        Alert::subject,
                        Alert::severity,
                        alert -> alert.diagnosis().found())
                .containsExactly(tuple("S", Severity.WARNING, "J1"));
    }

    @Test
    void aControlBeyondTheActionLineCanVoidTheCalibrationOfItsAnalyte() {
        var day = new Day("failedControlHolds: true");
        day.control("good", 30, 30);
        day.juice("before", 30);
        day.control("bad", 15, 30);
        day.check(1);
        day.control("too-late", 30, 30);
        day.juice("after", 30);
        day.calibrate("next");
        day.juice("recalibrated", 30);

        assertThat(Stream.of("before", "bad", "too-late", "after", "recalibrated")
                        .map(day::fault))
                .containsExactly(null, null, Fault.VOIDED_BY_CONTROL, Fault.VOIDED_BY_CONTROL, null);
        assertThat(day.glucose("after").diagnosis().subject()).isEqualTo("bad");
        assertThat(day.fructose("after").status()).isEqualTo(Status.NOT_DETECTED);
        assertThat(day.bench.facts(Check.class)).extracting(Check::subject).doesNotContain("too-late");
    }

    @Test
    void theNextCalibrationCanBeVoidedInItsTurn() {
        var day = new Day("failedControlHolds: true");
        day.control("bad", 15, 30);
        day.calibrate("next");
        day.juice("before", 30);
        day.control("bad-again", 15, 30);
        day.juice("after", 30);

        assertThat(day.fault("before")).isNull();
        assertThat(day.fault("after")).isEqualTo(Fault.VOIDED_BY_CONTROL);
        assertThat(day.glucose("after").diagnosis().subject()).isEqualTo("bad-again");
    }

    @Test
    void aSpikeVoidsItOnlyAtTheSecondFailureAndNeverItsOwnSample() {
        var day = new Day("failedControlHolds: true");
        day.juice("J", 30);
        day.spike("first", "J", 32);
        day.control("between", 30, 30);
        day.spike("second", "K", 32);
        day.juice("K", 30);
        day.juice("after", 30);

        assertThat(Stream.of("between", "second", "K", "after").map(day::fault))
                .containsExactly(null, null, null, Fault.VOIDED_BY_CONTROL);
    }

    @Test
    void aControlThatIsHeldCountsForNothing() {
        var day = new Day("failedControlHolds: true");
        day.juice("J", 30);
        day.control("bad", 15, 30);
        day.spike("held", "J", 32);
        day.calibrate("next");
        day.spike("first", "J", 32);
        day.juice("after", 30);

        assertThat(day.fault("after")).isNull();
    }

    @Test
    void aSpikeFallsDueAfterSoManySamples() {
        var day = new Day("spikeEverySamples: 2");
        day.bench.inject("A", 20, peak("glucose", 150));
        day.juice("B", 30);
        day.control("QC", 30, 30);
        day.juice("C", 30);
        day.bench.inject("A", 20, peak("glucose", 150));
        day.spike("S", "A", 50);
        day.juice("D", 30);

        assertThat(day.flagged(Flag.CONTROL_OVERDUE)).containsExactly("C");
    }

    @ParameterizedTest
    @CsvSource({"controlEverySamples, CONTROL_DUE", "spikeEverySamples, SPIKE_DUE"})
    void andAfterMaintenanceWhichCanHoldResults(String setting, Fault expected) {
        var day = new Day(setting + ": 10, overdueHolds: [control-overdue]");
        day.juice("before", 30);
        day.bench.run("maintenance");
        day.calibrate("next");
        day.juice("held", 30);
        day.control("QC", 30, 30);
        day.spike("S", "before", 50);
        day.juice("after", 30);

        assertThat(Stream.of("before", "held", "QC", "S", "after").map(day::fault))
                .containsExactly(null, expected, null, null, null);
    }

    @Test
    void aHeldResultNamesTheCheckThatHoldsIt() {
        var day = new Day();
        day.check(0.5);
        day.bench.solution("check", 1, 0.5, "glucose", "fructose");
        day.juice("both", 30);
        day.bench.solution("check", 3, 1, "glucose", "fructose");
        day.juice("still", 30);
        day.bench.solution("check", 1, 1, "glucose", "fructose");
        day.juice("one", 30);
        ObjectNode second = day.check(0.5);
        day.check(0.5);
        day.check(1);
        day.juice("void", 30);

        assertThat(Stream.of("both", "still", "one", "void")
                        .map(sample -> day.glucose(sample).diagnosis().message()))
                .containsExactly(
                        "Check r6 had failed, and levels 1, 4 had not passed since.",
                        "Check r6 had failed, and levels 1, 4 had not passed since.",
                        "A check had failed, and level 4 had not passed since.",
                        "Check " + id(second) + " had voided the calibration.");
    }

    @Test
    void aControlOrASpikeThatMustBeRepeatedSaysSo() {
        var day = new Day();
        day.control("empty", 30, 30).forEach(run -> run.putArray("peaks"));
        day.juice("J", 400);
        day.spike("too-strong", "J", 400);
        day.control("unfinished", 15, 30).get(1).put("excluded", "bubble");

        assertThat(day.bench.alerts(Rule.CONTROL_UNJUDGED))
                .extracting(Alert::subject, Alert::analyte)
                .containsExactly(tuple("empty", "glucose"), tuple("too-strong", "glucose"));
    }

    @Test
    void onlyTheInjectionsThatAnEntryRestsOnGiveItAFlag() {
        var day = new Day();
        day.juice("decided", 30);
        day.bench.inject("undecided", 20, peak("glucose", 150));
        day.control("good", 30, 30);
        day.bench.inject("decided", 20, peak("glucose", 150));
        day.bench.inject("undecided", 20, peak("glucose", 5000));
        day.bench.inject("waiting", 20, peak("glucose", 150));
        day.control("bad", 15, 30);

        assertThat(day.flagged(Flag.BEFORE_FAILED_CONTROL)).containsExactly("waiting");
    }
}
