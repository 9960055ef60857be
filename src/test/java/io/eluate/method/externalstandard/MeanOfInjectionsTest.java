package io.eluate.method.externalstandard;

import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.OwnMethod.calibrate;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.eluate.fact.Alert;
import io.eluate.fact.Check;
import io.eluate.fact.Determination;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.metrology.Basis;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanOfInjectionsTest {
    private static Bench calibrated(OwnMethod method) {
        Bench bench = method.bench();
        calibrate(bench);
        return bench;
    }

    /** Undiluted, with no peak for a 0. */
    private static ResultEntry entry(Bench bench, String values) {
        for (String value : Splitter.on(' ').split(values)) {
            bench.inject(
                    "J",
                    1,
                    peak(value.equals("0") ? "other" : "lactate", Math.max(1, 100 * Double.parseDouble(value))));
        }
        return bench.entry("J", "lactate");
    }

    /** With r = 5.6 %, the limit is 2 × f(n): 5.6, 6.6 and 7.2 % for two, three and four, and 9 % from ten on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10                                       | 10.00 ± 1.20 mM (P = 0.95)        | single
            9.72 10.28                               | 10.00 ± 1.20 mM (P = 0.95)        | mean-of-2
            9.71 10.29                               | no result: repeat (repeatability) |
            9.67 10 10.33                            | 10.00 ± 1.20 mM (P = 0.95)        | mean-of-3
            9.66 10 10.34                            | no result: repeat (repeatability) |
            9.64 10 10 10.36                         | 10.00 ± 1.20 mM (P = 0.95)        | mean-of-4
            9.55 10 10 10 10 10 10 10 10 10 10.45    | 10.00 ± 1.20 mM (P = 0.95)        | mean-of-11
            9.54 10 10 10 10 10 10 10 10 10 10.46    | no result: repeat (repeatability) |
            0.2 0.9                                  | < 1.00 mM                         |
            0 1                                      | < 1.00 mM                         |
            0 1.01                                   | no result: repeat (repeatability) |
            """)
    void allUsableInjectionsGiveTheirMeanIfTheyAgree(String values, String text, String basis) {
        Bench bench = calibrated(new OwnMethod().lactate("precision: [{repeatability: 5.6, delta: 12}]"));

        ResultEntry entry = entry(bench, values);
        assertThat(entry.text()).isEqualTo(text);
        assertThat(entry.basis() == null ? null : entry.basis().code()).isEqualTo(basis);
        assertThat(bench.facts(Alert.class))
                .extracting(Alert::rule)
                .isEqualTo(entry.status() == Status.REPEAT ? List.of(Rule.REPEATABILITY) : List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "mean, 9 11, 10.00 mM, false",
        "mean, 8.9 11.1, 10.00 mM, true",
        "mean, 0 10, no result: repeat (repeatability), false",
        "new-pair, 8.9 11.1, 10.00 mM, true",
        "new-pair, 0 10, no result: repeat (repeatability), false",
        "critical-range, 0 10 10 10, no result: rejected (repeatability), false"
    })
    void withNoPrecisionNoneIsInvented(String replicates, String values, String text, boolean wide) {
        ResultEntry entry = entry(calibrated(new OwnMethod().result("decimals: 2, replicates: " + replicates)), values);

        assertThat(entry.text()).isEqualTo(text);
        assertThat(entry.uncertainty()).isNull();
        assertThat(entry.flags().contains(Flag.WIDE_SPREAD)).isEqualTo(wide);
    }

    @Test
    void aResultWaitsForAsManyAsTheMethodAsks() {
        Bench bench = calibrated(new OwnMethod().result("decimals: 2, replicates: mean, atLeast: 3"));

        assertThat(entry(bench, "10 10").diagnosis().message())
                .isEqualTo("The result needs 3 usable injections, and has 2: r6, r7.");
        assertThat(entry(bench, "30").reason()).isEqualTo(Reason.ABOVE_CALIBRATION_RANGE);
        assertThat(entry(bench, "10").basis()).isEqualTo(Basis.meanOf(3));
    }

    @Test
    void aSolutionThatIsTooWeakGivesWayToAnEarlierStrongerOne() {
        Bench bench = calibrated(new OwnMethod());
        bench.inject("J", 1, peak("lactate", 500));
        bench.inject("J", 10, peak("lactate", 40));
        bench.inject("weak", 10, peak("lactate", 40));

        assertThat(bench.entry("J", "lactate").text()).isEqualTo("5.00 mM");
        assertThat(bench.entry("J", "lactate").determinations().get(1).leftOut())
                .isEqualTo(Determination.LeftOut.TOO_DILUTE);
        assertThat(bench.entry("weak", "lactate").text()).isEqualTo("< 10.00 mM");
    }

    @ParameterizedTest
    @CsvSource({"10, UNDER_AND_OVER", "5, "})
    void anEmptyInjectionDoesNotOverruleOneThatWasTooStrong(double firstDilution, Fault fault) {
        Bench bench = calibrated(new OwnMethod());
        bench.inject("J", firstDilution, peak("lactate", 3000));
        bench.inject("J", 10, peak("other", 5));

        Diagnosis found = bench.entry("J", "lactate").diagnosis();
        assertThat(found == null ? null : found.fault()).isEqualTo(fault);
    }

    @ParameterizedTest
    @CsvSource({
        "999.6, 1, 10.0 ± 1.2 mM (P = 0.95)",
        "123.45, 1, 1.23 ± 0.15 mM (P = 0.95)",
        "1234.5, 1000, 12300 ± 1500 mM (P = 0.95)",
        "50, 1234, < 1230 mM"
    })
    void significantDigitsRoundTheValueItsUncertaintyAndALimit(double area, double dilution, String text) {
        Bench bench = calibrated(
                new OwnMethod().result("significantDigits: 3, replicates: mean").lactate("precision: [{delta: 12}]"));
        bench.inject("J", dilution, peak("lactate", area));

        assertThat(bench.entry("J", "lactate").text()).isEqualTo(text);
    }

    @Test
    void aSampleByMassIsNeverGivenInTheUnitByVolume() {
        Bench bench = calibrated(new OwnMethod());
        bench.inject("J", 1, peak("lactate", 500))
                .withArray("preparation")
                .addObject()
                .put("sampleG", 1)
                .put("totalG", 10);

        assertThat(bench.entry("J", "lactate").text()).isEqualTo("no result: held (mixed-units)");
    }

    @ParameterizedTest
    @CsvSource({"575, true", "576, false"})
    void withNothingToGoByACheckMayBeFifteenPercentOff(double area, boolean passed) {
        Bench bench = calibrated(new OwnMethod());
        bench.run("check", peak("lactate", area)).put("level", 3);

        assertThat(bench.facts(Check.class)).extracting(Check::passed).containsExactly(passed);
    }
}
