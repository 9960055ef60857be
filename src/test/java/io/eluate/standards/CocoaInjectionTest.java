package io.eluate.standards;

import static io.eluate.standards.Examples.figure;
import static io.eluate.standards.Examples.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Determination;
import io.eluate.testing.Bench;
import io.eluate.testing.Chocolates;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GOST ISO 11053, clause 9, for one injection, with the factors of {@link CocoaCalibrationTest}. */
class CocoaInjectionTest {
    private final Bench bench = CocoaExample.calibrated();

    @Test
    void psbGivesTheMilkFat() {
        CocoaExample.injectWithEquivalents(bench);

        assertThat(figures(bench).psb()).isEqualTo("0.361152"); // (3): 100 × 900 × 0.004 × 1.254 / (1000 × 1.25)
        assertThat(figures(bench).milkFat()).isEqualTo("16.09513408"); // (4): 0.19 + 44.04 × 0.361152
        assertThat(bench.entry("C", "psb-in-fat").text()).isEqualTo("0.36 g/100g");
        assertThat(bench.entry("C", "milk-fat-in-fat").text()).isEqualTo("16.10 g/100g");
    }

    @Test
    void milkFatIsTakenOffBeforeTheVerdict() {
        CocoaExample.injectWithEquivalents(bench);

        // (8), of ΣA = 10000 with PSB but not cholestane or the solvent: POP 17.883302, POS 29.599747, SOS 23.738304
        // (9), (10): less 3.99, 2.19 and 0.45 % of 16.095134: 17.241106, 29.247264, 23.665876
        Determination.FatFigures fat = figures(bench);
        assertThat(fat.totalTagArea()).isEqualTo(10_000);
        assertThat(figure(fat.correctedPop())).isEqualTo("24.576"); // (11)
        assertThat(figure(fat.correctedSos())).isEqualTo("33.7341");
        assertThat(figure(fat.decisionLimit())).isEqualTo("19.4041"); // (14): 44.03 − 0.73 × 33.734061
        assertThat(fat.detected()).isTrue();
    }

    @Test
    void theFiveTagsAndTheMilkFatGiveTheEquivalents() {
        CocoaExample.injectWithEquivalents(bench);

        Determination.FatFigures fat = figures(bench);
        assertThat(Stream.of("POP", "POS", "POO", "SOS", "SOO")
                        .map(tag -> figure(fat.tags().get(tag))))
                .containsExactly("23.53", "38.9548", "2.8735", "31.2318", "3.4099"); // (17)
        // (18): −4.24 − 0.23 × 16.0951 + 1.52 × 23.5300 − 1.47 × 38.9548 + 1.09 × 2.8735 + 1.29 × 31.2318 + 0.26 ×
        // 3.4099
        assertThat(figure(fat.cbe())).isEqualTo("14.8679");
        assertThat(bench.entry("C", "cbe-in-fat").text()).isEqualTo("14.9 g/100g");
    }

    @Test
    void totalFatBringsBothToTheChocolate() {
        CocoaExample.injectWithEquivalents(bench);
        CocoaExample.weigh(bench, 4.8, 1.5);

        assertThat(bench.entry("C", "total-fat").text()).isEqualTo("31.25 g/100g"); // (1)
        assertThat(bench.entry("C", "milk-fat").text()).isEqualTo("5.03 g/100g"); // (5): 31.25 % of 16.0951
        assertThat(bench.entry("C", "cbe").text()).isEqualTo("4.6 ± 0.7 g/100g"); // (19): 31.25 % of 14.8679
        assertThat(bench.entry("C", "cbe").clause()).isEqualTo("GOST ISO 11053-2015, 9.3.4");
    }

    @Test
    void aPureButterWithMilkFatLiesUnderTheLineOnlyOnceItIsCorrected() {
        // Uncorrected, POP would be 20.07 against a limit of 19.95.
        CocoaExample.inject(bench, 900, 1515, 3380, 230, 2270, 250, 1455);

        Determination.FatFigures fat = figures(bench);
        assertThat(List.of(figure(fat.correctedPop()), figure(fat.decisionLimit())))
                .containsExactly("19.4617", "19.6624");
        assertThat(fat.cbe()).isNull();
        assertThat(outcome(bench, "C", "cbe")).isEqualTo("not-detected 0.5");
    }

    @ParameterizedTest
    @CsvSource({"2213, true", "2212.99, false"})
    void aFatExactlyOnTheLineHasEquivalents(double pop, boolean detected) { // (14): 44.03 − 0.73 × 30 = 22.13
        var exact = new Bench(Bench.COCOA);
        CocoaExample.solutions(exact, 6400, 6400, 4800, 4800, 3200, 3200, 1600, 1600, 800, 800);
        for (int i = 0; i < 3; i++) {
            CocoaExample.reference(exact, 1600, 3940, 200, 2790, 290, 1180); // each detection factor is 1
        }
        // Each area has what (9) takes off for the 0.19 % of milk fat that (4) gives with no PSB.
        CocoaExample.inject(exact, 0, pop + 0.7581, 7000 - pop + 0.4161, 200, 3000.0855, 290)
                .put("milkFree", true)
                .put("totalTagArea", 10_000);

        assertThat(figures(exact).decisionLimit()).isEqualTo("22.13");
        assertThat(figures(exact).detected()).isEqualTo(detected);
    }

    @Test
    void equivalentsAreNeverNegative() { // with factors of 1, (18) comes to −3.92
        var unit = new Bench(Bench.COCOA);
        Chocolates.calibrate(unit);
        Chocolates.inject(unit, 28, 47.55, 18.9).put("milkFree", true);

        assertThat(outcome(unit, "C", "cbe-in-fat")).isEqualTo("reported 0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POP", "POS", "POO", "SOS", "SOO", "PSB", "cholestane"})
    void everyOneOfTheSevenPeaksIsNeededButPsbInAMilkFreeFat(String absent) {
        ObjectNode run = CocoaExample.injectWithEquivalents(bench);
        run.withArray("peaks").removeIf(peak -> peak.get("name").asText().equals(absent));
        assertThat(outcome(bench, "C", "milk-fat-in-fat")).isEqualTo("repeat missing-peak");

        run.put("milkFree", true);
        assertThat(outcome(bench, "C", "milk-fat-in-fat"))
                .isEqualTo(absent.equals("PSB") ? "reported 0.19" : "repeat missing-peak");
    }

    private static Determination.FatFigures figures(Bench bench) {
        return (Determination.FatFigures)
                bench.entry("C", "cbe-in-fat").determinations().get(0).measurement();
    }
}
