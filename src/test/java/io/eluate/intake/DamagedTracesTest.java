package io.eluate.intake;

import static io.eluate.testing.Bench.peak;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import io.eluate.testing.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Glucose elutes at 10 minutes with σ = 0.06, and an area of 5 is its lower limit. */
class DamagedTracesTest {
    private final Bench bench = new Bench(
            Settings.of(Bench.SUGARS, "analytes: {glucose: {retentionMin: 10}, fructose: {retentionMin: 20}}"),
            Bench.SUGARS);

    @ParameterizedTest
    @CsvSource({
        "10.00, 10.02, CUT_PEAK",
        "10.00, 10.06, CUT_PEAK",
        "10.00, 10.14, CUT_PEAK",
        "10.20, 10.10, CUT_PEAK",
        "10.00, 10.25, ",
        "10.00, 9.90, NOT_RECORDED"
    })
    void aTraceThatEndsInsideThePeakGivesNoResult(double apex, double end, Fault expected) {
        calibrateOnSignals();
        sample(() -> until(end, Traces.signal(5, 150, apex, 150)));

        assertThat(fault()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"10.00, 9.95, CUT_PEAK", "9.80, 9.90, CUT_PEAK", "10.00, 9.70, "})
    void norDoesOneThatStartsInsideIt(double apex, double start, Fault expected) {
        calibrateOnSignals();
        sample(() -> from(start, Traces.signal(apex, 150, 25, 150)));

        assertThat(fault()).isEqualTo(expected);
    }

    @Test
    void aFlatEndSoonAfterItsTimeShowsAnAbsence() {
        calibrateOnSignals();
        sample(() -> until(10.2, Traces.signal(5, 150)));

        assertThat(bench.entry("J", "glucose").status()).isEqualTo(Status.NOT_DETECTED);
    }

    @ParameterizedTest
    @CsvSource({"10.0, -150, DIP", "10.4, -150, DIP", "10.0, -3, ", "11.0, -150, "})
    void aDipOfReportableSizeIsNoAbsence(double time, double area, Fault expected) {
        calibrateOnSignals();
        sample(() -> Traces.signal(5, 150, time, area));

        assertThat(fault()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"10.15, DIP", "10.45, "})
    void besideAPeakOnlyADipThatRunsIntoItCounts(double time, Fault expected) {
        calibrateOnSignals();
        sample(() -> Traces.signal(10, 150, time, -60));

        assertThat(fault()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"420, DIP", "630, "})
    void aDipCountsOnlyInTheAnalytesOwnChannel(int wavelengthNm, Fault expected) {
        var dyes = new Bench(Settings.of(Bench.DYES, "analytes: {E102: {retentionMin: 10}}"), Bench.DYES);
        dyes.calibrate("cal", "E102")
                .forEach(run -> Traces.record(
                        run,
                        Traces.signal(10, run.at("/peaks/0/area").asDouble()).put("wavelengthNm", 420)));
        IntStream.range(0, 2)
                .forEach(i -> Traces.record(
                        dyes.inject("J", 10),
                        Stream.of(420, 630)
                                .map(nm -> Traces.signal(5, 150, 10, nm == wavelengthNm ? -500 : 0)
                                        .put("wavelengthNm", nm))
                                .toArray(ObjectNode[]::new)));

        assertThat(dyes.entry("J", "E102"))
                .extracting(entry -> entry.status() == Status.NOT_DETECTED
                        ? null
                        : entry.diagnosis().fault())
                .isEqualTo(expected);
    }

    @Test
    void aPeakOnTimeIsNotDroppedAsNoiseBesideALargeOne() {
        calibrateOnSignals();
        sample(() -> Traces.signal(10, 60, 10.48, 1400));

        assertThat(bench.entry("J", "glucose").value().doubleValue()).isCloseTo(12, within(0.2));
    }

    @Test
    void aTableIsHeldAgainstTheTraceBesideIt() {
        bench.calibrate("cal", "glucose");
        Map.of(
                        "clipped",
                        Traces.clipped(Traces.signal(10, 150)),
                        "cut",
                        until(10.06, Traces.signal(10, 150)),
                        "sound",
                        Traces.clipped(Traces.signal(3, 9000, 10, 150)))
                .forEach((sample, signal) -> IntStream.range(0, 2)
                        .forEach(i -> bench.inject(sample, 20, peak("glucose", 150, 10))
                                .putArray("signals")
                                .add(signal)));

        assertThat(Stream.of("clipped", "cut", "sound")
                        .map(sample -> bench.entry(sample, "glucose").reason()))
                .containsExactly(Reason.CLIPPED_PEAK, Reason.DAMAGED_PEAK, null);
    }

    @ParameterizedTest
    @CsvSource({"-0.15, DIP", "-0.04, "}) // the table's unit is a hundredth of the trace's
    void aDipBesideATableIsSizedByTheStandards(double area, Fault expected) {
        bench.calibrate("cal", "glucose")
                .forEach(run -> run.putArray("signals")
                        .add(Traces.signal(10, run.at("/peaks/0/area").asDouble() / 100)));
        IntStream.range(0, 2)
                .forEach(i -> bench.inject("J", 20, peak("citrate", 150, 5))
                        .putArray("signals")
                        .add(Traces.signal(10, area)));

        assertThat(fault()).isEqualTo(expected);
    }

    @Test
    void aNegativeAreaInAFilesTableIsNoAbsenceEither() {
        bench.calibrate("cal", "glucose");
        IntStream.range(0, 2)
                .forEach(i -> Traces.attach(
                        bench.inject("J", 20),
                        "t.csv",
                        "Name,RT,Area\nGlucose,10,-150\nCitrate,5,90\n".getBytes(UTF_8)));

        assertThat(fault()).isEqualTo(Fault.DIP);
    }

    @Test
    void aStandardThatIsCutRejectsItsCalibration() {
        bench.calibrate("cal", "glucose").get(0).putArray("signals").add(until(10.08, Traces.signal(10, 1600)));

        assertThat(bench.alerts(Rule.CALIBRATION_FIT))
                .extracting(Alert::cause, alert -> alert.diagnosis().runs())
                .containsExactly(tuple(Alert.Cause.DAMAGED_PEAK, List.of("r1")));
    }

    private void calibrateOnSignals() {
        bench.calibrate("cal", "glucose")
                .forEach(run -> Traces.record(
                        run, Traces.signal(10, run.at("/peaks/0/area").asDouble())));
    }

    private void sample(Supplier<ObjectNode> signal) {
        Traces.record(bench.inject("J", 20), signal.get());
        Traces.record(bench.inject("J", 20), signal.get());
    }

    private Fault fault() {
        Diagnosis diagnosis = bench.entry("J", "glucose").diagnosis();
        return diagnosis == null ? null : diagnosis.fault();
    }

    private static ObjectNode until(double minutes, ObjectNode signal) {
        ArrayNode values = signal.withArray("values");
        while (values.size() > Math.round(minutes * 100) + 1) {
            values.remove(values.size() - 1);
        }
        return signal;
    }

    private static ObjectNode from(double minutes, ObjectNode signal) {
        IntStream.range(0, (int) Math.round(minutes * 100))
                .forEach(i -> signal.withArray("values").remove(0));
        return signal.put("startMin", minutes);
    }
}
