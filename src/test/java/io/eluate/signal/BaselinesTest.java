package io.eluate.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import io.eluate.run.Baseline;
import io.eluate.run.Doubt;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Simulated traces, each with one of the things that real samples do to a baseline. Times are in seconds. */
class BaselinesTest {
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    @Test
    void theBaselineRunsUnderValleysThatSlowTailsKeepRaised() {
        var trace = new Chromatogram(2, 1800);
        for (double at : new double[] {500, 580, 660}) {
            trace.peak(at, 9000, 5, 2).peak(at, 1000, 5, 45);
        }

        List<IntegratedPeak> peaks = trace.noise(1, 0.01, 0).peaks();

        assertThat(peaks)
                .hasSize(3)
                .allSatisfy(peak ->
                        assertThat(peak.baseline().valueAt(peak.retentionMin())).isCloseTo(0, within(1.0)));
        assertThat(peaks.stream().mapToDouble(IntegratedPeak::area).sum()).isCloseTo(30_000, withinPercentage(1));
    }

    @Test
    void aGradientWithRipplesIsNotTakenForACluster() {
        var peaks = new Chromatogram(2, 1800)
                .baseline(t -> t < 700
                        ? 0
                        : t < 1550
                                ? 400 * Math.sqrt((t - 700) / 850) + 0.3 * Math.sin(t / 5)
                                : Math.max(0, 400 - 2 * (t - 1550)))
                .peak(1270, 40 * 2 * ROOT_TWO_PI, 2, 0)
                .noise(1, 0.005, 0)
                .peaks();

        assertThat(at(peaks, 1270).area()).isCloseTo(40 * 2 * ROOT_TWO_PI, withinPercentage(5));
    }

    @Test
    void aPeakThatASlopeLeavesNoMaximumIsFound() {
        var peaks = new Chromatogram(5, 600)
                .baseline(t -> 200 / (1 + Math.exp((300 - t) / 40)))
                .peak(100, 100, 3, 0)
                .peak(300, 30, 3, 0)
                .noise(1, 0.002, 0)
                .peaks();

        assertThat(at(peaks, 300).area()).isCloseTo(30, withinPercentage(5));
    }

    @Test
    void peaksThatWidenTenfoldAlongTheTraceAreAllWhole() {
        var trace = new Chromatogram(2, 3000);
        double[] times = {200, 400, 800, 1400, 2100, 2230};
        Arrays.stream(times).forEach(at -> trace.peak(at, 5000, at / 100, 0));

        assertThat(trace.noise(1, 0.02, 0).peaks())
                .hasSize(times.length)
                .allSatisfy(peak -> assertThat(peak.area()).isCloseTo(5000, withinPercentage(1)));
    }

    @Test
    void aBroadPeakKeepsItsAreaUnderNarrowOnes() {
        var peaks = new Chromatogram(5, 1200)
                .peak(200, 2000, 2, 0)
                .peak(300, 2000, 2, 0)
                .peak(700, 20_000, 18, 0)
                .peak(725, 600, 2, 0)
                .noise(1, 0.02, 0)
                .peaks();

        assertThat(at(peaks, 700).area()).isCloseTo(20_000, withinPercentage(2));
        assertThat(at(peaks, 725).area()).isCloseTo(600, withinPercentage(15));
        assertThat(at(peaks, 725).doubts()).contains(Doubt.RIDER);
    }

    @Test
    void aShoulderIsSplitOffAndBothPartsAreDoubted() {
        var peaks = new Chromatogram(10, 400)
                .peak(200, 1000, 3, 0)
                .peak(208.5, 300, 3, 0)
                .noise(1, 0.02, 0)
                .peaks();

        assertThat(peaks)
                .hasSize(2)
                .allSatisfy(peak -> assertThat(peak.doubts()).contains(Doubt.SHOULDER));
        assertThat(peaks.get(1).areaSpan().least()).isLessThan(300);
        assertThat(peaks.get(1).areaSpan().most()).isGreaterThan(300);
    }

    @Test
    void aShoulderTooSlightToSplitPutsItsPeakInDoubt() {
        var peaks = new Chromatogram(10, 400)
                .peak(200, 1000, 3, 0)
                .peak(208, 180, 3, 0)
                .noise(1, 0.02, 0)
                .peaks();

        assertThat(peaks).singleElement().satisfies(peak -> {
            assertThat(peak.doubts()).containsExactly(Doubt.SHOULDER);
            assertThat(peak.areaSpan().least()).isLessThan(0.95 * peak.area());
        });
    }

    @Test
    void aPairOnASmoothBaselineIsNotDoubtedForItsValley() {
        var peaks = new Chromatogram(10, 400)
                .peak(200, 1000, 3, 0)
                .peak(215.6, 1000, 3, 0)
                .noise(1, 0.02, 0)
                .peaks();

        assertThat(peaks)
                .hasSize(2)
                .allSatisfy(peak -> assertThat(peak.doubts()).isEmpty());
    }

    @Test
    void aStepUnderAPeakPutsItInDoubt() {
        var peaks = new Chromatogram(5, 600)
                .peak(100, 1000, 3, 0)
                .peak(300, 1000, 3, 0)
                .baseline(t -> t < 310 ? 0 : -60)
                .noise(1, 0.02, 0)
                .peaks();

        assertThat(at(peaks, 300).doubts()).contains(Doubt.BASELINE);
    }

    @Test
    void whiteNoiseOfAHundredthOfTheHeightRaisesNoDoubt() {
        var peaks =
                new Chromatogram(2, 900).peak(500, 1000, 5, 0).noise(1, 0.8, 0).peaks();

        assertThat(at(peaks, 500).doubts()).isEmpty();
    }

    @Test
    void aPeakThatRisesFromTheBottomOfTheRangeIsCut() {
        Trace trace = new Chromatogram(5, 600)
                .peak(300, 1000, 3, 0)
                .noise(1, 0.02, 0)
                .recorded(value -> Math.max(0, value - 10))
                .trace();
        IntegratedPeak peak = at(Integrator.integrate(trace, IntegrationSettings.AUTOMATIC), 300);

        assertThat(new TraceDefects(Stretch.of(trace, IntegrationSettings.AUTOMATIC)).cuts(peak))
                .isTrue();
    }

    @Test
    void aQuietBaselineThatIsOnlyRoundedIsRecordedThroughout() {
        Trace trace = new Chromatogram(1, 600)
                .peak(300, 1e7, 3, 0)
                .noise(1, 0.1, 0)
                .recorded(Math::rint)
                .trace();

        assertThat(new TraceDefects(Stretch.of(trace, IntegrationSettings.AUTOMATIC)).unrecorded())
                .isEmpty();
    }

    @Test
    void aFaintPeakIsDoubtedForItsNoise() {
        var peaks = new Chromatogram(2, 900).peak(500, 100, 3, 0).noise(1, 1, 0).peaks();

        assertThat(peaks)
                .singleElement()
                .satisfies(peak -> assertThat(peak.doubts()).contains(Doubt.NOISE));
    }

    @Test
    void nothingIsIntegratedInAStretchThatAnEventLeavesOut() {
        Trace trace = new Chromatogram(5, 600)
                .peak(60, 1000, 3, 0)
                .peak(200, -5000, 6, 0)
                .peak(230, 9000, 6, 0)
                .peak(450, 1000, 3, 0)
                .noise(1, 0.02, 0)
                .trace();
        IntegrationSettings settings = with(new TimedEvent(TimedEvent.Kind.NO_INTEGRATION, 2.5, 5));

        assertThat(Integrator.integrate(trace, settings))
                .hasSize(2)
                .allSatisfy(peak -> assertThat(peak.area()).isCloseTo(1000, withinPercentage(0.5)));
        assertThat(new TraceDefects(Stretch.of(trace, settings)).dips()).isEmpty();
    }

    @Test
    void aPeakThatSuchAStretchReachesIntoIsCut() {
        Trace trace = new Chromatogram(5, 600)
                .peak(144, 1000, 3, 0)
                .peak(450, 1000, 3, 0)
                .noise(1, 0.02, 0)
                .trace();
        IntegrationSettings settings = with(new TimedEvent(TimedEvent.Kind.NO_INTEGRATION, 2.5, 5));

        assertThat(Integrator.integrate(trace, settings))
                .extracting(new TraceDefects(Stretch.of(trace, settings))::cuts)
                .containsExactly(true, false);
    }

    @Test
    void valleyToValleyHoldsOnlyInItsStretchAndLeavesNoDoubtThere() {
        Trace trace = new Chromatogram(5, 600)
                .peak(100, 1000, 3, 0)
                .peak(112, 1000, 3, 0)
                .peak(400, 1000, 3, 0)
                .peak(412, 1000, 3, 0)
                .noise(1, 0.02, 0)
                .trace();

        var peaks = Integrator.integrate(trace, with(new TimedEvent(TimedEvent.Kind.VALLEY_TO_VALLEY, 1, 3)));

        assertThat(peaks.subList(0, 2))
                .allMatch(peak -> peak.area() < 800 && peak.doubts().isEmpty());
        assertThat(peaks.subList(2, 4))
                .hasSize(2)
                .allMatch(peak -> peak.area() > 990 && !peak.doubts().isEmpty());
    }

    @Test
    void aHeldBaselineKeepsItsLevelOnADriftingTrace() {
        Trace trace = new Chromatogram(5, 600)
                .baseline(t -> t / 50)
                .peak(200, 1000, 3, 0)
                .peak(450, 1000, 3, 0)
                .noise(1, 0.02, 0)
                .trace();

        var peaks = Integrator.integrate(trace, with(new TimedEvent(TimedEvent.Kind.HELD_BASELINE, 2.5, 5)));

        Baseline held = peaks.get(0).baseline();
        assertThat(List.of(held.startValue(), held.endValue()))
                .allSatisfy(level -> assertThat(level).isCloseTo(3, within(0.05)));
        assertThat(peaks.get(0).area()).isCloseTo(1000 + 60 * (held.endMin() - held.startMin()), withinPercentage(0.5));
        assertThat(peaks.get(1).area()).isCloseTo(1000, withinPercentage(0.5));
    }

    @Test
    void aPeakDrawnOnItsOwnBaselineHasTheSameAreaAndWidth() {
        Trace trace = new Chromatogram(5, 600)
                .baseline(t -> t * t / 5000)
                .peak(200, 1000, 3, 2)
                .noise(1, 0.02, 0)
                .trace();
        IntegratedPeak found =
                Integrator.integrate(trace, IntegrationSettings.AUTOMATIC).get(0);

        IntegratedPeak drawn =
                DrawnPeaks.on(trace).orElseThrow().measure(found.baseline()).orElseThrow();

        assertThat(drawn.area()).isCloseTo(found.area(), withinPercentage(1e-6));
        assertThat(drawn.widthHalfMin()).isCloseTo(found.widthHalfMin(), withinPercentage(0.5));
    }

    private static IntegrationSettings with(TimedEvent event) {
        return new IntegrationSettings(null, null, null, null, null, false, List.of(event));
    }

    private static IntegratedPeak at(List<IntegratedPeak> peaks, double seconds) {
        return Iterables.getOnlyElement(peaks.stream()
                .filter(peak -> Math.abs(peak.retentionMin() * 60 - seconds) < 3)
                .toList());
    }
}
