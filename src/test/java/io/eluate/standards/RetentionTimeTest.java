package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.fit;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How far a peak may lie from its calibrated time, which is 10 minutes here. */
class RetentionTimeTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST 33277, 8.4: 5 %, or the injection is repeated
            lutein,  10.5,  reported 50.0,         none
            lutein,  9.5,   reported 50.0,         none
            lutein,  10.51, repeat retention-time, warning 5.1 against 5
            lutein,  9.49,  repeat retention-time, warning 5.1 against 5
            # GOST 34229, А.2, and by choice sugars and anions: a warning
            E102,    10.5,  reported 50.0,         none
            E102,    10.51, reported 50.0,         warning 5.1 against 5
            glucose, 9.5,   reported 50.00,        none
            glucose, 9.49,  reported 50.00,        warning 5.1 against 5
            nitrate, 10.5,  reported 50.00,        none
            nitrate, 10.51, reported 50.00,        warning 5.1 against 5
            """)
    void aNamedPeakMayBe5PercentOff(String analyte, double time, String outcome, String alert) {
        Bench bench = calibrated(analyte);
        bench.inject("J", 10, peak(analyte, 500, 10));
        bench.inject("J", 10, peak(analyte, 500, time));

        assertThat(outcome(bench, "J", analyte)).isEqualTo(outcome);
        assertThat(alerts(bench, Rule.RETENTION_TIME)).isEqualTo(alert);
    }

    @Test
    void theCalibratedTimeIsTheMeanOverTheInjections() { // (10.4 + 10 + 10 + 10) / 4
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose").get(0).withObject("/peaks/0").put("retentionMin", 10.4);

        assertThat(fit(bench, "glucose").retentionMin()).isCloseTo(10.1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # The peak is under the lower limit, so that it is not taken for a shifted one.
            ,      10.5,  below-range 5.00
            ,      9.5,   below-range 5.00
            ,      10.51, not-detected 5.00
            ,      9.49,  not-detected 5.00
            NO 3x, 10.2,  repeat unrecognised-peak
            NO 3x, 9.8,   repeat unrecognised-peak
            NO 3x, 10.21, not-detected 5.00
            """)
    void anUnnamedPeakCountsWithin5PercentAndAnotherNameWithin2(String name, double time, String outcome) {
        Bench bench = calibrated("nitrate");
        bench.inject("J", 10, peak(name, 20, time));
        bench.inject("J", 10, peak(name, 20, time));

        assertThat(outcome(bench, "J", "nitrate")).isEqualTo(outcome);
    }

    @Test
    void theNearestUnnamedPeakIsTaken() {
        Bench bench = calibrated("nitrate");
        bench.inject(
                "J", 10, peak(null, 10, 9.6), peak("bromide", 700, 10), peak(null, 300, 10.1), peak(null, 20, 10.45));

        assertThat(bench.entry("J", "nitrate").determinations())
                .extracting(it -> Bench.reading(it).area())
                .containsExactly(300.0);
    }

    @ParameterizedTest
    @CsvSource({
        // E102 elutes at 10 minutes and the other at 10.5. The peak is nearer to the other, unless it is half-way.
        "E104, 10.3, not-detected 5.0",
        "E104, 10.25, below-range 5.0",
        "E104, 10.2, below-range 5.0",
        "E133, 10.3, below-range 5.0"
    })
    void aPeakNearerToAnotherAnalyteAtItsWavelengthIsNotTaken(String other, double time, String outcome) {
        var bench = new Bench(Bench.DYES);
        bench.calibrate("cal", "E102", other)
                .forEach(run -> run.withObject("/peaks/1").put("retentionMin", 10.5));
        bench.inject("J", 10, peak(null, 20, time).put("wavelengthNm", 420));
        bench.inject("J", 10, peak(null, 20, time).put("wavelengthNm", 420));

        assertThat(outcome(bench, "J", "E102")).isEqualTo(outcome);
    }
}
