package io.eluate.method.explanation;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.eluate.fact.Calibration;
import io.eluate.fact.Result;
import io.eluate.method.Method;
import io.eluate.method.explanation.CalibrationCurve.Axis;
import io.eluate.method.explanation.CalibrationCurve.Point;
import io.eluate.method.explanation.CalibrationCurve.Term;
import io.eluate.standards.CocoaExample;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the console and the reports draw of a calibration, and of a chocolate's verdict. */
class CurvesTest {
    private static final Method COCOA = Bench.BUILT_IN.method(Bench.COCOA).orElseThrow();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit: line                  | 0 | 30 | S = 100.00 c, 30.00
            fit: quadratic             | 2 | 30 | S = 2.00 c², 100.00 c, 30.00
            fit: area-on-concentration | 0 | 0  | S = 100.00 c
            fit: concentration-on-area | 0 | 0  | c = 0.01 S
            """)
    void aFitIsWrittenAsItsStandardHasIt(String fit, double curvature, double intercept, String equation) {
        double[] areas = OwnMethod.LEVELS.stream()
                .map(c -> intercept + 100 * c + curvature * c * c)
                .toArray();

        CalibrationCurve curve = curve(new OwnMethod().calibration(fit + ", minR2: 0.99"), areas);

        assertThat(written(curve)).isEqualTo(equation);
        assertThat(curve.y()).isEqualTo(Axis.AREA);
        assertThat(curve.points()).hasSize(5).allSatisfy(point -> {
            assertThat(point.readBack()).isCloseTo(point.x(), within(1e-9));
            assertThat(point.residual()).isEqualByComparingTo("0");
        });
    }

    @Test
    void aResidualIsWhatALevelReadsAgainstWhatItShould() { // k = 53100 / 530, so 1010 reads 10.0810
        CalibrationCurve curve = curve(
                new OwnMethod().calibration("fit: area-on-concentration, minR2: 0.99"), 100, 200, 500, 1010, 2000);

        assertThat(curve.points().get(3).residual()).isEqualByComparingTo("0.81");
    }

    @Test
    void withAnInternalStandardTheResponseIsARatio() {
        var method = new OwnMethod().withInternalStandard();
        Bench bench = method.bench();
        OwnMethod.calibrate(bench, peak("crotonate", 400));

        CalibrationCurve curve = curve(method, bench);

        assertThat(curve.y()).isEqualTo(Axis.AREA_RATIO);
        assertThat(written(curve)).startsWith("y = 0.25 c");
    }

    @Test
    void cocoaPlotsEachInjectionsFactorAgainstTheirMean() {
        Calibration.AnalyteFit psb = CocoaExample.calibrated().facts(Calibration.class).get(0).analytes().stream()
                .filter(fit -> fit.analyte().equals("PSB"))
                .findFirst()
                .orElseThrow();

        CalibrationCurve curve = COCOA.procedure().explainer().curve(psb);

        assertThat(curve.points()).map(Point::x).containsExactly(1., 2., 3., 4., 5., 6., 7., 8., 9., 10.);
        assertThat(curve.points().stream().mapToDouble(Point::ratio).average().orElseThrow())
                .isCloseTo(1, within(1e-6));
        assertThat(curve.points().get(0).ratio() / curve.points().get(1).ratio())
                .isCloseTo(5000. / 5120, within(1e-6));
        assertThat(curve.fit().terms()).containsExactly(new Term(psb.factor(), null));
    }

    @Test
    void aChocolateWithEquivalentsLiesOverTheLineOfPureButter() { // (14): POP = 44.03 − 0.73 × SOS
        Bench bench = CocoaExample.calibrated();
        CocoaExample.injectWithEquivalents(bench);
        CocoaExample.inject(bench, 100, 1700, 4000, 210, 2700, 280, 1110);

        DecisionChart chart = COCOA.procedure()
                .explainer()
                .decisionChart(bench.facts(Result.class).get(0))
                .orElseThrow();

        assertThat(List.of(chart.from(), chart.to()))
                .allSatisfy(end -> assertThat(end.y()).isCloseTo(44.03 - 0.73 * end.x(), within(1e-9)));
        assertThat(chart.points()).map(it -> it.verdict().code()).containsExactly("detected", "pure-butter");
        assertThat(chart.points()).allSatisfy(point -> {
            assertThat(point.place().x())
                    .isStrictlyBetween(chart.from().x(), chart.to().x());
            assertThat(point.flagged())
                    .isEqualTo(point.place().y() > 44.03 - 0.73 * point.place().x());
        });
    }

    private static CalibrationCurve curve(OwnMethod method, double... areas) {
        Bench bench = method.bench();
        OwnMethod.calibrate(bench, areas);
        return curve(method, bench);
    }

    private static CalibrationCurve curve(OwnMethod method, Bench bench) {
        return method.catalog()
                .method(OwnMethod.ID)
                .orElseThrow()
                .procedure()
                .explainer()
                .curve(OwnMethod.fit(bench));
    }

    private static String written(CalibrationCurve curve) {
        List<String> terms = curve.fit().terms().stream()
                .map(it -> String.format(Locale.ROOT, "%.2f", it.coefficient())
                        + (it.variable() == null ? "" : " " + it.variable()))
                .toList();
        return curve.fit().symbol() + " = " + String.join(", ", terms);
    }
}
