package io.eluate.guards;

import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.Bench.unnamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeakIdentityTest {
    private final Day day = new Day();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n.a.",
                "N/A",
                "?",
                "-",
                "7",
                "Unknown",
                "unk 2",
                "Peak3",
                "peak #4",
                "Пик 1",
                "RT8.38",
                "Component 3",
                "***",
                "неизвестный"
            })
    void aNameThatOnlySaysUnknownIsNoName(String name) {
        day.pair("J", peak(name, 150, 10));

        assertThat(day.glucose("J").value()).isEqualByComparingTo("30");
        assertThat(day.glucose("J").flags()).containsExactly(Flag.IDENTIFIED_BY_TIME);
    }

    @ParameterizedTest
    @CsvSource({
        "10.1, 60, 10.29, 1400, RIVAL_PEAK", // under three times as far
        "10.1, 60, 10.30, 1400, ", // exactly three times
        "10.1, 5, 10.45, 150, RIVAL_PEAK", // the nearest is only on the lower limit
        "10.1, 5.1, 10.45, 150, ", // the nearest is over it
        "10.1, 150, 10.11, 5, ", // the other is not reportable
        "10.0, 60, 10.01, 1400, " // exactly on time
    })
    void aReportableRivalCastsDoubt(double near, double nearArea, double far, double farArea, Fault expected) {
        day.pair("J", unnamed(near, nearArea), unnamed(far, farArea), peak("fructose", 150, 20));

        assertThat(day.fault("J")).isEqualTo(expected == null && nearArea < 50 ? Fault.TOO_WEAK : expected);
        assertThat(day.fructose("J").status()).isEqualTo(Status.REPORTED);
    }

    @Test
    void theDoubtNamesTheRunAndItsPeaksOnceAndNoCheckClearsARival() {
        day.pair("J", unnamed(10.2, 60), unnamed(9.7, 1400));
        day.check(1);

        assertThat(day.glucose("J").diagnosis().message())
                .isEqualTo("In run r6, the peaks at 9.70 and 10.20 min could each be the same analyte.");
        assertThat(day.bench.alerts(Rule.DOUBTFUL_IDENTITY))
                .extracting(Alert::subject, Alert::analyte, Alert::severity)
                .containsExactly(tuple("r5", null, Severity.WARNING), tuple("r6", null, Severity.WARNING));
    }

    @Test
    void aRivalThatIsNamedAsAnotherCompoundIsNone() {
        day.pair("J", unnamed(10.2, 60), peak("xylose", 1400, 9.7));

        assertThat(day.glucose("J").value()).isEqualByComparingTo("12");
    }

    @ParameterizedTest
    @CsvSource({"10.11, 150, BETWEEN_TWO", "10.10, 150, ", "10.15, 4, "}) // glucose at 10, fructose at 10.4
    void aPeakBetweenTwoAnalytesIsNeithers(double time, double area, Fault expected) {
        day.standards.forEach(run -> ((ObjectNode) run.at("/peaks/1")).put("retentionMin", 10.4));
        day.pair("J", unnamed(time, area));

        assertThat(day.fault("J")).isEqualTo(expected);
        assertThat(day.fructose("J").status()).isEqualTo(expected == null ? Status.NOT_DETECTED : Status.REPEAT);
    }

    @Test
    void twoNearAnalytesThatBothHaveAPeakAreInNoDoubt() {
        day.standards.forEach(run -> ((ObjectNode) run.at("/peaks/1")).put("retentionMin", 10.4));
        day.pair("J", unnamed(10.15, 150), unnamed(10.45, 150));
        day.pair("named", peak("glucose", 150, 10.15));

        assertThat(day.fault("J")).isNull();
        assertThat(day.fructose("named").status()).isEqualTo(Status.NOT_DETECTED);
    }

    @ParameterizedTest
    @CsvSource({"10.6, 150, SHIFTED_TIMES", "8.5, 150, SHIFTED_TIMES", "11.51, 150, ", "10.6, 5, "})
    void aReportablePeakWithinFifteenPercentMayHaveDrifted(double time, double area, Fault expected) {
        day.pair("J", unnamed(time, area));

        assertThat(day.fault("J")).isEqualTo(expected);
        assertThat(day.fructose("J").reason()).isEqualTo(expected == null ? null : Reason.DOUBTFUL_IDENTITY);
    }

    @ParameterizedTest
    @CsvSource({
        "fructose, 20.0, 150, ", // on time, so nothing has moved
        ", 20.0, 150, ",
        ", 20.0, 5, SHIFTED_TIMES", // a speck is no witness
        "fructose, 21.2, 150, SHIFTED_TIMES", // moved by the same 6 %
        "fructose, 21.62, 150, SHIFTED_TIMES", // within 2 % of the moved time
        "fructose, 21.63, 150, "
    })
    void theOtherPeaksShowWhetherTheTimesHaveMoved(String name, double time, double area, Fault expected) {
        day.pair("J", unnamed(10.6, 150), name == null ? unnamed(time, area) : peak(name, area, time));

        assertThat(day.fault("J")).isEqualTo(expected);
    }

    @Test
    void aNamedPeakIsReportedWhateverTheOthersDo() {
        day.pair("J", unnamed(10.6, 150), peak("fructose", 150, 21.2));

        assertThat(day.fructose("J").value()).isEqualByComparingTo("30");
        assertThat(day.glucose("J").diagnosis().message()).contains("run r6", "10.60 min would be glucose, 6 %");
    }

    @ParameterizedTest
    @CsvSource({"1430, 10.2, ", "1431, 10.2, SHIFTED_TIMES", "0, 10.21, SHIFTED_TIMES"})
    void aCheckThatIsOnTimeWithinADayClearsAShift(int minutesLater, double checkTime, Fault expected) {
        day.bench.inject("J", 20, unnamed(10.6, 150));
        day.bench.pause(Duration.ofMinutes(minutesLater));
        ((ObjectNode) day.check(1).at("/peaks/0")).put("retentionMin", checkTime);

        assertThat(day.fault("J")).isEqualTo(expected == null ? Fault.AWAITING_REPLICATE : expected);
        assertThat(day.bench.alerts(Rule.DOUBTFUL_IDENTITY)).hasSize(expected == null ? 0 : 1);
    }

    @Test
    void onlyTheNextCheckUnderTheSameCalibrationClearsIt() {
        day.pair("empty", unnamed(10.6, 150));
        day.bench.run("check").put("level", 4);
        day.check(1);
        day.pair("recalibrated", unnamed(10.6, 150));
        day.calibrate("next");
        day.check(1);
        day.pair("cleared", unnamed(10.6, 150));
        day.bench.run("blank");
        day.check(1);

        assertThat(day.fault("empty")).isEqualTo(Fault.SHIFTED_TIMES);
        assertThat(day.fault("recalibrated")).isEqualTo(Fault.SHIFTED_TIMES);
        assertThat(day.glucose("cleared").status()).isEqualTo(Status.NOT_DETECTED);
        assertThat(day.flagged(Flag.CLEARED_BY_CHECK)).containsExactly("cleared");
    }

    @Test
    void timesInSecondsAreDoubtedAndNoCheckClearsThem() {
        day.pair("J", unnamed(603, 150));
        day.pair("late", unnamed(300, 150));
        day.check(1);

        assertThat(day.fault("J")).isEqualTo(Fault.OTHER_TIME_UNIT);
        assertThat(day.fault("late")).isNull();
    }

    @Test
    void soAreTheTimesOfACalibrationInSeconds() {
        day.standards.forEach(run -> run.get("peaks")
                .forEach(peak -> ((ObjectNode) peak)
                        .put("retentionMin", 60 * peak.get("retentionMin").asDouble())));
        day.pair("J", unnamed(10, 150));
        day.pair("speck", unnamed(10, 1));
        day.pair("front", unnamed(10, 150), unnamed(600, 150));

        assertThat(day.fault("J")).isEqualTo(Fault.OTHER_TIME_UNIT);
        assertThat(day.fault("speck")).isNull();
        assertThat(day.fault("front")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "Glukose, , OTHER_NAME",
        "glucsoe, 11.5, OTHER_NAME",
        "Глюкоэа, , OTHER_NAME",
        "Glukose, 11.6, ",
        "Glucose (RID), 10.4, OTHER_NAME",
        "Glucose_1, , OTHER_NAME",
        "Gluc, , OTHER_NAME",
        "Glu, , ",
        "glucose-6-phosphate, , ",
        "galactose, , ",
        "maltose, 10.2, OTHER_NAME",
        "maltose, 10.21, "
    })
    void aMisspeltNameIsNeverTakenForAbsence(String name, Double time, Fault expected) {
        day.pair("J", time == null ? peak(name, 150) : peak(name, 150, time));

        assertThat(day.fault("J")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "gost-r-55339, nitrate, nitrite, NOT_DETECTED",
        "gost-r-55339, nitrate, нитрит, NOT_DETECTED",
        "gost-r-55339, nitrate, nitrrate, REPEAT",
        "gost-r-55339, nitrate, nitrade, REPEAT",
        "gost-33277, beta-carotene, α-carotene, NOT_DETECTED",
        "gost-33277, lycopene, lycopin, NOT_DETECTED",
        "gost-r-55339, chloride, chlorite, NOT_DETECTED",
        "gost-34229, E129, Allura Red (E129), REPEAT",
        "gost-34229, E122, E123, NOT_DETECTED",
        "gost-r-53766, sorbitol, C6H14O5, NOT_DETECTED"
    })
    void aCompoundWhoseNameIsOneLetterAwayIsNoMisspelling(String method, String analyte, String name, Status expected) {
        var bench = new Bench(method);
        bench.calibrate("cal", analyte);
        bench.determine("J", name, 30, 30);

        assertThat(bench.entry("J", analyte).status()).isEqualTo(expected);
    }

    @Test
    void anUnnamedPeakThatCannotBePlacedMayBeTheAnalyte() {
        day.pair("timeless", peak("n.a.", 150));
        day.pair("found", peak("n.a.", 150), unnamed(10, 150));
        day.calibrate("no-times")
                .forEach(run -> run.get("peaks").forEach(peak -> ((ObjectNode) peak).remove("retentionMin")));
        day.pair("J", unnamed(10, 150));
        day.pair("speck", unnamed(10, 5));

        assertThat(day.fault("timeless")).isEqualTo(Fault.NO_TIMES);
        assertThat(day.fault("found")).isNull();
        assertThat(day.fault("J")).isEqualTo(Fault.NO_TIMES);
        assertThat(day.fault("speck")).isNull();
    }

    @Test
    void namingThePeakInOneRunOfAPairLeavesTheOtherNamedAsUnusable() {
        day.bench.inject("J", 20, unnamed(10.6, 150));
        day.bench.inject("J", 20, peak("glucose", 150, 10.6));

        assertThat(day.glucose("J").diagnosis().message())
                .isEqualTo("Run r6 is the only usable determination, as r5 cannot be used.");
    }

    @Test
    void aPeakThatIsNamedForOneAnalyteIsNoOthers() {
        day.pair("J", peak("fructose", 150, 10));

        assertThat(day.glucose("J").status()).isEqualTo(Status.NOT_DETECTED);
    }

    @Test
    void aRunThatCannotShowThePeakSaysSoBeforeItsLackOfPeaks() {
        day.pair("stopped").forEach(run -> run.put("interrupted", true));

        assertThat(day.fault("stopped")).isEqualTo(Fault.INTERRUPTED);
    }
}
