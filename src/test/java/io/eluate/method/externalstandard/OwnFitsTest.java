package io.eluate.method.externalstandard;

import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.OwnMethod.calibrate;
import static io.eluate.testing.OwnMethod.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Calibration.Omission;
import io.eluate.fact.Calibration.Standing;
import io.eluate.fact.Check;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Problem;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected coefficients are worked out from the normal equations. */
class OwnFitsTest {
    private static final double[] SCATTERED = {112, 205, 515, 990, 2030};

    /** 100·c − 2·c², which turns at c = 25, with a response of 1250. */
    private static final double[] BENT = {98, 192, 450, 800, 1200};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit: line                                        | 100.8366501 |  4.0414594 |            | 0.999721034
            fit: line, weight: 1/x                           | 100.1368653 |  9.3598234 |            | 0.999670600
            fit: line, weight: 1/x2, throughOrigin: true     | 103.6000000 |  0.0000000 |            | 0.995826946
            fit: quadratic                                   | 95.4447328 | 18.0211612 |  0.2547063 | 0.999889549
            fit: quadratic, weight: 1/x2                     | 96.8779226 | 14.3317209 |  0.1867554 | 0.999536562
            fit: quadratic, weight: 1/x, throughOrigin: true | 102.3954254 |  0.0000000 | -0.0736343 | 0.999283853
            fit: average-response                            | 103.6000000 |  0.0000000 |            | 0.998383997
            """)
    void eachFitGivesItsCoefficients(String keys, double slope, double intercept, Double curvature, double r2) {
        Bench bench = new OwnMethod().calibration(keys + ", minR2: 0.9").bench();
        calibrate(bench, SCATTERED);

        Calibration.AnalyteFit fit = fit(bench);
        assertThat(fit.slope()).isCloseTo(slope, within(1e-6));
        assertThat(fit.intercept()).isCloseTo(intercept, within(1e-6));
        assertThat(fit.r2()).isCloseTo(r2, within(1e-8));
        if (curvature == null) {
            assertThat(fit.curvature()).isNull();
        } else {
            assertThat(fit.curvature()).isCloseTo(curvature, within(1e-6));
        }
        assertThat(fit.criticalValue() != null).as("has limits").isEqualTo(keys.equals("fit: line"));
        assertThat(fit.points().get(1).weight())
                .isEqualTo(
                        keys.contains("1/x2")
                                ? Double.valueOf(0.25)
                                : keys.contains("1/x") ? Double.valueOf(0.5) : null);
    }

    @Test
    void aQuadraticIsReadOnItsRisingBranch() {
        Bench bench = new OwnMethod().calibration("fit: quadratic, minR2: 0.99").bench();
        calibrate(bench, BENT);
        bench.inject("within", 1, peak("lactate", 1050)); // c = 15, and also 35
        bench.inject("over the top level", 1, peak("lactate", 1240));
        bench.inject("over the curve", 1, peak("lactate", 1251));

        assertThat(bench.entry("within", "lactate").text()).isEqualTo("15.00 mM");
        assertThat(bench.entry("over the top level", "lactate").diagnosis().fault())
                .isEqualTo(Fault.TOO_STRONG);
        ResultEntry beyond = bench.entry("over the curve", "lactate");
        assertThat(beyond.reason()).isEqualTo(Reason.ABOVE_CALIBRATION_RANGE);
        assertThat(beyond.determinations().get(0).value()).isNull();
    }

    @Test
    void aResponseOverTheCurveIsOutOfRangeHoweverFarTheTopLevelMayBePassed() {
        Bench bench = new OwnMethod()
                .calibration("fit: quadratic, minR2: 0.99")
                .with("determination: {topLevelTimes: 2}")
                .with("stability: {limit: 30}")
                .bench();
        calibrate(bench, BENT);
        bench.inject("J", 1, peak("lactate", 5000));
        bench.run("check", peak("lactate", 5000)).put("level", 5); // the curve's top, 25, is within 30 % of 20

        assertThat(bench.entry("J", "lactate").diagnosis().fault()).isEqualTo(Fault.BEYOND_CURVE);
        assertThat(bench.alerts(Rule.CALIBRATION_STABILITY))
                .singleElement()
                .satisfies(
                        alert -> assertThat(alert.message()).startsWith("Lactate: the response in run r7 is greater"));
    }

    @Test
    void aResponseUnderTheCurveIsZero() {
        Bench bench = new OwnMethod().calibration("fit: quadratic, minR2: 0.99").bench();
        calibrate(bench, new double[] {520, 560, 800, 1600, 4700}); // 500 + 10·c + 10·c², never under 497.5
        bench.inject("J", 1, peak("lactate", 100));

        assertThat(bench.entry("J", "lactate").determinations().get(0).value()).isZero();
        assertThat(bench.entry("J", "lactate").text()).isEqualTo("< 1.00 mM");
    }

    @Test
    void aCurveThatTurnsBeforeTheTopLevelIsRejected() {
        Bench bench = new OwnMethod().calibration("fit: quadratic, minR2: 0.99").bench();
        calibrate(bench, new double[] {97, 188, 425, 700, 800}); // 100·c − 3·c² turns at 16.7

        assertThat(fit(bench).status()).isEqualTo(Standing.REJECTED);
        assertThat(fit(bench).diagnosis().fault()).isEqualTo(Fault.CURVE_TURNS);
    }

    /** The mean factor is 104, so level 1 reads 120/104 = +15.4 % and the others −3.8 %. The factors' RSD is 8.60 %. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maxLevelDeviation: 15                                | LEVEL_OFF           | r1
            maxLevelDeviation: 15, maxLowestLevelDeviation: 15.4 |                     |
            maxLevelDeviation: 20, maxLowestLevelDeviation: 15.3 | LEVEL_OFF           | r1
            maxLevelDeviation: 3.8, maxLowestLevelDeviation: 20  | LEVEL_OFF           | r2
            maxResponseRsd: 8.61                                 |                     |
            maxResponseRsd: 8.6                                  | RESPONSES_SCATTERED | r1
            """)
    void theLimitsOfAFitNameThePointAtFault(String keys, Fault fault, String run) {
        Bench bench =
                new OwnMethod().calibration("fit: average-response, " + keys).bench();
        calibrate(bench, new double[] {120, 200, 500, 1000, 2000});

        Diagnosis found = fit(bench).diagnosis();
        assertThat(found == null ? null : found.fault()).isEqualTo(fault);
        assertThat(found == null ? null : found.runs().get(0)).isEqualTo(run);
    }

    @Test
    void heightsAreMeasuredInPlaceOfAreasAndNeverMadeUp() {
        Bench bench = new OwnMethod()
                .calibration("fit: line, response: height, minR2: 0.99")
                .bench();
        List<ObjectNode> standards = calibrate(bench);
        for (int level = 0; level < 4; level++) {
            standards.get(level).withObject("/peaks/0").put("height", 7 * OwnMethod.LEVELS.get(level));
        }
        bench.inject("J", 1, peak("lactate", 999).put("height", 21));
        bench.inject("no height", 1, peak("lactate", 300));
        bench.run("check", peak("lactate", 200)).put("level", 2);

        assertThat(fit(bench).leftOut()).containsExactly(new Omission("r5", 1, 5, Omission.Ground.NO_HEIGHT, null));
        assertThat(bench.entry("J", "lactate").text()).isEqualTo("3.00 mM");
        assertThat(bench.entry("no height", "lactate").diagnosis().fault()).isEqualTo(Fault.NO_HEIGHT);
        assertThat(bench.facts(Check.class))
                .extracting(Check::passed, Check::cause)
                .containsExactly(tuple(false, Alert.Cause.NOTHING_TO_JUDGE));
    }

    @Test
    void oneAnalyteIsLeftOutOfOneStandard() {
        Bench bench = new OwnMethod().bench();
        List<ObjectNode> standards = bench.calibrate("cal", "lactate", "acetate");
        ObjectNode fifth =
                bench.solution("calibration", 5, 1, "lactate", "acetate").put("calibration", "cal");
        fifth.withObject("/peaks/0").put("area", 700);
        fifth.putObject("excludedAnalytes").put("Lactate", "a spike on the peak");

        assertThat(bench.facts(Calibration.class).get(0).analytes())
                .extracting(Calibration.AnalyteFit::status, it -> it.points().size(), Calibration.AnalyteFit::leftOut)
                .containsExactly(
                        tuple(
                                Standing.ACCEPTED,
                                4,
                                List.of(new Omission("r5", 1, 5, Omission.Ground.EXCLUDED, "a spike on the peak"))),
                        tuple(Standing.ACCEPTED, 5, List.of()));

        standards.get(0).putObject("excludedAnalytes").put("lactate", "carry-over");
        assertThat(fit(bench).status()).isEqualTo(Standing.INCOMPLETE);
        assertThat(fit(bench).diagnosis().message()).endsWith("The analyte is excluded from runs r1, r5.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ["lactate"]          | excludedAnalytes
            {"lactate": " "}     | excludedAnalytes.lactate
            {"lactate": true}    | excludedAnalytes.lactate
            {"citrate": "spike"} | excludedAnalytes.citrate
            """)
    void anExclusionNeedsAnAnalyteAndAReason(String json, String field) throws IOException {
        Bench bench = new OwnMethod().bench();
        calibrate(bench).get(0).set("excludedAnalytes", Json.MAPPER.readTree(json));

        assertThat(bench.facts(Rejection.class).get(0).problems())
                .extracting(Problem::field)
                .containsExactly(field);
    }
}
