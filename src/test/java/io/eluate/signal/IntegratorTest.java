package io.eluate.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every trace here is simulated, so its areas are known. */
class IntegratorTest {
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 5, 10, 20, 50, 100})
    void isolatedPeaksAreWithinHalfAPercentAndPairsWithinTwo(double hertz) {
        var random = new Random((long) hertz);
        for (int trial = 0; trial < 20; trial++) {
            double sigma = Math.max(2.5 / hertz, 1 + 5 * random.nextDouble());
            double tau = trial % 2 * 1.5 * sigma * random.nextDouble();
            double length = 120 * sigma;
            double height = 1000 / (sigma * ROOT_TWO_PI);
            double drift = (random.nextDouble() - 0.5) * height / length;
            double bow = (random.nextDouble() - 0.5) * height / 10 / length / length;
            double second = 500 + 1500 * random.nextDouble();
            double apart = 1.5 * 4 * Math.hypot(sigma, tau / 3);

            var peaks = new Chromatogram(hertz, length)
                    .peak(0.25 * length, 1000, sigma, tau)
                    .peak(0.6 * length, 1000, sigma, tau / 3)
                    .peak(0.6 * length + apart, second, sigma, tau / 3)
                    .baseline(t -> 5 + drift * t + bow * t * t)
                    .noise(trial, height / 2000, random.nextBoolean() ? 0 : sigma / 8)
                    .peaks();

            assertThat(peaks).hasSize(3);
            assertThat(peaks.get(0).area()).isCloseTo(1000, withinPercentage(0.5));
            assertThat(peaks.get(1).area()).isCloseTo(1000, withinPercentage(2));
            assertThat(peaks.get(2).area()).isCloseTo(second, withinPercentage(2));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 10, 100})
    void aFlatNoisyTraceHasNoPeaks(double hertz) {
        for (int seed = 0; seed < 20; seed++) {
            var flat = new Chromatogram(hertz, 600).baseline(t -> t / 100).noise(seed, 1, seed % 4 * 0.5);
            assertThat(flat.peaks()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 10, 100})
    void aFaintLonePeakIsFoundWhole(double hertz) {
        var peaks = new Chromatogram(hertz, 900)
                .peak(500, 1000, 3, 1.5)
                .noise(1, 4, 0)
                .peaks();
        assertThat(peaks)
                .singleElement()
                .satisfies(peak -> assertThat(peak.area()).isCloseTo(1000, withinPercentage(6)));
    }

    @Test
    void aGaussianHasItsTextbookFigures() {
        var peak = new Chromatogram(10, 240)
                .peak(120, 1000, 3, 0)
                .baseline(t -> 7)
                .peaks()
                .get(0);
        assertThat(peak.retentionMin()).isCloseTo(2, withinPercentage(0.01));
        assertThat(peak.height()).isCloseTo(1000 / (3 * ROOT_TWO_PI), withinPercentage(0.5));
        assertThat(peak.widthHalfMin() * 60).isCloseTo(2.355 * 3, withinPercentage(0.5));
        assertThat(peak.widthBaseMin() * 60).isCloseTo(4 * 3, withinPercentage(1));
        assertThat(peak.leftTenthMin() * 60).isCloseTo(2.146 * 3, withinPercentage(0.5));
        assertThat(peak.rightTenthMin() * 60).isCloseTo(2.146 * 3, withinPercentage(0.5));
        assertThat(peak.baseline().startValue()).isCloseTo(7, withinPercentage(0.5));
        assertThat(peak.clipped()).isFalse();
    }

    @Test
    void overlappingPeaksArePartedByADropHoweverShallowTheValley() {
        var peaks = twins().peaks();
        assertThat(peaks).hasSize(2).allSatisfy(peak -> assertThat(peak.area()).isCloseTo(1000, withinPercentage(2)));
    }

    @Test
    void aRiderIsSkimmedOffATail() {
        var peaks = new Chromatogram(10, 900)
                .peak(100, 100_000, 3, 40)
                .peak(220, 500, 2, 0)
                .noise(1, 0.02, 0)
                .peaks();
        assertThat(peaks).hasSize(2);
        assertThat(peaks.get(0).area()).isCloseTo(100_000, withinPercentage(2));
        assertThat(peaks.get(1).area()).isCloseTo(500, withinPercentage(1));
    }

    @Test
    void aDipIsNoPeakAndAddsNothingToItsNeighbour() {
        var peaks = new Chromatogram(10, 400)
                .peak(100, -600, 3, 0)
                .peak(122, 1000, 3, 0)
                .noise(1, 0.02, 0)
                .peaks();
        assertThat(peaks)
                .singleElement()
                .satisfies(peak -> assertThat(peak.area()).isCloseTo(1000, withinPercentage(1)));
    }

    @Test
    void onlyThePeakThatReachesTheEndOfTheRangeIsClipped() {
        var peaks = new Chromatogram(10, 400)
                .peak(100, 1000, 3, 0)
                .peak(250, 500, 3, 0)
                .noise(1, 0.02, 0)
                .recorded(value -> Math.min(value, 120))
                .peaks();
        assertThat(peaks).extracting(IntegratedPeak::clipped).containsExactly(true, false);
    }

    @Test
    void eachSettingHasItsEffect() {
        Trace two = new Chromatogram(10, 400)
                .peak(100, 1000, 3, 0)
                .peak(250, 50, 3, 0)
                .noise(1, 0.05, 0)
                .trace();
        assertThat(seconds(two, IntegrationSettings.AUTOMATIC)).containsExactly(100L, 250L);
        assertThat(seconds(two, new IntegrationSettings(3.0, null, null, null, null, false, null)))
                .containsExactly(250L);
        assertThat(seconds(two, new IntegrationSettings(null, 3.0, null, null, null, false, null)))
                .containsExactly(100L);
        assertThat(seconds(two, new IntegrationSettings(null, null, 100.0, null, null, false, null)))
                .containsExactly(100L);
        assertThat(seconds(two, new IntegrationSettings(null, null, null, 60.0, null, false, null)))
                .containsExactly(100L);
        assertThat(seconds(twins().trace(), new IntegrationSettings(null, null, null, null, 0.7, false, null)))
                .hasSize(1);
        assertThat(Integrator.integrate(
                        twins().trace(), new IntegrationSettings(null, null, null, null, null, true, null)))
                .hasSize(2)
                .allMatch(peak -> peak.area() < 700);
    }

    @Test
    void anyTraceGivesFinitePeaksWithinItself() {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            double[] values = new double[1 + random.nextInt(600)];
            double memory = new double[] {0, 0.9, 1}[trial % 3];
            double scale = Math.pow(10, random.nextInt(40) - 20);
            for (int i = 1; i < values.length; i++) {
                double kick = random.nextInt(40) == 0 ? 100 : trial % 2;
                values[i] = memory * values[i - 1] + scale * Math.rint(kick * random.nextGaussian());
            }
            for (var peak : Integrator.integrate(new Trace(0, 1, values, null), IntegrationSettings.AUTOMATIC)) {
                assertThat(peak.area()).isPositive().isFinite();
                assertThat(peak.retentionMin()).isBetween(0.0, (double) values.length);
            }
        }
    }

    private static Chromatogram twins() {
        return new Chromatogram(10, 400)
                .peak(200, 1000, 3, 0)
                .peak(208, 1000, 3, 0)
                .noise(1, 0.02, 0);
    }

    private static List<Long> seconds(Trace trace, IntegrationSettings settings) {
        return Integrator.integrate(trace, settings).stream()
                .map(peak -> Math.round(peak.retentionMin() * 60))
                .toList();
    }
}
