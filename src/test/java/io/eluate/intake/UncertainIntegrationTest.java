package io.eluate.intake;

import static io.eluate.intake.Traces.record;
import static io.eluate.intake.Traces.signal;
import static io.eluate.testing.Bench.SUGARS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Doubles;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the integrator's doubts and a method's timed events do to a result. The traces are simulated. */
class UncertainIntegrationTest {
    private static final double GLUCOSE = 8.14;

    @TempDir
    private Path folder;

    @Test
    void aCleanPeakCarriesNoFlag() {
        assertThat(glucose(new Bench(SUGARS), GLUCOSE, 300).flags()).doesNotContain(Flag.UNCERTAIN_INTEGRATION);
    }

    @Test
    void aSpanWithinDeltaOnlyFlagsTheResult() {
        ResultEntry entry = glucose(new Bench(SUGARS), GLUCOSE, 300, GLUCOSE + 0.27, 450);

        assertThat(entry.status()).isEqualTo(Status.REPORTED);
        assertThat(entry.flags()).contains(Flag.UNCERTAIN_INTEGRATION);
    }

    @Test
    void aSpanWiderThanDeltaCallsForARepeat() {
        ResultEntry entry = glucose(new Bench(SUGARS), GLUCOSE, 300, GLUCOSE + 0.2, 600);

        assertThat(entry.status()).isEqualTo(Status.REPEAT);
        assertThat(entry.reason()).isEqualTo(Reason.UNCERTAIN_INTEGRATION);
        assertThat(entry.flags()).contains(Flag.UNCERTAIN_INTEGRATION);
        assertThat(entry.value()).isNull();
    }

    @Test
    void aPeakThatIsUnderTheLowerLimitHoweverItIsCutNeedsNoRepeat() {
        ResultEntry entry = glucose(new Bench(SUGARS), GLUCOSE, 1, GLUCOSE + 0.2, 2);

        assertThat(entry.status().isFinal()).isTrue();
        assertThat(entry.flags()).contains(Flag.UNCERTAIN_INTEGRATION);
    }

    @Test
    void aPrescribedBaselineSettlesTheDoubt() throws IOException {
        ResultEntry entry =
                glucose(with("{kind: valley-to-valley, fromMin: 7, toMin: 9}"), GLUCOSE, 300, GLUCOSE + 0.25, 600);

        assertThat(entry.status()).isEqualTo(Status.REPORTED);
        assertThat(entry.flags()).doesNotContain(Flag.UNCERTAIN_INTEGRATION);
    }

    @Test
    void anAnalyteInAStretchWithNoIntegrationIsNeverNotDetected() throws IOException {
        Bench bench = with("{kind: no-integration, fromMin: 7, toMin: 9}");
        bench.calibrate("cal", "glucose")
                .forEach(run -> ((ObjectNode) run.at("/peaks/0")).put("retentionMin", GLUCOSE));
        record(bench.inject("S", 10), signal(GLUCOSE, 300));

        assertThat(bench.entry("S", "glucose").reason()).isEqualTo(Reason.MISSING_PEAK);
    }

    @Test
    void anEventMayStartAtZero() throws IOException {
        assertThat(glucose(with("{kind: no-integration, fromMin: 0, toMin: 4}"), GLUCOSE, 300)
                        .status())
                .isEqualTo(Status.REPORTED);
    }

    @Test
    void aBaselineThatIsHeldFromAPeaksFlankNeverLooksFinalAndClean() throws IOException {
        ResultEntry entry = glucose(with("{kind: held-baseline, fromMin: 8.05, toMin: 9}"), GLUCOSE, 300);

        assertThat(entry.flags()).contains(Flag.UNCERTAIN_INTEGRATION);
    }

    @Test
    void standardsThatShareADoubtFlagACleanSample() {
        var bench = new Bench(SUGARS);
        for (ObjectNode run : bench.calibrate("cal", "glucose")) {
            double area = run.at("/peaks/0/area").asDouble();
            record(run, signal(2, 5000, GLUCOSE, area, GLUCOSE + 0.16, 0.18 * area));
        }
        record(bench.inject("S", 10), signal(2, 5000, GLUCOSE, 300));
        record(bench.inject("S", 10), signal(2, 5000, GLUCOSE, 300));

        assertThat(bench.entry("S", "glucose").flags()).contains(Flag.UNCERTAIN_INTEGRATION);
    }

    @ParameterizedTest
    @CsvSource({"820, 830, DAMAGED_PEAK", "700, 4000, MISSING_PEAK"})
    void aDetectorThatDropsOutGivesNoResult(int from, int to, Reason reason) {
        var bench = new Bench(SUGARS);
        bench.calibrate("cal", "glucose")
                .forEach(run -> record(
                        run, signal(2, 5000, GLUCOSE, run.at("/peaks/0/area").asDouble())));
        ObjectNode signal = signal(2, 5000, GLUCOSE, 300);
        IntStream.range(from, to)
                .forEach(i -> signal.withArrayProperty("values").set(i, -0.05));
        record(bench.inject("S", 10), signal);

        assertThat(bench.entry("S", "glucose").reason()).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{kind: no-integration, fromMin: 5, toMin: 4}|must have fromMin under toMin",
                "{kind: no-integration, fromMin: 1, toMin: 4}, {kind: held-baseline, fromMin: 3, toMin: 6}|overlaps an earlier event",
                "{kind: valley, fromMin: 1, toMin: 4}|valley-to-valley",
                "{kind: held-baseline, fromMin: 1}|toMin"
            })
    void aMistakeInAnEventIsNamed(String events, String message) {
        assertThatThrownBy(() -> with(events)).hasMessageContaining("events").hasMessageContaining(message);
    }

    private Bench with(String events) throws IOException {
        return new Bench(
                Traces.settings(folder, "methods: {gost-r-53766: {integration: {events: [" + events + "]}}}"), SUGARS);
    }

    private static ResultEntry glucose(Bench bench, double... timesAndAreas) {
        bench.calibrate("cal", "glucose")
                .forEach(run -> record(
                        run, signal(2, 5000, GLUCOSE, run.at("/peaks/0/area").asDouble())));
        double[] peaks = Doubles.concat(new double[] {2, 5000}, timesAndAreas);
        record(bench.inject("S", 10), signal(peaks));
        record(bench.inject("S", 10), signal(peaks));
        return bench.entry("S", "glucose");
    }
}
