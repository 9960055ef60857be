package io.eluate.method.cocoa;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Determination;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import io.eluate.testing.Chocolates;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChocolateResultTest {
    private final Bench bench = new Bench(Bench.COCOA);

    @BeforeEach
    void calibrate() {
        Chocolates.calibrate(bench);
    }

    @Test
    void pureButterIsNeverQuantifiedAndNeedsNoWeighing() {
        inject(18.14, 44.68, 31.63).put("milkFree", true);

        assertThat(bench.entry("C", "cbe").text()).isEqualTo("< 0.5 g/100g");
        assertThat(bench.entry("C", "cbe-in-fat").text()).isEqualTo("not detected");
        assertThat(bench.entry("C", "milk-fat").reason()).isEqualTo(Reason.TOTAL_FAT_MISSING);
    }

    @Test
    void aLateWeighingCompletesTheResult() {
        // (18): −4.24 − 0.23 × 0.19 + 1.52 × 24 − 1.47 × 38.45 + 1.09 × 2.26 + 1.29 × 32 + 0.26 × 3.29 = 20.2736
        inject(24, 38.45, 32).put("milkFree", true);
        assertThat(bench.entry("C", "cbe-in-fat").working().unrounded()).isEqualByComparingTo("20.2736");
        assertThat(bench.entry("C", "cbe").status()).isEqualTo(Status.PENDING);

        bench.run("total-fat").put("sample", "C").put("chocolateG", 5).put("fatG", 1.5);
        assertThat(bench.entry("C", "cbe").text()).isEqualTo("6.1 ± 0.7 g/100g");
        assertThat(bench.entry("C", "total-fat").flags()).containsExactly(Flag.SINGLE_WEIGHING);
        assertThat(bench.alerts(Rule.CBE_LIMIT)).extracting(Alert::severity).containsExactly(Severity.ACTION);
    }

    @Test
    void anAbsentPsbPeakIsNotTakenForNoMilk() {
        inject(24, 38.45, 32);

        assertThat(bench.entry("C", "cbe").reason()).isEqualTo(Reason.MISSING_PEAK);
    }

    @Test
    void injectionsThatDisagreeOnTheVerdictGiveNoResult() {
        inject(18.14, 44.68, 31.63).put("milkFree", true);
        inject(24, 38.45, 32).put("milkFree", true);

        assertThat(bench.entry("C", "cbe").status()).isEqualTo(Status.REPEAT);
        assertThat(bench.alerts(Rule.REPEATABILITY))
                .extracting(Alert::cause, Alert::observed)
                .containsExactly(tuple(Alert.Cause.VERDICTS_DIFFER, null));
    }

    @Test
    void anEntryHasTheFlagsOfItsDecidingInjectionsAndSaysWhyAnotherIsNotUsed() {
        inject(24, 38.45, 32).put("milkFree", true);
        assertThat(bench.entry("C", "cbe-in-fat").flags())
                .contains(Flag.SUITABILITY_OVERDUE)
                .doesNotContain(Flag.REPLICATES_APART);

        bench.pause(Duration.ofDays(1));
        inject(24, 38.45, 32).put("milkFree", true);
        inject(24, 38.45, 32).put("milkFree", true);
        assertThat(bench.entry("C", "cbe-in-fat").flags()).contains(Flag.REPLICATES_APART);
        assertThat(bench.entry("C", "cbe-in-fat").determinations())
                .extracting(Determination::leftOut)
                .containsExactly(null, null, Determination.LeftOut.AFTER_RESULT);
    }

    @Test
    void aPassedColumnTestClearsTheFlagAndAFailedOneHoldsTheResult() {
        testColumn(11);
        inject(24, 38.45, 32).put("milkFree", true);
        assertThat(bench.entry("C", "cbe-in-fat").flags()).doesNotContain(Flag.SUITABILITY_OVERDUE);

        testColumn(10.1);
        inject(24, 38.45, 32).put("milkFree", true).put("sample", "later");
        assertThat(bench.entry("later", "cbe-in-fat").reason()).isEqualTo(Reason.SUITABILITY_FAILED);
    }

    private void testColumn(double pooMin) {
        bench.run(
                "suitability",
                peak("POS", 40, 10).put("widthBaseMin", 0.2),
                peak("POO", 2, pooMin).put("widthBaseMin", 0.2));
    }

    private ObjectNode inject(double pop, double pos, double sos) {
        return Chocolates.inject(bench, pop, pos, sos);
    }
}
