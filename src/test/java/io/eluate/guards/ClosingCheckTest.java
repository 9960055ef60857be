package io.eluate.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Fault;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import io.eluate.testing.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosingCheckTest {
    private final Day day = new Day("closingCheck: true");

    @Test
    void aResultWaitsForTheCheckThatFollowsIt() {
        day.juice("J", 30);
        day.bench.run("blank");
        assertThat(day.glucose("J"))
                .extracting(ResultEntry::status, ResultEntry::reason)
                .containsExactly(Status.PENDING, Reason.AWAITING_CLOSING_CHECK);

        day.check(1);
        day.check(0.5);
        assertThat(day.glucose("J").value()).isEqualByComparingTo("30");
    }

    @Test
    void aFailedCheckHoldsItForGood() {
        day.juice("J", 30);
        day.check(0.5);
        day.check(1);

        assertThat(day.glucose("J").reason()).isEqualTo(Reason.CLOSING_CHECK_FAILED);
        assertThat(day.glucose("J").diagnosis().runs()).containsExactly("r7");
    }

    @Test
    void soDoesANewCalibrationOrMaintenanceThatComesFirst() {
        day.juice("J", 30);
        day.calibrate("next");
        day.check(1);
        day.juice("K", 30);
        day.bench.run("maintenance");

        assertThat(List.of(day.glucose("J"), day.glucose("K")))
                .extracting(ResultEntry::status, ResultEntry::reason)
                .containsOnly(tuple(Status.HELD, Reason.NO_CLOSING_CHECK));
        assertThat(day.glucose("J").diagnosis().runs()).containsExactly("r7");
    }

    @Test
    void aCheckClosesOnlyTheAnalytesThatItIsJudgedOn() {
        day.juice("J", 30);
        day.check(1).putObject("concentrations").put("glucose", 4);

        assertThat(day.fault("J")).isNull();
        assertThat(day.fructose("J").reason()).isEqualTo(Reason.AWAITING_CLOSING_CHECK);
    }

    @Test
    void anInjectionThatIsUnusableAnywaySaysWhy() {
        day.juice("J", 400);

        assertThat(day.glucose("J").diagnosis().message())
                .isEqualTo("The solution of run r6 reads 20, and the calibration reaches 16.");
    }

    @Test
    void cocoaHasNoCheckToWaitFor() {
        assertThatThrownBy(() -> Settings.of(Bench.COCOA, "closingCheck: true"))
                .hasMessageContaining("closingCheck")
                .hasMessageContaining("does not apply");
        assertThatThrownBy(() -> Settings.of(Bench.SUGARS, "overdueHolds: [control-overdue]"))
                .hasMessageContaining("spikeEverySamples");
    }

    @ParameterizedTest
    @CsvSource({"21.0, ", "21.1, NEXT_CHECK_OFF_TIME"})
    void aCheckThatIsOffItsTimesVouchesOnlyForNamedPeaks(double fructoseMin, Fault expected) {
        day.pair("by-time", Bench.unnamed(10, 150));
        day.juice("named", 30);
        ((ObjectNode) day.check(1).at("/peaks/1")).put("retentionMin", fructoseMin);

        assertThat(day.fault("by-time")).isEqualTo(expected);
        assertThat(day.fault("named")).isNull();
        assertThat(day.fructose("named").status()).isEqualTo(expected == null ? Status.NOT_DETECTED : Status.HELD);
    }

    @Test
    void soDoesOneWhoseUnnamedPeaksLeaveOneOfItsAnalytesWithout() {
        day.pair("J", Bench.unnamed(10, 150));
        ObjectNode check = day.bench
                .run("check", Bench.unnamed(10, 400), Bench.unnamed(26, 400))
                .put("level", 4);
        assertThat(day.fault("J")).isEqualTo(Fault.NEXT_CHECK_OFF_TIME);

        check.putObject("concentrations").put("glucose", 4);
        assertThat(day.fault("J")).isNull();
    }
}
