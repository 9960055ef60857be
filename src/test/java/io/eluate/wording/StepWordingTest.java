package io.eluate.wording;

import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.methodOf;
import static io.eluate.testing.Bench.peak;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.eluate.fact.Calibration;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.method.explanation.Formula;
import io.eluate.standards.CocoaExample;
import io.eluate.testing.Bench;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The steps of worked examples, word for word. {@link PrintedStepsTest} holds every step to its arithmetic. */
class StepWordingTest {
    @Test
    void aSugarIsItsAreaOverTheSlopeTimesTheDilution() { // GOST R 53766, 8 (4) and (7)
        Bench bench = calibrated("glucose");
        bench.inject("J", 20, peak("glucose", 150));
        bench.inject("J", 25, peak("glucose", 124))
                .putArray("preparation")
                .addObject()
                .put("aliquotMl", 4)
                .put("flaskMl", 100);
        bench.inject("J", 20, peak("glucose", 151)); // after the result, and not used

        assertThat(workings(bench, "glucose", Language.EN))
                .containsExactly(
                        "150 / 100 = 1.5 g/L",
                        "1.5 × 20 = 30 g/L",
                        "100 / 4 = 25",
                        "124 / 100 = 1.24 g/L",
                        "1.24 × 25 = 31 g/L",
                        "(30.000 + 31.000) / 2 = 30.5 g/L",
                        "(31.000 − 30.000) × 100 / ((30.000 + 31.000) / 2) = 3.28 %",
                        "3.28 ≤ 6 %",
                        "30.50 × 12 / 100 = 3.66 g/L");
    }

    @ParameterizedTest
    @CsvSource({"20, (420 − 20) / 100 = 4 mg/L", "-20, (420 + 20) / 100 = 4.4 mg/L"})
    void aCarotenoidsInterceptIsTakenOffFirst(double intercept, String line) { // GOST 33277, 8.5.2 (3)
        assertThat(workings(lutein(intercept, 420), "lutein", Language.EN)).startsWith(line);
    }

    @Test
    void aPeakUnderTheInterceptCountsAsZeroInAStepOfItsOwn() {
        assertThat(workings(lutein(30, 10), "lutein", Language.EN))
                .startsWith("(10 − 30) / 100 = −0.2 mg/L", "max(0; −0.2) = 0 mg/L", "0 × 2 = 0 mg/L");
    }

    @Test
    void aRoundingHasTheDigitsThatShowItsDirection() {
        Bench bench = calibrated("glucose");
        bench.determine("J", "glucose", 26.854470, 26.853999);

        assertThat(workings(bench, "glucose", Language.EN)).contains("26.85447 → 26.854 g/L", "26.853999 → 26.854 g/L");
    }

    @Test
    void aSpreadHasTheDigitsThatKeepItOnItsSideOfTheLimit() { // 1.199 is 5.995 % of 19.9995, and r is 6 %
        Bench bench = calibrated("glucose");
        bench.determine("J", "glucose", 19.4, 20.599);

        assertThat(workings(bench, "glucose", Language.EN))
                .contains("(20.599 − 19.400) × 100 / ((19.400 + 20.599) / 2) = 5.995 %", "5.995 ≤ 6 %");
    }

    @Test
    void aSpreadAHairUnderATieIsTheSameFigureInBothItsSteps() { // 0.50349999 %
        Bench bench = calibrated("E102");
        bench.determine("J", "E102", 20, 20.100954151);

        assertThat(workings(bench, "E102", Language.EN))
                .contains("(20.10095 − 20) × 100 / ((20 + 20.10095) / 2) = 0.503 %", "0.503 ≤ 9 %");
    }

    @Test
    void fourPastTheCriticalRangeShowTheirMedianInRussianToo() { // 20 / 50 against 3.6 × 9 / 2.8
        Bench bench = calibrated("E102");
        bench.determine("J", "E102", 40, 60, 48.5, 51.5);

        assertThat(workings(bench, "E102", Language.RU))
                .contains("(48,5 + 51,5) / 2 = 50 мг/дм³", "3,6 × 9 / 2,8 = 11,6 %", "40 > 11,6 %");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            psb-in-fat      | 9.1.2 (3)  | 100 × 900 × 0.004 × 1.254 / (1000 × 1.25) = 0.361152 g/100g
            milk-fat-in-fat | 9.1.3 (4)  | 0.19 + 44.04 × 0.361152 = 16.0951 g/100g
            total-fat       | 7.3.3 (1)  | 100 × 1.5 / 4.8 = 31.25 g/100g
            milk-fat        | 9.1.4 (5)  | 31.25 × 16.09513 / 100 = 5.02973 g/100g
            """)
    void aCocoaEntryShowsItsFormulaWithAsManyDigitsAsMakeItTrue(String entry, String clause, String working) {
        StepWording.Row first =
                rows(chocolate(), Bench.COCOA, entry, Language.EN).get(0);

        assertThat(first.working()).isEqualTo(working);
        assertThat(first.clause()).isEqualTo(clause);
    }

    @Test
    void equivalentsShowTheCorrectionTheVerdictAndTheRegression() { // the figures of CocoaInjectionTest
        assertThat(rows(chocolate(), Bench.COCOA, "cbe-in-fat", Language.EN))
                .extracting(row -> row.what() + ": " + row.working().replaceAll(".* = ", ""))
                .containsSubsequence(
                        "POP, scaled to 100: 24.576 %",
                        "SOS, scaled to 100: 33.7341 %",
                        "the cocoa butter line: 19.4041 %",
                        "equivalents detected: 24.576 ≥ 19.4041 %",
                        "POP, share of the five: 23.53 %",
                        "POS, share of the five: 38.9548 %",
                        "POO, share of the five: 2.87348 %",
                        "SOS, share of the five: 31.2318 %",
                        "SOO, share of the five: 3.40992 %",
                        "equivalents in the fat: 14.8679 g/100g",
                        "rounded: 14.8679 → 14.9 g/100g");
    }

    @Test
    void eachCocoaFormulaCitesTheClauseThatPrintsIt() {
        assertThat(rows(chocolate(), Bench.COCOA, "cbe-in-fat", Language.EN).stream()
                        .map(StepWording.Row::clause)
                        .distinct())
                .startsWith("9.2.2, 9.2.3 (8)–(10)", "9.2.3 (11)", "9.2.4 (14)", "9.3.2 (17)", "9.3.3 (18)");
    }

    @Test
    void aChocolateWithNoEquivalentsShowsWhereItsLimitComesFrom() {
        Bench bench = CocoaExample.calibrated();
        CocoaExample.inject(bench, 900, 1700, 4000, 210, 2700, 280, 1110); // the reference butter
        CocoaExample.weigh(bench, 4.8, 1.5);

        assertThat(rows(bench, Bench.COCOA, "cbe", Language.EN))
                .extracting(row -> row.clause() + ": " + row.working())
                .containsExactly("9.2.4: ", "1: 0.5 g/100g");
    }

    @ParameterizedTest
    @CsvSource({"value,30,29", "value,30.50,30.51", "uncertainty,3.66,3.67", "slope,100.0,101.0"})
    void aFigureThatItsStepsDoNotGiveHasNoEquations(String field, String issued, String other) {
        Bench bench = calibrated("glucose");
        bench.determine("J", "glucose", 30, 31);
        String json = new String(Json.bytes(bench.facts(Result.class).get(0)), UTF_8);
        String altered =
                json.replaceFirst("\"" + field + "\":" + issued + "(\\.0+)?,", "\"" + field + "\":" + other + ",");
        Result stored = Json.read(altered.getBytes(UTF_8), Result.class);

        assertThat(altered).isNotEqualTo(json);
        assertOnlyAStatement(
                wording(Bench.SUGARS, Language.EN).of(stored, stored.analytes().get(0), List.of()));
    }

    @Test
    void norHasAChocolateWhoseCalibrationIsNotAtHand() {
        Result result = chocolate().facts(Result.class).get(0);

        assertOnlyAStatement(
                wording(Bench.COCOA, Language.EN).of(result, result.entry("cbe").orElseThrow(), List.of()));
    }

    @Test
    void anEntryThatIsNotFinalHasNoSteps() {
        Bench bench = calibrated("glucose");
        bench.determine("J", "glucose", 30, 40);

        assertThat(workings(bench, "glucose", Language.EN)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyFormulaHasItsPhrase(Language language) {
        assertThat(new ClassFileImporter()
                                .withImportOption(new ImportOption.DoNotIncludeTests())
                                .importPackages("io.eluate.method")
                                .stream()
                                .filter(type -> type.isEnum() && type.isAssignableTo(Formula.class))
                                .flatMap(type -> Arrays.stream(type.reflect().getEnumConstants())))
                .hasSizeGreaterThan(30)
                .allSatisfy(
                        formula -> assertThat(wording(Bench.SUGARS, language).title((Formula) formula))
                                .isNotBlank());
    }

    private static void assertOnlyAStatement(List<StepWording.Row> rows) {
        assertThat(rows).singleElement().satisfies(row -> {
            assertThat(row.what()).startsWith("the figures stand as they were issued");
            assertThat(row.working()).isEmpty();
        });
    }

    private static Bench lutein(double intercept, double area) {
        var bench = new Bench(Bench.CAROTENOIDS);
        bench.calibrate("cal", "lutein")
                .forEach(run -> run.withObject("/peaks/0")
                        .put("area", run.at("/peaks/0/area").asDouble() + intercept));
        bench.inject("J", 2, peak("lutein", area));
        bench.inject("J", 2, peak("lutein", area));
        return bench;
    }

    private static Bench chocolate() {
        Bench bench = CocoaExample.calibrated();
        CocoaExample.injectWithEquivalents(bench);
        CocoaExample.weigh(bench, 4.8, 1.5);
        return bench;
    }

    private static List<String> workings(Bench bench, String analyte, Language language) {
        return rows(bench, methodOf(analyte), analyte, language).stream()
                .map(StepWording.Row::working)
                .toList();
    }

    private static List<StepWording.Row> rows(Bench bench, String method, String entry, Language language) {
        Result result = bench.facts(Result.class).get(0);
        return wording(method, language).of(result, result.entry(entry).orElseThrow(), bench.facts(Calibration.class));
    }

    private static StepWording wording(String method, Language language) {
        return new MethodWording(
                        new Phrases(language, "console"),
                        Bench.BUILT_IN.method(method).orElseThrow().definition())
                .steps();
    }
}
