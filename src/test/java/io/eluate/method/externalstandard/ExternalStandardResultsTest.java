package io.eluate.method.externalstandard;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.fact.Alert;
import io.eluate.fact.Determination;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import io.eluate.method.Compound;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.metrology.Basis;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExternalStandardResultsTest {
    @Test
    void aSpreadExactlyOnTheLimitPasses() { // GOST R 53766, table 2: 1.2 is 6 % of 20.0, and δ is 12 %
        Bench bench = calibrated(Bench.SUGARS, "glucose");
        bench.determine("J", "glucose", 19.4, 20.6);

        ResultEntry entry = bench.entry("J", "glucose");
        assertThat(entry.text()).isEqualTo("20.00 ± 2.40 g/L (P = 0.95)");
        assertThat(entry.clause()).isEqualTo("GOST R 53766-2009, 8");
        assertThat(entry.determinations())
                .extracting(
                        Determination::runId,
                        it -> it.calibration().name(),
                        it -> Bench.reading(it).area(),
                        it -> Bench.reading(it).dilution(),
                        Determination::used)
                .containsExactly(
                        tuple("r5", "cal", 194.0, BigDecimal.TEN, true),
                        tuple("r6", "cal", 206.0, BigDecimal.TEN, true));
    }

    @Test
    void aNewPairReplacesOneThatFailedAndTheWarningStays() {
        Bench bench = calibrated(Bench.SUGARS, "glucose");
        bench.determine("J", "glucose", 18, 22);
        assertThat(bench.entry("J", "glucose").status()).isEqualTo(Status.REPEAT);

        bench.determine("J", "glucose", 21, 21, 21);
        assertThat(bench.entry("J", "glucose").value()).isEqualTo("21.00");
        assertThat(bench.entry("J", "glucose").determinations())
                .extracting(it -> it.leftOut() == null ? "used" : it.leftOut().code())
                .containsExactly("failed-pair", "failed-pair", "used", "used", "after-result");
        assertThat(bench.alerts(Rule.REPEATABILITY))
                .extracting(Alert::severity, Alert::message)
                .containsExactly(tuple(
                        Severity.WARNING,
                        "Glucose in J: the first two determinations differ by 20 %; the limit is 6 %."));
    }

    @ParameterizedTest
    @CsvSource({"50, 51, mean-of-4, 50.3, WARNING", "50, 60, median-of-4, 51.3, ACTION"}) // 3.6 × 9 / 2.8 = 11.57 %
    void fourDeterminationsGiveTheirMeanOrTheirMedian(
            double third, double fourth, Basis basis, String value, Severity severity) {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.determine("J", "E102", 47.5, 52.5, third, fourth);

        assertThat(bench.entry("J", "E102"))
                .extracting(ResultEntry::basis, ResultEntry::value)
                .containsExactly(basis, new BigDecimal(value));
        assertThat(bench.alerts(Rule.REPEATABILITY)).extracting(Alert::severity).containsExactly(severity);
    }

    @ParameterizedTest
    @CsvSource({"15, < 5.0 mg/L", "20, < 10.0 mg/L"})
    void anUnusuallyWeakSolutionRaisesTheLimitThatIsClaimed(double dilution, String text) {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.inject("J", dilution);
        bench.inject("J", dilution);

        assertThat(bench.entry("J", "E102").text()).isEqualTo(text);
    }

    @Test
    void aMisspeltPeakIsNeverReadAsAbsent() {
        Bench bench = calibrated(Bench.DYES, "E102");
        bench.inject("J", 10, peak("tartrasine", 300, 10.1));
        bench.inject("J", 10, peak("tartrasine", 300, 10.1));

        assertThat(bench.entry("J", "E102").reason()).isEqualTo(Reason.UNRECOGNISED_PEAK);
    }

    @Test
    void anUnnamedPeakIsFoundByItsTimeAndFlagged() {
        Bench bench = calibrated(Bench.ANIONS, "nitrate");
        bench.inject("J", 10, peak(null, 300, 10.4));
        bench.inject("J", 10, peak(null, 300, 10.4));

        assertThat(bench.entry("J", "nitrate").value()).isEqualTo("30.00");
        assertThat(bench.entry("J", "nitrate").flags()).contains(Flag.IDENTIFIED_BY_TIME);
    }

    @Test
    void aMonthFromTheThirtyFirstOfJanuaryEndsWithFebruary() {
        Bench bench = calibrated(Bench.CAROTENOIDS, "lutein");
        bench.pause(Duration.ofDays(28).minusMinutes(110));
        bench.determine("on-time", "lutein", 50, 50);
        bench.determine("late", "lutein", 50, 50);

        assertThat(bench.entry("on-time", "lutein").status()).isEqualTo(Status.REPORTED);
        assertThat(bench.entry("late", "lutein").reason()).isEqualTo(Reason.CALIBRATION_EXPIRED);
        assertThat(bench.alerts(Rule.CALIBRATION_EXPIRED))
                .extracting(Alert::subject)
                .containsExactly("cal");
    }

    @Test
    void onlyDyesKeepAnOlderCalibrationForWhatANewOneLacks() {
        Bench dyes = calibrated(Bench.DYES, "E102");
        dyes.calibrate("later", "E110");
        dyes.determine("J", "E102", 50, 50);
        Bench sugars = calibrated(Bench.SUGARS, "glucose");
        sugars.calibrate("later", "sucrose");
        sugars.determine("J", "glucose", 50, 50);

        assertThat(dyes.entry("J", "E102").status()).isEqualTo(Status.REPORTED);
        assertThat(sugars.entry("J", "glucose").reason()).isEqualTo(Reason.NO_CALIBRATION);
    }

    @ParameterizedTest
    @CsvSource({
        "gost-r-53766, ' ГЛЮКОЗА ', glucose", "gost-r-55339, Cl⁻, chloride", "gost-r-55339, SO₄²⁻, sulfate",
                "gost-r-55339, sulphate, sulfate",
        "gost-34229, Е102, E102", "gost-34229, желтый хинолиновый, E104", "gost-33277, β-Carotene, beta-carotene",
                "gost-iso-11053, α-cholestane, cholestane"
    })
    void aNameIsFoundHoweverItWasTyped(String method, String name, String analyte) {
        assertThat(MethodCatalog.builtIn()
                        .method(method)
                        .orElseThrow()
                        .compoundNamed(name)
                        .map(Compound::id))
                .contains(analyte);
    }

    private static Bench calibrated(String method, String analyte) {
        var bench = new Bench(method);
        bench.calibrate("cal", analyte);
        return bench;
    }
}
