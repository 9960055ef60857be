package io.eluate.standards;

import static io.eluate.standards.Examples.alerts;
import static io.eluate.standards.Examples.numbers;
import static io.eluate.standards.Examples.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Flag;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.testing.Bench;
import io.eluate.testing.Chocolates;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GOST ISO 11053: weighings and injections in pairs, and the limits of a result. */
class CocoaResultTest {
    private final Bench bench = new Bench(Bench.COCOA);

    @BeforeEach
    void calibrate() {
        Chocolates.calibrate(bench);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 7.3.3 (1): 100 × fat / 5 g, to two decimals, and a pair within 0.1
            1.50025,                        reported 30.01,         none
            1.5 1.505,                      reported 30.05,         none
            1.5052 1.4998,                  reported 30.05,         none
            1.5 1.5055,                     repeat repeatability,   warning 0.11 against 0.1
            1.5055 1.5 1.51 1.5105,         reported 30.21,         warning 0.11 against 0.1
            1.5 1.5055 1.51 1.52,           rejected repeatability, action 0.11 against 0.1
            """)
    void weighingsAgreeWithinATenth(String fatG, String outcome, String alert) {
        Arrays.stream(numbers(fatG)).forEach(grams -> CocoaExample.weigh(bench, 5, grams));

        assertThat(outcome(bench, "C", "total-fat")).isEqualTo(outcome);
        assertThat(alerts(bench, Rule.REPEATABILITY)).isEqualTo(alert);
        assertThat(outcome(bench, "C", "cbe")).isEqualTo("pending awaiting-replicate");
    }

    @Test
    void aPairOfWeighingsShowsItsDifferenceAndIsNotFlagged() {
        CocoaExample.weigh(bench, 5, 1.5);
        assertThat(bench.entry("C", "total-fat").working().spread()).isNull();

        CocoaExample.weigh(bench, 4, 1.2016);
        ResultEntry entry = bench.entry("C", "total-fat");
        assertThat(entry.determinations())
                .extracting(it -> it.value().toString())
                .containsExactly("30.00", "30.04");
        assertThat(entry.working().spread()).isEqualTo("0.04");
        assertThat(entry.flags()).doesNotContain(Flag.SINGLE_WEIGHING);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 11.2: 0.3 g/100g of chocolate, which at 25 % of fat is 1.2 in the fat
            12 13.2,          reported 3.2,           none
            13.24 12,         repeat repeatability,   warning 0.31 against 0.3
            12 13.24 14 14.4, reported 3.6,           warning 0.31 against 0.3
            12 13.24 14 16,   rejected repeatability, action 0.31 against 0.3
            """)
    void injectionsAgreeWithinTheRepeatabilityLimit(String inFat, String outcome, String alert) {
        Arrays.stream(numbers(inFat)).forEach(this::injectWith);
        CocoaExample.weigh(bench, 4, 1);

        assertThat(outcome(bench, "C", "cbe")).isEqualTo(outcome);
        assertThat(alerts(bench, Rule.REPEATABILITY)).isEqualTo(alert);
    }

    @Test
    void untilTotalFatIsKnownAPairNeedOnlyShareItsVerdict() {
        injectWith(12);
        injectWith(20);

        assertThat(outcome(bench, "C", "cbe-in-fat")).isEqualTo("reported 16.0");
        assertThat(outcome(bench, "C", "cbe")).isEqualTo("pending total-fat-missing");
        assertThat(outcome(bench, "C", "total-fat")).isEqualTo("pending total-fat-missing");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Clause 1: the range starts at 0.5, judged before rounding. The fat is 10 % of the chocolate.
            4.99, below-range 0.5, none
            5,    reported 0.5,    none
            # 7.3.2: the legal 5.0, judged after rounding, and with the error of 0.7 added
            50.4, reported 5.0,    none
            50.5, reported 5.1,    warning 5.1 against 5
            57.4, reported 5.7,    warning 5.7 against 5
            57.5, reported 5.8,    action 5.8 against 5
            """)
    void aResultIsHeldAgainstTheRangeAndTheLegalLimit(double inFat, String outcome, String alert) {
        injectWith(inFat);
        CocoaExample.weigh(bench, 5, 0.5);

        assertThat(outcome(bench, "C", "cbe")).isEqualTo(outcome);
        assertThat(alerts(bench, Rule.CBE_LIMIT)).isEqualTo(alert);
    }

    /** With factors of 1, no milk, SOS at 32 and POP + POS at 62.45, formula (18) is 2.99 × POP − 51.4864. */
    private void injectWith(double equivalentsInFat) {
        double pop = (equivalentsInFat + 51.4864) / 2.99;
        Chocolates.inject(bench, pop, 62.45 - pop, 32).put("milkFree", true);
    }
}
