package io.eluate.web.console;

import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.methodOf;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Calibration;
import io.eluate.fact.Result;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.standards.CocoaExample;
import io.eluate.testing.Bench;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calculation that a result's page prints. Each line must be true as arithmetic. */
class CalculationTest {
    @Test
    void aSugarIsItsAreaOverTheSlopeTimesTheDilution() { // GOST R 53766, 8 (4) and (7)
        Bench bench = calibrated("glucose");
        bench.inject("J", 20, peak("glucose", 150));
        bench.inject("J", 25, peak("glucose", 124));
        bench.inject("J", 20, peak("glucose", 151)); // after the result, and not used

        assertThat(juice(bench, "glucose", Language.EN))
                .containsExactly(
                        "150 / 100 × 20 = 30 g/L",
                        "124 / 100 × 25 = 31 g/L",
                        "3.27869 % ≤ 6 %",
                        "(30 + 31) / 2 = 30.5",
                        "12 % × 30.50 = 3.66",
                        "30.5 → 30.50 ± 3.66 g/L (P = 0.95)");
    }

    @ParameterizedTest
    @CsvSource({"20, (420 − 20) / 100 × 2.5 = 10 mg/L", "-20, (420 + 20) / 100 × 2.5 = 11 mg/L"})
    void aCarotenoidsInterceptIsTakenOffFirst(double intercept, String line) { // GOST 33277, 8.5.2 (3)
        var bench = new Bench(Bench.CAROTENOIDS);
        bench.calibrate("cal", "lutein")
                .forEach(run -> run.withObject("/peaks/0")
                        .put("area", run.at("/peaks/0/area").asDouble() + intercept));
        bench.inject("J", 2.5, peak("lutein", 420));
        bench.inject("J", 2.5, peak("lutein", 420));

        assertThat(juice(bench, "lutein", Language.EN)).startsWith(line, line);
    }

    @Test
    void fourPastTheCriticalRangeShowTheirMedianInRussianToo() { // 20 / 50 against 3.6 × 9 / 2.8
        Bench bench = calibrated("E102");
        bench.determine("J", "E102", 40, 60, 48.5, 51.5);

        assertThat(juice(bench, "E102", Language.RU)).contains("40 % > 11,5714 %", "40; 60; 48,5; 51,5 → 50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            psb-in-fat      | 9.1.2 (3)  | 100 × 900 × 0.004 × 1.254 / (1000 × 1.25) = 0.361152
            milk-fat-in-fat | 9.1.3 (4)  | 0.19 + 44.04 × 0.361152 = 16.0951
            total-fat       | 7.3.3      | 100 × 1.5 / 4.8 = 31.25
            milk-fat        | 9.1.4 (5)  | 31.25 × 16.0951 / 100 = 5.02973
            cbe             | 9.3.4 (19) | 31.25 × 14.8679 / 100 = 4.64621
            """)
    void aCocoaEntryShowsItsFormulaWithItsNumbers(String entry, String clause, String working) {
        Calculation.Row first = cocoa(entry).get(0);

        assertThat(first.working()).isEqualTo(working);
        assertThat(first.clause().strip()).isEqualTo("GOST ISO 11053-2015, " + clause);
    }

    @Test
    void equivalentsShowTheCorrectionTheVerdictAndTheRegression() { // the figures of CocoaInjectionTest
        assertThat(cocoa("cbe-in-fat"))
                .extracting(Calculation.Row::working)
                .containsExactly(
                        "POP: 100 × 0.941226 × 1900 / 10000 − 16.0951 × 3.99 / 100",
                        "POS: 100 × 0.986658 × 3000 / 10000 − 16.0951 × 2.19 / 100",
                        "SOS: 100 × 1.0321 × 2300 / 10000 − 16.0951 × 0.45 / 100",
                        "POP = 24.576; SOS = 33.7341",
                        "24.576 ≥ 44.03 − 0.73 × 33.7341 = 19.4041",
                        "POP: 0.948318 × 1900 → 23.53",
                        "POS: 0.994317 × 3000 → 38.9548",
                        "POO: 0.956676 × 230 → 2.87348",
                        "SOS: 1.03981 × 2300 → 31.2318",
                        "SOO: 1.04445 × 250 → 3.40992",
                        "−4.24 − 0.23 × 16.0951 + 1.52 × 23.53 − 1.47 × 38.9548 + 1.09 × 2.87348 + 1.29 × 31.2318"
                                + " + 0.26 × 3.40992 → 14.8679",
                        "14.8679 → 14.9 g/100g");
    }

    private static List<String> juice(Bench bench, String analyte, Language language) {
        return new JuiceCalculation(glossary(methodOf(analyte), language))
                .steps(bench.facts(Result.class).get(0), bench.entry("J", analyte)).stream()
                        .map(Calculation.Row::working)
                        .toList();
    }

    private static List<Calculation.Row> cocoa(String entry) {
        Bench bench = CocoaExample.calibrated();
        CocoaExample.injectWithEquivalents(bench);
        CocoaExample.weigh(bench, 4.8, 1.5);
        MethodWording glossary = glossary(Bench.COCOA, Language.EN);
        return new CocoaCalculation(glossary, (CocoaDefinition) glossary.definition(), bench.facts(Calibration.class))
                .steps(bench.facts(Result.class).get(0), bench.entry("C", entry));
    }

    private static MethodWording glossary(String method, Language language) {
        return new MethodWording(
                new Phrases(language, "console"),
                MethodCatalog.builtIn().method(method).orElseThrow().definition());
    }
}
