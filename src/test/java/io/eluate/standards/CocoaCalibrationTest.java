package io.eluate.standards;

import static io.eluate.standards.CocoaExample.reference;
import static io.eluate.standards.CocoaExample.solutions;
import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.figure;
import static io.eluate.standards.Examples.fit;
import static io.eluate.standards.Examples.numbers;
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
import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GOST ISO 11053: the response factors and their limits. */
class CocoaCalibrationTest {
    private final Bench bench = new Bench(Bench.COCOA);

    @Test
    void theFactorOfPsbIsTheMeanOfTheLevelsMeans() {
        Bench example = CocoaExample.calibrated();
        standard(example, 4, peak("PSB", 1280), peak("cholestane", 1000));

        // 9.1.1 (2): ratio × 1000 / area. The levels' means are 1.265, 1.225, 1.265, 1.25 and 1.265.
        Calibration.AnalyteFit psb = fit(example, "PSB");
        assertThat(psb.points())
                .extracting(Calibration.Point::concentration)
                .containsExactly(6.4, 6.4, 4.8, 4.8, 3.2, 3.2, 1.6, 1.6, 0.8, 0.8, 1.6); // 8.1
        assertThat(psb.factor()).isCloseTo(1.254, within(1e-12));
        assertThat(psb.status()).isEqualTo(Calibration.Standing.ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # The mean over the three references of 9.3.1 (16), certified / share of the five, and of 9.2.1 (7),
            # certified / share of all. POP's first are 18.14 / (100 × 1700 / 8890) and 16.00 / (100 × 1700 / 10000).
            POP, 0.9483178, 0.9412264
            POS, 0.9943168, 0.9866582
            POO, 0.9566764,
            SOS, 1.0398103, 1.0321002
            SOO, 1.0444543,
            """)
    void aTagsFactorsComeFromTheCertifiedButter(String tag, double factor, Double detectionFactor) {
        Calibration.AnalyteFit entry = fit(CocoaExample.calibrated(), tag);

        assertThat(entry.status()).isEqualTo(Calibration.Standing.ACCEPTED);
        assertThat(entry.factor()).isCloseTo(factor, within(1e-7));
        if (detectionFactor == null) {
            assertThat(entry.detectionFactor()).isNull();
        } else {
            assertThat(entry.detectionFactor()).isCloseTo(detectionFactor, within(1e-7));
        }
    }

    @Test
    void statedConcentrationsGiveTheRatioOnlyIfBothAreThere() { // 0.025 / 0.004 × 1000 / 5000
        List<ObjectNode> runs = solutions(bench, 5000, 5000);
        runs.get(0).putObject("concentrations").put("PSB", 0.025).put("cholestane", 0.004);
        runs.get(1).putObject("concentrations").put("PSB", 0.025);

        assertThat(fit(bench, "PSB").points())
                .extracting(Calibration.Point::factor)
                .containsExactly(1.25, 1.28);
    }

    @Test
    void psbNeedsFiveLevelsTwiceAndTheTagsThreeInjections() {
        solutions(bench, 6400, 6400, 4800, 4800, 3200, 3200, 1600, 1600, 800);
        reference(bench, 1814, 4468, 226, 3163, 329, 1338);
        reference(bench, 1814, 4468, 226, 3163, 329, 1338);
        CocoaExample.injectWithEquivalents(bench);

        assertThat(bench.facts(Calibration.class).get(0).analytes())
                .extracting(Calibration.AnalyteFit::status, Calibration.AnalyteFit::factor)
                .hasSize(6)
                .containsOnly(tuple(Calibration.Standing.INCOMPLETE, null));
        assertThat(outcome(bench, "C", "cbe")).isEqualTo("held calibration-incomplete");
    }

    @ParameterizedTest
    @CsvSource({
        // 10.2.2: one level's factor is as given, and the four others make the mean 1.
        "1.05, accepted, none", "1.0501, rejected, action 5.01 against 5",
        "0.95, accepted, none", "0.9499, rejected, action 5.01 against 5"
    })
    void aLevelOfPsbMayBe5PercentFromTheMean(double factor, String status, String alert) {
        double others = (5 - factor) / 4;
        solutions(
                bench,
                Arrays.stream(numbers("6400 6400 4800 4800 3200 3200 1600 1600 800 800"))
                        .map(area -> area / (area == 3200 ? factor : others))
                        .toArray());

        assertThat(fit(bench, "PSB").status().code()).isEqualTo(status);
        assertThat(alerts(bench, Rule.RESPONSE_FACTOR)).isEqualTo(alert);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 10.2.2: the mean is within 0.80–1.20, and each injection within 5 % of it
            0.8 0.8 0.8,          accepted, none
            0.799 0.799 0.799,    rejected, action 0.799 against 0.8
            1.2 1.2 1.2,          accepted, none
            1.201 1.201 1.201,    rejected, action 1.201 against 1.2
            0.95 1 1.05,          accepted, none
            0.9745 0.9745 1.051,  rejected, action 5.1 against 5
            1.0255 1.0255 0.949,  rejected, action 5.1 against 5
            """)
    void aTagsFactorHasBoundsAndMayScatterBy5Percent(String factors, String status, String alert) {
        for (double factor : numbers(factors)) {
            // The five always add up to 10000.
            reference(bench, 1814, 4468 + 226 - 226 / factor, 226 / factor, 3163, 329, 1338);
        }

        assertThat(fit(bench, "POO").status().code()).isEqualTo(status);
        assertThat(alerts(bench, Rule.RESPONSE_FACTOR)).isEqualTo(alert);
    }

    @Test
    void aDetectionFactorHasTheSameBoundsAndOneRejectedEntryHoldsEveryResult() {
        solutions(bench, 6400, 6400, 4800, 4800, 3200, 3200, 1600, 1600, 800, 800);
        for (int i = 0; i < 3; i++) {
            // 16.00 / (100 × 1600 / 12010) = 1.201, while POS and SOS stay just under 1.2.
            reference(bench, 1600, 3950, 200, 2800, 290).put("totalTagArea", 12_010);
        }
        CocoaExample.injectWithEquivalents(bench);

        assertThat(bench.alerts(Rule.RESPONSE_FACTOR))
                .extracting(Alert::subject, Alert::analyte, alert -> figure(alert.observed()))
                .containsExactly(tuple("cal", "POP", "1.201"));
        assertThat(outcome(bench, "C", "psb-in-fat")).isEqualTo("held calibration-rejected");
    }

    @Test
    void psbCanBeRenewedWithoutTheTags() { // the new factor is 1, so that (3) gives 100 × 900 × 0.004 / 1250
        Bench example = CocoaExample.calibrated();
        solutions(example, 6400, 6400, 4800, 4800, 3200, 3200, 1600, 1600, 800, 800)
                .forEach(run -> run.put("calibration", "renewed"));
        CocoaExample.injectWithEquivalents(example);

        Determination used = example.entry("C", "cbe-in-fat").determinations().get(0);
        var fat = (Determination.FatFigures) used.measurement();
        assertThat(fat.psb()).isEqualTo("0.288");
        assertThat(List.of(used.calibration().name(), fat.tagCalibration())).containsExactly("renewed", "cal");
    }

    @Test
    void eitherPartAloneGivesNoResult() {
        solutions(bench, 6400, 6400, 4800, 4800, 3200, 3200, 1600, 1600, 800, 800);
        CocoaExample.injectWithEquivalents(bench);

        assertThat(outcome(bench, "C", "milk-fat-in-fat")).isEqualTo("held no-calibration");
        assertThat(alerts(bench, Rule.NO_CALIBRATION)).isEqualTo("warning");
    }
}
