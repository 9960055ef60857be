package io.eluate.performance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import io.eluate.method.Method;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FirstPairsTest {
    private static final Method SUGARS = Bench.BUILT_IN.method(Bench.SUGARS).orElseThrow();

    private final Bench bench = new Bench(Bench.SUGARS);

    @BeforeEach
    void calibrate() {
        bench.calibrate("cal", "glucose", "fructose");
    }

    @Test
    void firstPairsArePooledWhetherOrNotTheyAgreed() {
        bench.determine("A", "glucose", 19.8, 20.2); // 2 %
        bench.determine("B", "glucose", 38, 42, 40, 40); // 10 %, and then a pair that passed
        bench.determine("C", "glucose", 28.8, 31.2); // 8 %, and no result yet
        bench.determine("D", "glucose", 25);

        RepeatabilityFigures found = Iterables.getOnlyElement(figures());

        assertThat(found.pairs()).isEqualTo(3);
        assertThat(found.level()).isEqualByComparingTo("30");
        // √((4 + 100 + 64) / 6) = √28, against 6 / 2.8.
        assertThat(found.sigmaRepeatability().doubleValue()).isCloseTo(5.2915, within(1e-4));
        assertThat(found.methodSigmaRepeatability().doubleValue()).isCloseTo(2.1429, within(1e-4));
        assertThat(found.repeatabilityMeets()).isFalse();
        assertThat(found.widestSample()).isEqualTo("B");
        assertThat(found.notes()).containsExactly(Note.TOO_FEW_PAIRS);
    }

    @Test
    void eachBandHasItsOwnFigure() {
        bench.determine("A", "glucose", 49.5, 50.5);
        bench.determine("B", "glucose", 99, 101);

        assertThat(figures())
                .extracting(
                        RepeatabilityFigures::above,
                        RepeatabilityFigures::upTo,
                        RepeatabilityFigures::pairs,
                        RepeatabilityFigures::repeatabilityMeets)
                .containsExactly(tuple(null, new BigDecimal(50), 1L, true), tuple(new BigDecimal(50), null, 1L, true));
    }

    @Test
    void unusableAndTooDiluteInjectionsAreNoPartOfAPair() {
        bench.determine("A", "glucose", 500);
        bench.inject("A", 1000, Bench.peak("glucose", 1));
        bench.determine("A", "glucose", 19.8, 20.2);

        assertThat(figures())
                .singleElement()
                .satisfies(it -> assertThat(it.widestSpread()).isEqualByComparingTo("2"));
    }

    @Test
    void aPairCountsUnlessBothAreUnderTheLowerLimit() { // 1 g/L
        bench.inject("A", 1, Bench.peak("glucose", 50));
        bench.inject("A", 1, Bench.peak("glucose", 99));
        assertThat(figures()).isEmpty();

        bench.inject("B", 1, Bench.peak("glucose", 60));
        bench.inject("B", 1, Bench.peak("glucose", 100));
        assertThat(figures()).extracting(RepeatabilityFigures::widestSample).containsExactly("B");
    }

    @Test
    void aValueByMassIsNotPairedWithOneByVolume() {
        bench.determine("A", "glucose", 20, 20)
                .get(1)
                .putArray("preparation")
                .addObject()
                .put("sampleG", 1)
                .put("totalG", 10);

        assertThat(figures()).isEmpty();
    }

    private List<RepeatabilityFigures> figures() {
        return Reviews.of(bench, SUGARS, Reviews.ALWAYS).repeatability();
    }
}
