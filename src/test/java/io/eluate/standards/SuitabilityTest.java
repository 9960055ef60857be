package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.checks;
import static io.eluate.standards.Examples.methodOf;
import static io.eluate.standards.Examples.outcome;
import static io.eluate.standards.Examples.refusedFields;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas and limits of the column tests. */
class SuitabilityTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # The first peak is at 10 minutes and 0.2 wide, and the second 0.3 wide.
            # GOST R 55339, 4.2, and GOST 33277, 8.1: Δt / (wh₁ + wh₂) ≥ 1.3
            gost-r-55339,   nitrate,       other,  widthHalfMin, 10.65,  passed 1.3 against 1.3
            gost-r-55339,   nitrate,       other,  widthHalfMin, 9.351,  failed 1.298 against 1.3
            gost-33277,     beta-carotene, lutein, widthHalfMin, 9.35,   passed 1.3 against 1.3
            gost-33277,     beta-carotene, lutein, widthHalfMin, 9.351,  failed 1.298 against 1.3
            # GOST 34229, А.4: 2Δt / (wb₁ + wb₂) ≥ 4
            gost-34229,     E110,          E122,   widthBaseMin, 11,     passed 4 against 4
            gost-34229,     E110,          E122,   widthBaseMin, 10.999, failed 3.996 against 4
            # GOST ISO 11053, 10.2.1: the same ≥ 1, and for cholestane 1.5
            gost-iso-11053, POS,           POO,    widthBaseMin, 10.25,  passed 1 against 1
            gost-iso-11053, POS,           POO,    widthBaseMin, 10.249, failed 0.996 against 1
            gost-iso-11053, SOS,           SOO,    widthBaseMin, 10.25,  passed 1 against 1
            gost-iso-11053, SOS,           SOO,    widthBaseMin, 10.249, failed 0.996 against 1
            gost-iso-11053, PSB,           other,  widthBaseMin, 9.75,   passed 1 against 1
            gost-iso-11053, PSB,           other,  widthBaseMin, 9.751,  failed 0.996 against 1
            gost-iso-11053, cholestane,    other,  widthBaseMin, 10.375, passed 1.5 against 1.5
            gost-iso-11053, cholestane,    other,  widthBaseMin, 10.374, failed 1.496 against 1.5
            # Sugars, by choice: the same ≥ 1
            gost-r-53766,   glucose,       other,  widthBaseMin, 10.25,  passed 1 against 1
            gost-r-53766,   glucose,       other,  widthBaseMin, 10.249, failed 0.996 against 1
            # With the other width, wb = 1.699 × wh: 1 × 1.699 / 0.5, and 2 × 1.699 / (1.699 × 0.5)
            gost-r-55339,   nitrate,       other,  widthBaseMin, 11,     passed 3.398 against 1.3
            gost-r-53766,   glucose,       other,  widthHalfMin, 11.699, passed 4 against 1
            """)
    void resolutionPassesExactlyOnItsLimit(
            String method, String analyte, String neighbour, String width, double time, String check) {
        var bench = new Bench(method);
        test(
                bench,
                peak(analyte, 100, 10).put(width, 0.2),
                peak(neighbour, 100, time).put(width, 0.3));

        assertThat(checks(bench, Rule.RESOLUTION)).contains(analyte + " " + check);
    }

    @ParameterizedTest
    @CsvSource({"9.2, 10.6, passed 1.2", "9.7, 10.6, failed 0.6", "9.2, 10, failed 0"})
    void theWorseOfTheNearestPeaksOnEitherSideCounts(double before, double after, String check) { // 2Δt / 1
        var bench = new Bench(Bench.SUGARS);
        // The outer two are so wide that they would fail, were they neighbours.
        test(
                bench,
                wide("a", 8, 9),
                wide("b", before, 0.5),
                wide("glucose", 10, 0.5),
                wide("c", after, 0.5),
                wide("d", 12, 9));

        assertThat(checks(bench, Rule.RESOLUTION)).isEqualTo("glucose " + check + " against 1");
    }

    @Test
    void aDyeIsResolvedOnlyFromDyesInItsGroupOfWavelengths() { // 2 × 1.5 / 0.5 within 500–510 nm
        var bench = new Bench(Bench.DYES);
        test(
                bench,
                wide("E104", 18.9, 0.25),
                wide("E124", 19, 0.25),
                wide("other", 19.1, 0.25),
                wide("E110", 20.5, 0.25));

        assertThat(checks(bench, Rule.RESOLUTION)).isEqualTo("E110 passed 6 against 4; E124 passed 6 against 4");
    }

    @ParameterizedTest
    @CsvSource({
        "gost-33277, lutein, beta-carotene failed 0 against 1.3",
        "gost-33277, beta-carotene, beta-carotene failed 0 against 1.3",
        "gost-iso-11053, POO, POS failed 0 against 1",
        "gost-iso-11053, SOS, SOS failed 0 against 1"
    })
    void onePeakOfAPairAloneHasResolutionZero(String method, String shown, String check) {
        var bench = new Bench(method);
        test(bench, wide(shown, 10, 0.2));

        assertThat(checks(bench, Rule.RESOLUTION)).isEqualTo(check);
    }

    @ParameterizedTest
    @CsvSource({"chloride, nitrate, nitrate failed 0 against 1.3", "E110, E122, none"})
    void aCalibratedAnionMustShowButADyeNeedNot(String shown, String absent, String check) {
        Bench bench = calibrated(shown, absent);
        test(bench, wide(shown, 10, 0.2).put("leftTenthMin", 0.1).put("rightTenthMin", 0.1));

        assertThat(checks(bench, Rule.RESOLUTION)).isEqualTo(check);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST R 55339, 4.2, and GOST 33277, 8.1: 5.54 × ((t − 2) / 0.2)² ≥ 4000. 7.374… is 2 + 0.2·√(4000 / 5.54).
            chloride,      12,               chloride passed 13850 against 4000
            chloride,      7.37409214900459, chloride passed 4000 against 4000
            chloride,      7.374,            chloride failed 3999.8628 against 4000
            beta-carotene, 7.37409214900459, beta-carotene passed 4000 against 4000
            beta-carotene, 7.374,            beta-carotene failed 3999.8628 against 4000
            # A peak before the dead time was not retained at all.
            chloride,      1,                chloride failed 0 against 4000
            # The others are not counted.
            nitrate,       7,                none
            lycopene,      7,                none
            """)
    void platesAreCountedFromTheDeadTime(String analyte, double time, String check) {
        var bench = new Bench(methodOf(analyte));
        test(bench, peak(analyte, 100, time).put("widthHalfMin", 0.2));

        assertThat(checks(bench, Rule.PLATES)).isEqualTo(check);
    }

    @ParameterizedTest
    @CsvSource({
        "gost-r-55339, deadTimeMin",
        "gost-33277, deadTimeMin",
        "gost-34229, ",
        "gost-r-53766, ",
        "gost-iso-11053, "
    })
    void onlyThoseMethodsAskForADeadTime(String method, String refused) {
        var bench = new Bench(method);
        bench.run("suitability", wide("other", 10, 0.2));

        assertThat(refusedFields(bench)).isEqualTo(Stream.ofNullable(refused).toList());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # GOST 34229, А.3. Level 3 gave 5.545 × (10 / 0.1)² and 5.545 × (10 / 0.2)², and 90 % of their mean is 31190.625.
            # 5.545 × (t / wh)²
            widthHalfMin, 7.5,  0.1, passed 31190.625
            widthHalfMin, 7.49, 0.1, failed 31107.5055
            # 16 × (t / wb)²
            widthBaseMin, 9,    0.2, passed 32400
            widthBaseMin, 8.8,  0.2, failed 30976
            """)
    void aDyeKeeps90PercentOfTheCalibrationsPlates(String width, double time, double minutes, String check) {
        var bench = new Bench(Bench.DYES);
        List<ObjectNode> standards = bench.calibrate("cal", "E102");
        standards.forEach(run -> run.withObject("/peaks/0").put("widthHalfMin", 0.1));
        standards.get(4).withObject("/peaks/0").put("widthHalfMin", 0.2);
        test(bench, peak("E102", 100, time).put(width, minutes));

        assertThat(checks(bench, Rule.PLATES)).isEqualTo("E102 " + check + " against 31190.625");
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.1, passed 2.5", "0.251, 0.1, failed 2.51", "0.1, 0.25, passed 2.5", "0.1, 0.251, failed 2.51"})
    void asymmetryIsJudgedOnBothSides(double left, double right, String check) { // GOST 34229, А.5
        var bench = new Bench(Bench.DYES);
        test(bench, wide("E102", 10, 0.3).put("leftTenthMin", left).put("rightTenthMin", right));

        assertThat(checks(bench, Rule.ASYMMETRY)).isEqualTo("E102 " + check + " against 2.5");
    }

    @Test
    void aFailureHoldsTheWholeLineUntilTheSameRulePassesForTheSameAnalyte() {
        Bench bench = calibrated("E102");
        test(bench, tailing("E110", 3));
        bench.run("maintenance");
        bench.calibrate("new", "E102");
        test(bench, tailing("E102", 1), wide("E110", 20, 0.3), wide("E122", 30, 0.3));
        bench.determine("held", "E102", 50, 50);
        test(bench, tailing("E110", 1));
        bench.determine("released", "E102", 50, 50);

        assertThat(alerts(bench, Rule.ASYMMETRY)).isEqualTo("action 3 against 2.5");
        assertThat(outcome(bench, "held", "E102")).isEqualTo("held suitability-failed");
        assertThat(outcome(bench, "released", "E102")).isEqualTo("reported 50.0");
    }

    private static void test(Bench bench, ObjectNode... peaks) {
        bench.run("suitability", peaks).put("deadTimeMin", 2);
    }

    private static ObjectNode wide(String name, double time, double baseWidth) {
        return peak(name, 100, time).put("widthBaseMin", baseWidth);
    }

    private static ObjectNode tailing(String name, double asymmetry) {
        return wide(name, 10, 0.3).put("leftTenthMin", 0.1).put("rightTenthMin", 0.1 * asymmetry);
    }
}
