package io.eluate.method.specification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import io.eluate.fact.Alert;
import io.eluate.fact.Conformity;
import io.eluate.fact.Conformity.Outcome;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.file.DefinitionException;
import io.eluate.metrology.Decimals;
import io.eluate.testing.Bench;
import io.eluate.testing.Specifications;
import io.eluate.wording.ConformityWording;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unless a test says otherwise, glucose is 30.00 ± 3.60 g/L and fructose 60.00 ± 3.60 g/L, and sorbitol is not detected, under 0.10 g/L. */
class ConformityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simple  | analyte: glucose, max: 30, unit: g/L        | PASS
            simple  | analyte: glucose, max: 29.99, unit: g/L     | FAIL
            simple  | analyte: glucose, min: 30, unit: g/L        | PASS
            guarded | analyte: glucose, max: 33.6, unit: g/L      | PASS
            guarded | analyte: glucose, max: 33.59, unit: g/L     | CONDITIONAL_PASS
            guarded | analyte: glucose, max: 30, unit: g/L        | CONDITIONAL_PASS
            guarded | analyte: glucose, max: 26.4, unit: g/L      | CONDITIONAL_FAIL
            guarded | analyte: glucose, max: 26.39, unit: g/L     | FAIL
            guarded | analyte: glucose, min: 33.6, unit: g/L      | CONDITIONAL_FAIL
            guarded | analyte: glucose, min: 33.61, unit: g/L     | FAIL
            simple  | analyte: Глюкоза, max: 30000, unit: мг/дм³  | PASS
            simple  | analyte: glucose, max: 29999, unit: mg/l    | FAIL
            simple  | analyte: glucose, max: 3, unit: g/100 mL    | PASS
            simple  | analyte: glucose, max: 2.9, unit: g/100mL   | FAIL
            simple  | analyte: glucose, max: 30, unit: mmol/L     | UNDECIDED
            guarded | analyte: sorbitol, max: 0.1, unit: g/L      | PASS
            guarded | analyte: sorbitol, max: 0.09, unit: g/L     | UNDECIDED
            guarded | analyte: sorbitol, min: 0.11, unit: g/L     | FAIL
            simple  | sum: [glucose, sorbitol], max: 30.1, unit: g/L | PASS
            simple  | sum: [glucose, sorbitol], max: 30.0, unit: g/L | UNDECIDED
            simple  | sum: [glucose, nitrate], max: 99, unit: g/L | UNDECIDED
            simple  | ratio: [glucose, fructose], max: 0.5        | PASS
            simple  | ratio: [glucose, sorbitol], min: 1          | UNDECIDED
            """)
    void aLimitIsJudgedWithItsEdgesIncluded(String rule, String limit, Outcome expected) {
        assertThat(judged(rule, limit, Map.of()).outcome()).isEqualTo(expected);
    }

    @Test
    void uncertaintiesAddInQuadrature() {
        // √(3.6² + 3.6²) = 5.091, so the sum reaches 95.091. Added plainly it would reach 97.2.
        assertThat(judged("guarded", "sum: [glucose, fructose], max: 95.1, unit: g/L", Map.of())
                        .outcome())
                .isEqualTo(Outcome.PASS);
        assertThat(judged("guarded", "sum: [glucose, fructose], max: 95.09, unit: g/L", Map.of())
                        .outcome())
                .isEqualTo(Outcome.CONDITIONAL_PASS);
        // 0.5 × √(0.12² + 0.06²) = 0.0671
        assertThat(judged("guarded", "ratio: [glucose, fructose], max: 1", Map.of())
                        .uncertainty())
                .isCloseTo(new BigDecimal("0.0671"), within(new BigDecimal("0.00005")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            density   | 1.2       | 25 |
            Плотность | ' 1,2 '   | 25 |
            density   | 1200      |    | UNREADABLE_DENSITY
            density   | 1.2 g/cm3 |    | UNREADABLE_DENSITY
            brix      | 12        |    | NO_DENSITY
            """)
    void litresBecomeKilogramsByTheDensity(String key, String density, BigDecimal value, JudgedLimit.Undecided cause) {
        JudgedLimit limit = judged("simple", "analyte: glucose, max: 25, unit: g/kg", Map.of(key, density));
        assertThat(Decimals.same(limit.value(), value)).as("%s", limit).isTrue();
        assertThat(limit.cause()).isEqualTo(cause);
    }

    @Test
    void aPrintedFigureNeverCrossesItsLimit() {
        // 30 / 1.0999 = 27.2752, which to the digits of its uncertainty would read 27.3, and so over the limit.
        JudgedLimit limit = judged("simple", "analyte: glucose, max: 27.28, unit: g/kg", Map.of("density", "1.0999"));
        assertThat(new ConformityWording(new Phrases(Language.EN, "terms")).found(limit))
                .isEqualTo("27.275 ± 3.273\u00a0g/kg");
    }

    @Test
    void aFailedLimitRaisesAnAlertThatNamesItsSpecification() {
        Bench bench = bench(
                Specifications.of(
                        "guarded",
                        "{analyte: glucose, max: 28, unit: g/L}, {name: least, analyte: fructose, min: 70, unit: g/L}"),
                Map.of("product", "juice"));
        assertThat(bench.facts(Conformity.class))
                .extracting(Conformity::outcome)
                .containsExactly(Outcome.FAIL);
        assertThat(bench.alerts(Rule.OUT_OF_SPECIFICATION))
                .extracting(Alert::severity, Alert::analyte, Alert::clause, Alert::message)
                .containsExactly(
                        tuple(
                                Severity.WARNING,
                                "glucose",
                                "a contract",
                                "Glucose in S is over the maximum of the specification own: 30 g/L against 28 g/L."),
                        tuple(
                                Severity.ACTION,
                                "least",
                                "a contract",
                                "Least in S is under the minimum of the specification own: 60 g/L against 70 g/L."));
    }

    @ParameterizedTest
    @CsvSource({"product,' JUICE ',1", "Продукт,juice,1", "specification,own,1", "product,nectar,0", "customer,juice,0"
    })
    void aLabelChoosesTheSpecification(String key, String value, int facts) {
        assertThat(bench(Specifications.of("simple", "{analyte: glucose, max: 50, unit: g/L}"), Map.of(key, value))
                        .facts(Conformity.class))
                .hasSize(facts);
    }

    @Test
    void aResultThatIsNotFinalIsPendingAndRaisesNothing() {
        var bench = new Bench(Specifications.of("simple", "{analyte: glucose, max: 1, unit: g/L}"), Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        bench.determine("S", "glucose", 30).get(0).putObject("labels").put("product", "juice");
        assertThat(bench.facts(Conformity.class).get(0).limits())
                .extracting(JudgedLimit::outcome, JudgedLimit::value)
                .containsExactly(tuple(Outcome.PENDING, null));
        assertThat(bench.alerts(Rule.OUT_OF_SPECIFICATION)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {analyte: glucose, unit: g/L}                            | limits[0] needs min, max or both
            {analyte: glucose, max: 3}                               | limits[0].unit is missing
            {analyte: glucose, min: 4, max: 3, unit: g/L}            | limits[0].min is over max
            {analyte: glucose, max: -1, unit: g/L}                   | limits[0].max must not be negative
            {analyte: glucose, max: 1,500, unit: g/L}                | the comma could mean either
            {analyte: glucose, maks: 3, min: 1, unit: g/L}           | limits[0].maks is not a key here
            {analyte: glucose, sum: [a, b], max: 3, unit: g/L}       | needs exactly one of analyte, sum and ratio
            {ratio: [glucose], max: 3}                               | needs two analytes
            {ratio: [glucose, fructose], max: 3, unit: g/L}          | does not apply to a ratio
            {sum: [glucose, Глюкоза], max: 3, unit: g/L}             | names one analyte twice
            {analyte: a, max: 3, unit: g/L}, {analyte: a, min: 1, unit: g/L} | is a second limit called a
            ''                                                       | expected at least one limit
            """)
    void aMistakeInAFileIsNamed(String limits, String message) {
        assertThatThrownBy(() -> Specifications.of("simple", limits))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContainingAll("own.yaml:1", message);
    }

    @Test
    void anAnalyteThatNoMethodMeasuresIsRemarkedOn() {
        assertThat(Specifications.of(
                                "simple",
                                "{analyte: sucrse, max: 1, unit: g/L}, {analyte: patulin, max: 50, unit: µg/kg}, {analyte: CBE, max: 5, unit: g/100g}")
                        .unmeasuredLimits())
                .containsExactly(
                        "the specification own limits sucrse, which no method measures; did you mean sucrose?",
                        "the specification own limits patulin, which no method measures, so reports will list it as not tested");
    }

    private static JudgedLimit judged(String rule, String limit, Map<String, String> labels) {
        var all = new HashMap<>(labels);
        all.put("product", "juice");
        return Iterables.getOnlyElement(bench(Specifications.of(rule, "{" + limit + "}"), all)
                .facts(Conformity.class)
                .get(0)
                .limits());
    }

    private static Bench bench(MethodCatalog catalog, Map<String, String> labels) {
        var bench = new Bench(catalog, Bench.SUGARS);
        bench.calibrate("cal", "glucose", "fructose", "sorbitol");
        for (double off : new double[] {-1, 1}) {
            bench.inject("S", 10, Bench.peak("glucose", 300 + off, 10), Bench.peak("fructose", 600 + off, 20))
                    .set("labels", Json.MAPPER.valueToTree(labels));
        }
        return bench;
    }
}
