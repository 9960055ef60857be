package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.byMass;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.measure;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.testing.Bench.peak;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Determination;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a sample's preparation does to its value, its unit and its limits. */
class DilutionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # The injected solution reads 4.
            # GOST R 53766, 8 (4): V2 / V1, or total mass over the sample's
            glucose | []                                                    | 4.00   | g/L
            glucose | [{"aliquotMl": 5, "flaskMl": 100}]                    | 80.00  | g/L
            glucose | [{"sampleG": 0.5, "totalG": 25}]                      | 200.00 | g/kg
            glucose | [{"factor": 2}, {"sampleG": 2, "totalG": 25}]         | 100.00 | g/kg
            # GOST R 55339, 8 (4)
            nitrate | [{"aliquotMl": 2, "flaskMl": 50}]                     | 100.00 | mg/L
            nitrate | [{"sampleG": 2, "totalG": 50}]                        | 100.00 | mg/kg
            # GOST 34229, 8.1 (6) and 8.2 (8)
            E102    | [{"aliquotMl": 1, "flaskMl": 10}]                     | 40.0   | mg/L
            E102    | [{"sampleG": 0.5, "totalG": 25}]                      | 200.0  | mg/kg
            # GOST 33277, 8.5.2 (3); with the halved injection of 8.4; with the extraction of 5.2.1; by mass
            lutein  | [{"aliquotMl": 25, "flaskMl": 50}]                    | 8.0    | mg/L
            lutein  | [{"aliquotMl": 25, "flaskMl": 50}, {"factor": 2}]     | 16.0   | mg/L
            lutein  | [{"aliquotMl": 25, "flaskMl": 50}, {"aliquotMl": 10, "flaskMl": 25}, {"aliquotMl": 5, "flaskMl": 1}] | 4.0 | mg/L
            lutein  | [{"sampleG": 5, "totalG": 50}]                        | 40.0   | mg/kg
            """)
    void theStepsMultiplyAndOneByMassGivesAResultPerKilogram(String analyte, String steps, String value, String unit) {
        Bench bench = calibrated(analyte);
        measure(bench, "J", analyte, 1, 4, 4)
                .forEach(run -> run.set("preparation", Json.read(steps.getBytes(UTF_8), ArrayNode.class)));

        assertThat(outcome(bench, "J", analyte)).isEqualTo("reported " + value);
        assertThat(bench.entry("J", analyte).unit().code()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Up to 1.5 times the usual dilution the limits are as printed. Past that they grow by dilution / usual.
            # GOST R 53766, 6.2: 20 by volume and 100 by mass
            glucose, false, 30,   0.5, below-range 1.00
            glucose, false, 30.2, 0.5, below-range 1.51
            glucose, false, 40,   0.5, not-detected 0.60
            glucose, true,  150,  0.5, below-range 1.00
            glucose, true,  151,  0.5, below-range 1.51
            # GOST 34229, 7.1: 10 and 50
            E102,    false, 15,   1,   below-range 5.0
            E102,    false, 15.2, 1,   below-range 7.6
            E102,    true,  75,   1,   below-range 25.0
            E102,    true,  76,   1,   below-range 38.0
            # GOST 33277, 5.2: 2 and 10
            lutein,  false, 3,    0.5, below-range 1.0
            lutein,  false, 3.2,  0.5, below-range 1.6
            lutein,  true,  15,   0.5, below-range 1.0
            lutein,  true,  16,   0.5, below-range 1.6
            # GOST R 55339, 6.2.1: any dilution counts in full
            nitrate, false, 1.2,  0.1, below-range 0.60
            nitrate, true,  25,   0.1, below-range 12.50
            """)
    void aWeakSolutionRaisesTheLimits(String analyte, boolean weighed, double dilution, double value, String outcome) {
        Bench bench = calibrated(analyte);
        List<ObjectNode> runs = measure(bench, "J", analyte, dilution, value, value);
        if (weighed) {
            runs.forEach(Examples::byMass);
        }

        assertThat(outcome(bench, "J", analyte)).isEqualTo(outcome);
    }

    @Test
    void theLimitsAreThoseOfTheLargestDilutionInThePair() { // 5 × 30 / 10
        Bench bench = calibrated("E102");
        measure(bench, "J", "E102", 10, 12);
        measure(bench, "J", "E102", 30, 12);

        assertThat(outcome(bench, "J", "E102")).isEqualTo("below-range 15.0");
    }

    @ParameterizedTest
    @CsvSource({
        // The lower limit at a twentyfold dilution is 0.5 × 20 = 10.
        "9.999, 10, reported 9.00",
        "9.999, 10.1, below-range 10.00",
        "10, 10, reported 10.00"
    })
    void aValueUnderTheLimitGivesWayToASolutionTwiceAsStrong(double first, double laterDilution, String outcome) {
        Bench bench = calibrated("nitrate");
        measure(bench, "J", "nitrate", 20, first, first);
        measure(bench, "J", "nitrate", laterDilution, 9, 9);

        assertThat(outcome(bench, "J", "nitrate")).isEqualTo(outcome);
    }

    @Test
    void aSampleAtTwoDilutionsGivesEachAnalyteFromTheOneThatSuitsIt() {
        Bench bench = calibrated("chloride", "nitrate");
        for (int dilution : new int[] {50, 50, 2, 2}) {
            bench.inject("J", dilution, peak("chloride", 50_000.0 / dilution), peak("nitrate", 400.0 / dilution));
        }

        assertThat(outcome(bench, "J", "chloride")).isEqualTo("reported 500.00");
        assertThat(bench.entry("J", "chloride").determinations())
                .extracting(Determination::reason)
                .containsExactly(null, null, Reason.ABOVE_CALIBRATION_RANGE, Reason.ABOVE_CALIBRATION_RANGE);
        assertThat(outcome(bench, "J", "nitrate")).isEqualTo("reported 4.00");
        assertThat(bench.entry("J", "nitrate").determinations())
                .extracting(Determination::leftOut)
                .containsExactly(Determination.LeftOut.TOO_DILUTE, Determination.LeftOut.TOO_DILUTE, null, null);
    }

    @Test
    void litresAndKilogramsMakeNoPair() {
        Bench bench = calibrated("glucose");
        byMass(bench.determine("J", "glucose", 40, 60).get(1));

        assertThat(outcome(bench, "J", "glucose")).isEqualTo("held mixed-units");
        assertThat(alerts(bench, Rule.CHART_REPEATABILITY)).isEqualTo("none");
    }
}
